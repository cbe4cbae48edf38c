/**
 * Rewrites one instruction, whose operands are already simplified, into something cheaper or more canonical.
 *
 * Invariant: no rule changes a floating-point result, and none removes a division that may fail.
 */
import type { Value, ValueOf } from "../../ir/ir.ts";
import { type IrType, isFloat, LANE_BYTES, PTR } from "../../ir/types.ts";
import { type Builder, constant, integerOf, isInteger, laneBits, splitAddend, uniformScalar } from "../edit/build.ts";
import { constantStep, UNUSED_LOW_BYTES } from "../memory/address.ts";
import { foldConstant } from "./fold.ts";
import { conversionsCompose, simplifyIntegerBinary, simplifyIntegerCompare } from "./integer-rules.ts";

/** Gives undefined to leave the instruction as it is. */
export function applyRules(value: Value, build: Builder): Value | undefined {
  const folded = foldConstant(value);
  if (folded) return folded;
  const first = value.args[0];
  const second = value.args[1];
  switch (value.op) {
    case "add":
    case "mul":
    case "and":
    case "or":
    case "xor":
    case "min":
    case "max":
      if (isFloat(value.type.lane)) return simplifyFloatBinary(value, build);
      if (first.op === "const" && second.op !== "const") return build.binary(value.op, second, first);
      return hasFixedWidth(value.type) ? simplifyIntegerBinary(value, build) : undefined;
    case "sub":
    case "div":
    case "rem":
    case "floorDiv":
    case "floorMod":
    case "shl":
    case "shr":
      if (isFloat(value.type.lane)) return simplifyFloatBinary(value, build);
      return hasFixedWidth(value.type) ? simplifyIntegerBinary(value, build) : undefined;
    case "eq":
    case "ne":
    case "lt":
    case "le":
    case "gt":
    case "ge":
      if (!hasFixedWidth(first.type)) return undefined;
      if (value.op === "eq" && first.op === "const" && second.op !== "const") return build.compare("eq", second, first);
      return simplifyIntegerCompare(value, build);
    case "not":
    case "neg":
      return first.op === value.op ? first.args[0] : undefined;
    case "select":
      return simplifySelect(value, build);
    case "convert":
      return simplifyConvert(value, build);
    case "bitcast":
      return simplifyBitcast(value, build);
    case "splat":
    case "anyTrue":
    case "allTrue":
      return first.type === value.type ? first : undefined;
    case "extract":
      return simplifyExtract(first, second, build);
    case "insert":
      return value.type.lanes === 1 ? value.args[2] : undefined;
    case "shuffle":
      return first.type === value.type && value.imm.every((lane, index) => lane === index) ? first : undefined;
    case "offset":
      return simplifyOffset(value, build);
    case "load":
    case "store":
      return foldIntoImmediate(value, build);
    default:
      return undefined;
  }
}

function hasFixedWidth({ lane }: IrType): boolean {
  return !isFloat(lane) && lane !== "bigint";
}

function simplifyFloatBinary({ op, type, args: [left, right] }: Value, build: Builder): Value | undefined {
  const operand = uniformScalar(right);
  if (op === "mul" && uniformScalar(left) === 1) return right;
  if (typeof operand !== "number") return undefined;
  if ((op === "mul" || op === "div") && operand === 1) return left;
  // The reciprocal of a power of two is exact, while it stays in the range of the narrowest float.
  const exponent = Math.round(Math.log2(Math.abs(operand)));
  if (op !== "div" || Math.abs(exponent) > 14 || 2 ** exponent !== Math.abs(operand)) return undefined;
  return build.binary("mul", left, constant(type, 1 / operand));
}

function simplifySelect({ type, args: [condition, whenTrue, whenFalse] }: Value, build: Builder): Value | undefined {
  const truth = integerOf(condition);
  if (truth !== undefined) return truth === 1n ? whenTrue : whenFalse;
  if (whenTrue === whenFalse) return whenTrue;
  if (condition.op === "not") return build.select(condition.args[0], whenFalse, whenTrue);
  if (condition.type.lanes !== type.lanes) return undefined;
  const [a, b] = [integerOf(whenTrue), integerOf(whenFalse)];
  if (type.lane === "bool") {
    if (b === 0n) return build.binary("and", condition, whenTrue);
    if (a === 1n) return build.binary("or", condition, whenFalse);
  }
  if (!isInteger(type)) return undefined;
  if (a === 1n && b === 0n) return build.convert(condition, type);
  if (a === 0n && b === 1n) return build.convert(build.not(condition), type);
  // A conditional sum becomes a plain one, which shortens the chain through a loop and can be vectorized.
  if (whenTrue.op === "add" && whenTrue.args[0] === whenFalse) {
    return build.binary("add", whenFalse, build.select(condition, whenTrue.args[1], constant(type, 0n)));
  }
  if (whenFalse.op === "add" && whenFalse.args[0] === whenTrue) {
    return build.binary("add", whenTrue, build.select(condition, constant(type, 0n), whenFalse.args[1]));
  }
  if (condition.op !== "lt") return undefined;
  const [less, greater] = condition.args;
  if (less === whenTrue && greater === whenFalse) return build.binary("min", less, greater);
  return less === whenFalse && greater === whenTrue ? build.binary("max", less, greater) : undefined;
}

function simplifyConvert(value: Value, build: Builder): Value | undefined {
  const [middle] = value.args;
  if (middle.type === value.type) return middle;
  if (middle.op !== "convert") return undefined;
  const [source] = middle.args;
  const composes =
    isFloat(source.type.lane) && isFloat(middle.type.lane)
      ? laneBits(middle.type) >= laneBits(source.type)
      : hasFixedWidth(source.type) && hasFixedWidth(middle.type) && conversionsCompose(source, middle, value);
  return composes ? build.convert(source, value.type) : undefined;
}

function simplifyBitcast({ type, args: [source] }: Value, build: Builder): Value | undefined {
  if (source.type === type) return source;
  if (source.op === "bitcast") return build.reinterpret(source.args[0], type);
  const sameLanes =
    hasFixedWidth(type) && hasFixedWidth(source.type) && LANE_BYTES[type.lane] === LANE_BYTES[source.type.lane];
  return sameLanes ? build.convert(source, type) : undefined;
}

/** How many `insert` instructions an `extract` looks through. */
const INSERT_CHAIN_LIMIT = 16;

function simplifyExtract(vector: Value, index: Value, build: Builder): Value | undefined {
  if (vector.type.lanes === 1) return vector;
  if (vector.op === "splat") return vector.args[0];
  const laneAt = (position: Value): number | undefined => {
    const integer = integerOf(position);
    return integer === undefined ? undefined : Number(integer & BigInt(vector.type.lanes - 1));
  };
  const lane = laneAt(index);
  if (lane === undefined) return undefined;
  let source: Value = vector;
  for (let steps = 0; source.op === "insert" && steps < INSERT_CHAIN_LIMIT; steps++) {
    const written = laneAt(source.args[1]);
    if (written === undefined) return undefined;
    if (written === lane) return source.args[2];
    source = source.args[0];
  }
  if (source.op === "splat") return source.args[0];
  return source.op === "const" && source !== vector ? build.extract(source, lane) : undefined;
}

/** Moves constants to the outermost `offset`, so that neighboring accesses share a base. */
function simplifyOffset(value: ValueOf<"offset">, build: Builder): Value | undefined {
  const [pointer, index] = value.args;
  if (value.type !== PTR) return undefined;
  const step = value.imm === 0 ? 0 : constantStep(value);
  const innerStep = constantStep(pointer);
  if (step === 0) return pointer;
  if (step !== undefined) {
    if (innerStep !== undefined) return build.offset(pointer.args[0], (innerStep + step) | 0);
    return value.imm === 1 && index.type.lane === "i32" ? undefined : build.offset(pointer, step);
  }
  if (innerStep !== undefined) {
    return build.offset(build.emit("offset", PTR, [pointer.args[0], index], value.imm), innerStep);
  }
  // A narrower index wraps before an address does.
  const { base, addend } = splitAddend(index);
  if (!base || addend === 0n || laneBits(index.type) < 32) return undefined;
  const bytes = Number(BigInt.asIntN(32, addend * BigInt(value.imm)));
  return build.offset(build.emit("offset", PTR, [pointer, base], value.imm), bytes);
}

function foldIntoImmediate(access: ValueOf<"load"> | ValueOf<"store">, build: Builder): Value | undefined {
  const pointer = access.args[0];
  const step = constantStep(pointer);
  if (step === undefined) return undefined;
  const [base] = pointer.args;
  const total = access.imm + step;
  if (total < 0 || (total >= UNUSED_LOW_BYTES && base.op !== "slot" && base.op !== "data")) return undefined;
  return build.emit(access.op, access.type, access.args.with(0, base), total);
}
