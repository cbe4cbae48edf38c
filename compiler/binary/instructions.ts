/** Walks a function's instructions. It knows the features that the compiler emits, and refuses others. */
import { type Extent, Reader } from "./module.ts";

export const OPCODES = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  branchIf: 0x0d,
  call: 0x10,
  callIndirect: 0x11,
  localGet: 0x20,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  i32Const: 0x41,
  i64Const: 0x42,
  i32Eqz: 0x45,
  i32Add: 0x6a,
  i32And: 0x71,
} as const;

export interface Instruction extends Extent {
  /** Its first byte. */
  readonly opcode: number;
}

/** Opcodes from `first` to `last` are followed by so many numbers, and then so many plain bytes. */
type Immediates = readonly (readonly [first: number, last: number, numbers: number, bytes?: number])[];

const PLAIN: Immediates = [
  [0x00, 0x01, 0],
  [0x02, 0x04, 1], // Blocks
  [0x05, 0x05, 0],
  [0x0b, 0x0b, 0],
  [0x0c, 0x0d, 1], // Branches
  [0x0f, 0x0f, 0],
  [0x10, 0x10, 1], // Calls
  [0x11, 0x11, 2],
  [0x1a, 0x1b, 0],
  [0x20, 0x24, 1], // Variables
  [0x28, 0x3e, 2], // Loads and stores
  [0x3f, 0x42, 1], // The memory's size, and constants
  [0x43, 0x43, 0, 4],
  [0x44, 0x44, 0, 8],
  [0x45, 0xc4, 0], // Arithmetic
];

/** By the byte before the opcode. The first entry that fits counts. */
const PREFIXED: Readonly<Partial<Record<number, Immediates>>> = {
  // Saturating conversions and bulk memory
  252: [
    [0, 7, 0],
    [8, 8, 2],
    [10, 10, 2],
    [11, 11, 1],
  ],
  // SIMD
  253: [
    [0, 11, 2],
    [12, 13, 0, 16],
    [21, 34, 0, 1],
    [84, 91, 2, 1],
    [92, 93, 2],
    [14, 275, 0],
  ],
  // Atomics
  254: [
    [3, 3, 1],
    [0, 78, 2],
  ],
};

function entryFor(entries: Immediates, code: number): Immediates[number] | undefined {
  return entries.find(([first, last]) => first <= code && code <= last);
}

const PLAIN_BY_OPCODE = Array.from({ length: 256 }, (_, code) => entryFor(PLAIN, code));

export function* instructionsIn(wasm: Uint8Array, { start, end }: Extent): Generator<Instruction> {
  const reader = new Reader(wasm, start);
  while (reader.at < end) {
    const at = reader.at++;
    const prefixed = PREFIXED[wasm[at]];
    const code = prefixed ? reader.number() : wasm[at];
    const entry = prefixed ? entryFor(prefixed, code) : PLAIN_BY_OPCODE[code];
    if (!entry) throw new Error(`the module has an unknown instruction at offset ${at}`);
    const [, , numbers, bytes = 0] = entry;
    for (let index = 0; index < numbers; index++) reader.number();
    reader.at += bytes;
    yield { opcode: wasm[at], start: at, end: reader.at };
  }
}
