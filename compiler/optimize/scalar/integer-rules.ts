/** Identities of wrapping integer and Boolean arithmetic. A constant operand has already been moved to the right. */
import type { Value } from "../../ir/ir.ts";
import { isSigned } from "../../ir/types.ts";
import { type Builder, constant, integerOf, isInteger, laneBits, splitAddend } from "../edit/build.ts";
import { boundsOf, boundsOfType } from "./bounds.ts";

export function simplifyIntegerBinary(value: Value, build: Builder): Value | undefined {
  const [left, right] = value.args;
  const operand = integerOf(right);
  if (operand !== undefined) return withConstant(value, operand, build);
  switch (value.op) {
    case "add":
      if (left.op === "sub" && left.args[1] === right) return left.args[0];
      return right.op === "sub" && right.args[1] === left ? right.args[0] : undefined;
    case "sub": {
      const [minuend, subtrahend] = [splitAddend(left), splitAddend(right)];
      if (minuend.base === subtrahend.base) return constant(value.type, minuend.addend - subtrahend.addend);
      if (left.op !== "add") return undefined;
      return left.args[0] === right ? left.args[1] : left.args[1] === right ? left.args[0] : undefined;
    }
    case "xor":
      return left === right ? constant(value.type, 0n) : undefined;
    case "and":
    case "or":
    case "min":
    case "max":
      return left === right ? left : undefined;
    default:
      return undefined;
  }
}

function withConstant(value: Value, operand: bigint, build: Builder): Value | undefined {
  const { op, type } = value;
  const [left, right] = value.args;
  const allOnes = isSigned(type.lane) ? -1n : boundsOfType(type).high;
  switch (op) {
    case "sub":
      return build.binary("add", left, -operand);
    case "add":
      return operand === 0n ? left : mergeConstants(op, left, right, build);
    case "mul":
      if (operand === 0n) return right;
      return operand === 1n ? left : mergeConstants(op, left, right, build);
    case "and":
      if (operand === 0n) return right;
      return operand === allOnes || fitsMask(left, operand) ? left : mergeConstants(op, left, right, build);
    case "or":
      if (operand === allOnes) return right;
      return operand === 0n ? left : mergeConstants(op, left, right, build);
    case "xor":
      if (operand === allOnes) return build.not(left);
      return operand === 0n ? left : mergeConstants(op, left, right, build);
    case "shl":
    case "shr":
      return operand === 0n ? left : undefined;
    case "min":
    case "max": {
      const { low, high } = boundsOf(left);
      if (high <= operand) return op === "min" ? left : right;
      return low >= operand ? (op === "min" ? right : left) : undefined;
    }
    default:
      return operand > 0n ? divideByConstant(value, operand, build) : undefined;
  }
}

/** `(x op a) op b` is `x op (a op b)`. */
function mergeConstants(
  op: "add" | "mul" | "and" | "or" | "xor",
  left: Value,
  right: Value,
  build: Builder,
): Value | undefined {
  if (left.op !== op || left.args[1].op !== "const") return undefined;
  return build.binary(op, left.args[0], build.binary(op, left.args[1], right));
}

export function exactLog2(integer: bigint): bigint | undefined {
  return integer > 0n && (integer & (integer - 1n)) === 0n ? BigInt(integer.toString(2).length - 1) : undefined;
}

function fitsMask(value: Value, mask: bigint): boolean {
  if (exactLog2(mask + 1n) === undefined) return false;
  const { low, high } = boundsOf(value);
  return low >= 0n && high <= mask;
}

/** Only powers of two are handled here; the others wait for `lowerDivisions`, when ranges are known. */
function divideByConstant({ op, type, args: [dividend] }: Value, divisor: bigint, build: Builder): Value | undefined {
  const shift = exactLog2(divisor);
  if (shift === undefined) return undefined;
  const floors = op === "floorDiv" || op === "floorMod" || divisor === 1n || boundsOf(dividend).low >= 0n;
  if (!floors || !isInteger(type)) return undefined;
  if (op === "div" || op === "floorDiv") return build.binary("shr", dividend, shift);
  return build.binary("and", dividend, divisor - 1n);
}

/** Leaves only `lt` and `eq`, perhaps under a `not`, so that a test and its opposite are one value. */
export function simplifyIntegerCompare(value: Value, build: Builder): Value | undefined {
  const [left, right] = value.args;
  switch (value.op) {
    case "gt":
      return build.compare("lt", right, left);
    case "ge":
      return build.not(build.compare("lt", left, right));
    case "le":
      return build.not(build.compare("lt", right, left));
    case "ne":
      return build.not(build.compare("eq", left, right));
    case "lt":
      return simplifyLess(value, left, right);
    default:
      return simplifyEqual(value, left, right, build);
  }
}

function simplifyLess({ type }: Value, left: Value, right: Value): Value | undefined {
  if (left === right) return constant(type, 0n);
  if (left.op !== "const" && right.op !== "const") return undefined;
  const [a, b] = [boundsOf(left), boundsOf(right)];
  if (a.high < b.low) return constant(type, 1n);
  return a.low >= b.high ? constant(type, 0n) : undefined;
}

function simplifyEqual({ type }: Value, left: Value, right: Value, build: Builder): Value | undefined {
  const [a, b] = [splitAddend(left), splitAddend(right)];
  if (a.base === b.base) return constant(type, a.addend === b.addend ? 1n : 0n);
  if (b.base) return undefined;
  if (left.type.lane === "bool") return b.addend === 1n ? left : build.not(left);
  if (left.op === "slot" || left.op === "data") return b.addend === 0n ? constant(type, 0n) : undefined;
  const { low, high } = boundsOf(left);
  if (b.addend < low || b.addend > high) return constant(type, 0n);
  if (left.op === "convert" && left.args[0].type.lane === "bool") return build.compare("eq", left.args[0], b.addend);
  return left.op === "sub" && b.addend === 0n ? build.compare("eq", left.args[0], left.args[1]) : undefined;
}

/** Whether converting from `source` to `middle` first changes nothing about a conversion to `target`. */
export function conversionsCompose(source: Value, middle: Value, target: Value): boolean {
  const [from, through] = [boundsOf(source), boundsOfType(middle.type)];
  if (through.low <= from.low && from.high <= through.high) return true;
  const wraps = (value: Value): boolean => isInteger(value.type) || value.type.lane === "ptr";
  return wraps(middle) && wraps(target) && laneBits(target.type) <= laneBits(middle.type);
}
