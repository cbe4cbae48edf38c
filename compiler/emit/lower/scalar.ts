/** Arithmetic on one lane. */
import type { BinaryOp, CompareOp, UnaryOp } from "../../ir/ir.ts";
import { isFloat, isSigned, LANE_BYTES } from "../../ir/types.ts";
import type { Node } from "../graph.ts";
import { type Builder, constant, i32 } from "./builder.ts";
import { type MachineLane, SHAPES } from "./representation.ts";

type Division = "div" | "rem" | "floorDiv" | "floorMod";

export const COMPARISONS = { eq: "Eq", ne: "Ne", lt: "Lt", le: "Le", gt: "Gt", ge: "Ge" } as const;
export const ARITHMETIC = { add: "Add", sub: "Sub", mul: "Mul", div: "Div" } as const;
export const BITWISE = { and: "And", or: "Or", xor: "Xor" } as const;
export const FLOAT_UNARY = {
  neg: "Neg",
  abs: "Abs",
  sqrt: "Sqrt",
  floor: "Floor",
  ceil: "Ceil",
  trunc: "Trunc",
  nearest: "Nearest",
} as const;

export function unsupported(op: string, lane: string): never {
  throw new Error(`there is no '${op}' for ${lane}`);
}

export function signOf(lane: MachineLane): "S" | "U" {
  return isSigned(lane) ? "S" : "U";
}

function integerSuffix(lane: MachineLane): "Int32" | "Int64" {
  return LANE_BYTES[lane] === 8 ? "Int64" : "Int32";
}

function floatSuffix(lane: "f32" | "f64"): "Float32" | "Float64" {
  return lane === "f32" ? "Float32" : "Float64";
}

function integer(lane: MachineLane, value: number | bigint): Node {
  return constant(LANE_BYTES[lane] === 8 ? "i64" : "i32", value);
}

/** Restores the extension of a narrow integer from its low bits. */
export function extendNarrow(b: Builder, lane: MachineLane, value: Node): Node {
  if (lane === "i8") return b.unary("ExtendS8Int32", value);
  if (lane === "i16") return b.unary("ExtendS16Int32", value);
  if (lane === "u8" || lane === "u16") return b.binary("AndInt32", value, i32(lane === "u8" ? 0xff : 0xffff));
  return value;
}

export function scalarCompare(b: Builder, op: CompareOp, lane: MachineLane, x: Node, y: Node): Node {
  if (isFloat(lane)) return b.binary(`${COMPARISONS[op]}${floatSuffix(lane)}`, x, y, "i32");
  if (op === "eq" || op === "ne") return b.binary(`${COMPARISONS[op]}${integerSuffix(lane)}`, x, y, "i32");
  return b.binary(`${COMPARISONS[op]}${signOf(lane)}${integerSuffix(lane)}`, x, y, "i32");
}

export function scalarBinary(b: Builder, op: BinaryOp, lane: MachineLane, x: Node, y: Node): Node {
  if (isFloat(lane)) return floatBinary(b, op, lane, x, y);
  const suffix = integerSuffix(lane);
  switch (op) {
    case "add":
    case "sub":
    case "mul":
      return extendNarrow(b, lane, b.binary(`${ARITHMETIC[op]}${suffix}`, x, y));
    case "and":
    case "or":
    case "xor":
      return b.binary(`${BITWISE[op]}${suffix}`, x, y);
    case "shl":
      return extendNarrow(b, lane, b.binary(`Shl${suffix}`, x, shiftCount(b, lane, y)));
    case "shr":
      return b.binary(`Shr${signOf(lane)}${suffix}`, x, shiftCount(b, lane, y));
    case "min":
      return b.select(scalarCompare(b, "lt", lane, y, x), y, x);
    case "max":
      return b.select(scalarCompare(b, "lt", lane, x, y), y, x);
    case "copySign":
      return unsupported(op, lane);
    default:
      return isSigned(lane) ? divideSigned(b, op, lane, x, y) : divide(b, isQuotient(op) ? "DivU" : "RemU", lane, x, y);
  }
}

function floatBinary(b: Builder, op: BinaryOp, lane: "f32" | "f64", x: Node, y: Node): Node {
  if (op === "add" || op === "sub" || op === "mul" || op === "div") {
    return b.binary(`${ARITHMETIC[op]}${floatSuffix(lane)}`, x, y);
  }
  if (op === "copySign") return b.binary(`CopySign${floatSuffix(lane)}`, x, y);
  if (op !== "min" && op !== "max") return unsupported(op, lane);
  // Engines branch to select a float, whereas the vector form is one instruction.
  const [left, right] = [x, y].map((operand) => b.unary(`Splat${SHAPES[lane]}`, operand, "v128"));
  const vector = b.binary(`${op === "min" ? "PMin" : "PMax"}${SHAPES[lane]}`, left, right);
  return b.add("extractLane", lane, [vector], { opcode: `ExtractLane${SHAPES[lane]}`, lane: 0 });
}

function shiftCount(b: Builder, lane: MachineLane, count: Node): Node {
  const mask = 8 * LANE_BYTES[lane] - 1;
  if (mask >= 31) return count;
  return count.kind === "const" ? i32(Number(count.imm) & mask) : b.binary("AndInt32", count, i32(mask));
}

function isQuotient(op: Division): boolean {
  return op === "div" || op === "floorDiv";
}

function divide(b: Builder, op: "DivS" | "DivU" | "RemS" | "RemU", lane: MachineLane, x: Node, y: Node): Node {
  const mayTrap = y.kind !== "const" || Number(y.imm) === 0;
  return b.add(mayTrap ? "divide" : "binary", x.type, [x, y], `${op}${integerSuffix(lane)}`);
}

/** The exponent, when a constant is a positive power of two. */
export function exactLog2(value: number | bigint): number | undefined {
  const whole = BigInt(value);
  return whole > 0n && (whole & (whole - 1n)) === 0n ? whole.toString(2).length - 1 : undefined;
}

function divideSigned(b: Builder, op: Division, lane: MachineLane, x: Node, y: Node): Node {
  const suffix = integerSuffix(lane);
  if (op === "rem") return divide(b, "RemS", lane, x, y);
  if (op === "div") return extendNarrow(b, lane, wrappingQuotient(b, lane, x, y));

  const exponent = y.kind === "const" ? exactLog2(y.imm) : undefined;
  if (exponent !== undefined) {
    if (op === "floorDiv") return b.binary(`ShrS${suffix}`, x, integer(lane, exponent));
    return b.binary(`And${suffix}`, x, integer(lane, (1n << BigInt(exponent)) - 1n));
  }
  if (op === "floorMod") {
    const remainder = divide(b, "RemS", lane, x, y);
    return b.binary(`Add${suffix}`, remainder, b.binary(`And${suffix}`, y, flooringStep(b, lane, remainder, y)));
  }
  const quotient = wrappingQuotient(b, lane, x, y);
  const remainder = b.binary(`Sub${suffix}`, x, b.binary(`Mul${suffix}`, quotient, y));
  return extendNarrow(b, lane, b.binary(`Add${suffix}`, quotient, flooringStep(b, lane, remainder, y)));
}

/** Wasm traps on `MIN / -1`, so that divides `-MIN` by 1 instead. */
function wrappingQuotient(b: Builder, lane: MachineLane, x: Node, y: Node): Node {
  if (LANE_BYTES[lane] < 4 || (y.kind === "const" && Number(y.imm) !== -1)) return divide(b, "DivS", lane, x, y);
  const negates = scalarCompare(b, "eq", lane, y, integer(lane, -1));
  const dividend = b.select(negates, scalarUnary(b, "neg", lane, x), x);
  return divide(b, "DivS", lane, dividend, b.select(negates, integer(lane, 1), y));
}

/** Gives -1 when a truncating division rounded up, and otherwise 0. */
function flooringStep(b: Builder, lane: MachineLane, remainder: Node, divisor: Node): Node {
  const suffix = integerSuffix(lane);
  const spreadSign = (value: Node): Node =>
    b.binary(`ShrS${suffix}`, value, integer(lane, suffix === "Int64" ? 63 : 31));
  if (divisor.kind === "const" && divisor.imm > 0) return spreadSign(remainder);
  const isExact = b.unary(`EqZ${suffix}`, remainder, "i32");
  return b.select(isExact, integer(lane, 0), spreadSign(b.binary(`Xor${suffix}`, remainder, divisor)));
}

export function scalarUnary(b: Builder, op: UnaryOp, lane: MachineLane, x: Node): Node {
  if (isFloat(lane)) {
    if (op === "not" || op === "clz" || op === "ctz" || op === "popCount") return unsupported(op, lane);
    return b.unary(`${FLOAT_UNARY[op]}${floatSuffix(lane)}`, x);
  }
  const suffix = integerSuffix(lane);
  const bits = 8 * LANE_BYTES[lane];
  const unsigned = (): Node => (bits < 32 && isSigned(lane) ? b.binary("AndInt32", x, i32(2 ** bits - 1)) : x);
  switch (op) {
    case "neg":
      return scalarBinary(b, "sub", lane, integer(lane, 0), x);
    case "abs":
      if (!isSigned(lane)) return x;
      return b.select(scalarCompare(b, "lt", lane, x, integer(lane, 0)), scalarUnary(b, "neg", lane, x), x);
    case "not":
      return b.binary(`Xor${suffix}`, x, integer(lane, bits < 32 && !isSigned(lane) ? 2 ** bits - 1 : -1));
    case "clz": {
      const count = b.unary(`Clz${suffix}`, unsigned());
      return bits < 32 ? b.binary("SubInt32", count, i32(32 - bits)) : count;
    }
    case "ctz":
      return b.unary(`Ctz${suffix}`, bits < 32 ? b.binary("OrInt32", x, i32(2 ** bits)) : x);
    case "popCount":
      return b.unary(`Popcnt${suffix}`, unsigned());
    default:
      return unsupported(op, lane);
  }
}

export function scalarConvert(b: Builder, from: MachineLane, to: MachineLane, x: Node): Node {
  if (from === to) return x;
  if (isFloat(to)) {
    if (isFloat(from)) return b.unary(to === "f64" ? "PromoteFloat32" : "DemoteFloat64", x, to);
    return b.unary(`Convert${signOf(from)}${integerSuffix(from)}To${floatSuffix(to)}`, x, to);
  }
  if (isFloat(from)) return truncate(b, from, to, x);
  if (LANE_BYTES[to] === 8) return LANE_BYTES[from] === 8 ? x : b.unary(`Extend${signOf(from)}Int32`, x, "i64");
  const fits = LANE_BYTES[from] < LANE_BYTES[to] && (isSigned(to) || !isSigned(from));
  return fits ? x : extendNarrow(b, to, lowWord(b, x));
}

/** The low 32 bits of an integer. */
export function lowWord(b: Builder, x: Node): Node {
  if (x.type === "i32") return x;
  if (x.kind === "const") return constant("i32", x.imm);
  const isExtension = x.kind === "unary" && (x.imm === "ExtendSInt32" || x.imm === "ExtendUInt32");
  return isExtension ? x.args[0] : b.unary("WrapInt64", x, "i32");
}

function truncate(b: Builder, from: "f32" | "f64", to: MachineLane, x: Node): Node {
  const bits = 8 * LANE_BYTES[to];
  const opcode = `TruncSat${signOf(to)}${floatSuffix(from)}To${integerSuffix(to)}` as const;
  const whole = b.unary(opcode, x, bits === 64 ? "i64" : "i32");
  if (bits >= 32) return whole;
  if (!isSigned(to)) return scalarBinary(b, "min", "u32", whole, i32(2 ** bits - 1));
  const end = 2 ** (bits - 1);
  return scalarBinary(b, "max", "i32", scalarBinary(b, "min", "i32", whole, i32(end - 1)), i32(-end));
}
