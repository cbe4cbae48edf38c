/**
 * How IR values are held in Wasm values, called their parts.
 *
 * - An integer narrower than 32 bits is an `i32`, always extended as its sign demands. A `bool` is 0 or 1.
 * - An `f16` is the `f32` of the same value, alone or as a lane.
 * - A vector is as many `v128`s as it fills. One that fills less has arbitrary upper lanes.
 * - A 128- or 256-bit integer is a vector of its `u64` limbs, and a vector of them is all their limbs in order.
 * - A `bool` vector is a mask: a vector of signed integers of any width, each 0 or -1.
 */
import type { Scalar } from "../../ir/ir.ts";
import { writeLane } from "../../ir/memory-codec.ts";
import { type IrType, irType, isWide, LANE_BYTES, type Lane } from "../../ir/types.ts";
import type { Node, ValueType } from "../graph.ts";
import { type Builder, constant } from "./builder.ts";

export type Parts = readonly Node[];
export type MaskLane = "i8" | "i16" | "i32" | "i64";
/** The lanes that Wasm computes with. */
export type MachineLane = MaskLane | "u8" | "u16" | "u32" | "u64" | "f32" | "f64";

/** An IR type whose lane is a machine lane. */
export interface MachineType extends IrType {
  readonly lane: MachineLane;
}

export function machineType(lane: MachineLane, lanes: number): MachineType {
  return irType(lane, lanes) as MachineType;
}

/** In calls, a mask has the widest lanes with which it fits one `v128`. */
export function machineTypeOf({ lane, lanes }: IrType): MachineType {
  if (lane === "bigint") throw new Error("an unbounded integer reached code generation");
  if (isWide(lane)) return machineType("u64", (lanes * LANE_BYTES[lane]) / 8);
  if (lane === "bool") return machineType(lanes === 1 ? "u8" : integerLane(Math.max(1, 16 / lanes), true), lanes);
  return machineType(lane === "f16" ? "f32" : lane === "ptr" ? "u32" : lane, lanes);
}

export function isMask(type: IrType): boolean {
  return type.lane === "bool" && type.lanes > 1;
}

/** The mask that comparing two such vectors gives. */
export function maskTypeOf({ lane, lanes }: MachineType): MachineType {
  return machineType(integerLane(LANE_BYTES[lane], true), lanes);
}

const SIGNED_LANES: readonly MachineLane[] = ["i8", "i16", "i32", "i64"];
const UNSIGNED_LANES: readonly MachineLane[] = ["u8", "u16", "u32", "u64"];

export function integerLane(bytes: number, isSigned: boolean): MachineLane {
  return (isSigned ? SIGNED_LANES : UNSIGNED_LANES)[31 - Math.clz32(bytes)];
}

export function scalarTypeOf(lane: MachineLane): Exclude<ValueType, "v128"> {
  if (lane === "f32" || lane === "f64") return lane;
  return lane === "i64" || lane === "u64" ? "i64" : "i32";
}

export function lanesPerPart(lane: Lane): number {
  return 16 / LANE_BYTES[lane];
}

export function partCount({ lane, lanes }: MachineType): number {
  return Math.ceil(lanes / lanesPerPart(lane));
}

export function partTypes(type: MachineType): ValueType[] {
  return type.lanes === 1 ? [scalarTypeOf(type.lane)] : new Array<ValueType>(partCount(type)).fill("v128");
}

/** How Binaryen's opcodes spell each lane's vectors. */
export const SHAPES = {
  i8: "VecI8x16",
  u8: "VecI8x16",
  i16: "VecI16x8",
  u16: "VecI16x8",
  i32: "VecI32x4",
  u32: "VecI32x4",
  i64: "VecI64x2",
  u64: "VecI64x2",
  f32: "VecF32x4",
  f64: "VecF64x2",
} as const satisfies Record<MachineLane, string>;

/** The lanes of an IR constant, as those of its machine type. */
export function machineLanes(type: IrType, lanes: readonly Scalar[]): readonly Scalar[] {
  if (isMask(type)) return lanes.map((lane) => -lane);
  if (!isWide(type.lane)) return lanes;
  const length = LANE_BYTES[type.lane] / 8;
  return lanes.flatMap((lane) => Array.from({ length }, (_, at) => BigInt(lane) >> BigInt(64 * at)));
}

/** A short vector's lanes are repeated, so that one of equal lanes is recognizably uniform. */
export function constantParts(b: Builder, type: MachineType, lanes: readonly Scalar[]): Parts {
  if (type.lanes === 1) return [constant(scalarTypeOf(type.lane), lanes[0])];
  const perPart = lanesPerPart(type.lane);
  return Array.from({ length: partCount(type) }, (_, part) => {
    const view = new DataView(new ArrayBuffer(16));
    for (let lane = 0; lane < perPart; lane++) {
      writeLane(view, lane * LANE_BYTES[type.lane], type.lane, lanes[(part * perPart + lane) % lanes.length]);
    }
    return b.vectorConstant(new Uint8Array(view.buffer));
  });
}

/** One `v128` with the same constant in each lane. */
export function uniform(b: Builder, lane: MachineLane, value: Scalar): Node {
  return constantParts(b, machineType(lane, 2), [value])[0];
}
