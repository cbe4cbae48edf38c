/** The least and greatest value that an integer can have, from a few levels of its definition. */
import type { Value } from "../../ir/ir.ts";
import { type IrType, isFloat, isSigned, type Lane } from "../../ir/types.ts";
import { integerOf, laneBits } from "../edit/build.ts";

export interface Bounds {
  readonly low: bigint;
  readonly high: bigint;
}

const DEPTH = 3;
const boundsByLane = new Map<Lane, Bounds>([["bool", { low: 0n, high: 1n }]]);

export function boundsOfType(type: IrType): Bounds {
  let bounds = boundsByLane.get(type.lane);
  if (!bounds) {
    const count = 1n << BigInt(laneBits(type));
    bounds = isSigned(type.lane) ? { low: -count / 2n, high: count / 2n - 1n } : { low: 0n, high: count - 1n };
    boundsByLane.set(type.lane, bounds);
  }
  return bounds;
}

export function within(inner: Bounds, outer: Bounds): boolean {
  return outer.low <= inner.low && inner.high <= outer.high;
}

export function boundsOf(value: Value, depth: number = DEPTH): Bounds {
  return boundsFromOperands(value, (operand) =>
    depth > 0 || operand.op === "const" ? boundsOf(operand, depth - 1) : boundsOfType(operand.type),
  );
}

/** One step of interval arithmetic. */
export function boundsFromOperands(value: Value, operandBounds: (operand: Value) => Bounds): Bounds {
  const full = boundsOfType(value.type);
  const exact = withoutWrapping(value, operandBounds);
  return exact && within(exact, full) ? exact : full;
}

export function smaller(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function larger(a: bigint, b: bigint): bigint {
  return a < b ? b : a;
}

export function union(a: Bounds, b: Bounds): Bounds {
  return { low: smaller(a.low, b.low), high: larger(a.high, b.high) };
}

function withoutWrapping(value: Value, of: (operand: Value) => Bounds): Bounds | undefined {
  const [left, right, third] = value.args;
  switch (value.op) {
    case "const": {
      const integer = integerOf(value);
      return integer === undefined ? undefined : { low: integer, high: integer };
    }
    case "convert":
      return isFloat(left.type.lane) || left.type.lane === "bigint" ? undefined : of(left);
    case "select":
      return union(of(right), of(third));
    case "clz":
    case "ctz":
    case "popCount":
      return { low: 0n, high: BigInt(laneBits(value.type)) };
    case "add":
    case "sub":
    case "mul":
    case "and":
    case "shl":
    case "shr":
    case "min":
    case "max":
    case "div":
    case "rem":
    case "floorDiv":
    case "floorMod":
      return binaryBounds(value, of(left), of(right));
    default:
      return undefined;
  }
}

function binaryBounds({ op, type }: Value, a: Bounds, b: Bounds): Bounds | undefined {
  switch (op) {
    case "add":
      return { low: a.low + b.low, high: a.high + b.high };
    case "sub":
      return { low: a.low - b.high, high: a.high - b.low };
    case "mul":
      return a.low >= 0n && b.low >= 0n ? { low: a.low * b.low, high: a.high * b.high } : undefined;
    case "and":
      if (a.low >= 0n) return { low: 0n, high: b.low >= 0n ? smaller(a.high, b.high) : a.high };
      return b.low >= 0n ? { low: 0n, high: b.high } : undefined;
    case "shl":
    case "shr":
      if (b.low !== b.high || b.low < 0n || b.low >= laneBits(type)) return undefined;
      return op === "shl"
        ? { low: a.low << b.low, high: a.high << b.low }
        : { low: a.low >> b.low, high: a.high >> b.low };
    case "min":
      return { low: smaller(a.low, b.low), high: smaller(a.high, b.high) };
    case "max":
      return { low: larger(a.low, b.low), high: larger(a.high, b.high) };
    case "div":
    case "floorDiv":
      return a.low >= 0n && b.low >= 0n ? { low: 0n, high: a.high / larger(b.low, 1n) } : undefined;
    default:
      return b.low >= 0n && (op === "floorMod" || a.low >= 0n) ? { low: 0n, high: larger(b.high - 1n, 0n) } : undefined;
  }
}
