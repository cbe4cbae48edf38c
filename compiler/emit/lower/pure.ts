/** The pure operations, where `bool` and `f16` lanes get their meaning on top of the machine's. */
import type { BinaryOp, CompareOp, UnaryOp, Value } from "../../ir/ir.ts";
import { byteSize, isFloat, LANE_BYTES } from "../../ir/types.ts";
import type { Node } from "../graph.ts";
import { binary, compare, relaxedMultiplyAdd, unary } from "./arithmetic.ts";
import { i32 } from "./builder.ts";
import type { Context } from "./context.ts";
import { bitcast, convert } from "./convert.ts";
import { halfFromBits, halfToBits, roundToHalf } from "./float16.ts";
import { extractLane, replaceLane, shuffle, splat } from "./lanes.ts";
import { loadParts, offsetAddress, storeParts } from "./memory.ts";
import {
  constantParts,
  integerLane,
  isMask,
  type MachineType,
  machineType,
  machineTypeOf,
  maskTypeOf,
  type Parts,
} from "./representation.ts";
import { lowWord, scalarConvert } from "./scalar.ts";

const INEXACT: ReadonlySet<BinaryOp | UnaryOp> = new Set(["add", "sub", "mul", "div", "sqrt"]);

export function lowerBinary(cx: Context, op: BinaryOp, value: Value): Parts {
  const type = cx.typeOf(value);
  const isBool = value.type.lane === "bool";
  const machineOp = isBool && op === "min" ? "and" : isBool && op === "max" ? "or" : op;
  const result = binary(cx.b, machineOp, type, cx.parts(value.args[0], type), cx.parts(value.args[1], type));
  return roundIfHalf(cx, op, value, result);
}

export function lowerUnary(cx: Context, op: UnaryOp, value: Value): Parts {
  const type = cx.typeOf(value);
  const operand = cx.parts(value.args[0], type);
  if (value.type.lane === "bool" && type.lanes === 1) return [cx.b.unary("EqZInt32", operand[0])];
  return roundIfHalf(cx, op, value, unary(cx.b, op, type, operand));
}

function roundIfHalf(cx: Context, op: BinaryOp | UnaryOp, value: Value, result: Parts): Parts {
  return value.type.lane === "f16" && INEXACT.has(op) ? roundToHalf(cx.b, "f32", result) : result;
}

export function lowerMultiplyAdd(cx: Context, value: Value): Parts {
  const { b } = cx;
  const { lane, lanes } = value.type;
  const type = cx.typeOf(value);
  const [x, y, z] = value.args.map((arg) => cx.parts(arg));
  if (cx.target.relaxedSimd && lanes > 1 && (lane === "f32" || lane === "f64")) {
    return relaxedMultiplyAdd(b, lane, x, y, z);
  }
  const product = roundIfHalf(cx, "mul", value, binary(b, "mul", type, x, y));
  return roundIfHalf(cx, "add", value, binary(b, "add", type, product, z));
}

export function lowerCompare(cx: Context, op: CompareOp, value: Value): void {
  const [x, y] = value.args;
  const held = cx.typeOf(isMask(x.type) ? value : x);
  // Read as unsigned, a mask's true is greater than its false.
  const type = isMask(x.type) ? machineType(integerLane(LANE_BYTES[held.lane], false), held.lanes) : held;
  cx.define(value, compare(cx.b, op, type, cx.parts(x, held), cx.parts(y, held)), maskTypeOf(type));
}

export function lowerSelect(cx: Context, value: Value): Parts {
  const { b } = cx;
  const type = cx.typeOf(value);
  const [condition, x, y] = value.args;
  const whenTrue = cx.parts(x, type);
  const whenFalse = cx.parts(y, type);
  if (isMask(condition.type)) {
    return cx.parts(condition, maskTypeOf(type)).map((mask, at) => b.bitselect(mask, whenTrue[at], whenFalse[at]));
  }
  const test = cx.scalar(condition);
  return whenTrue.map((part, at) => b.select(test, part, whenFalse[at]));
}

export function lowerConvert(cx: Context, value: Value): void {
  const { b } = cx;
  const [operand] = value.args;
  const from = cx.typeOf(operand);
  const to = cx.typeOf(value);
  if (operand.type === value.type) {
    cx.define(value, cx.parts(operand, to));
  } else if (value.type.lane === "bool") {
    cx.define(value, compare(b, "ne", from, cx.parts(operand), constantParts(b, from, [0])), maskTypeOf(from));
  } else if (isMask(operand.type)) {
    cx.define(value, binary(b, "and", maskTypeOf(to), cx.parts(operand, maskTypeOf(to)), constantParts(b, to, [1])));
  } else if (value.type.lane !== "f16") {
    cx.define(value, convert(b, from, to.lane, cx.parts(operand)));
  } else if (isFloat(from.lane)) {
    cx.define(value, convert(b, from, "f32", roundToHalf(b, from.lane, cx.parts(operand))));
  } else {
    // An integer that `f32` would round is far too large for `f16` anyway.
    cx.define(value, roundToHalf(b, "f32", convert(b, from, "f32", cx.parts(operand))));
  }
}

export function lowerBitcast(cx: Context, value: Value): Parts {
  const { b } = cx;
  const [operand] = value.args;
  const bitsOf = ({ type }: Value): MachineType =>
    type.lane === "f16" ? machineType("u16", type.lanes) : machineTypeOf(type);
  const parts = cx.parts(operand);
  const source = operand.type.lane === "f16" ? halfToBits(b, operand.type.lanes, parts) : parts;
  const bits = bitcast(b, bitsOf(operand), bitsOf(value), source);
  return value.type.lane === "f16" ? halfFromBits(b, value.type.lanes, bits) : bits;
}

export function lowerSplat(cx: Context, value: Value): Parts {
  return splat(cx.b, cx.typeOf(value), asLaneOf(cx, value, value.args[0]));
}

export function lowerShuffle(cx: Context, value: Value, picks: readonly number[]): Parts {
  const [x, y] = value.args;
  const type = isMask(value.type) ? machineType(cx.typeOf(value).lane, x.type.lanes) : cx.typeOf(x);
  const [left, right] = [x, y].map((side) =>
    side.type.lanes > 1 ? cx.parts(side, type) : [asLaneOf(cx, value, side)],
  );
  const picked = shuffle(cx.b, type, left, right, picks);
  return picks.length === 1 ? [asScalar(cx, x, picked[0])] : picked;
}

export function lowerExtract(cx: Context, { args: [vector, index] }: Value): Parts {
  const { b } = cx;
  const type = cx.typeOf(vector);
  const known = knownLane(type, index);
  if (known !== undefined) return [asScalar(cx, vector, extractLane(b, type.lane, cx.parts(vector), known))];
  const { lane } = spill(cx, vector, index, type);
  return [asScalar(cx, vector, loadParts(b, machineType(type.lane, 1), lane, 0)[0])];
}

export function lowerInsert(cx: Context, value: Value): Parts {
  const { b } = cx;
  const [vector, index, scalar] = value.args;
  const type = cx.typeOf(value);
  const replacement = asLaneOf(cx, value, scalar);
  if (type.lanes === 1) return [replacement];
  const known = knownLane(type, index);
  if (known !== undefined) return replaceLane(b, type.lane, cx.parts(vector, type), known, replacement);
  const { start, lane } = spill(cx, vector, index, type);
  storeParts(b, machineType(type.lane, 1), lane, 0, [replacement]);
  return loadParts(b, type, start, 0);
}

function knownLane({ lanes }: MachineType, index: Value): number | undefined {
  if (lanes === 1) return 0;
  return index.op === "const" ? Number(BigInt(index.imm[0]) & BigInt(lanes - 1)) : undefined;
}

/** Wasm names lanes only by constants, so any other index goes through memory. */
function spill(cx: Context, vector: Value, index: Value, type: MachineType): { start: Node; lane: Node } {
  const { b } = cx;
  const start = cx.frame.scratchAddress(b, byteSize(type));
  storeParts(b, type, start, 0, cx.parts(vector, type));
  const wrapped = b.binary("AndInt32", lowWord(b, cx.scalar(index)), i32(type.lanes - 1));
  return { start, lane: offsetAddress(b, start, wrapped, LANE_BYTES[type.lane]) };
}

/** A `bool` is 1 on its own, but -1 in a mask. */
function asLaneOf(cx: Context, vector: Value, scalar: Value): Node {
  if (!isMask(vector.type)) return cx.scalar(scalar);
  const negated = cx.b.binary("SubInt32", i32(0), cx.scalar(scalar));
  return cx.typeOf(vector).lane === "i64" ? scalarConvert(cx.b, "i32", "i64", negated) : negated;
}

function asScalar(cx: Context, vector: Value, lane: Node): Node {
  return isMask(vector.type) ? cx.b.binary("AndInt32", lowWord(cx.b, lane), i32(1)) : lane;
}
