/** Turns the bytes of a saved file into text. */

export type Decoded = { readonly text: string } | { readonly problem: string };

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

const SAVE_AS_UTF8 = "save it as UTF-8";
const SAMPLE_BYTES = 4096;

/** Accepts UTF-8 and UTF-16, with or without a byte order mark, which is dropped. */
export function decodeSource(bytes: Uint8Array): Decoded {
  if (isUtf32(bytes)) return { problem: `the file is encoded as UTF-32; ${SAVE_AS_UTF8}` };
  const encoding = detectEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    if (encoding !== "utf-8") return { problem: `the file looks like UTF-16 but is damaged; ${SAVE_AS_UTF8}` };
    if (bytes.includes(0)) return { problem: "the file holds binary data, not source text" };
    return {
      problem: `line ${firstInvalidLine(bytes)} is not valid UTF-8: the file seems to use a legacy encoding such as Windows-1252 or Latin-1; ${SAVE_AS_UTF8}`,
    };
  }
}

function isUtf32(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff]);
}

function detectEncoding(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  // Source is largely ASCII, so UTF-16 has a zero in many of its high bytes and in few of its low ones.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 8 < sample.length) return "utf-8";
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : "utf-8";
}

function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function firstInvalidLine(bytes: Uint8Array): number {
  // Valid text survives the round trip, so the first difference lies within the first invalid sequence.
  const repaired = new TextEncoder().encode(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  const offset = bytes.findIndex((byte, index) => byte !== repaired[index]);
  return new TextDecoder().decode(offset < 0 ? bytes : bytes.subarray(0, offset)).split(/\r\n?|\n/).length;
}
