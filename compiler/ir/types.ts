/** The types of IR values: a lane kind and a power-of-two count. Structs are flattened before they get here. */

export type IntegerLane = "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "i64" | "u64";
export type WideLane = "i128" | "u128" | "i256" | "u256";
export type FloatLane = "f16" | "f32" | "f64";
/** `ptr` is a 32-bit address of data or of a function. `bigint` exists at compile time only. */
export type Lane = "bool" | IntegerLane | WideLane | FloatLane | "ptr" | "bigint";

/** Interned: compare with `===`. A scalar has one lane. */
export interface IrType {
  readonly lane: Lane;
  readonly lanes: number;
}

const interned = new Map<Lane, IrType[]>();

export function irType(lane: Lane, lanes: number = 1): IrType {
  let byWidth = interned.get(lane);
  if (!byWidth) {
    byWidth = [];
    interned.set(lane, byWidth);
  }
  const slot = 32 - Math.clz32(lanes);
  byWidth[slot] ??= { lane, lanes };
  return byWidth[slot];
}

/** The type of an instruction that has no value. */
export const VOID: IrType = irType("bool", 0);
export const BOOL: IrType = irType("bool");
export const U8: IrType = irType("u8");
export const I32: IrType = irType("i32");
export const U32: IrType = irType("u32");
export const U64: IrType = irType("u64");
export const I64: IrType = irType("i64");
export const F64: IrType = irType("f64");
export const PTR: IrType = irType("ptr");
export const BIGINT: IrType = irType("bigint");

/** In memory a `bool` is a byte holding 0 or 1, and a `bigint` is a handle that the interpreter owns. */
export const LANE_BYTES: Readonly<Record<Lane, number>> = {
  bool: 1,
  i8: 1,
  u8: 1,
  i16: 2,
  u16: 2,
  f16: 2,
  i32: 4,
  u32: 4,
  f32: 4,
  ptr: 4,
  bigint: 4,
  i64: 8,
  u64: 8,
  f64: 8,
  i128: 16,
  u128: 16,
  i256: 32,
  u256: 32,
};

export function byteSize(type: IrType): number {
  return LANE_BYTES[type.lane] * type.lanes;
}

export function isFloat(lane: Lane): lane is FloatLane {
  return lane === "f32" || lane === "f64" || lane === "f16";
}

export function isWide(lane: Lane): lane is WideLane {
  return LANE_BYTES[lane] > 8;
}

const SIGNED: ReadonlySet<Lane> = new Set(["i8", "i16", "i32", "i64", "i128", "i256", "bigint"]);

export function isSigned(lane: Lane): boolean {
  return SIGNED.has(lane);
}
