import {
  invalidOperation,
  misusedBuiltin,
  needsRawPointer,
  unknownOperation,
  unknownRawSyntax,
  unnamedAttribute,
} from "../../messages/primitives.ts";
import { isItem } from "../../model/language-items.ts";
import { UNTRACKED } from "../../model/origins.ts";
import type { Term } from "../../model/term.ts";
import { ANY_TYPE, attribute, isInvalid, isRaw, rawType, scalarConstant } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { addressOf, invalid, isPlace, parameter, sequence } from "../../model/typed-tree.ts";
import type { LibraryTypes } from "../../primitives/raw-types.ts";
import { parseRawAttribute, parseRawType } from "../../primitives/raw-types.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { accessorOf } from "../calls/accessors.ts";
import { toTerm } from "../calls/as-term.ts";
import { noneLiteral } from "../calls/constants.ts";
import { materialize, retyped, STRICT, tryConvert } from "../calls/conversions.ts";
import type { Builtin, Operand } from "../calls/operand.ts";
import { assignTo } from "../calls/places.ts";
import { evaluateOnce } from "../calls/temporaries.ts";
import { itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail, parameterContext } from "../session/context.ts";
import { fold } from "../types/fold.ts";
import { isTrivial } from "../types/lifecycle.ts";
import { fieldTypes } from "../types/structs.ts";
import { checkExpression } from "./expressions.ts";
import { callIntrinsic, impliedBound, isIntrinsicName, ownedInterior } from "./intrinsics.ts";
import { checkType, checkTypedTerm } from "./parameter-expressions.ts";
import { targetAttribute } from "./target-attributes.ts";
import { isListMaker, subscriptList } from "./type-lists.ts";

const DEREFERENCES: ReadonlyMap<string, "live" | "empty"> = new Map([
  ["__get_address_as_lvalue", "live"],
  ["__get_address_as_uninit_lvalue", "empty"],
  ["__get_address_as_owned_value", "live"],
]);

const RAW_NAMES: readonly string[] = [
  "__mlir_type",
  "__mlir_attr",
  "__mlir_op",
  "__get_lvalue_as_address",
  "__get_mvalue_as_litref",
  "__rebind",
  "__from_fields",
];

const MARK_INITIALIZED = "lit.ownership.mark_initialized";

export function isBuiltinName(context: Context, name: string): boolean {
  return DEREFERENCES.has(name) || RAW_NAMES.includes(name) || isIntrinsicName(context, name);
}

function libraryTypes(context: Context): LibraryTypes {
  return {
    int: (value) => scalarConstant(itemType(context, "int"), value),
    dtype: (code) => scalarConstant(itemType(context, "dtype"), code),
    stringLiteral: () => itemType(context, "stringLiteral"),
  };
}

export function builtinMember(context: Context, base: Builtin, member: ast.Identifier, span: Span): Operand {
  if (base.name === "__mlir_type" || base.name === "__mlir_attr")
    return rawSyntax(context, base.name, [member.text], span);
  if (isListMaker(base.name) && !base.member) return { ...base, member, span };
  if (base.name !== "__mlir_op" || base.member) return misused(context, base);
  if (context.session.primitives.has(member.text) || member.text === MARK_INITIALIZED) return { ...base, member, span };
  return fail(context, unknownOperation(member, context.session.primitives.keys()));
}

export function builtinSubscript(context: Context, base: Builtin, syntax: ast.ExpressionOf<"subscript">): Operand {
  const abbreviated = impliedBound(context, base, syntax) ?? ownedInterior(context, base, syntax.span);
  if (abbreviated) return abbreviated;
  const [first, ...attributes] = syntax.args;
  if (base.name === "__mlir_op" && !base.member && first?.value.kind === "name" && first.value.backticked)
    return operationFromText(context, first.value, attributes, syntax.span);
  if (base.name !== "__mlir_type" && base.name !== "__mlir_attr") {
    const applied = { ...base, parameters: syntax.args, span: syntax.span };
    return subscriptList(context, applied) ?? applied;
  }
  const aboutTarget = targetAttribute(
    context,
    syntax.args.map(({ value }) => value),
    syntax.span,
  );
  if (aboutTarget) return aboutTarget;
  const pieces = syntax.args.map(({ value }) => {
    if (value.kind === "name" && value.backticked) return value.name;
    const inner = parameterContext(context);
    return fold(context.session, toTerm(inner, materialize(inner, checkExpression(inner, value))));
  });
  return pieces.some((piece) => typeof piece !== "string" && isInvalid(piece))
    ? invalid(syntax.span)
    : rawSyntax(context, base.name, pieces, syntax.span);
}

/** `name %{a}, %{b} : types`. The types only repeat what the operands and `_type` say. */
function operationFromText(
  context: Context,
  text: ast.ExpressionOf<"name">,
  attributes: readonly ast.Argument[],
  span: Span,
): Expression {
  const [, name, operands] = /^\s*([\w.]+)((?:[\s,]*%\{\w+\})*)\s*(?::.*)?$/.exec(text.name) ?? [];
  const { primitives } = context.session;
  if (!primitives.has(name))
    return fail(context, unknownOperation({ text: name ?? text.name, span: text.span }, primitives.keys()));
  const args = (operands.match(/\w+/g) ?? []).map((operand) => checkExpression(context, { ...text, name: operand }));
  return args.some((arg) => isInvalid(arg.type))
    ? invalid(span)
    : applyPrimitive(context, name, attributes, args, span);
}

function rawSyntax(context: Context, name: string, pieces: readonly (string | Term)[], span: Span): Expression {
  const isType = name === "__mlir_type";
  const parsed = (isType ? parseRawType : parseRawAttribute)(pieces, libraryTypes(context));
  // A program's raw array is bits, whose elements its struct copies and destroys.
  const isBits = parsed && isRaw(parsed, "array") && !span.file.isLibrary && !isTrivial(context.session, parsed);
  const term = isBits ? rawType("array", [parsed.args[0], rawType("inert", [parsed.args[1]])]) : parsed;
  if (term)
    return parameter(
      term,
      isType ? ANY_TYPE : term.kind === "constant" || term.kind === "operation" ? term.args[0] : rawType("attribute"),
      span,
    );
  return fail(context, unknownRawSyntax(span, isType, pieces));
}

export function callBuiltin(context: Context, callee: Builtin, syntax: ast.ExpressionOf<"call">): Expression {
  const { span } = syntax;
  if (!DEREFERENCES.has(callee.name) && !RAW_NAMES.includes(callee.name)) return callIntrinsic(context, callee, syntax);
  if (callee.member?.text === MARK_INITIALIZED) return markInitialized(context, callee, syntax);
  const args = syntax.args.map(({ value }) => checkExpression(context, value));
  if (args.some((arg) => isInvalid(arg.type))) return invalid(span);
  if (callee.member) return applyPrimitive(context, callee.member.text, callee.parameters ?? [], args, span);
  if (callee.name === "__from_fields") return fromFields(context, callee, args, span);
  if (args.length !== 1) return misused(context, callee);
  const [value] = args;
  if (callee.name === "__rebind" && callee.parameters?.length === 1) {
    return { kind: "rebind", type: checkType(context, callee.parameters[0].value), span, value };
  }
  if (callee.name === "__get_lvalue_as_address" || callee.name === "__get_mvalue_as_litref") {
    const before: Statement[] = [];
    const place = isPlace(value) ? value : evaluateOnce(context, value, before);
    return sequence(before, { ...addressOf(place), span });
  }
  const mode = DEREFERENCES.get(callee.name);
  if (!mode) return misused(context, callee);
  // Up to 0.6, subscripting variadic arguments of a memory-only type gave their addresses.
  const container = accessorOf(value)?.base.type;
  const isVariadicItem = container && (isItem(container, "variadicList") || isItem(container, "variadicPlaces"));
  if (isVariadicItem && !isRaw(value.type, "pointer")) return value;
  if (!isRaw(value.type, "pointer")) {
    return fail(context, needsRawPointer(value.span, callee.name, value.type));
  }
  const place: Expression = {
    kind: "dereference",
    type: value.type.args[0],
    span,
    pointer: value,
    mode,
    origin: UNTRACKED,
  };
  return callee.name === "__get_address_as_owned_value" ? { kind: "transfer", type: place.type, span, place } : place;
}

/** Its operand is written `__get_mvalue_as_litref(place)`. The place then counts as holding a value, of any bits. */
function markInitialized(context: Context, callee: Builtin, { args, span }: ast.ExpressionOf<"call">): Expression {
  const operand = args[0]?.value;
  if (args.length !== 1 || operand.kind !== "call" || operand.args.length !== 1) return misused(context, callee);
  const place = checkExpression(context, operand.args[0].value);
  const name = "kindling.undef";
  const anything: Expression = { kind: "operation", type: place.type, span, name, attributes: new Map(), args: [] };
  return sequence(assignTo(context, place, anything), noneLiteral(span));
}

/** `__from_fields[T](a, b)` calls no initializer. Instantiation verifies the types of the fields. */
function fromFields(context: Context, callee: Builtin, values: readonly Expression[], span: Span): Expression {
  const type = callee.parameters?.length === 1 ? checkType(context, callee.parameters[0].value) : undefined;
  const types = type?.kind === "struct" ? fieldTypes(context.session, type) : undefined;
  if (!type || types?.length !== values.length) return misused(context, callee);
  const fields = values.map((value, i) => tryConvert(context, value, types[i], STRICT) ?? retyped(value, types[i]));
  return { kind: "aggregate", type, span, fields };
}

function applyPrimitive(
  context: Context,
  name: string,
  written: readonly ast.Argument[],
  args: readonly Expression[],
  span: Span,
): Expression {
  const attributes = new Map<string, Term>();
  for (const { keyword, value } of written) {
    if (!keyword) return fail(context, unnamedAttribute(value.span));
    const isType = keyword.text === "_type";
    attributes.set(
      keyword.text,
      isType
        ? checkType(context, value)
        : value.kind === "name" && value.backticked
          ? attribute(value.name)
          : checkTypedTerm(context, value).term,
    );
  }
  if ([...attributes.values()].some(isInvalid)) return invalid(span);
  const type = context.session.primitives.get(name)?.typeOf({
    operands: args.map((arg) => arg.type),
    attributes,
    library: libraryTypes(context),
  });
  if (typeof type === "object") return { kind: "operation", type, span, name, attributes, args };
  return fail(context, invalidOperation(span, name, type));
}

export function misused(context: Context, { name, span }: Builtin): Expression {
  return fail(context, misusedBuiltin(span, name));
}
