/** How lanes lie in memory: little-endian and packed. Every NaN is written as the positive quiet one. */
import { float16FromBits, float16ToBits } from "./float16.ts";
import type { Scalar } from "./ir.ts";
import { type IrType, isSigned, LANE_BYTES, type Lane } from "./types.ts";

export function readLanes(view: DataView, offset: number, type: IrType): Scalar[] {
  const lanes: Scalar[] = [];
  const stride = LANE_BYTES[type.lane];
  for (let index = 0; index < type.lanes; index++) lanes.push(readLane(view, offset + index * stride, type.lane));
  return lanes;
}

export function writeLanes(view: DataView, offset: number, type: IrType, lanes: readonly Scalar[]): void {
  const stride = LANE_BYTES[type.lane];
  for (let index = 0; index < type.lanes; index++) writeLane(view, offset + index * stride, type.lane, lanes[index]);
}

export function readLane(view: DataView, offset: number, lane: Lane): Scalar {
  switch (lane) {
    case "i64":
      return view.getBigInt64(offset, true);
    case "u64":
      return view.getBigUint64(offset, true);
    case "ptr":
    case "u32":
      return BigInt(view.getUint32(offset, true));
    case "i32":
      return BigInt(view.getInt32(offset, true));
    case "i16":
      return BigInt(view.getInt16(offset, true));
    case "u16":
      return BigInt(view.getUint16(offset, true));
    case "i8":
      return BigInt(view.getInt8(offset));
    case "u8":
      return BigInt(view.getUint8(offset));
    case "bool":
      return view.getUint8(offset) === 0 ? 0n : 1n;
    case "f64":
      return view.getFloat64(offset, true);
    case "f32":
      return view.getFloat32(offset, true);
    case "f16":
      return float16FromBits(view.getUint16(offset, true));
    case "i128":
    case "u128":
    case "i256":
    case "u256": {
      let bits = 0n;
      for (let at = LANE_BYTES[lane] - 8; at >= 0; at -= 8) bits = (bits << 64n) | view.getBigUint64(offset + at, true);
      return isSigned(lane) ? BigInt.asIntN(8 * LANE_BYTES[lane], bits) : bits;
    }
    case "bigint":
      return bigintOfHandle(view.getInt32(offset, true));
  }
}

export function writeLane(view: DataView, offset: number, lane: Lane, value: Scalar): void {
  switch (lane) {
    case "i64":
    case "u64":
      view.setBigInt64(offset, BigInt(value), true);
      break;
    case "ptr":
    case "u32":
    case "i32":
      view.setInt32(offset, Number(value), true);
      break;
    case "i16":
    case "u16":
      view.setInt16(offset, Number(value), true);
      break;
    case "i8":
    case "u8":
    case "bool":
      view.setInt8(offset, Number(value));
      break;
    case "f64":
      if (Number.isNaN(value)) view.setBigInt64(offset, 0x7ff8n << 48n, true);
      else view.setFloat64(offset, Number(value), true);
      break;
    case "f32":
      if (Number.isNaN(value)) view.setInt32(offset, 0x7fc00000, true);
      else view.setFloat32(offset, Number(value), true);
      break;
    case "f16":
      view.setUint16(offset, float16ToBits(Number(value)), true);
      break;
    case "i128":
    case "u128":
    case "i256":
    case "u256":
      for (let at = 0; at < LANE_BYTES[lane]; at += 8)
        view.setBigUint64(offset + at, BigInt(value) >> BigInt(8 * at), true);
      break;
    case "bigint":
      view.setInt32(offset, handleOfBigint(BigInt(value)), true);
      break;
  }
}

// A handle must outlive the evaluation that made it, so large values are interned. An even handle is twice its value.
const internedBigints: bigint[] = [];
const internedHandles = new Map<bigint, number>();

function handleOfBigint(value: bigint): number {
  if (BigInt.asIntN(31, value) === value) return Number(value) << 1;
  let handle = internedHandles.get(value);
  if (handle === undefined) {
    handle = 2 * internedBigints.push(value) - 1;
    internedHandles.set(value, handle);
  }
  return handle;
}

function bigintOfHandle(handle: number): bigint {
  return handle & 1 ? (internedBigints[handle >> 1] ?? 0n) : BigInt(handle >> 1);
}
