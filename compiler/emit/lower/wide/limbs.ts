/** Arithmetic on one integer that is wider than Wasm's, as its 64-bit limbs with the lowest first. */
import type { BinaryOp, CompareOp } from "../../../ir/ir.ts";
import { laneFunction } from "../../../ir/lane-arithmetic.ts";
import type { Node } from "../../graph.ts";
import { type Builder, constant, i32 } from "../builder.ts";
import { scalarBinary, scalarCompare } from "../scalar.ts";

export type Limbs = readonly Node[];

export function limb(value: bigint): Node {
  return constant("i64", value);
}

export function constantLimbs(value: bigint, count: number): Limbs {
  return Array.from({ length: count }, (_, at) => limb(value >> BigInt(64 * at)));
}

const ZERO = limb(0n);
const LOW_HALF = limb(0xffff_ffffn);

function known(node: Node): bigint | undefined {
  return node.kind === "const" ? BigInt.asUintN(64, BigInt(node.imm)) : undefined;
}

/** On `u64`. It folds, since the upper limbs of what was widened are zero, and most shifts are by constants. */
export function compute(b: Builder, op: BinaryOp, x: Node, y: Node): Node {
  const [left, right] = [known(x), known(y)];
  const folded = left !== undefined && right !== undefined ? laneFunction(op, "u64")?.(left, right) : undefined;
  if (folded !== undefined) return limb(BigInt(folded));
  if (right === 0n) return op === "and" || op === "mul" ? ZERO : x;
  if (left === 0n && op !== "sub") return op === "add" || op === "or" || op === "xor" ? y : ZERO;
  return scalarBinary(b, op, "u64", x, y);
}

function test(b: Builder, op: CompareOp, x: Node, y: Node): Node {
  const [left, right] = [known(x), known(y)];
  if (left !== undefined && right !== undefined) return i32(Number(laneFunction(op, "u64")?.(left, right)));
  return op === "lt" && right === 0n ? i32(0) : scalarCompare(b, op, "u64", x, y);
}

/** 1 where `x < y`, and otherwise 0. */
function isBelow(b: Builder, x: Node, y: Node): Node {
  const truth = test(b, "lt", x, y);
  return truth.kind === "const" ? limb(BigInt(truth.imm)) : b.unary("ExtendUInt32", truth, "i64");
}

export function choose(b: Builder, condition: Node, whenTrue: Limbs, whenFalse: Limbs): Limbs {
  if (condition.kind === "const") return condition.imm ? whenTrue : whenFalse;
  return whenTrue.map((part, at) => b.select(condition, part, whenFalse[at]));
}

export function bitwise(b: Builder, op: "and" | "or" | "xor", x: Limbs, y: Limbs): Limbs {
  return x.map((part, at) => compute(b, op, part, y[at]));
}

export function add(b: Builder, x: Limbs, y: Limbs): Limbs {
  let carry = ZERO;
  return x.map((part, at) => {
    const partial = compute(b, "add", part, y[at]);
    const sum = compute(b, "add", partial, carry);
    carry = compute(b, "or", isBelow(b, partial, y[at]), isBelow(b, sum, carry));
    return sum;
  });
}

export function subtract(b: Builder, x: Limbs, y: Limbs): Limbs {
  let borrow = ZERO;
  return x.map((part, at) => {
    const partial = compute(b, "sub", part, y[at]);
    const difference = compute(b, "sub", partial, borrow);
    borrow = compute(b, "or", isBelow(b, part, y[at]), isBelow(b, partial, borrow));
    return difference;
  });
}

export function negate(b: Builder, x: Limbs): Limbs {
  return subtract(b, constantLimbs(0n, x.length), x);
}

/** The upper 64 bits of a product, from the products of 32-bit halves. */
function upperProduct(b: Builder, x: Node, y: Node): Node {
  const low = (node: Node): Node => compute(b, "and", node, LOW_HALF);
  const high = (node: Node): Node => compute(b, "shr", node, limb(32n));
  const [x0, x1, y0, y1] = [low(x), high(x), low(y), high(y)];
  const first = compute(b, "add", compute(b, "mul", x1, y0), high(compute(b, "mul", x0, y0)));
  const second = compute(b, "add", compute(b, "mul", x0, y1), low(first));
  return compute(b, "add", compute(b, "mul", x1, y1), compute(b, "add", high(first), high(second)));
}

export function multiply(b: Builder, x: Limbs, y: Limbs): Limbs {
  let sum = constantLimbs(0n, x.length);
  for (const [row, factor] of y.entries()) {
    const lows = x.map((_, at) => (at < row ? ZERO : compute(b, "mul", x[at - row], factor)));
    const highs = x.map((_, at) => (at <= row ? ZERO : upperProduct(b, x[at - row - 1], factor)));
    sum = add(b, add(b, sum, lows), highs);
  }
  return sum;
}

/** What extends an integer whose highest limb is `top`. */
export function extensionOf(b: Builder, top: Node, isSigned: boolean): Node {
  return isSigned ? b.binary("ShrSInt64", top, limb(63n)) : ZERO;
}

/** By `count` modulo the width. `fill` enters at the end that is left empty. */
export function shift(b: Builder, op: "shl" | "shr", x: Limbs, count: Node, fill: Node = ZERO): Limbs {
  const [towards, back] = op === "shl" ? [-1, "shr" as const] : [1, "shl" as const];
  let moved = x;
  for (let step = 1; step < x.length; step *= 2) {
    const isSet = test(b, "ne", compute(b, "and", count, limb(BigInt(64 * step))), ZERO);
    const stepped = moved.map((_, at) => moved[at + towards * step] ?? fill);
    moved = choose(b, isSet, stepped, moved);
  }
  const bits = compute(b, "and", count, limb(63n));
  if (known(bits) === 0n) return moved;
  // Wasm cannot shift by 64, so a neighbour's bits come over in two steps.
  const rest = compute(b, "xor", bits, limb(63n));
  return moved.map((part, at) => {
    const entering = compute(b, back, compute(b, back, moved[at + towards] ?? fill, limb(1n)), rest);
    return compute(b, "or", compute(b, op, part, bits), entering);
  });
}

export function isNonZero(b: Builder, x: Limbs): Node {
  const merged = x.reduce((all, part) => compute(b, "or", all, part));
  return test(b, "ne", merged, ZERO);
}

export function isNegative(b: Builder, x: Limbs, isSigned: boolean): Node {
  return isSigned ? scalarCompare(b, "lt", "i64", x[x.length - 1], ZERO) : i32(0);
}

export function negateIf(b: Builder, condition: Node, x: Limbs): Limbs {
  return choose(b, condition, negate(b, x), x);
}

/** The highest pair of limbs that differ decides. */
export function compare(b: Builder, op: CompareOp, x: Limbs, y: Limbs, isSigned: boolean): Node {
  let truth = scalarCompare(b, op, "u64", x[0], y[0]);
  for (let at = 1; at < x.length; at++) {
    const own = scalarCompare(b, op, isSigned && at === x.length - 1 ? "i64" : "u64", x[at], y[at]);
    truth = b.select(test(b, "eq", x[at], y[at]), truth, own);
  }
  return truth;
}

export function countBits(b: Builder, op: "clz" | "ctz" | "popCount", x: Limbs): Node {
  if (op === "popCount") return x.reduce((sum, part) => compute(b, "add", sum, b.unary("PopcntInt64", part)), ZERO);
  // The count of the limbs further on adds to that of a limb only if the limb is all zeros.
  return (op === "clz" ? x : x.toReversed()).reduce((further, part) => {
    const own = b.unary(op === "clz" ? "ClzInt64" : "CtzInt64", part);
    return compute(b, "add", own, choose(b, isNonZero(b, [part]), [ZERO], [further])[0]);
  }, ZERO);
}

export function resize(b: Builder, x: Limbs, count: number, isSigned: boolean): Limbs {
  const extension = extensionOf(b, x[x.length - 1], isSigned);
  return Array.from({ length: count }, (_, at) => x[at] ?? extension);
}
