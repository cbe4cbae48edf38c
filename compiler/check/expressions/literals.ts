/**
 * Tuples, collections, slices and t-strings. Most stay pending until the type that is expected of them is known.
 *
 * A type can be written as a literal if it has an initializer with the literal's marker, such as `__list_literal__`.
 */

import { literalWithoutType } from "../../messages/patterns.ts";
import { notWritableInTemplate } from "../../messages/traits.ts";
import { isItem } from "../../model/language-items.ts";
import type { Signature } from "../../model/signatures.ts";
import { mapSignature, substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import {
  ANY_TYPE,
  hasUnbound,
  isInvalid,
  isMetatype,
  list,
  mentionsAny,
  NONE_TYPE,
  structType,
  UNBOUND,
} from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { invalid, parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { buildCall, callConstructor, finishCall, initializersOf } from "../calls/calls.ts";
import { isNegativeLiteral, noneLiteral, scalarLiteral } from "../calls/constants.ts";
import type { Conversion, Leniency } from "../calls/conversions.ts";
import { convert, LENIENT, materialize, meetsBound, planConversion, retyped } from "../calls/conversions.ts";
import type { Evidence } from "../calls/evidence.ts";
import { inferFromValue, inferFromValues, inferThroughConversions } from "../calls/evidence.ts";
import type { CallArgument, Pending, Value } from "../calls/operand.ts";
import { asType, keywordArgument, positional, typeOfValue } from "../calls/operand.ts";
import { chooseLeniently, chooseOverload } from "../calls/overloads.ts";
import { withDefaults } from "../calls/type-parameters.ts";
import { gatherPack } from "../calls/variadics.ts";
import { hasItem, intConstant, itemType } from "../resolve/items.ts";
import { methodsNamed } from "../resolve/members.ts";
import type { Context } from "../session/context.ts";
import { fail, rulesOf } from "../session/context.ts";
import { once } from "../session/memo.ts";
import { parametersOf, signatureOf } from "../session/queries.ts";
import { compareTerms } from "../types/compare.ts";
import { nonconformance } from "../types/conformance.ts";
import type { Inference } from "../types/inference.ts";
import { unify } from "../types/inference.ts";
import { isNonmaterializable, materializedType, structBindings } from "../types/structs.ts";
import { checkArguments, checkExpression, checkOperand, toExpression } from "./expressions.ts";
import { completeType } from "./parameter-expressions.ts";

type Marker = "__list_literal__" | "__set_literal__" | "__dict_literal__" | "__slice_literal__";

/** Loses to whatever fits, and otherwise lets the error say which bound of a slice is wrong. */
const MISFIT_COST = 1000;

/** `(a, b)`, and the `[a, b]` of 2023. With types for items they are types themselves. */
export function checkTuple(context: Context, syntax: ast.ExpressionOf<"tuple" | "list">): Value {
  const { span } = syntax;
  const item = syntax.kind === "tuple" ? "tuple" : "listLiteral";
  const items = syntax.items.map((part) => checkItem(context, part));
  if (items.some(({ kind }) => kind === "invalid")) return invalid(span);
  const types = items.flatMap((value) => asType(value) ?? []);
  if (types.length === items.length && items.some((value) => isMetatype(typeOfValue(value) ?? NONE_TYPE))) {
    const complete = types.map((type, i) => completeType(context, type, items[i].span));
    return parameter(itemType(context, item, [list(complete)]), ANY_TYPE, span);
  }
  const natural = once(
    () => callConstructor(context, itemType(context, item), positional(...items), span),
    invalid(span),
  );
  if (item === "listLiteral") return natural();
  const wantedOf = (type: Term): readonly Term[] | undefined =>
    isItem(type, "tuple") && type.args[0].kind === "list" && type.args[0].args.length === items.length
      ? type.args[0].args
      : undefined;
  const naturalTypes = items.flatMap((value) => naturalTypeOf(context, [value]) ?? []);
  return {
    kind: "pending",
    span,
    naturalType: naturalTypes.length === items.length ? itemType(context, "tuple", [list(naturalTypes)]) : undefined,
    natural,
    plan(type, leniency) {
      const plans = wantedOf(type)?.flatMap((wanted, i) => planConversion(context, items[i], wanted, leniency) ?? []);
      if (!plans || plans.length < items.length) return undefined;
      const isNatural =
        naturalTypes.length === items.length && naturalTypes.every(({ key }, i) => key === type.args[0].args[i].key);
      return {
        cost: isNatural ? 0 : plans.reduce((total, { cost }) => total + cost, 0),
        build: () => callConstructor(context, type, positional(...plans.map(({ build }) => build())), span),
      };
    },
  };
}

function checkItem(context: Context, syntax: ast.Expression): Value {
  const operand = checkOperand(context, syntax);
  return operand.kind === "pending" ? operand : toExpression(context, operand);
}

/** The one type that the values take where none is expected: literals adapt to the rest, and integers to floats. */
export function naturalTypeOf({ session }: Context, values: readonly Value[]): Term | undefined {
  const types = values.flatMap((value) => typeOfValue(value) ?? []);
  const chosen =
    types.find((type) => !isNonmaterializable(type) && type !== NONE_TYPE) ??
    types.find((type) => isItem(type, "floatLiteral")) ??
    types[0];
  return chosen && materializedType(session, chosen);
}

/** The marker's value, which a library may declare as `NoneType` or as `()`. */
function marker(context: Context, name: Marker, span: Span): CallArgument {
  const none = noneLiteral(span);
  const plan = (type: Term): Conversion | undefined =>
    isItem(type, "tuple") ? { cost: 0, build: () => callConstructor(context, type, [], span) } : undefined;
  return keywordArgument(name, { kind: "pending", span, naturalType: none.type, natural: () => none, plan });
}

/** The initializer with the marker, as it is for this type. */
function literalSignature({ session }: Context, type: Term, name: Marker): Signature | undefined {
  if (type.kind !== "struct") return undefined;
  const signature = methodsNamed(session, type.head, "__init__")
    .filter(({ syntax }) => syntax?.signature.args.some((formal) => formal.name.text === name))
    .map((decl) => signatureOf(session, decl))[0];
  return signature && mapSignature(signature, (term) => substitute(term, structBindings(session, type)));
}

function planInitializer(
  context: Context,
  type: Term,
  args: readonly CallArgument[],
  span: Span,
  leniency: Leniency,
): Conversion | undefined {
  const set = initializersOf(context, type, span);
  const choice = chooseOverload(context, set, args, { ...leniency, constructs: true });
  if (choice.kind !== "match") return undefined;
  // Its items convert whatever the literal is for, so that only tells overloads apart.
  return {
    cost: Math.min(choice.cost, 1 + choice.cost / 1e4),
    build: () => retyped(buildCall(context, set, choice, span), type),
  };
}

function inferItems(context: Context, inference: Inference, pattern: Term, items: readonly Value[]): void {
  const type = naturalTypeOf(context, items);
  if (pattern.kind === "reference" && type) unify(inference, pattern, type);
  const evidence = items.map((value): Evidence => [pattern, value]);
  inferFromValues(context, inference, evidence);
  inferThroughConversions(context, inference, evidence);
}

function pending(
  context: Context,
  span: Span,
  naturalType: Term | undefined,
  parts: Pick<Pending, "plan" | "infer">,
  items: readonly Value[],
): Value {
  if (items.some((value) => isInvalid(typeOfValue(value) ?? NONE_TYPE))) return invalid(span);
  const natural = (): Expression => {
    const planned = naturalType && parts.plan(naturalType, LENIENT);
    if (planned) return planned.build();
    const element = naturalTypeOf(context, items);
    const odd = naturalType && element && items.find((value) => !planConversion(context, value, element, LENIENT));
    return odd && element ? convert(context, odd, element) : fail(context, literalWithoutType(span, naturalType));
  };
  return { kind: "pending", span, naturalType, natural: once(natural, invalid(span)), ...parts };
}

export function checkList(context: Context, syntax: ast.ExpressionOf<"list">): Value {
  if (hasItem(context, "listLiteral")) return checkTuple(context, syntax);
  const { span } = syntax;
  const items = syntax.items.map((part) => checkItem(context, part));
  const literal = listOf(context, items, span);
  const element = rulesOf(context).mixedListLiterals === "tuples" ? naturalTypeOf(context, items) : undefined;
  if (literal.kind !== "pending" || !element || items.every((item) => planConversion(context, item, element, LENIENT)))
    return literal;
  const types = items.flatMap((item) => naturalTypeOf(context, [item]) ?? []);
  const naturalType = itemType(context, "tuple", [list(types)]);
  const natural = once(
    () => callConstructor(context, itemType(context, "tuple"), positional(...items), span),
    invalid(span),
  );
  const plan: Pending["plan"] = (type, leniency) =>
    type === naturalType ? { cost: 0, build: natural } : literal.plan(type, leniency);
  return { ...literal, naturalType, natural, plan };
}

function listOf(context: Context, items: readonly Value[], span: Span): Value {
  const element = naturalTypeOf(context, items);
  const count = intConstant(context, BigInt(items.length));
  const args = [...positional(...items), marker(context, "__list_literal__", span)];
  const plan: Pending["plan"] = (type, leniency) => {
    if (!literalSignature(context, type, "__list_literal__")) return undefined;
    const fits = !isItem(type, "array") || compareTerms(context.session, type.args[1], count) !== "different";
    return fits ? planInitializer(context, type, args, span, leniency) : undefined;
  };
  const infer: Pending["infer"] = (inference, pattern) => {
    if (isItem(pattern, "array")) unify(inference, pattern.args[1], count);
    const [first] = literalSignature(context, pattern, "__list_literal__")?.args ?? [];
    if (first?.variadic) inferItems(context, inference, first.type.args[0], items);
  };
  const natural = hasItem(context, "array")
    ? element && itemType(context, "array", [element, count])
    : collectionType(context, "list", [element]);
  return pending(context, span, natural, { plan, infer }, items);
}

/** A collection of the language's, with defaults for its further parameters. */
export function collectionType(
  context: Context,
  item: "list" | "set" | "dict",
  types: readonly (Term | undefined)[],
): Term | undefined {
  if (types.includes(undefined)) return undefined;
  const bare = itemType(context, item) as TermOf<"struct">;
  return withDefaults(
    context.session,
    structType(
      bare.head,
      bare.args.map((unbound, i) => types[i] ?? unbound),
    ),
  );
}

export function checkDict(context: Context, { entries, span }: ast.ExpressionOf<"dict">): Value {
  const pairs = entries.map(({ key, value }) => [checkItem(context, key), checkItem(context, value)]);
  const columns = [0, 1].map((column) => pairs.map((pair) => pair[column]));
  const lists = columns.map((items) => listOf(context, items, span));
  const args = [...positional(...lists), marker(context, "__dict_literal__", span)];
  const plan: Pending["plan"] = (type, leniency) =>
    literalSignature(context, type, "__dict_literal__") && planInitializer(context, type, args, span, leniency);
  const infer: Pending["infer"] = (inference, pattern) => {
    const formals = literalSignature(context, pattern, "__dict_literal__")?.args ?? [];
    for (const [i, { type }] of formals.slice(0, 2).entries()) inferFromValue(context, inference, type, lists[i]);
  };
  const natural = collectionType(
    context,
    "dict",
    columns.map((items) => naturalTypeOf(context, items)),
  );
  return pending(context, span, natural, { plan, infer }, lists.some(({ kind }) => kind === "invalid") ? lists : []);
}

/** `{a, b}` is a set where the expected type can be written so, and otherwise the arguments of its initializer. */
export function checkBraces(context: Context, syntax: ast.ExpressionOf<"braces">): Value {
  const { span } = syntax;
  const args = checkArguments(context, syntax.args);
  const items = args.map(({ value }) => value);
  const maySet = args.length > 0 && args.every(({ keyword }) => !keyword);
  const plan: Pending["plan"] = (type, leniency) => {
    const asSet = maySet && literalSignature(context, type, "__set_literal__");
    if (type === NONE_TYPE && args.length === 0) return { cost: 0, build: () => noneLiteral(span) };
    return planInitializer(
      context,
      type,
      asSet ? [...args, marker(context, "__set_literal__", span)] : args,
      span,
      leniency,
    );
  };
  const infer: Pending["infer"] = (inference, pattern) => {
    const [first] = (maySet && literalSignature(context, pattern, "__set_literal__")?.args) || [];
    if (first?.variadic) inferItems(context, inference, first.type.args[0], items);
    // An initializer list builds the type as a call would: with the defaults of the parameters that nothing gives.
    if (pattern.kind !== "struct" || !mentionsAny(pattern, inference.open)) return;
    const known = pattern.args.map((arg) => (mentionsAny(arg, inference.open) ? UNBOUND : arg));
    const completed = withDefaults(context.session, structType(pattern.head, known));
    if (!hasUnbound(completed)) unify(inference, pattern, completed);
  };
  return pending(
    context,
    span,
    maySet ? collectionType(context, "set", [naturalTypeOf(context, items)]) : undefined,
    { plan, infer },
    items,
  );
}

/** Bounds that the language's own slice does not take go to an initializer of the type that is expected. */
export function checkSlice(context: Context, { start, stop, step, span }: ast.ExpressionOf<"slice">): Value {
  const bounds = [start, stop, step].map((bound) => (bound ? checkExpression(context, bound) : noneLiteral(span)));
  const isContiguous = !step && hasItem(context, "contiguousSlice");
  const own = itemType(context, isContiguous ? "contiguousSlice" : "slice");
  const countsBack = isContiguous && bounds.some(isNegativeLiteral);
  const args = [
    ...positional(...bounds.slice(0, isContiguous ? 2 : 3)),
    ...(countsBack ? [keywordArgument("_counts_back", scalarLiteral(context, "bool", 1n, span))] : []),
  ];
  const set = initializersOf(context, own, span);
  const choice = chooseLeniently(context, set, args);
  const natural = once(() => finishCall(context, set, choice, args, span), invalid(span));
  if (choice.kind !== "none" || !hasItem(context, "origin") || bounds.some(({ type }) => isInvalid(type)))
    return natural();
  const plan: Pending["plan"] = (type, leniency) => {
    if (isItem(type, "slice") || isItem(type, "contiguousSlice")) return { cost: MISFIT_COST, build: natural };
    const marks = literalSignature(context, type, "__slice_literal__")
      ? [marker(context, "__slice_literal__", span)]
      : [];
    return planInitializer(context, type, [...positional(...bounds), ...marks], span, leniency);
  };
  return { kind: "pending", span, naturalType: own, natural, plan };
}

/** A t-string refers to its parts, and writes them when it is written itself. */
export function checkTemplate(context: Context, { parts, span }: ast.ExpressionOf<"template">): Expression {
  const values = parts.map((part) =>
    part.kind === "string" ? checkExpression(context, part) : materialize(context, checkExpression(context, part)),
  );
  const type = itemType(context, "template", [list(values.map((value) => value.type))]) as TermOf<"struct">;
  const [{ type: bound }] = parametersOf(context.session, type.head);
  const odd = values.find((value) => !meetsBound(context, value.type, bound, LENIENT));
  if (odd) return fail(context, notWritableInTemplate(odd.span, nonconformance(context, odd.type, bound)));
  return isInvalid(type) ? invalid(span) : gatherPack(context, type, values, "read", span);
}
