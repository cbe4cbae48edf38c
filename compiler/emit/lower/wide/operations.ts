/** The operations on 128- and 256-bit lanes, a lane at a time. Whatever only moves their bits needs nothing here. */
import type { Value } from "../../../ir/ir.ts";
import { type IrType, irType, isFloat, isSigned, isWide, LANE_BYTES, type Lane } from "../../../ir/types.ts";
import type { Node } from "../../graph.ts";
import { type Builder, i32 } from "../builder.ts";
import type { Context } from "../context.ts";
import { roundToHalf } from "../float16.ts";
import { extractLane, laneByLane } from "../lanes.ts";
import { isMask, machineType, machineTypeOf, type Parts } from "../representation.ts";
import { lowWord, scalarConvert, unsupported } from "../scalar.ts";
import { divisionRoutine } from "./division.ts";
import { fromFloat, toFloat } from "./floats.ts";
import * as limbs from "./limbs.ts";

/** One lane of any type: the limbs of a wide integer, or else one scalar. */
type LaneParts = readonly Node[];

/** Gives undefined for an instruction that computes nothing with wide lanes. */
export function lowerWide(cx: Context, value: Value): Parts | undefined {
  const { b } = cx;
  const [x, y, z] = value.args;
  if (!isWide(value.type.lane) && !(x && isWide(x.type.lane))) return undefined;
  const eachLane = (laneAt: (at: number) => LaneParts): Parts =>
    join(cx, value, Array.from({ length: value.type.lanes }, (_, at) => laneAt(at)).flat());
  const isLane = (index: Value, at: number): Node => {
    if (index.op === "const") return i32(Number((BigInt(index.imm[0]) & BigInt(x.type.lanes - 1)) === BigInt(at)));
    return b.binary("EqInt32", b.binary("AndInt32", lowWord(b, cx.scalar(index)), i32(x.type.lanes - 1)), i32(at));
  };
  switch (value.op) {
    case "load":
    case "bitcast":
    case "opaque":
    case "call":
    case "result":
      return undefined;
    case "select":
      return eachLane((at) => limbs.choose(b, laneOf(cx, x, at)[0], laneOf(cx, y, at), laneOf(cx, z, at)));
    case "splat":
      return eachLane(() => laneOf(cx, x, 0));
    case "shuffle":
      return eachLane((at) => laneOf(cx, value.imm[at] < x.type.lanes ? x : y, value.imm[at]));
    case "insert":
      return eachLane((at) => limbs.choose(b, isLane(y, at), laneOf(cx, z, 0), laneOf(cx, x, at)));
    case "extract": {
      let picked = laneOf(cx, x, 0);
      for (let at = 1; at < x.type.lanes; at++) picked = limbs.choose(b, isLane(y, at), laneOf(cx, x, at), picked);
      return join(cx, value, picked);
    }
    case "convert":
      return eachLane((at) => convert(b, x.type.lane, value.type.lane, laneOf(cx, x, at)));
    default:
      return eachLane((at) => arithmetic(cx, value, ...value.args.map((arg) => laneOf(cx, arg, at))));
  }
}

function limbCount(lane: Lane): number {
  return LANE_BYTES[lane] / 8;
}

/** The index wraps. */
function laneOf(cx: Context, value: Value, index: number): LaneParts {
  const { lane, lanes } = value.type;
  const parts = cx.parts(value);
  const at = index % lanes;
  if (isWide(lane)) return limbsAt(cx.b, parts, at * limbCount(lane), limbCount(lane));
  const scalar = extractLane(cx.b, cx.typeOf(value).lane, parts, at);
  return [isMask(value.type) ? cx.b.binary("AndInt32", lowWord(cx.b, scalar), i32(1)) : scalar];
}

/** Looks through the packing of a result, so that a chain of operations stays out of vectors. */
function limbsAt(b: Builder, parts: Parts, first: number, count: number): limbs.Limbs {
  return Array.from({ length: count }, (_, offset) => {
    const index = (first + offset) % 2;
    let part = parts[(first + offset) >> 1];
    for (; part.kind === "replaceLane" && part.imm.opcode === "ReplaceLaneVecI64x2"; part = part.args[0])
      if (part.imm.lane === index) return part.args[1];
    return part.kind === "unary" && part.imm === "SplatVecI64x2" ? part.args[0] : extractLane(b, "u64", [part], index);
  });
}

function join(cx: Context, value: Value, scalars: readonly Node[]): Parts {
  const { b } = cx;
  const type = cx.typeOf(value);
  if (!isMask(value.type)) return laneByLane(b, type, (at) => scalars[at]);
  return laneByLane(b, type, (at) => scalarConvert(b, "i32", type.lane, b.binary("SubInt32", i32(0), scalars[at])));
}

function convert(b: Builder, from: Lane, to: Lane, x: LaneParts): LaneParts {
  if (!isWide(from)) {
    const { lane } = machineTypeOf(irType(from));
    if (isFloat(from)) return fromFloat(b, scalarConvert(b, lane, "f64", x[0]), limbCount(to), isSigned(to));
    return limbs.resize(b, [scalarConvert(b, lane, "u64", x[0])], limbCount(to), isSigned(from));
  }
  if (isWide(to)) return limbs.resize(b, x, limbCount(to), isSigned(from));
  if (to === "bool") return [limbs.isNonZero(b, x)];
  if (to === "f16") return roundToHalf(b, "f32", [toFloat(b, x, isSigned(from), "f32")]);
  if (isFloat(to)) return [toFloat(b, x, isSigned(from), to)];
  return [scalarConvert(b, "u64", machineTypeOf(irType(to)).lane, x[0])];
}

function arithmetic(cx: Context, { op, args }: Value, ...[x, y, z]: limbs.Limbs[]): LaneParts {
  const { b } = cx;
  const { lane } = args[0].type;
  const signed = isSigned(lane);
  switch (op) {
    case "add":
      return limbs.add(b, x, y);
    case "sub":
      return limbs.subtract(b, x, y);
    case "mul":
      return limbs.multiply(b, x, y);
    case "fma":
      return limbs.add(b, limbs.multiply(b, x, y), z);
    case "div":
    case "rem":
    case "floorDiv":
    case "floorMod":
      return divide(cx, x, y, signed, op === "floorDiv" || op === "floorMod")[
        op === "div" || op === "floorDiv" ? 0 : 1
      ];
    case "and":
    case "or":
    case "xor":
      return limbs.bitwise(b, op, x, y);
    case "not":
      return limbs.bitwise(b, "xor", x, limbs.constantLimbs(-1n, x.length));
    case "shl":
    case "shr":
      return limbs.shift(b, op, x, y[0], limbs.extensionOf(b, x[x.length - 1], signed && op === "shr"));
    case "min":
    case "max":
      return limbs.choose(b, limbs.compare(b, op === "min" ? "lt" : "gt", x, y, signed), x, y);
    case "neg":
      return limbs.negate(b, x);
    case "abs":
      return limbs.negateIf(b, limbs.isNegative(b, x, signed), x);
    case "clz":
    case "ctz":
    case "popCount":
      return limbs.resize(b, [limbs.countBits(b, op, x)], x.length, false);
    case "eq":
    case "ne":
    case "lt":
    case "le":
    case "gt":
    case "ge":
      return [limbs.compare(b, op, x, y, signed)];
    default:
      return unsupported(op, lane);
  }
}

type Division = [quotient: limbs.Limbs, remainder: limbs.Limbs];

function divide(cx: Context, x: limbs.Limbs, y: limbs.Limbs, signed: boolean, roundsDown: boolean): Division {
  const { b } = cx;
  if (!signed) return divideUnsigned(cx, x, y);
  const [xSign, ySign] = [x, y].map((side) => limbs.isNegative(b, side, true));
  const magnitudes = divideUnsigned(cx, limbs.negateIf(b, xSign, x), limbs.negateIf(b, ySign, y));
  const signsDiffer = b.binary("XorInt32", xSign, ySign);
  const quotient = limbs.negateIf(b, signsDiffer, magnitudes[0]);
  const remainder = limbs.negateIf(b, xSign, magnitudes[1]);
  if (!roundsDown) return [quotient, remainder];
  const roundedUp = b.binary("AndInt32", signsDiffer, limbs.isNonZero(b, remainder));
  return [
    limbs.choose(b, roundedUp, limbs.subtract(b, quotient, limbs.constantLimbs(1n, x.length)), quotient),
    limbs.choose(b, roundedUp, limbs.add(b, remainder, y), remainder),
  ];
}

function divideUnsigned({ b, symbols }: Context, x: limbs.Limbs, y: limbs.Limbs): Division {
  const type: IrType = irType(x.length === 2 ? "u128" : "u256");
  const operands = [x, y].flatMap((side) => laneByLane(b, machineType("u64", x.length), (at) => side[at]));
  const types = operands.map(() => "v128" as const);
  const call = b.add("call", types, operands, symbols.functionName(divisionRoutine(type)));
  const results = types.map((part, at) => b.add("result", part, [call], at));
  return [limbsAt(b, results, 0, x.length), limbsAt(b, results, x.length, x.length)];
}
