/**
 * `bfloat16` is the upper half of a `float32`, and is stored as 16 plain bits. An operation on its
 * value widens the operands and rounds the result, so no later phase needs to know the type.
 */

import type { BinaryOp, Value } from "../../ir/ir.ts";
import { irType } from "../../ir/types.ts";
import { dtypeCode } from "../../model/dtypes.ts";
import type { Term } from "../../model/term.ts";
import { integerOf, isRaw } from "../../model/term.ts";
import type { Builder } from "../builder.ts";
import { type Entry, type Lowering, type Primitive, primitive } from "./primitive.ts";

function isBfloat16(type: Term): boolean {
  return isRaw(type, "simd") && integerOf(type.args[1]) === dtypeCode("bf16");
}

/** A primitive that works on what its lanes mean, not on their bits. */
export function byValue(entry: Entry): Primitive {
  const lower = (use: Lowering): ReturnType<Primitive["lower"]> => {
    const { builder } = use.site;
    const value = (i: number): Value =>
      isBfloat16(use.operands[i].type) ? widen(builder, use.value(i)) : use.value(i);
    if (!isBfloat16(use.resultType)) return entry.lower({ ...use, value });
    return round(builder, entry.lower({ ...use, value, result: () => irType("f32", use.result().lanes) }) as Value);
  };
  return primitive({ ...entry, lower });
}

function withConstant(builder: Builder, op: BinaryOp, bits: Value, constant: bigint): Value {
  return builder.add(
    op,
    bits.type,
    [bits, builder.constant(bits.type, new Array<bigint>(bits.type.lanes).fill(constant))],
    undefined,
  );
}

function widen(builder: Builder, stored: Value): Value {
  const { lanes } = stored.type;
  const bits = withConstant(builder, "shl", builder.convert(stored, irType("u32", lanes)), 16n);
  return builder.add("bitcast", irType("f32", lanes), [bits], undefined);
}

/** To the nearest, ties to even. A NaN is kept one, which rounding could carry into infinity. */
function round(builder: Builder, float: Value): Value {
  const { lanes } = float.type;
  const bits = builder.add("bitcast", irType("u32", lanes), [float], undefined);
  const upper = withConstant(builder, "shr", bits, 16n);
  const nudged = builder.add(
    "add",
    bits.type,
    [withConstant(builder, "add", bits, 0x7fffn), withConstant(builder, "and", upper, 1n)],
    undefined,
  );
  const isUnordered = builder.add("ne", irType("bool", lanes), [float, float], undefined);
  const sides = [withConstant(builder, "or", upper, 0x40n), withConstant(builder, "shr", nudged, 16n)];
  return builder.convert(builder.add("select", bits.type, [isUnordered, ...sides], undefined), irType("u16", lanes));
}
