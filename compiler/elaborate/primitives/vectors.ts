/** Operations that move lanes. */

import type { Value } from "../../ir/ir.ts";
import { normalizeScalar } from "../../ir/lane-arithmetic.ts";
import { BOOL, irType, isFloat, U64 } from "../../ir/types.ts";
import { I1, integerOf, rawType } from "../../model/term.ts";
import { convertLanes } from "./arithmetic.ts";
import { byValue } from "./narrow-floats.ts";
import { firstOperand, type Lowering, type Primitive, primitive } from "./primitive.ts";

function laneOf(use: Lowering, index: number, vector: Value["type"]): Value {
  const value = use.value(index);
  if (value.type !== irType(vector.lane)) use.refuse(`it needs one ${vector.lane} lane`);
  return value;
}

function shuffle(use: Lowering, a: Value, b: Value, picks: readonly number[], available: number): Value {
  const type = use.result();
  if (a.type !== b.type || type.lane !== a.type.lane || picks.length !== type.lanes)
    use.refuse(`it picks ${picks.length} lanes for a result of ${type.lanes}`);
  const outside = picks.find((pick) => !(pick >= 0 && pick < available));
  if (outside !== undefined) use.refuse(`lane ${outside} is out of range for ${available} lanes`);
  return use.site.builder.add("shuffle", type, [a, b], picks);
}

function sequence(from: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + i);
}

function reduction(op: "anyTrue" | "allTrue", summary: string): Primitive {
  return primitive({
    summary,
    operands: { mask: "vector" },
    result: I1,
    lower: (use) => {
      const mask = use.value(0);
      if (mask.type.lane !== "bool") use.refuse("it needs bool lanes");
      return mask.type === BOOL ? mask : use.site.builder.add(op, BOOL, [mask], undefined);
    },
  });
}

export const VECTORS: Readonly<Record<string, Primitive>> = {
  "pop.simd.splat": primitive({
    summary: "Repeats a scalar in every lane.",
    operands: { scalar: "number" },
    lower: (use) => {
      const scalar = laneOf(use, 0, use.result());
      return use.result().lanes === 1 ? scalar : use.site.builder.add("splat", use.result(), [scalar], undefined);
    },
  }),
  "pop.simd.extractelement": primitive({
    summary: "Reads one lane. The index wraps.",
    operands: { vector: "vector", index: "index" },
    result: ({ operands, library }) => rawType("simd", [library.int(1n), operands[0].args[1]]),
    lower: (use) =>
      use.value(0).type.lanes === 1
        ? use.value(0)
        : use.site.builder.add("extract", use.result(), [use.value(0), use.value(1)], undefined),
  }),
  "pop.simd.insertelement": primitive({
    summary: "Replaces one lane. The index wraps.",
    operands: { vector: "vector", scalar: "number", index: "index" },
    result: firstOperand,
    lower: (use) => {
      const scalar = laneOf(use, 1, use.result());
      return use.result().lanes === 1
        ? scalar
        : use.site.builder.add("insert", use.result(), [use.value(0), use.value(2), scalar], undefined);
    },
  }),
  "pop.simd.select": primitive({
    summary: "Chooses each lane by a mask.",
    operands: { mask: "vector", a: "vector", b: "vector" },
    result: ({ operands }) => operands[1],
    lower: (use) => {
      const args = [use.value(0), use.value(1), use.value(2)];
      if (args[0].type !== irType("bool", use.result().lanes) || args[1].type !== args[2].type)
        use.refuse("it needs a bool mask and two vectors of its width");
      return use.site.builder.add("select", use.result(), args, undefined);
    },
  }),
  "pop.simd.shuffle": primitive({
    summary: "Picks lanes of `a` then `b` by the variadic parameter `mask`.",
    attributes: ["mask"],
    operands: { a: "vector", b: "vector" },
    lower: (use) =>
      shuffle(
        use,
        use.value(0),
        use.value(1),
        use.attribute("mask").args.map((pick) => Number(integerOf(pick))),
        2 * use.value(0).type.lanes,
      ),
  }),
  "pop.simd.slice": primitive({
    summary: "The lanes from `offset` on.",
    attributes: ["offset"],
    operands: { vector: "vector" },
    lower: (use) =>
      shuffle(
        use,
        use.value(0),
        use.value(0),
        sequence(Number(use.integer("offset")), use.result().lanes),
        use.value(0).type.lanes,
      ),
  }),
  "pop.simd.concat": primitive({
    summary: "The lanes of `a`, then those of `b`.",
    operands: { a: "vector", b: "vector" },
    lower: (use) =>
      shuffle(use, use.value(0), use.value(1), sequence(0, 2 * use.value(0).type.lanes), 2 * use.value(0).type.lanes),
  }),
  "pop.simd.iota": byValue({
    summary: "The lanes 0, 1, 2 and so on.",
    operands: {},
    lower: (use) => {
      const { lane, lanes } = use.result();
      return use.site.builder.constant(
        use.result(),
        sequence(0, lanes).map((i) => normalizeScalar(lane, isFloat(lane) ? i : BigInt(i))),
      );
    },
  }),
  "pop.simd.mask_bits": primitive({
    summary: "Up to 64 lanes of a mask as the bits of an integer, with the first lowest.",
    operands: { mask: "vector" },
    lower: (use) => {
      const mask = use.value(0);
      if (mask.type.lane !== "bool" || mask.type.lanes > 64) use.refuse("it needs at most 64 bool lanes");
      const { builder } = use.site;
      return convertLanes(use, builder.add("maskBits", U64, [mask], undefined));
    },
  }),
  "pop.simd.look_up": primitive({
    summary: "Picks from 16 bytes by a vector of bytes. An index past them gives zero.",
    operands: { table: "vector", indices: "vector" },
    result: ({ operands }) => operands[1],
    lower: (use) => {
      const [table, indices] = [use.value(0), use.value(1)];
      if (table.type !== irType("u8", 16) || indices.type.lane !== "u8" || indices.type.lanes === 1)
        use.refuse("it needs 16 lanes of u8, and two or more");
      return use.site.builder.add("lookUp", indices.type, [table, indices], undefined);
    },
  }),
  "pop.simd.any": reduction("anyTrue", "Whether any lane is true."),
  "pop.simd.all": reduction("allTrue", "Whether every lane is true."),
};
