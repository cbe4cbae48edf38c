/** Conversions between floats and integers that are held in limbs. */
import type { Node } from "../../graph.ts";
import { type Builder, constant } from "../builder.ts";
import { scalarCompare, scalarConvert } from "../scalar.ts";
import {
  choose,
  compute,
  constantLimbs,
  countBits,
  isNegative,
  isNonZero,
  type Limbs,
  limb,
  negateIf,
  resize,
  shift,
} from "./limbs.ts";

const FRACTION_BITS = 52n;
const EXPONENT_BIAS = 1023n;

/** Rounds the highest 64 bits, with all lower ones folded into the last, and then scales exactly. */
export function toFloat(b: Builder, x: Limbs, isSigned: boolean, lane: "f32" | "f64"): Node {
  const hasSign = isNegative(b, x, isSigned);
  const magnitude = negateIf(b, hasSign, x);
  const zeros = countBits(b, "clz", magnitude);
  const [top, ...lower] = shift(b, "shl", magnitude, zeros).toReversed();
  const digits = compute(b, "or", top, scalarConvert(b, "u32", "u64", isNonZero(b, lower)));
  const rounded = scalarConvert(b, lane, "f64", scalarConvert(b, "u64", lane, digits));
  const exponent = compute(b, "sub", limb(EXPONENT_BIAS + BigInt(64 * lower.length)), zeros);
  const scale = b.unary("ReinterpretInt64", compute(b, "shl", exponent, limb(FRACTION_BITS)), "f64");
  const scaled = b.binary("MulFloat64", rounded, scale);
  return scalarConvert(b, "f64", lane, b.select(hasSign, b.unary("NegFloat64", scaled), scaled));
}

/** Truncates and saturates an `f64`. */
export function fromFloat(b: Builder, x: Node, count: number, isSigned: boolean): Limbs {
  const is = (op: "ge" | "le", value: Node, bound: bigint): Node =>
    scalarCompare(b, op, "f64", value, constant("f64", bound));
  const magnitude = b.unary("AbsFloat64", x);
  const bits = b.unary("ReinterpretFloat64", magnitude, "i64");
  const unit = 1n << FRACTION_BITS;
  const digits = compute(b, "or", compute(b, "and", bits, limb(unit - 1n)), limb(unit));
  const exponent = compute(b, "sub", compute(b, "shr", bits, limb(FRACTION_BITS)), limb(EXPONENT_BIAS + FRACTION_BITS));
  const large = shift(b, "shl", resize(b, [digits], count, false), exponent);
  const small = resize(b, [scalarConvert(b, "f64", "u64", magnitude)], count, false);
  const whole = negateIf(b, is("le", x, 0n), choose(b, is("ge", magnitude, unit), large, small));
  const end = 1n << BigInt(64 * count - Number(isSigned));
  const least = isSigned ? -end : 0n;
  const bounded = choose(b, is("le", x, least), constantLimbs(least, count), whole);
  return choose(b, is("ge", x, end), constantLimbs(end - 1n, count), bounded);
}
