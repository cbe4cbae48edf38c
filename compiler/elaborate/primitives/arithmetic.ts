/** Arithmetic, comparisons and conversions, on raw numbers and vectors alike. */

import type { BinaryOp, CompareOp, UnaryOp, Value } from "../../ir/ir.ts";
import type { IrType, Lane } from "../../ir/types.ts";
import { byteSize, irType, isFloat } from "../../ir/types.ts";
import type { Term } from "../../model/term.ts";
import { I1, INDEX, isRaw, rawType } from "../../model/term.ts";
import { rawScalar } from "../../primitives/raw-types.ts";
import type { Typing } from "../../primitives/typing.ts";
import { readValues } from "../storage.ts";
import { byValue } from "./narrow-floats.ts";
import { firstOperand, type Lowering, type Primitive, primitive } from "./primitive.ts";

type LaneClass = "any lane" | "numbers" | "integers" | "integers or bool" | "floats" | "fixed-width integers";

const ALLOWS: Readonly<Record<LaneClass, (lane: Lane) => boolean>> = {
  "any lane": () => true,
  numbers: (lane) => lane !== "bool",
  integers: (lane) => lane !== "bool" && !isFloat(lane),
  "integers or bool": (lane) => !isFloat(lane),
  floats: isFloat,
  "fixed-width integers": (lane) => lane !== "bool" && lane !== "bigint" && !isFloat(lane),
};

/** All the operands, which must have one type with lanes of the class. */
function uniformOperands(use: Lowering, lanes: LaneClass): Value[] {
  const values = use.operands.map((_, i) => use.value(i));
  if (values.some((value) => value.type !== values[0].type)) use.refuse("its operands have different types");
  if (oddWidthOf(use.resultType)) use.refuse("an integer of this width can only be converted and compared");
  if (!ALLOWS[lanes](values[0].type.lane)) use.refuse(`it works on ${lanes}, not on ${values[0].type.lane}`);
  return values;
}

function lanewise(op: BinaryOp | UnaryOp | "fma", names: string, lanes: LaneClass, summary: string): Primitive {
  return byValue({
    summary: `${summary} For ${lanes}.`,
    operands: Object.fromEntries([...names].map((name) => [name, "number"])),
    result: firstOperand,
    lower: (use) => use.site.builder.add(op, use.result(), uniformOperands(use, lanes), undefined),
  });
}

function unsigned(use: Lowering, value: Value): Value {
  const { lane, lanes } = value.type;
  return use.site.builder.convert(value, irType(lane.replace(/^i/, "u") as Lane, lanes));
}

function onIndex(op: BinaryOp, isUnsigned: boolean, summary: string): Primitive {
  return primitive({
    summary,
    operands: { a: "index", b: "index" },
    result: INDEX,
    lower: (use) => {
      const args = [use.value(0), use.value(1)].map((value) => (isUnsigned ? unsigned(use, value) : value));
      return use.site.builder.convert(use.site.builder.add(op, args[0].type, args, undefined), use.result());
    },
  });
}

function compare(use: Lowering): Value {
  const predicate = use.attribute("pred");
  const [, sign, op] =
    /^([su]?)(eq|ne|lt|le|gt|ge)$/.exec(predicate.kind === "attribute" ? predicate.head : "") ??
    use.refuse("its 'pred' is not a predicate");
  const args = uniformOperands(use, "any lane").map((value) => (sign === "u" ? unsigned(use, value) : value));
  return use.site.builder.add(op as CompareOp, use.result(), args, undefined);
}

function maskFor({ operands: [type], library }: Typing): Term {
  return isRaw(type, "simd") ? rawType("simd", [type.args[0], library.dtype(1n)]) : I1;
}

export function convertLanes(use: Lowering, value: Value, type: IrType = use.result()): Value {
  if (value.type.lanes !== type.lanes) use.refuse(`it cannot turn ${value.type.lanes} lanes into ${type.lanes}`);
  const { builder } = use.site;
  const converted = builder.convert(value, type);
  const bits = oddWidthOf(use.resultType);
  if (bits === undefined) return converted;
  const spare = builder.integer(type, BigInt(8 * byteSize(type) - bits));
  return builder.add("shr", type, [builder.add("shl", type, [converted, spare], undefined), spare], undefined);
}

function oddWidthOf(type: Term): number | undefined {
  return type.kind === "raw" ? rawScalar(type.head)?.oddWidth : undefined;
}

function bitcast(use: Lowering): Value {
  const [value, type] = [use.value(0), use.result()];
  if (value.type === type) return value;
  if (value.type.lane === "bool" || type.lane === "bool" || byteSize(value.type) !== byteSize(type))
    use.refuse("it needs two types of the same size, neither of them bool");
  return use.site.builder.add("bitcast", type, [value], undefined);
}

export const ARITHMETIC: Readonly<Record<string, Primitive>> = {
  "index.add": onIndex("add", false, "Wrapping sum."),
  "index.sub": onIndex("sub", false, "Wrapping difference."),
  "index.mul": onIndex("mul", false, "Wrapping product."),
  "index.divs": onIndex("div", false, "Signed quotient, towards zero."),
  "index.divu": onIndex("div", true, "Unsigned quotient."),
  "index.floordivs": onIndex("floorDiv", false, "Signed quotient, rounded down."),
  "index.ceildivs": primitive({
    summary: "Signed quotient, rounded up.",
    operands: { a: "index", b: "index" },
    result: INDEX,
    lower: (use) => {
      const { builder } = use.site;
      const negate = (value: Value): Value => builder.add("neg", value.type, [value], undefined);
      return negate(builder.add("floorDiv", use.result(), [negate(use.value(0)), use.value(1)], undefined));
    },
  }),
  "index.rems": onIndex("rem", false, "Remainder with the sign of `a`."),
  "index.remu": onIndex("rem", true, "Unsigned remainder."),
  "index.and": onIndex("and", false, "Bitwise and."),
  "index.or": onIndex("or", false, "Bitwise or."),
  "index.xor": onIndex("xor", false, "Bitwise exclusive or."),
  "index.shl": onIndex("shl", false, "Shift left."),
  "index.shrs": onIndex("shr", false, "Arithmetic shift right."),
  "index.shru": onIndex("shr", true, "Logical shift right."),
  "index.maxs": onIndex("max", false, "Signed maximum."),
  "index.maxu": onIndex("max", true, "Unsigned maximum."),
  "index.mins": onIndex("min", false, "Signed minimum."),
  "index.minu": onIndex("min", true, "Unsigned minimum."),
  "index.cmp": primitive({
    summary: "Compares by `#index<cmp_predicate …>`.",
    attributes: ["pred"],
    operands: { a: "index", b: "index" },
    result: I1,
    lower: compare,
  }),
  "index.casts": primitive({
    summary: "Converts an integer, extending its sign.",
    operands: { value: "number" },
    lower: (use) => {
      const converted = convertLanes(use, use.value(0));
      // An `i1` that is set is -1 when signed.
      const isSignBit = use.value(0).type.lane === "bool" && converted.type.lane !== "bool";
      return isSignBit ? use.site.builder.add("neg", converted.type, [converted], undefined) : converted;
    },
  }),
  "index.castu": primitive({
    summary: "Converts an integer, extending with zeros.",
    operands: { value: "number" },
    lower: (use) => convertLanes(use, unsigned(use, use.value(0))),
  }),
  "index.constant": primitive({
    summary: "An index.",
    attributes: ["value"],
    operands: {},
    result: INDEX,
    lower: (use) => use.site.builder.integer(use.result(), use.integer("value")),
  }),
  "index.bool.constant": primitive({
    summary: "An `i1`.",
    attributes: ["value"],
    operands: {},
    result: I1,
    lower: (use) => use.site.builder.integer(use.result(), use.integer("value")),
  }),

  "pop.add": lanewise("add", "ab", "numbers", "Sum."),
  "pop.sub": lanewise("sub", "ab", "numbers", "Difference."),
  "pop.mul": lanewise("mul", "ab", "numbers", "Product."),
  "pop.div": lanewise("div", "ab", "numbers", "Quotient; of integers, towards zero."),
  "pop.rem": lanewise("rem", "ab", "integers", "Remainder with the sign of `a`."),
  "pop.floordiv": lanewise("floorDiv", "ab", "integers", "Quotient, rounded down."),
  "pop.floormod": lanewise("floorMod", "ab", "integers", "Remainder with the sign of `b`."),
  "pop.and": lanewise("and", "ab", "integers or bool", "Bitwise and."),
  "pop.or": lanewise("or", "ab", "integers or bool", "Bitwise or."),
  "pop.xor": lanewise("xor", "ab", "integers or bool", "Bitwise exclusive or."),
  "pop.not": lanewise("not", "a", "integers or bool", "Bitwise complement."),
  "pop.shl": lanewise("shl", "ab", "integers", "Shift left, by `b` modulo the width."),
  "pop.shr": lanewise("shr", "ab", "integers", "Shift right, by `b` modulo the width."),
  "pop.min": lanewise("min", "ab", "any lane", "Minimum."),
  "pop.max": lanewise("max", "ab", "any lane", "Maximum."),
  "pop.neg": lanewise("neg", "a", "numbers", "Negation."),
  "pop.abs": lanewise("abs", "a", "numbers", "Magnitude."),
  "pop.copysign": lanewise("copySign", "ab", "floats", "The magnitude of `a` with the sign of `b`."),
  "pop.sqrt": lanewise("sqrt", "a", "floats", "Square root."),
  "pop.floor": lanewise("floor", "a", "floats", "Rounds down."),
  "pop.ceil": lanewise("ceil", "a", "floats", "Rounds up."),
  "pop.trunc": lanewise("trunc", "a", "floats", "Rounds towards zero."),
  "pop.roundeven": lanewise("nearest", "a", "floats", "Rounds to the nearest, ties to even."),
  "pop.ctlz": lanewise("clz", "a", "fixed-width integers", "Counts leading zeros."),
  "pop.cttz": lanewise("ctz", "a", "fixed-width integers", "Counts trailing zeros."),
  "pop.ctpop": lanewise("popCount", "a", "fixed-width integers", "Counts set bits."),
  "pop.fma": lanewise("fma", "abc", "numbers", "`a * b + c`, fused where the engine can."),
  "pop.cmp": byValue({
    summary: "Compares numbers or pointers by `#pop<cmp_pred …>`.",
    attributes: ["pred"],
    operands: { a: "any", b: "any" },
    result: maskFor,
    lower: compare,
  }),
  "pop.select": primitive({
    summary: "Chooses between two trivial values by an `i1`.",
    operands: { condition: "number", a: "any", b: "any" },
    result: ({ operands }) => operands[1],
    lower: (use) => {
      const [a, b] = [use.operands[1], use.operands[2]].map((operand) => readValues(use.site, operand));
      if (use.operands[1].type.key !== use.operands[2].type.key || use.value(0).type !== irType("bool"))
        use.refuse("it needs an i1 and two values of one type");
      return a.map((value, i) => use.site.builder.add("select", value.type, [use.value(0), value, b[i]], undefined));
    },
  }),
  "pop.cast": byValue({
    summary: "Converts each lane by value.",
    operands: { value: "number" },
    lower: (use) => convertLanes(use, use.value(0)),
  }),
  "pop.cast_to_builtin": byValue({
    summary: "Turns a `!pop.scalar` into a plain number.",
    operands: { value: "vector" },
    lower: (use) => convertLanes(use, use.value(0)),
  }),
  "pop.cast_from_builtin": byValue({
    summary: "Turns a plain number into a `!pop.scalar`.",
    operands: { value: "number" },
    lower: (use) => convertLanes(use, use.value(0)),
  }),
  "pop.bitcast": primitive({ summary: "Reinterprets the bits.", operands: { value: "number" }, lower: bitcast }),
};
