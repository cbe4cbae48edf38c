/** The record stream's format: a tag byte, a 32-bit length, then that many bytes. */
import type { Report } from "../protocol.ts";

export type StreamName = "stdout" | "stderr";

export const RECORD_HEADER_SIZE = 5;

const STDOUT = 1;
const STDERR = 2;
/** JSON, then a zero byte and the report's `bytes` if it has any. */
const REPORT = 3;
/** A record's output becomes one string, and engines limit the length of those. */
const MOST_OUTPUT_BYTES = 16 << 20;

/** Carries whole records, never interleaving those of two threads. */
export interface RecordSink {
  write(tag: number, payload: Uint8Array): void;
  /** Called before the program waits, so that nothing is held back meanwhile. */
  flush(): void;
}

export function encodeHeader(header: Uint8Array, tag: number, length: number): void {
  header[0] = tag;
  for (let byte = 0; byte < 4; byte++) header[1 + byte] = length >>> (8 * byte);
}

export function writeOutput(sink: RecordSink, stream: StreamName, bytes: Uint8Array): void {
  const tag = stream === "stdout" ? STDOUT : STDERR;
  let rest = bytes;
  for (; rest.length > MOST_OUTPUT_BYTES; rest = rest.subarray(MOST_OUTPUT_BYTES))
    sink.write(tag, rest.subarray(0, MOST_OUTPUT_BYTES));
  sink.write(tag, rest);
}

export function writeReport(sink: RecordSink, report: Report): void {
  const bytes = "bytes" in report ? report.bytes : undefined;
  const json = new TextEncoder().encode(JSON.stringify({ ...report, bytes: undefined }));
  sink.write(REPORT, bytes ? concatenate([json, Uint8Array.of(0), bytes]) : json);
  sink.flush();
}

export type DecodedRecord =
  Report | { readonly kind: "output"; readonly stream: StreamName; readonly bytes: Uint8Array };

/** Takes the stream in pieces of any size. Neighbouring output on one stream comes out as one record. */
export class RecordDecoder {
  private pieces: Uint8Array[] = [];
  private available = 0;
  private needed = RECORD_HEADER_SIZE;

  push(piece: Uint8Array): DecodedRecord[] {
    this.pieces.push(piece);
    this.available += piece.length;
    if (this.available < this.needed) return [];

    const bytes = concatenate(this.pieces);
    const view = new DataView(bytes.buffer);
    const groups: { tag: number; payloads: Uint8Array[] }[] = [];
    let start = 0;
    for (;;) {
      const left = bytes.length - start;
      this.needed = RECORD_HEADER_SIZE + (left < RECORD_HEADER_SIZE ? 0 : view.getUint32(start + 1, true));
      if (left < this.needed) break;
      const tag = bytes[start];
      const payload = bytes.subarray(start + RECORD_HEADER_SIZE, start + this.needed);
      const last = groups.at(-1);
      if (last?.tag === tag && tag !== REPORT) last.payloads.push(payload);
      else groups.push({ tag, payloads: [payload] });
      start += this.needed;
    }
    this.pieces = [bytes.slice(start)];
    this.available = bytes.length - start;
    return groups.map(({ tag, payloads }) => decodeRecord(tag, concatenate(payloads)));
  }
}

function decodeRecord(tag: number, payload: Uint8Array<ArrayBuffer>): DecodedRecord {
  if (tag !== REPORT) return { kind: "output", stream: tag === STDOUT ? "stdout" : "stderr", bytes: payload };
  const separator = payload.indexOf(0);
  const report = JSON.parse(new TextDecoder().decode(separator < 0 ? payload : payload.subarray(0, separator)));
  return separator < 0 ? report : { ...report, bytes: payload.slice(separator + 1) };
}

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
