import type { Lane } from "../ir/types.ts";

export interface DTypeInfo {
  /** As in `DType.float32`. */
  readonly name: string;
  /** As in `!pop.scalar<f32>`. */
  readonly rawName: string;
  /** The library's name for one lane of it. */
  readonly scalarName?: string;
  readonly lane?: Lane;
  /** For a float that is stored as one plain byte. */
  readonly byteFloat?: ByteFloat;
}

/** Without a mantissa it has no sign and no zero either, and holds only powers of two. */
export interface ByteFloat {
  readonly exponentBits: number;
  readonly mantissaBits: number;
  readonly bias: number;
  /** Which bit patterns are no finite numbers: those of IEEE 754, all ones, the sign bit alone, or none. */
  readonly specials: "ieee" | "nanOnTop" | "nanForMinusZero" | "none";
}

function byteFloat(
  name: string,
  exponentBits: number,
  mantissaBits: number,
  bias: number,
  specials: ByteFloat["specials"],
): DTypeInfo {
  return {
    name: `float${name}`,
    rawName: `f${name.replace("_", "")}`,
    scalarName: `Float${name}`,
    lane: "u8",
    byteFloat: { exponentBits, mantissaBits, bias, specials },
  };
}

/** Indexed by the code that a `DType` holds. */
export const DTYPES: readonly DTypeInfo[] = [
  { name: "invalid", rawName: "invalid" },
  { name: "bool", rawName: "bool", lane: "bool" },
  { name: "int8", rawName: "si8", scalarName: "Int8", lane: "i8" },
  { name: "uint8", rawName: "ui8", scalarName: "UInt8", lane: "u8" },
  { name: "int16", rawName: "si16", scalarName: "Int16", lane: "i16" },
  { name: "uint16", rawName: "ui16", scalarName: "UInt16", lane: "u16" },
  { name: "int32", rawName: "si32", scalarName: "Int32", lane: "i32" },
  { name: "uint32", rawName: "ui32", scalarName: "UInt32", lane: "u32" },
  { name: "int64", rawName: "si64", scalarName: "Int64", lane: "i64" },
  { name: "uint64", rawName: "ui64", scalarName: "UInt64", lane: "u64" },
  { name: "index", rawName: "index", lane: "i64" },
  { name: "address", rawName: "address", lane: "u32" },
  { name: "float16", rawName: "f16", scalarName: "Float16", lane: "f16" },
  { name: "float32", rawName: "f32", scalarName: "Float32", lane: "f32" },
  { name: "float64", rawName: "f64", scalarName: "Float64", lane: "f64" },
  { name: "bfloat16", rawName: "bf16", scalarName: "BFloat16", lane: "u16" },
  { name: "int", rawName: "int", scalarName: "Int", lane: "i64" },
  { name: "uint", rawName: "uint", scalarName: "UInt", lane: "u64" },
  { name: "int128", rawName: "si128", scalarName: "Int128", lane: "i128" },
  { name: "uint128", rawName: "ui128", scalarName: "UInt128", lane: "u128" },
  { name: "int256", rawName: "si256", scalarName: "Int256", lane: "i256" },
  { name: "uint256", rawName: "ui256", scalarName: "UInt256", lane: "u256" },
  byteFloat("8_e3m4", 3, 4, 3, "ieee"),
  byteFloat("8_e4m3fn", 4, 3, 7, "nanOnTop"),
  byteFloat("8_e4m3fnuz", 4, 3, 8, "nanForMinusZero"),
  byteFloat("8_e5m2", 5, 2, 15, "ieee"),
  byteFloat("8_e5m2fnuz", 5, 2, 16, "nanForMinusZero"),
  byteFloat("8_e8m0fnu", 8, 0, 127, "nanOnTop"),
  byteFloat("6_e2m3fn", 2, 3, 1, "none"),
  byteFloat("6_e3m2fn", 3, 2, 3, "none"),
  byteFloat("4_e2m1fn", 2, 1, 1, "none"),
];

export function dtypeCode(rawName: string): bigint | undefined {
  const code = DTYPES.findIndex((dtype) => dtype.rawName === rawName);
  return code < 0 ? undefined : BigInt(code);
}
