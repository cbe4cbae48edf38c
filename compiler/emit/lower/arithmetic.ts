/** Lane-wise arithmetic of any width: by Wasm's vector instruction, by a short sequence, or else lane by lane. */
import type { BinaryOp, CompareOp, UnaryOp } from "../../ir/ir.ts";
import { isFloat, isSigned, LANE_BYTES } from "../../ir/types.ts";
import type { Node } from "../graph.ts";
import { type Builder, i32 } from "./builder.ts";
import { extractLane, gatherLanes, laneByLane, uniformScalar } from "./lanes.ts";
import {
  lanesPerPart,
  type MachineLane,
  type MachineType,
  machineType,
  type Parts,
  SHAPES,
  uniform,
} from "./representation.ts";
import {
  ARITHMETIC,
  BITWISE,
  COMPARISONS,
  exactLog2,
  FLOAT_UNARY,
  lowWord,
  scalarBinary,
  scalarCompare,
  scalarUnary,
  signOf,
} from "./scalar.ts";

type IntegerLane = Exclude<MachineLane, "f32" | "f64">;

export function binary(b: Builder, op: BinaryOp, type: MachineType, x: Parts, y: Parts): Parts {
  const { lane } = type;
  if (type.lanes === 1) return [scalarBinary(b, op, lane, x[0], y[0])];
  return x.map(
    (left, at) =>
      (isFloat(lane) ? floatBinary(b, op, lane, left, y[at]) : integerBinary(b, op, lane, left, y[at])) ??
      partByLane(b, type, (index) =>
        scalarBinary(b, op, lane, extractLane(b, lane, [left], index), extractLane(b, lane, [y[at]], index)),
      ),
  );
}

export function unary(b: Builder, op: UnaryOp, type: MachineType, x: Parts): Parts {
  const { lane } = type;
  if (type.lanes === 1) return [scalarUnary(b, op, lane, x[0])];
  return x.map(
    (part) =>
      vectorUnary(b, op, lane, part) ??
      partByLane(b, type, (index) => scalarUnary(b, op, lane, extractLane(b, lane, [part], index))),
  );
}

/** Vectors give a mask with lanes as wide as theirs. */
export function compare(b: Builder, op: CompareOp, type: MachineType, x: Parts, y: Parts): Parts {
  if (type.lanes === 1) return [scalarCompare(b, op, type.lane, x[0], y[0])];
  return x.map((left, at) => vectorCompare(b, op, type.lane, left, y[at]));
}

/** Rounds once or twice, as the engine chooses. */
export function relaxedMultiplyAdd(b: Builder, lane: "f32" | "f64", x: Parts, y: Parts, z: Parts): Parts {
  return x.map((part, at) => b.add("ternary", "v128", [part, y[at], z[at]], `RelaxedMadd${SHAPES[lane]}`));
}

/** Leaves out a short vector's arbitrary upper lanes, which could be zero divisors. */
function partByLane(b: Builder, { lane, lanes }: MachineType, scalarAt: (index: number) => Node): Node {
  return laneByLane(b, machineType(lane, Math.min(lanes, lanesPerPart(lane))), scalarAt)[0];
}

function floatBinary(b: Builder, op: BinaryOp, lane: "f32" | "f64", x: Node, y: Node): Node | undefined {
  switch (op) {
    case "add":
    case "sub":
    case "mul":
    case "div":
      return b.binary(`${ARITHMETIC[op]}${SHAPES[lane]}`, x, y);
    case "min":
      return b.binary(`PMin${SHAPES[lane]}`, x, y);
    case "max":
      return b.binary(`PMax${SHAPES[lane]}`, x, y);
    case "copySign":
      return b.bitselect(uniform(b, lane, -0), y, x);
    default:
      return undefined;
  }
}

function integerBinary(b: Builder, op: BinaryOp, lane: IntegerLane, x: Node, y: Node): Node | undefined {
  const shape = SHAPES[lane];
  switch (op) {
    case "add":
    case "sub":
      return b.binary(`${ARITHMETIC[op]}${shape}`, x, y);
    case "mul":
      return shape === "VecI8x16" ? multiplyBytes(b, x, y) : b.binary(`Mul${shape}`, x, y);
    case "and":
    case "or":
    case "xor":
      return b.binary(`${BITWISE[op]}Vec128`, x, y);
    case "min":
    case "max":
      if (shape !== "VecI64x2") return b.binary(`${op === "min" ? "Min" : "Max"}${signOf(lane)}${shape}`, x, y);
      return b.bitselect(vectorCompare(b, op === "min" ? "gt" : "lt", lane, x, y), y, x);
    case "shl":
    case "shr": {
      const count = uniformScalar(lane, y);
      return count && b.shift(op === "shl" ? `Shl${shape}` : `Shr${signOf(lane)}${shape}`, x, lowWord(b, count));
    }
    default:
      return divideByPowerOfTwo(b, op, lane, x, y);
  }
}

function multiplyBytes(b: Builder, x: Node, y: Node): Node {
  const products = [b.binary("ExtMulLowUVecI16x8", x, y), b.binary("ExtMulHighUVecI16x8", x, y)];
  const lowBytes = Array.from({ length: 16 }, (_, lane) => 2 * lane);
  return gatherLanes(b, 1, products, lowBytes)[0];
}

function divideByPowerOfTwo(b: Builder, op: BinaryOp, lane: IntegerLane, x: Node, y: Node): Node | undefined {
  const roundsDown = op === "floorDiv" || op === "floorMod" || !isSigned(lane);
  const divisor = uniformScalar(lane, y);
  const exponent = roundsDown && divisor?.kind === "const" ? exactLog2(divisor.imm) : undefined;
  if (exponent === undefined) return undefined;
  if (op === "div" || op === "floorDiv") return b.shift(`Shr${signOf(lane)}${SHAPES[lane]}`, x, i32(exponent));
  return b.binary("AndVec128", x, uniform(b, lane, (1n << BigInt(exponent)) - 1n));
}

function vectorUnary(b: Builder, op: UnaryOp, lane: MachineLane, x: Node): Node | undefined {
  switch (op) {
    case "neg":
      return b.unary(`Neg${SHAPES[lane]}`, x);
    case "abs":
      return isFloat(lane) || isSigned(lane) ? b.unary(`Abs${SHAPES[lane]}`, x) : x;
    case "not":
      return b.unary("NotVec128", x);
    case "popCount":
      return LANE_BYTES[lane] === 8 ? undefined : countBits(b, LANE_BYTES[lane], x);
    case "clz":
    case "ctz":
      return undefined;
    default:
      return isFloat(lane) ? b.unary(`${FLOAT_UNARY[op]}${SHAPES[lane]}`, x) : undefined;
  }
}

function countBits(b: Builder, laneBytes: number, x: Node): Node {
  if (laneBytes === 1) return b.unary("PopcntVecI8x16", x);
  const halves = countBits(b, laneBytes / 2, x);
  return b.unary(laneBytes === 2 ? "ExtAddPairwiseUVecI8x16ToI16x8" : "ExtAddPairwiseUVecI16x8ToI32x4", halves);
}

function vectorCompare(b: Builder, op: CompareOp, lane: MachineLane, x: Node, y: Node): Node {
  if (isFloat(lane)) return b.binary(`${COMPARISONS[op]}${SHAPES[lane]}`, x, y);
  const shape = SHAPES[lane];
  if (op === "eq" || op === "ne") return b.binary(`${COMPARISONS[op]}${shape}`, x, y);
  if (shape !== "VecI64x2") return b.binary(`${COMPARISONS[op]}${signOf(lane)}${shape}`, x, y);
  // Wasm orders 64-bit lanes only as signed, which flipping their top bits makes the same as unsigned.
  const [left, right] = [x, y].map((side) =>
    lane === "u64" ? b.binary("XorVec128", side, uniform(b, lane, 1n << 63n)) : side,
  );
  return b.binary(`${COMPARISONS[op]}S${shape}`, left, right);
}
