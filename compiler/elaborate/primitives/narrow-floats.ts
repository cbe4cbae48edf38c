/**
 * `bfloat16` and the floats of a byte or less are stored as plain bits. An operation on their value widens the operands
 * to `float32` and rounds the result, so no later phase needs to know these types.
 */

import type { BinaryOp, CompareOp, Value } from "../../ir/ir.ts";
import { irType, type Lane } from "../../ir/types.ts";
import { type ByteFloat, DTYPES } from "../../model/dtypes.ts";
import type { Term } from "../../model/term.ts";
import { integerOf, isRaw } from "../../model/term.ts";
import type { Builder } from "../builder.ts";
import { type Entry, type Lowering, type Primitive, primitive } from "./primitive.ts";

type Format = ByteFloat | "bfloat16";

const MANTISSA_BITS = 23;
const BIAS = 127;
const INFINITY = 0x7f80_0000;
const QUIET_NAN = 0x7fc0_0000;

function formatOf(type: Term): Format | undefined {
  const dtype = isRaw(type, "simd") ? DTYPES[Number(integerOf(type.args[1]))] : undefined;
  return dtype?.name === "bfloat16" ? "bfloat16" : dtype?.byteFloat;
}

/** A primitive that works on what its lanes mean, not on their bits. */
export function byValue(entry: Entry): Primitive {
  const lower = (use: Lowering): ReturnType<Primitive["lower"]> => {
    const { builder } = use.site;
    const value = (i: number): Value => {
      const format = formatOf(use.operands[i].type);
      return format ? widen(builder, use.value(i), format) : use.value(i);
    };
    const format = formatOf(use.resultType);
    if (!format) return entry.lower({ ...use, value });
    const float = entry.lower({ ...use, value, result: () => irType("f32", use.result().lanes) }) as Value;
    return builder.convert(round(builder, float, format), use.result());
  };
  return primitive({ ...entry, lower });
}

type Operand = Value | number;

/** Builds operations on so many `u32` lanes, which may hold the bits of `float32`s. */
class Words {
  readonly #builder: Builder;
  readonly #lanes: number;

  constructor(builder: Builder, lanes: number) {
    this.#builder = builder;
    this.#lanes = lanes;
  }

  #values(operands: readonly Operand[]): Value[] {
    const splat = (word: number): Value =>
      this.#builder.constant(irType("u32", this.#lanes), new Array<bigint>(this.#lanes).fill(BigInt(word)));
    return operands.map((operand) => (typeof operand === "number" ? splat(operand) : operand));
  }

  apply(op: BinaryOp, a: Value, b: Operand): Value {
    return this.#builder.add(op, a.type, this.#values([a, b]), undefined);
  }

  /** `a op b ? yes : no`. */
  choose(op: CompareOp, a: Value, b: Operand, yes: Operand, no: Operand): Value {
    const mask = this.#builder.add(op, irType("bool", this.#lanes), this.#values([a, b]), undefined);
    return this.#builder.add("select", irType("u32", this.#lanes), [mask, ...this.#values([yes, no])], undefined);
  }

  as(lane: Lane, value: Operand): Value {
    return this.#builder.add("bitcast", irType(lane, this.#lanes), this.#values([value]), undefined);
  }

  /** Applies a float operation to the bits of a float and to `2 ** exponent`. */
  withPowerOfTwo(op: BinaryOp, bits: Value, exponent: number): Value {
    return this.as("u32", this.apply(op, this.as("f32", bits), this.as("f32", powerOfTwo(exponent))));
  }

  /** Drops low bits, rounding to the nearest with ties to even. */
  shorten(bits: Value, dropped: number): Value {
    const isOdd = this.apply("and", this.apply("shr", bits, dropped), 1);
    return this.apply("shr", this.apply("add", this.apply("add", bits, 2 ** (dropped - 1) - 1), isOdd), dropped);
  }
}

function powerOfTwo(exponent: number): number {
  return (exponent + BIAS) << MANTISSA_BITS;
}

function widen(builder: Builder, stored: Value, format: Format): Value {
  const words = new Words(builder, stored.type.lanes);
  const bits = builder.convert(stored, irType("u32", stored.type.lanes));
  return words.as("f32", format === "bfloat16" ? words.apply("shl", bits, 16) : widenByte(words, bits, format));
}

function widenByte(words: Words, bits: Value, { exponentBits, mantissaBits, bias, specials }: ByteFloat): Value {
  const signAt = exponentBits + mantissaBits;
  const top = 2 ** signAt - 1;
  const magnitude = words.apply("and", bits, top);
  const aligned = words.apply("shl", magnitude, MANTISSA_BITS - mantissaBits);
  // A multiplication corrects the bias of subnormal numbers too.
  let float =
    mantissaBits === 0
      ? words.apply("max", aligned, 2 ** (MANTISSA_BITS - 1))
      : words.withPowerOfTwo("mul", aligned, BIAS - bias);
  if (specials === "ieee")
    float = words.choose("gt", magnitude, top - 2 ** mantissaBits, words.apply("or", aligned, INFINITY), float);
  else if (specials === "nanOnTop") float = words.choose("eq", magnitude, top, QUIET_NAN, float);
  else if (specials === "nanForMinusZero") float = words.choose("eq", bits, top + 1, QUIET_NAN, float);
  return words.apply("or", float, words.apply("shl", words.apply("shr", bits, signAt), 31));
}

/** To the nearest, ties to even. A NaN is kept one, which rounding could carry into infinity. */
function round(builder: Builder, float: Value, format: Format): Value {
  const words = new Words(builder, float.type.lanes);
  const bits = words.as("u32", float);
  if (format !== "bfloat16") return roundToByte(words, bits, format);
  const quieted = words.apply("or", words.apply("shr", bits, 16), 0x40);
  return words.choose("ne", float, float, quieted, words.shorten(bits, 16));
}

/** A format without infinities gives its greatest number for what is too large. */
function roundToByte(words: Words, bits: Value, { exponentBits, mantissaBits, bias, specials }: ByteFloat): Value {
  const signAt = exponentBits + mantissaBits;
  const top = 2 ** signAt - 1;
  const limit = specials === "ieee" ? top + 1 - 2 ** mantissaBits : specials === "nanOnTop" ? top - 1 : top;
  const magnitude = words.apply("and", bits, 0x7fff_ffff);
  const rebiased = words.apply("sub", magnitude, powerOfTwo(-bias));
  const normal = words.apply("min", words.shorten(rebiased, MANTISSA_BITS - mantissaBits), limit);
  if (mantissaBits === 0) {
    const betweenLeastTwo = 3 * 2 ** (MANTISSA_BITS - 2);
    return words.choose("gt", magnitude, INFINITY, top, words.choose("lt", magnitude, betweenLeastTwo, 0, normal));
  }

  // The last bit of this power of two is worth one subnormal step, so adding it does the rounding.
  const anchor = MANTISSA_BITS + 1 - bias - mantissaBits;
  const subnormal = words.apply("sub", words.withPowerOfTwo("add", magnitude, anchor), powerOfTwo(anchor));
  const rounded = words.choose("lt", magnitude, powerOfTwo(1 - bias), subnormal, normal);
  const signed = words.apply("or", rounded, words.apply("shl", words.apply("shr", bits, 31), signAt));
  if (specials !== "nanForMinusZero") return words.choose("gt", magnitude, INFINITY, top, signed);
  return words.choose("gt", magnitude, INFINITY, top + 1, words.choose("eq", rounded, 0, 0, signed));
}
