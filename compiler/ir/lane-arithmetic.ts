/** What each lane-wise operation does to one lane. */
import { LIMITS } from "../limits.ts";
import { roundToFloat16 } from "./float16.ts";
import type { Op, Scalar } from "./ir.ts";
import { type FloatLane, isFloat, isSigned, LANE_BYTES, type Lane } from "./types.ts";

/** A unary operation ignores `b`. Undefined stands for a zero divisor, or a `bigint` past the limit. */
export type LaneFunction = (a: Scalar, b: Scalar) => Scalar | undefined;

type Operations<In, Out> = Partial<Record<Op, (a: In, b: In) => Out>>;

/** These are the same for every lane. */
const ORDERINGS: Operations<Scalar, Scalar> = {
  // biome-ignore-start lint/complexity/useMathMinMax: `Math` refuses bigints, and treats NaN and -0 otherwise.
  min: (a, b) => (b < a ? b : a),
  max: (a, b) => (a < b ? b : a),
  // biome-ignore-end lint/complexity/useMathMinMax: as above.
  eq: (a, b) => (a === b ? 1n : 0n),
  ne: (a, b) => (a !== b ? 1n : 0n),
  lt: (a, b) => (a < b ? 1n : 0n),
  le: (a, b) => (a <= b ? 1n : 0n),
  gt: (a, b) => (a > b ? 1n : 0n),
  ge: (a, b) => (a >= b ? 1n : 0n),
};

const ROUNDINGS: Readonly<Record<FloatLane, (value: number) => number>> = {
  f16: roundToFloat16,
  f32: Math.fround,
  f64: (value) => value,
};

const BIGINT_BITS = BigInt(LIMITS.integerLiteralBits);
const BIGINT_MAX = 1n << BIGINT_BITS;
const BIGINT_MIN = -BIGINT_MAX;

const operationsByLane = new Map<Lane, Operations<Scalar, Scalar | undefined>>();

/** Finds a unary, binary or comparing operation by its operands' lane. */
export function laneFunction(op: Op, lane: Lane): LaneFunction | undefined {
  let operations = operationsByLane.get(lane);
  if (!operations) {
    // The IR's types guarantee numbers to the one table and bigints to the other.
    const arithmetic = isFloat(lane) ? floatOperations(lane) : integerOperations(lane);
    operations = { ...ORDERINGS, ...(arithmetic as Operations<Scalar, Scalar | undefined>) };
    operationsByLane.set(lane, operations);
  }
  return operations[op];
}

/** Brings any number into a lane's range, as `convert` does: integers wrap, floats truncate and saturate. */
export function normalizeScalar(lane: Lane, value: Scalar): Scalar {
  if (isFloat(lane)) return ROUNDINGS[lane](lane === "f64" ? Number(value) : toDoubleForRounding(value));
  if (lane === "bool") return value === 0 || value === 0n ? 0n : 1n;
  if (typeof value === "number") return saturate(lane, value);
  if (lane === "bigint") return value;
  const bits = 8 * LANE_BYTES[lane];
  return isSigned(lane) ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

function saturate(lane: Lane, value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (lane === "bigint") return Number.isFinite(value) ? BigInt(Math.trunc(value)) : 0n;
  const end = 2 ** (8 * LANE_BYTES[lane] - (isSigned(lane) ? 1 : 0));
  if (value >= end) return BigInt(end) - 1n;
  return BigInt(Math.trunc(Math.max(value, isSigned(lane) ? -end : 0)));
}

/** Folds the bits that a double would drop into its last one, so that rounding it again is as good as rounding once. */
function toDoubleForRounding(value: Scalar): number {
  const nearest = Number(value);
  if (typeof value === "number" || Number.isSafeInteger(nearest)) return nearest;
  const dropped = BigInt(bitLength(value < 0n ? -value : value) - 50);
  const kept = value >> dropped;
  return Number((kept << dropped === value ? kept : kept | 1n) << dropped);
}

function floatOperations(lane: FloatLane): Operations<number, number> {
  const round = ROUNDINGS[lane];
  return {
    add: (a, b) => round(a + b),
    sub: (a, b) => round(a - b),
    mul: (a, b) => round(a * b),
    div: (a, b) => round(a / b),
    copySign: (a, b) => (b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a)),
    neg: (a) => -a,
    abs: Math.abs,
    sqrt: (a) => round(Math.sqrt(a)),
    floor: Math.floor,
    ceil: Math.ceil,
    trunc: Math.trunc,
    nearest: (a) => (Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a)),
  };
}

function integerOperations(lane: Lane): Operations<bigint, bigint | undefined> {
  const bits = lane === "bool" ? 1 : lane === "bigint" ? 64 : 8 * LANE_BYTES[lane];
  const countMask = BigInt(bits - 1);
  const wrap = wrapperOf(lane, bits);
  const shiftUnbounded = (a: bigint, b: bigint): bigint | undefined =>
    b > BIGINT_BITS && a !== 0n ? undefined : wrap(a << b);
  return {
    add: (a, b) => wrap(a + b),
    sub: (a, b) => wrap(a - b),
    mul: (a, b) => wrap(a * b),
    div: (a, b) => (b === 0n ? undefined : wrap(a / b)),
    rem: (a, b) => (b === 0n ? undefined : a % b),
    floorDiv: (a, b) => (b === 0n ? undefined : wrap((a - floorMod(a, b)) / b)),
    floorMod: (a, b) => (b === 0n ? undefined : floorMod(a, b)),
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    shl: lane === "bigint" ? shiftUnbounded : (a, b) => wrap(a << (b & countMask)),
    shr: lane === "bigint" ? (a, b) => shiftUnbounded(a, -b) : (a, b) => a >> (b & countMask),
    neg: (a) => wrap(-a),
    abs: (a) => wrap(a < 0n ? -a : a),
    not: (a) => wrap(~a),
    clz: (a) => BigInt(bits - bitLength(BigInt.asUintN(bits, a))),
    ctz: (a) => BigInt(a === 0n ? bits : bitLength(a & -a) - 1),
    popCount: (a) => BigInt(BigInt.asUintN(bits, a).toString(2).replaceAll("0", "").length),
  };
}

function wrapperOf(lane: Lane, bits: number): (value: bigint) => bigint | undefined {
  if (lane === "bigint") return (value) => (value > BIGINT_MIN && value < BIGINT_MAX ? value : undefined);
  // Engines have a fast path for a literal 64.
  if (lane === "i64") return (value) => BigInt.asIntN(64, value);
  return isSigned(lane) ? (value) => BigInt.asIntN(bits, value) : (value) => BigInt.asUintN(bits, value);
}

function floorMod(a: bigint, b: bigint): bigint {
  const remainder = a % b;
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder;
}

function bitLength(value: bigint): number {
  return value === 0n ? 0 : value.toString(2).length;
}
