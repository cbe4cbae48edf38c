/** Moving lanes about: between scalars and vectors, and within vectors. */
import { readLane } from "../../ir/memory-codec.ts";
import { isSigned, LANE_BYTES } from "../../ir/types.ts";
import type { Node } from "../graph.ts";
import { type Builder, constant } from "./builder.ts";
import {
  lanesPerPart,
  type MachineLane,
  type MachineType,
  type Parts,
  partCount,
  SHAPES,
  scalarTypeOf,
  uniform,
} from "./representation.ts";

export function splatPart(b: Builder, lane: MachineLane, scalar: Node): Node {
  return scalar.kind === "const" ? uniform(b, lane, scalar.imm) : b.unary(`Splat${SHAPES[lane]}`, scalar, "v128");
}

export function splat(b: Builder, type: MachineType, scalar: Node): Parts {
  return type.lanes === 1 ? [scalar] : new Array<Node>(partCount(type)).fill(splatPart(b, type.lane, scalar));
}

/** The scalar that each lane of a part is known to hold. Only its low bits count. */
export function uniformScalar(lane: MachineLane, part: Node): Node | undefined {
  if (part.kind === "unary" && part.imm === `Splat${SHAPES[lane]}`) return part.args[0];
  if (part.kind !== "vectorConst") return undefined;
  const bytes = part.imm;
  const isUniform = bytes.every((byte, index) => byte === bytes[index % LANE_BYTES[lane]]);
  return isUniform ? constantLane(lane, bytes, 0) : undefined;
}

function constantLane(lane: MachineLane, bytes: Uint8Array, index: number): Node {
  return constant(scalarTypeOf(lane), readLane(new DataView(bytes.buffer), index * LANE_BYTES[lane], lane));
}

export function extractLane(b: Builder, lane: MachineLane, parts: Parts, index: number): Node {
  const perPart = lanesPerPart(lane);
  const part = parts[Math.floor(index / perPart)];
  if (part.type !== "v128") return part;
  if (part.kind === "vectorConst") return constantLane(lane, part.imm, index % perPart);
  const shape = SHAPES[lane];
  const opcode =
    shape === "VecI8x16" || shape === "VecI16x8"
      ? (`ExtractLane${isSigned(lane) ? "S" : "U"}${shape}` as const)
      : (`ExtractLane${shape}` as const);
  return b.add("extractLane", scalarTypeOf(lane), [part], { opcode, lane: index % perPart });
}

export function replaceLane(b: Builder, lane: MachineLane, parts: Parts, index: number, scalar: Node): Parts {
  const perPart = lanesPerPart(lane);
  const at = Math.floor(index / perPart);
  const imm = { opcode: `ReplaceLane${SHAPES[lane]}`, lane: index % perPart } as const;
  return parts.with(at, b.add("replaceLane", "v128", [parts[at], scalar], imm));
}

/** Builds a vector one scalar at a time, for what Wasm has no vector instruction. */
export function laneByLane(b: Builder, type: MachineType, scalarAt: (index: number) => Node): Parts {
  if (type.lanes === 1) return [scalarAt(0)];
  const perPart = Math.min(type.lanes, lanesPerPart(type.lane));
  return Array.from({ length: partCount(type) }, (_, at) => {
    let part: Parts = [splatPart(b, type.lane, scalarAt(at * perPart))];
    for (let lane = 1; lane < perPart; lane++)
      part = replaceLane(b, type.lane, part, lane, scalarAt(at * perPart + lane));
    return part[0];
  });
}

/** Each of `picks` counts lanes through `sources`, as though every one of them were full. */
export function gatherLanes(b: Builder, laneBytes: number, sources: Parts, picks: readonly number[]): Parts {
  const bytes = picks.flatMap((pick) => Array.from({ length: laneBytes }, (_, byte) => pick * laneBytes + byte));
  const parts: Node[] = [];
  for (let start = 0; start < bytes.length; start += 16)
    parts.push(gatherPart(b, sources, bytes.slice(start, start + 16)));
  return parts;
}

/** Merges the parts that contribute, one shuffle each. Picking a whole part as it stands is free. */
function gatherPart(b: Builder, sources: Parts, bytes: readonly number[]): Node {
  const [first, ...others] = new Set(bytes.map((byte) => sources[byte >> 4]));
  const takeFrom = (source: Node, base: number, fallback: readonly number[]): number[] =>
    fallback.map((kept, at) =>
      at < bytes.length && sources[bytes[at] >> 4] === source ? base + (bytes[at] & 15) : kept,
    );

  let pattern = takeFrom(first, 0, IDENTITY);
  if (others.length === 0) {
    return pattern.every((byte, at) => byte === at) ? first : b.add("shuffle", "v128", [first, first], pattern);
  }
  let merged = first;
  for (const other of others) {
    merged = b.add("shuffle", "v128", [merged, other], takeFrom(other, 16, pattern));
    pattern = IDENTITY;
  }
  return merged;
}

const IDENTITY: number[] = Array.from({ length: 16 }, (_, byte) => byte);

/** `picks` count through the lanes of `x` and then those of `y`, as in the IR. */
export function shuffle(b: Builder, type: MachineType, x: Parts, y: Parts, picks: readonly number[]): Parts {
  const { lane, lanes } = type;
  const laneOf = (pick: number): Node => extractLane(b, lane, pick < lanes ? x : y, pick % lanes);
  if (picks.length === 1) return [laneOf(picks[0])];
  if (lanes === 1) return laneByLane(b, { lane, lanes: picks.length }, (index) => laneOf(picks[index]));
  const padding = x.length * lanesPerPart(lane) - lanes;
  const paddedPicks = picks.map((pick) => (pick < lanes ? pick : pick + padding));
  return gatherLanes(b, LANE_BYTES[lane], [...x, ...y], paddedPicks);
}

/** Whether any, or all, of a mask's lanes are set. */
export function reduceMask(b: Builder, op: "anyTrue" | "allTrue", type: MachineType, parts: Parts): Node {
  const combined = parts.reduce((left, right) => b.binary(op === "anyTrue" ? "OrVec128" : "AndVec128", left, right));
  const shape = SHAPES[type.lane as "i8" | "i16" | "i32" | "i64"];
  if (type.lanes >= lanesPerPart(type.lane)) {
    return b.unary(op === "anyTrue" ? "AnyTrueVec128" : `AllTrue${shape}`, combined, "i32");
  }
  const everyLane = constant("i32", 2 ** type.lanes - 1);
  const bits = b.binary("AndInt32", b.unary(`Bitmask${shape}`, combined, "i32"), everyLane);
  return op === "anyTrue" ? b.binary("NeInt32", bits, constant("i32", 0)) : b.binary("EqInt32", bits, everyLane);
}

/** Of a mask with lanes of one byte. */
export function maskBits(b: Builder, { lanes }: MachineType, parts: Parts): Node {
  const groups = parts.map((part) => b.unary("ExtendUInt32", b.unary("BitmaskVecI8x16", part, "i32"), "i64"));
  if (lanes < 16) return b.binary("AndInt64", groups[0], constant("i64", 2 ** lanes - 1));
  return groups.reduceRight((high, low) => b.binary("OrInt64", b.binary("ShlInt64", high, constant("i64", 16)), low));
}
