/** Conversions between machine lanes, by value and by bits. */
import { isFloat, isSigned, LANE_BYTES } from "../../ir/types.ts";
import type { Node, Opcode } from "../graph.ts";
import type { Builder } from "./builder.ts";
import { extractLane, gatherLanes, laneByLane, splat, splatPart, uniformScalar } from "./lanes.ts";
import {
  integerLane,
  lanesPerPart,
  type MachineLane,
  type MachineType,
  machineType,
  type Parts,
  partCount,
  scalarTypeOf,
} from "./representation.ts";
import { extendNarrow, scalarConvert, signOf } from "./scalar.ts";

/** By the width of the lanes that they double. */
const WIDENINGS: Readonly<Record<number, "VecI8x16ToVecI16x8" | "VecI16x8ToVecI32x4" | "VecI32x4ToVecI64x2">> = {
  1: "VecI8x16ToVecI16x8",
  2: "VecI16x8ToVecI32x4",
  4: "VecI32x4ToVecI64x2",
};

export function convert(b: Builder, from: MachineType, to: MachineLane, x: Parts): Parts {
  const { lane, lanes } = from;
  if (lane === to) return x;
  const hasWideInteger = [lane, to].some((side) => scalarTypeOf(side) === "i64");
  if (lanes === 1 || (hasWideInteger && (isFloat(lane) || isFloat(to)))) {
    return laneByLane(b, machineType(to, lanes), (index) => scalarConvert(b, lane, to, extractLane(b, lane, x, index)));
  }
  if (isFloat(lane) && isFloat(to)) {
    if (to === "f64") return widenLowHalves(b, "PromoteLowVecF32x4ToVecF64x2", lanes, x);
    return joinLowHalves(b, "DemoteZeroVecF64x2ToVecF32x4", lanes, x);
  }
  if (isFloat(lane)) return truncate(b, from, to, x);
  if (!isFloat(to)) return resize(b, from, LANE_BYTES[to], x);
  const words = resize(b, from, 4, x);
  // The signed conversion is the cheaper, and is right for all that fit.
  const sign = lane === "u32" ? "U" : "S";
  if (to === "f64") return widenLowHalves(b, `ConvertLow${sign}VecI32x4ToVecF64x2`, lanes, words);
  return words.map((part) => b.unary(`Convert${sign}VecI32x4ToVecF32x4`, part));
}

/** Extends or wraps integer lanes to another width. */
function resize(b: Builder, from: MachineType, bytes: number, x: Parts): Parts {
  const width = LANE_BYTES[from.lane];
  if (width === bytes) return x;
  const next = machineType(integerLane(width < bytes ? 2 * width : width / 2, isSigned(from.lane)), from.lanes);
  if (width > bytes) {
    const lowHalves = Array.from({ length: x.length === 1 ? lanesPerPart(next.lane) : from.lanes }, (_, at) => 2 * at);
    // Shuffling a lone part with itself gives a pattern that engines know.
    return resize(b, next, bytes, gatherLanes(b, width / 2, x.length === 1 ? [x[0], x[0]] : x, lowHalves));
  }
  const extended = Array.from({ length: partCount(next) }, (_, at) =>
    b.unary(`Extend${at % 2 === 0 ? "Low" : "High"}${signOf(from.lane)}${WIDENINGS[width]}`, x[at >> 1]),
  );
  return resize(b, next, bytes, extended);
}

/** Gives a mask's lanes another width. */
export function resizeMask(b: Builder, from: MachineType, to: MachineType, x: Parts): Parts {
  const width = LANE_BYTES[from.lane];
  const bytes = LANE_BYTES[to.lane];
  if (width === bytes) return x;
  const scalar = x.every((part) => part === x[0]) ? uniformScalar(from.lane, x[0]) : undefined;
  if (scalar) return splat(b, to, scalarConvert(b, from.lane, to.lane, scalar));
  if (width < bytes) return resize(b, from, bytes, x);
  // Each half of a set lane is set, so the 32-bit narrowing serves for 64-bit lanes too.
  const halved = narrow(b, width === 2 ? "NarrowSVecI16x8ToVecI8x16" : "NarrowSVecI32x4ToVecI16x8", x);
  return resizeMask(b, machineType(integerLane(width / 2, true), from.lanes), to, halved);
}

/** Saturates floats to integers of at most 32 bits. */
function truncate(b: Builder, from: MachineType, to: MachineLane, x: Parts): Parts {
  const sign = to === "u32" ? "U" : "S";
  const words =
    from.lane === "f64"
      ? joinLowHalves(b, `TruncSatZero${sign}VecF64x2ToVecI32x4`, from.lanes, x)
      : x.map((part) => b.unary(`TruncSat${sign}VecF32x4ToVecI32x4`, part));
  if (LANE_BYTES[to] === 4) return words;
  const shorts = narrow(b, `Narrow${to === "u16" ? "U" : "S"}VecI32x4ToVecI16x8`, words);
  return LANE_BYTES[to] === 2 ? shorts : narrow(b, `Narrow${signOf(to)}VecI16x8ToVecI8x16`, shorts);
}

function narrow(b: Builder, opcode: Opcode, x: Parts): Parts {
  return Array.from({ length: Math.ceil(x.length / 2) }, (_, at) => b.binary(opcode, x[2 * at], x[2 * at + 1] ?? x[0]));
}

/** For instructions that make two 64-bit lanes of the two low 32-bit ones. */
function widenLowHalves(b: Builder, opcode: Opcode, lanes: number, x: Parts): Parts {
  return Array.from({ length: lanes / 2 }, (_, half) => b.unary(opcode, gatherLanes(b, 8, x, [half])[0]));
}

/** For instructions that make the two low 32-bit lanes of two 64-bit ones. */
function joinLowHalves(b: Builder, opcode: Opcode, lanes: number, x: Parts): Parts {
  const halves = x.map((part) => b.unary(opcode, part));
  const lowHalves = Array.from({ length: lanes / 2 }, (_, at) => 2 * at);
  return gatherLanes(b, 8, halves, lowHalves);
}

export function bitcast(b: Builder, from: MachineType, to: MachineType, x: Parts): Parts {
  if (from.lanes > 1) return to.lanes > 1 ? x : [extractLane(b, to.lane, x, 0)];
  return [to.lanes > 1 ? splatPart(b, from.lane, x[0]) : reinterpret(b, from.lane, to.lane, x[0])];
}

function reinterpret(b: Builder, from: MachineLane, to: MachineLane, x: Node): Node {
  if (from === to) return x;
  if (isFloat(to)) return b.unary(to === "f32" ? "ReinterpretInt32" : "ReinterpretInt64", x, to);
  if (isFloat(from)) return b.unary(from === "f32" ? "ReinterpretFloat32" : "ReinterpretFloat64", x, scalarTypeOf(to));
  return extendNarrow(b, to, x);
}
