import type { Program } from "../../compiler/api.ts";
import { INVALID_ADDRESS, ProgramFailure } from "./faults.ts";

const MAX_PAGES = 65536;

/** The largest memory that the device grants. A shared one reserves its maximum up front, which phones refuse. */
export function allocateMemory({ initialPages: initial, shared }: Program["memory"]): WebAssembly.Memory {
  for (let maximum = MAX_PAGES; maximum >= initial && maximum >= 1; maximum /= 2) {
    try {
      return new WebAssembly.Memory({ initial, maximum, shared });
    } catch (error) {
      if (error instanceof TypeError) throw error;
    }
  }
  throw new ProgramFailure("out-of-memory", "out of memory: the device has no room to start the program");
}

/** The program's memory as imports see it. Pointers arrive as signed 32-bit numbers, and `Int`s as `bigint`s. */
export class GuestMemory {
  private whole: Uint8Array;

  constructor(readonly wasm: WebAssembly.Memory) {
    this.whole = new Uint8Array(wasm.buffer);
  }

  /** A view, good until the program next runs. A range outside the memory fails the program. */
  bytes(pointer: number, length: number | bigint): Uint8Array {
    const start = pointer >>> 0;
    const end = start + Number(length);
    if (end > this.whole.length || this.whole.length === 0) this.refresh(end);
    if (end < start || end > this.whole.length) throw new ProgramFailure("invalid-address", INVALID_ADDRESS);
    return this.whole.subarray(start, end);
  }

  view(pointer: number, length: number): DataView {
    const { buffer, byteOffset } = this.bytes(pointer, length);
    return new DataView(buffer, byteOffset, length);
  }

  text(pointer: number, length: number | bigint): string {
    // Browsers do not decode shared memory, so this copies.
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.bytes(pointer, length).slice());
  }

  /** The bytes before the first zero, or the first `limit` of them. */
  terminatedBytes(pointer: number, limit = Number.POSITIVE_INFINITY): Uint8Array {
    this.refresh(0);
    const start = pointer >>> 0;
    const rest = this.whole.subarray(start, start + limit);
    const length = rest.indexOf(0);
    return this.bytes(pointer, length < 0 ? limit : length);
  }

  /** Writes `data` if it fits, and gives its length either way, so that the program can ask again with more room. */
  offer(data: string | Uint8Array, pointer: number, capacity: bigint): bigint {
    const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
    if (bytes.length <= capacity) this.bytes(pointer, bytes.length).set(bytes);
    return BigInt(bytes.length);
  }

  private refresh(wantedLength: number): void {
    // Growing by nothing makes this thread notice that another has grown the memory.
    if (wantedLength > this.wasm.buffer.byteLength) this.wasm.grow(0);
    this.whole = new Uint8Array(this.wasm.buffer);
  }
}
