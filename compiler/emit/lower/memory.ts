/** Addresses, loads, stores and atomics. */
import type { AtomicOp, Value, ValueOf } from "../../ir/ir.ts";
import { GUARD_BYTES } from "../../ir/module-layout.ts";
import { byteSize, isSigned, LANE_BYTES } from "../../ir/types.ts";
import type { Node, Opcode } from "../graph.ts";
import { compare, unary } from "./arithmetic.ts";
import { type Builder, i32, splitAddress } from "./builder.ts";
import type { Context } from "./context.ts";
import { halfFromBits, halfToBits } from "./float16.ts";
import {
  constantParts,
  isMask,
  type MachineLane,
  type MachineType,
  machineType,
  machineTypeOf,
  type Parts,
  partTypes,
  scalarTypeOf,
} from "./representation.ts";
import { exactLog2, extendNarrow, lowWord, scalarBinary, scalarCompare } from "./scalar.ts";

const ATOMIC_UPDATES: Readonly<Record<AtomicOp, Opcode>> = {
  add: "AtomicRMWAdd",
  sub: "AtomicRMWSub",
  and: "AtomicRMWAnd",
  or: "AtomicRMWOr",
  xor: "AtomicRMWXor",
  exchange: "AtomicRMWXchg",
};

/** Up to this many bytes, a copy or fill of known size is done in place: the bulk instructions call into the engine. */
const INLINE_BULK_BYTES = 128;

export function offsetAddress(b: Builder, pointer: Node, index: Node, stride: number): Node {
  const word = lowWord(b, index);
  if (word.kind === "const") return b.addAddress(pointer, i32(Math.imul(Number(word.imm), stride)));
  const exponent = exactLog2(stride);
  if (exponent === 0) return b.addAddress(pointer, word);
  const isShift = exponent !== undefined && exponent < 32;
  return b.addAddress(pointer, b.binary(isShift ? "ShlInt32" : "MulInt32", word, i32(isShift ? exponent : stride)));
}

/**
 * Wasm adds a static offset without wrapping. That is the same for any valid address when the offset is less than the
 * guard region's size, since the base of a sum that wrapped would then be negative by less, and the sum in the guard.
 */
function locate(b: Builder, pointer: Node, bytes: number): [base: Node, offset: number] {
  const [base, displacement] = splitAddress(pointer);
  const offset = displacement + bytes;
  const isFoldable = offset >= 0 && offset < GUARD_BYTES;
  return isFoldable ? [base, offset] : [bytes === 0 ? pointer : b.addAddress(pointer, i32(bytes)), 0];
}

export function loadParts(b: Builder, type: MachineType, pointer: Node, displacement: number): Parts {
  const bytes = Math.min(byteSize(type), 16);
  return partTypes(type).map((partType, at) => {
    const [base, offset] = locate(b, pointer, displacement + 16 * at);
    return b.add("load", partType, [base], { bytes, isSigned: isSigned(type.lane), offset });
  });
}

export function storeParts(b: Builder, type: MachineType, pointer: Node, displacement: number, parts: Parts): void {
  const bytes = Math.min(byteSize(type), 16);
  for (let at = 0; at < parts.length; at++) {
    const [base, offset] = locate(b, pointer, displacement + 16 * at);
    b.add("store", "none", [base, parts[at]], { bytes, isSigned: false, offset });
  }
}

export function lowerLoad(cx: Context, value: ValueOf<"load">): void {
  const { b } = cx;
  const { lane, lanes } = value.type;
  const load = (type: MachineType): Parts => loadParts(b, type, cx.scalar(value.args[0]), value.imm);
  if (isMask(value.type)) {
    const bytes = machineType("i8", lanes);
    cx.define(value, compare(b, "ne", bytes, load(bytes), constantParts(b, bytes, [0n])), bytes);
  } else {
    cx.define(value, lane === "f16" ? halfFromBits(b, lanes, load(machineType("u16", lanes))) : load(cx.typeOf(value)));
  }
}

export function lowerStore(cx: Context, { args: [pointer, value], imm }: ValueOf<"store">): void {
  const { b } = cx;
  const { lane, lanes } = value.type;
  const store = (type: MachineType, parts: Parts): void => storeParts(b, type, cx.scalar(pointer), imm, parts);
  if (isMask(value.type)) {
    const bytes = machineType("i8", lanes);
    store(bytes, unary(b, "neg", bytes, cx.parts(value, bytes)));
  } else if (lane === "f16") {
    store(machineType("u16", lanes), halfToBits(b, lanes, cx.parts(value)));
  } else {
    store(cx.typeOf(value), cx.parts(value));
  }
}

export function lowerCopy({ b, symbols }: Context, destination: Node, source: Node, byteCount: Node): void {
  const chunks = chunksOf(byteCount);
  if (!chunks) {
    const args = [destination, source, lowWord(b, byteCount)];
    if (byteCount.kind === "const") b.add("memoryCopy", "none", args, undefined);
    else b.add("call", "none", args, symbols.routineName("copy_bytes"));
    return;
  }
  // Everything is loaded before anything is stored, since the two may overlap.
  const loaded = chunks.map(({ type, offset }) => loadParts(b, type, source, offset));
  for (const [at, { type, offset }] of chunks.entries()) storeParts(b, type, destination, offset, loaded[at]);
}

export function lowerFill(b: Builder, destination: Node, byte: Node, byteCount: Node): void {
  const chunks = chunksOf(byteCount);
  if (!chunks || byte.kind !== "const") {
    b.add("memoryFill", "none", [destination, byte, lowWord(b, byteCount)], undefined);
    return;
  }
  const repeated = BigInt(Number(byte.imm) & 0xff) * 0x0101_0101_0101_0101n;
  for (const { type, offset } of chunks) storeParts(b, type, destination, offset, constantParts(b, type, [repeated]));
}

const CHUNK_TYPES: readonly MachineType[] = [
  machineType("u64", 2),
  machineType("u64", 1),
  machineType("u32", 1),
  machineType("u16", 1),
  machineType("u8", 1),
];

function chunksOf(byteCount: Node): { type: MachineType; offset: number }[] | undefined {
  if (byteCount.kind !== "const" || byteCount.imm < 0 || byteCount.imm > INLINE_BULK_BYTES) return undefined;
  const chunks: { type: MachineType; offset: number }[] = [];
  let offset = 0;
  for (const type of CHUNK_TYPES) {
    for (; offset + byteSize(type) <= byteCount.imm; offset += byteSize(type)) chunks.push({ type, offset });
  }
  return chunks;
}

export type AtomicValue = Extract<Value, { op: `atomic${string}` }>;

/** Gives the result, if there is one. */
export function lowerAtomic(cx: Context, value: AtomicValue): Parts {
  const { lane } = machineTypeOf((value.args[1] ?? value).type);
  const args = value.args.map((arg) => cx.scalar(arg));
  return (cx.target.threads ? sharedAtomic : unsharedAtomic)(cx.b, value, lane, args);
}

function sharedAtomic(b: Builder, value: AtomicValue, lane: MachineLane, args: Parts): Parts {
  const access = { bytes: LANE_BYTES[lane], isSigned: false, offset: 0 };
  const type = scalarTypeOf(lane);
  const extended = (old: Node): Parts => [isSigned(lane) ? extendNarrow(b, lane, old) : old];
  switch (value.op) {
    case "atomicLoad":
    case "atomicCompareExchange":
      return extended(b.add(value.op, type, args, access));
    case "atomicUpdate":
      return extended(b.add(value.op, type, args, { opcode: ATOMIC_UPDATES[value.imm], bytes: access.bytes }));
    case "atomicStore":
      b.add(value.op, "none", args, access);
      return [];
    case "atomicWait":
    case "atomicNotify":
      return [b.add(value.op, "i32", args, undefined)];
  }
}

const WAIT_NOT_EQUAL = 1;
const WAIT_TIMED_OUT = 2;

/** With one thread plain accesses are atomic, and a wait, which nobody could end, times out at once. */
function unsharedAtomic(b: Builder, value: AtomicValue, lane: MachineLane, [pointer, x, y]: Parts): Parts {
  const type = machineType(lane, 1);
  const [old] = loadParts(b, type, pointer, 0);
  const replaceWith = (replacement: Node): Parts => {
    storeParts(b, type, pointer, 0, [replacement]);
    return [old];
  };
  switch (value.op) {
    case "atomicLoad":
      return [old];
    case "atomicStore":
      return replaceWith(x);
    case "atomicUpdate":
      return replaceWith(value.imm === "exchange" ? x : scalarBinary(b, value.imm, lane, old, x));
    case "atomicCompareExchange":
      return replaceWith(b.select(scalarCompare(b, "eq", lane, old, x), y, old));
    case "atomicWait":
      return [b.select(scalarCompare(b, "eq", lane, old, x), i32(WAIT_TIMED_OUT), i32(WAIT_NOT_EQUAL))];
    case "atomicNotify":
      return [i32(0)];
  }
}
