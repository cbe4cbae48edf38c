/** Pointers, raw memory and atomics. No constructor or destructor runs here. */

import type { AtomicOp, Value } from "../../ir/ir.ts";
import { I32, I64, isFloat, PTR, U8, VOID } from "../../ir/types.ts";
import { LIMITS } from "../../limits.ts";
import type { Term } from "../../model/term.ts";
import { INDEX, isRaw, NONE_TYPE, pointerTo } from "../../model/term.ts";
import type { Typing } from "../../primitives/typing.ts";
import type { Layout } from "../layout.ts";
import { layoutOf } from "../layout.ts";
import { addressOf, copyBits, memoryAt, readValues } from "../storage.ts";
import { convertLanes } from "./arithmetic.ts";
import { firstOperand, type Lowering, type Primitive, pointee, primitive } from "./primitive.ts";

function pointeeOf(use: Lowering, type: Term): Layout {
  return isRaw(type, "pointer")
    ? layoutOf(use.site.world, type.args[0])
    : use.refuse("its '_type' must be a raw pointer");
}

/** The operands other than the pointer, each of the pointee's one integer type. */
function atomicOperands(use: Lowering, pointer: number): { type: Value["type"]; args: Value[] } {
  const [leaf, extra] = pointeeOf(use, use.operands[pointer].type).leaves ?? [];
  const values = use.operands.flatMap((_, i) => (i === pointer ? [] : [use.value(i)]));
  if (
    !leaf ||
    extra ||
    leaf.type.lanes !== 1 ||
    isFloat(leaf.type.lane) ||
    leaf.type.lane === "bool" ||
    values.some((value) => value.type !== leaf.type)
  ) {
    use.refuse("it needs a pointer to one integer or pointer, and values of that type");
  }
  return { type: leaf.type, args: [use.value(pointer), ...values] };
}

function elementPointer({ operands }: Typing): Term | string {
  const [array] = operands[0].args;
  if (!isRaw(array, "array")) return "it needs a pointer to a '!pop.array'";
  const element = array.args[1];
  return pointerTo(isRaw(element, "inert") ? element.args[0] : element);
}

const ATOMIC_OPS: readonly AtomicOp[] = ["add", "sub", "and", "or", "xor", "exchange"];

/** The first operand, moved on by as many of the result's pointees as the second says. */
function advanced(use: Lowering): Value {
  const operands = [use.value(0), convertLanes(use, use.value(1), I64)];
  return use.site.builder.add("offset", PTR, operands, pointeeOf(use, use.resultType).size);
}

export const MEMORY: Readonly<Record<string, Primitive>> = {
  "pop.offset": primitive({
    summary: "Advances a pointer by a number of elements.",
    operands: { pointer: "pointer", count: "number" },
    result: firstOperand,
    lower: advanced,
  }),
  "pop.array.gep": primitive({
    summary: "Points to an element of the array at a pointer.",
    operands: { pointer: "pointer", index: "any" },
    result: elementPointer,
    lower: advanced,
  }),
  "pop.load": primitive({
    summary: "Reads the bits at a pointer.",
    operands: { pointer: "pointer" },
    result: pointee,
    lower: (use) => void copyBits(use.site, use.target, { type: use.resultType, storage: memoryAt(use.value(0)) }),
  }),
  "pop.store": primitive({
    summary: "Writes a value's bits at a pointer.",
    operands: { value: "any", pointer: "pointer" },
    result: NONE_TYPE,
    lower: (use) => {
      if (layoutOf(use.site.world, use.operands[0].type).size !== pointeeOf(use, use.operands[1].type).size)
        use.refuse("the value does not have the pointee's size");
      copyBits(use.site, memoryAt(use.value(1)), use.operands[0]);
      return [];
    },
  }),
  "pop.pointer.bitcast": primitive({
    summary: "Changes a pointer's type.",
    operands: { pointer: "pointer" },
    lower: (use) => convertLanes(use, use.value(0)),
  }),
  "pop.pointer_to_index": primitive({
    summary: "A pointer's address.",
    operands: { pointer: "pointer" },
    lower: (use) => convertLanes(use, use.value(0)),
  }),
  "pop.index_to_pointer": primitive({
    summary: "The pointer with an address.",
    operands: { address: "number" },
    lower: (use) => convertLanes(use, use.value(0)),
  }),
  "pop.stack_allocation": primitive({
    summary: "Room for `count` elements in the calling function's frame. `alignment` is optional.",
    attributes: ["count"],
    operands: {},
    lower: (use) => {
      const { size, align } = pointeeOf(use, use.resultType);
      const bytes = size * Number(use.integer("count"));
      if (bytes < 0 || bytes > LIMITS.valueBytes) use.refuse(`${bytes} bytes is past the limit on the size of a value`);
      return use.site.builder.slot({
        size: bytes,
        align: Math.max(align, use.attribute("alignment") === NONE_TYPE ? 1 : Number(use.integer("alignment"))),
      });
    },
  }),
  "pop.memcpy": primitive({
    summary: "Copies bytes, which may overlap.",
    operands: { destination: "pointer", source: "pointer", bytes: "index" },
    result: NONE_TYPE,
    lower: (use) => void use.site.builder.add("copyBytes", VOID, [use.value(0), use.value(1), use.value(2)], undefined),
  }),
  "pop.memset": primitive({
    summary: "Fills bytes.",
    operands: { destination: "pointer", byte: "number", bytes: "index" },
    result: NONE_TYPE,
    lower: (use) =>
      void use.site.builder.add(
        "fillBytes",
        VOID,
        [use.value(0), convertLanes(use, use.value(1), U8), use.value(2)],
        undefined,
      ),
  }),
  "pop.atomic.load": primitive({
    summary: "Reads an integer atomically.",
    operands: { pointer: "pointer" },
    result: pointee,
    lower: (use) => use.site.builder.add("atomicLoad", use.result(), atomicOperands(use, 0).args, undefined),
  }),
  "pop.atomic.store": primitive({
    summary: "Writes an integer atomically.",
    operands: { value: "any", pointer: "pointer" },
    result: NONE_TYPE,
    lower: (use) => void use.site.builder.add("atomicStore", VOID, atomicOperands(use, 1).args, undefined),
  }),
  "pop.atomic.rmw": primitive({
    summary: `Updates an integer atomically, and gives its old value. \`op\` is one of ${ATOMIC_OPS.join(", ")}.`,
    attributes: ["op"],
    operands: { pointer: "pointer", value: "any" },
    result: pointee,
    lower: (use) => {
      const op =
        ATOMIC_OPS.find((name) => name === use.text("op")) ?? use.refuse(`it has no operation '${use.text("op")}'`);
      return use.site.builder.add("atomicUpdate", use.result(), atomicOperands(use, 0).args, op);
    },
  }),
  "pop.atomic.cmpxchg": primitive({
    summary: "Replaces an integer if it is as expected, and gives its old value.",
    operands: { pointer: "pointer", expected: "any", replacement: "any" },
    result: pointee,
    lower: (use) => use.site.builder.add("atomicCompareExchange", use.result(), atomicOperands(use, 0).args, undefined),
  }),
  "kindling.wait": primitive({
    summary: "Sleeps while a 32-bit word is as expected, for at most so many nanoseconds.",
    operands: { pointer: "pointer", expected: "number", nanoseconds: "index" },
    result: INDEX,
    lower: (use) =>
      convertLanes(
        use,
        use.site.builder.add(
          "atomicWait",
          I32,
          [use.value(0), convertLanes(use, use.value(1), I32), use.value(2)],
          undefined,
        ),
      ),
  }),
  "kindling.notify": primitive({
    summary: "Wakes threads that wait on a word.",
    operands: { pointer: "pointer", count: "index" },
    result: INDEX,
    lower: (use) =>
      convertLanes(
        use,
        use.site.builder.add("atomicNotify", I32, [use.value(0), convertLanes(use, use.value(1), I32)], undefined),
      ),
  }),
  "kindling.address_of_constant": primitive({
    summary: "An address at which a value can be read.",
    operands: { value: "any" },
    lower: ({ site, operands: [operand] }) => addressOf(site, operand),
  }),
  "kindling.zero": primitive({
    summary: "A value of any type whose bits are all zero.",
    operands: {},
    lower: ({ site, resultType, target }) => {
      const { size, leaves } = layoutOf(site.world, resultType);
      if (leaves) return leaves.map((leaf) => site.builder.zero(leaf.type));
      const address = addressOf(site, { type: resultType, storage: target });
      return void site.builder.add(
        "fillBytes",
        VOID,
        [address, site.builder.zero(U8), site.builder.integer(I64, BigInt(size))],
        undefined,
      );
    },
  }),
  "kindling.undef": primitive({
    summary: "A value of any type whose bits may be anything.",
    operands: {},
    lower: ({ site, resultType }) =>
      layoutOf(site.world, resultType).leaves?.map((leaf) => site.builder.zero(leaf.type)),
  }),
  "kindling.keep": primitive({
    summary: "Gives its operand, which no optimizer may then drop or see through.",
    operands: { value: "any" },
    result: firstOperand,
    lower: ({ site, operands: [operand], target }) => {
      const hide = (value: Value): Value => site.builder.add("opaque", value.type, [value], undefined);
      if (layoutOf(site.world, operand.type).isDirect) return readValues(site, operand).map(hide);
      return void copyBits(site, target, { type: operand.type, storage: memoryAt(hide(addressOf(site, operand))) });
    },
  }),
};
