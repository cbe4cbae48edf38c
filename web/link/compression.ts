import { deflateSync, Inflate, strToU8 } from "fflate";

/** DEFLATE expands at most about a thousandfold, so one step overshoots a limit by a megabyte at worst. */
const STEP_BYTES = 1024;

export function compress(text: string): Uint8Array {
  return deflateSync(strToU8(text), { level: 9 });
}

/** Gives up, with `undefined`, as soon as the text exceeds `maxBytes`. Throws on data that `compress` did not make. */
export function decompress(compressed: Uint8Array, maxBytes: number): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let start = 0; start < compressed.length; start += STEP_BYTES) {
    const end = start + STEP_BYTES;
    inflater.push(compressed.subarray(start, end), end >= compressed.length);
    if (size > maxBytes) return undefined;
  }
  return text;
}
