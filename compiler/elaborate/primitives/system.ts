/** Questions to the compiler, and the ways out to the host. */

import { fieldsOf } from "../../check/session/queries.ts";
import { conformanceOf, nonconformance } from "../../check/types/conformance.ts";
import type { Value } from "../../ir/ir.ts";
import { BOOL, I32, PTR, VOID } from "../../ir/types.ts";
import { LIMITS } from "../../limits.ts";
import { constraintFailed } from "../../messages/instantiation.ts";
import { instanceDoesNotConform } from "../../messages/traits.ts";
import { stringValue } from "../../model/constant.ts";
import { baseNameOf, describe, describeInFull } from "../../model/describe.ts";
import type { Term } from "../../model/term.ts";
import { I1, INDEX, isRaw, NONE_TYPE } from "../../model/term.ts";
import { type CallPlace, callPlaceAt } from "../callers.ts";
import { literalValues } from "../constants.ts";
import { callExternal } from "../external-calls.ts";
import { ElaborationError } from "../failure.ts";
import { layoutOf } from "../layout.ts";
import { readValues } from "../storage.ts";
import { convertLanes } from "./arithmetic.ts";
import { type Entry, type Lowering, type Primitive, primitive } from "./primitive.ts";

function query(
  summary: string,
  attributes: readonly string[],
  result: Term,
  answer: (use: Lowering) => number | boolean,
): Primitive {
  return primitive({
    summary,
    attributes,
    operands: {},
    result,
    lower: (use) => use.site.builder.integer(use.result(), BigInt(answer(use))),
  });
}

function textQuery(summary: string, attributes: readonly string[], answer: (use: Lowering) => string): Primitive {
  return primitive({
    summary,
    attributes,
    operands: {},
    result: ({ library }) => library.stringLiteral(),
    lower: (use) => literalValues(use.site, stringValue(answer(use)), use.resultType),
  });
}

function callerQuery(part: string, result: Entry["result"], pick: (place: CallPlace) => Value[]): Primitive {
  return primitive({
    summary: `The ${part} of the call to this function, or with a \`depth\` above 1 to one of its callers.`,
    attributes: ["depth"],
    operands: {},
    result,
    lower: (use) => {
      const depth = Number(use.integer("depth"));
      if (depth < 1 || depth > LIMITS.instantiationDepth) use.refuse("no caller is at that depth");
      return pick(callPlaceAt(use.site, depth));
    },
  });
}

function pointerResult(use: Lowering, value: Value): Value {
  return use.result() === PTR ? value : use.refuse("its '_type' must be a pointer");
}

export const SYSTEM: Readonly<Record<string, Primitive>> = {
  "kindling.sizeof": query(
    "A type's size in bytes.",
    ["type"],
    INDEX,
    (use) => layoutOf(use.site.world, use.attribute("type")).size,
  ),
  "kindling.alignof": query(
    "A type's alignment in bytes.",
    ["type"],
    INDEX,
    (use) => layoutOf(use.site.world, use.attribute("type")).align,
  ),
  "kindling.is_trivial": query(
    "Whether a type is plain bits.",
    ["type"],
    I1,
    (use) => layoutOf(use.site.world, use.attribute("type")).isTrivial,
  ),
  "kindling.same_type": query(
    "Whether two types are one.",
    ["a", "b"],
    I1,
    (use) => use.attribute("a").key === use.attribute("b").key,
  ),
  "kindling.contains_type": query("Whether a list of types holds one.", ["types", "type"], I1, (use) =>
    use.attribute("types").args.some(({ key }) => key === use.attribute("type").key),
  ),
  "kindling.is_struct": query(
    "Whether a type is a struct.",
    ["type"],
    I1,
    (use) => use.attribute("type").kind === "struct",
  ),
  "kindling.field_index": query("The index of the field with a name, or -1.", ["type", "name"], INDEX, (use) => {
    const type = use.attribute("type");
    const fields = type.kind === "struct" ? fieldsOf(use.site.world.session, type.head) : [];
    return fields.findIndex(({ name }) => name === use.text("name"));
  }),
  "kindling.field_offset": query("Where a field starts, in bytes.", ["type", "index"], INDEX, (use) => {
    const field = layoutOf(use.site.world, use.attribute("type")).fields[Number(use.integer("index"))];
    return field?.offset ?? use.refuse("the type has no such field");
  }),
  "kindling.needs_code": query(
    "Whether a `copy`, `move` or `destroy` of a type does more than move bits.",
    ["type", "action"],
    I1,
    (use) => {
      const action = (["copy", "move", "destroy"] as const).find((name) => name === use.text("action"));
      return layoutOf(use.site.world, use.attribute("type")).needsCode[action ?? use.refuse("it has no such action")];
    },
  ),
  "kindling.feature": query("Whether the edition has a feature.", ["name"], I1, (use) =>
    use.site.world.session.features.has(use.text("name")),
  ),
  "kindling.is_defined": query("Whether `-D` set a name.", ["name"], I1, (use) =>
    Object.hasOwn(use.site.world.session.defines, use.text("name")),
  ),
  "kindling.defined_value": textQuery("What `-D` set a name to.", ["name"], (use) => {
    const { defines } = use.site.world.session;
    return Object.hasOwn(defines, use.text("name")) ? defines[use.text("name")] : "";
  }),
  "kindling.type_name": textQuery("A type's name.", ["type"], (use) => describe(use.attribute("type"))),
  "kindling.qualified_name": textQuery(
    "A type's or function's name with no alias in it, and with its module's if that is the user's or `all` is set.",
    ["type", "all"],
    (use) => describeInFull(use.attribute("type"), use.integer("all") !== 0n),
  ),
  "kindling.base_name": textQuery("The name of a type's struct or function, without parameters.", ["type"], (use) =>
    baseNameOf(use.attribute("type")),
  ),
  "kindling.caller_file": callerQuery(
    "file",
    ({ library }) => library.stringLiteral(),
    ({ file }) => [...file],
  ),
  "kindling.caller_line": callerQuery("line", INDEX, ({ line }) => [line]),
  "kindling.caller_column": callerQuery("column", INDEX, ({ column }) => [column]),
  "kindling.require": primitive({
    summary: "Fails the instantiation unless a type meets a bound.",
    attributes: ["type", "bound"],
    operands: {},
    result: NONE_TYPE,
    lower: ({ site: { world }, attribute }) => {
      const [type, bound] = [attribute("type"), attribute("bound")];
      if (conformanceOf(world, type, bound) !== "yes")
        throw new ElaborationError(instanceDoesNotConform(nonconformance(world, type, bound)));
      return [];
    },
  }),
  "kindling.constrain": primitive({
    summary: "Fails the instantiation unless the condition holds.",
    attributes: ["condition", "message"],
    operands: {},
    result: NONE_TYPE,
    lower: (use) => {
      if (use.integer("condition") === 0n) throw new ElaborationError(constraintFailed(use.text("message")));
      return [];
    },
  }),
  "kindling.unreachable": primitive({
    summary: "Stops the program.",
    operands: {},
    result: NONE_TYPE,
    lower: (use) => void use.site.builder.abandon(),
  }),

  "kindling.is_compile_time": primitive({
    summary: "Whether this is running in the compiler.",
    operands: {},
    result: I1,
    lower: (use) => use.site.builder.add("isCompileTime", BOOL, [], undefined),
  }),
  "kindling.compile_time_alloc": primitive({
    summary: "Allocates in the compiler's heap.",
    operands: { bytes: "index", alignment: "index" },
    lower: (use) =>
      pointerResult(use, use.site.builder.add("compileTimeAlloc", PTR, [use.value(0), use.value(1)], undefined)),
  }),
  "kindling.compile_time_free": primitive({
    summary: "Frees memory of the compiler's heap.",
    operands: { pointer: "pointer" },
    result: NONE_TYPE,
    lower: (use) => void use.site.builder.add("compileTimeFree", VOID, [use.value(0)], undefined),
  }),
  "kindling.compile_time_fail": primitive({
    summary: "Stops a compile-time evaluation with a message.",
    operands: { text: "pointer", length: "index" },
    result: NONE_TYPE,
    lower: (use) => void use.site.builder.add("compileTimeFail", VOID, [use.value(0), use.value(1)], undefined),
  }),

  "kindling.memory_size": primitive({
    summary: "The size of memory, in 64 KiB pages.",
    operands: {},
    result: INDEX,
    lower: (use) => convertLanes(use, use.site.builder.add("memorySize", I32, [], undefined)),
  }),
  "kindling.memory_grow": primitive({
    summary: "Adds pages, and gives the old size or -1.",
    operands: { pages: "index" },
    result: INDEX,
    lower: (use) =>
      convertLanes(use, use.site.builder.add("memoryGrow", I32, [convertLanes(use, use.value(0), I32)], undefined)),
  }),
  "kindling.heap_base": primitive({
    summary: "The first address that the allocator may use.",
    operands: {},
    result: INDEX,
    lower: (use) => convertLanes(use, use.site.builder.add("heapBase", PTR, [], undefined)),
  }),
  "kindling.thread_pointer": primitive({
    summary: "A pointer that each thread has to itself.",
    operands: {},
    lower: (use) => pointerResult(use, use.site.builder.add("getThreadPointer", PTR, [], undefined)),
  }),
  "kindling.set_thread_pointer": primitive({
    summary: "Sets this thread's pointer.",
    operands: { pointer: "pointer" },
    result: NONE_TYPE,
    lower: (use) => void use.site.builder.add("setThreadPointer", VOID, [use.value(0)], undefined),
  }),
  "kindling.host": primitive({
    summary: "Calls one of the runtime's imports with the operands' scalars. `_type` is optional.",
    attributes: ["name"],
    operands: undefined,
    result: ({ attributes }) => attributes.get("_type") ?? NONE_TYPE,
    lower: (use) => {
      const args = use.operands.flatMap((operand) => readValues(use.site, operand));
      const type = isRaw(use.resultType, "none") ? VOID : use.result();
      if ([type, ...args.map((arg) => arg.type)].some(({ lanes }) => lanes > 1))
        use.refuse("the host takes and gives only scalars");
      const call = use.site.builder.add("callHost", type, args, use.text("name"));
      return type === VOID ? [] : call;
    },
  }),
  "pop.external_call": primitive({
    summary: "Calls one of the supported C functions. `_type` is optional.",
    attributes: ["func"],
    operands: undefined,
    result: ({ attributes }) => attributes.get("_type") ?? NONE_TYPE,
    lower: (use) => callExternal(use.site, use.text("func"), use.operands, use.resultType),
  }),
};
