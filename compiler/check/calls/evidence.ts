/** Infers open parameters from the values that are given for types which mention them. */

import type { FunctionDecl } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { INTERIOR, partOfOrigin, UNTRACKED } from "../../model/origins.ts";
import { type Parameter, plainSignature } from "../../model/signatures.ts";
import { bindingsOf, substitute, substituteSignature } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { ANY_TYPE, I1, INDEX, isRaw, mentions, mentionsAny, partsOfBound, reference } from "../../model/term.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import { decoratorTypes, parametersOf, signatureOf } from "../session/queries.ts";
import { fold } from "../types/fold.ts";
import type { Inference } from "../types/inference.ts";
import { applyDefaults, settle, startInference, unify } from "../types/inference.ts";
import { isLiteralType, materializedType, selfType, structBindings } from "../types/structs.ts";
import { implicitConstructors, STRICT } from "./conversions.ts";
import { callSignatureOf, typeUnderFunctionBound } from "./function-values.ts";
import type { Value } from "./operand.ts";
import { isExpression, typeOfValue } from "./operand.ts";
import { originOf } from "./place-origins.ts";
import { isNumberLiteral, literalFor } from "./valued-literals.ts";

/** A value, and the type that is wanted of it. */
export type Evidence = readonly [pattern: Term, value: Value];

/**
 * What a type parameter with this bound takes from a value of this type: never a literal's or, for a trait, a
 * raw type.
 */
export function typeForParameter(context: Context, type: Term, bound: Term): Term {
  if (bound !== ANY_TYPE && type.kind === "raw" && !hasItem(context, "anyType")) {
    if (isRaw(type, "simd")) return itemType(context, "simd", [type.args[1], type.args[0]]);
    if (type === INDEX) return itemType(context, "int");
    if (type === I1) return itemType(context, "bool");
    if (isRaw(type, "f64")) return itemType(context, "floatLiteral");
  }
  return materializedType(context.session, type);
}

function functionBoundOf(pattern: Term): Term | undefined {
  return pattern.kind === "reference"
    ? partsOfBound(pattern.head.type).find(({ kind }) => kind === "functionType")
    : undefined;
}

export function inferFromValue(context: Context, inference: Inference, pattern: Term, value: Value): void {
  if (!mentionsAny(pattern, inference.open)) return;
  if (value.kind === "pending") value.infer?.(inference, substitute(pattern, inference.bindings));
  const literal = isItem(pattern, "valuedLiteral") ? literalFor(context, value, pattern, STRICT) : undefined;
  if (literal) unify(inference, pattern.args[1], literal.term);
  const bound = functionBoundOf(pattern);
  const type = bound ? typeUnderFunctionBound(context, inference, value, bound) : typeOfValue(value);
  if (!type || !mentionsAny(pattern, inference.open)) return;
  if (pattern.kind === "reference") unify(inference, pattern, typeForParameter(context, type, pattern.head.type));
  else
    unify(inference, pattern, (pattern.kind === "functionType" ? callSignatureOf(context, type) : undefined) ?? type);
}

/**
 * Literals adapt to the other values, integer literals to float literals too, and functions to the types that they are
 * for, so those have the last word.
 */
export function inferFromValues(context: Context, inference: Inference, evidence: readonly Evidence[]): void {
  const adapts = (value: Value): boolean =>
    rulesOf(context).integersAdapt && typeOfValue(value) === itemType(context, "int");
  const turnOf = ([pattern, value]: Evidence): number =>
    functionBoundOf(pattern)
      ? 4
      : value.kind === "pending" || isLiteralType(typeOfValue(value) ?? pattern)
        ? 3 - Number(isItem(typeOfValue(value) ?? pattern, "floatLiteral") && hasItem(context, "anyType"))
        : Number(adapts(value));
  for (const [pattern, value] of evidence.toSorted((a, b) => turnOf(a) - turnOf(b)))
    inferFromValue(context, inference, pattern, value);
}

/** Floats go first, or `max(0, 0.5)` would be computed in integers. */
export function inferThroughConversions(context: Context, inference: Inference, evidence: readonly Evidence[]): void {
  // A number that is merely written down says nothing about a parameter that has a default.
  const telling = evidence.filter(([pattern, value]) => !isNumberLiteral(typeOfValue(value) ?? pattern));
  for (const parameter of [...inference.open]) {
    const fallback = telling.some(([pattern]) => mentions(pattern, parameter))
      ? undefined
      : (defaultInStruct(context, evidence, parameter) ?? parameter.defaultValue?.());
    if (fallback && !mentionsAny(fallback, inference.open))
      settle(inference, parameter, substitute(fallback, inference.bindings));
  }
  const floats = evidence.filter(([pattern, value]) => isItem(typeOfValue(value) ?? pattern, "floatLiteral"));
  for (const [pattern, value] of [...floats, ...evidence]) inferThroughConversion(context, inference, pattern, value);
}

/** In 2024 and 2025, a value that converted to a program's struct took the struct's default before the function's. */
function defaultInStruct(context: Context, evidence: readonly Evidence[], parameter: Parameter): Term | undefined {
  if (!rulesOf(context).predatesDeprecations || !parameter.defaultValue) return undefined;
  for (const [pattern] of evidence) {
    if (pattern.kind !== "struct" || pattern.head.span.file.isLibrary) continue;
    const own = parametersOf(context.session, pattern.head)[
      pattern.args.indexOf(reference(parameter))
    ]?.defaultValue?.();
    if (own?.free.length === 0) return own;
  }
  return undefined;
}

/** For a value that needs a conversion: infers through the type that it stands for, or the wanted type's initializers. */
export function inferThroughConversion(context: Context, inference: Inference, pattern: Term, value: Value): void {
  const { session } = context;
  const given = typeOfValue(value);
  if (!given || pattern.kind !== "struct" || !mentionsAny(pattern, inference.open)) return;
  const type = materializedType(session, given);
  const standsFor = type.kind === "struct" ? decoratorTypes(session, type.head, "__inferred_as") : [];
  for (const other of [type, ...standsFor]) unify(inference, pattern, other);
  if (type.head === pattern.head) return;
  const asPattern = structBindings(session, pattern);
  const initializers = implicitConstructors(context, pattern).map(({ head }) => ({
    decl: head,
    ...signatureOf(session, head),
  }));
  const exact = initializers.filter(({ args }) => args[0].type.head === given.head);
  for (const {
    args: [first],
    result,
    parameters,
    decl,
  } of exact.length > 0 ? exact : initializers) {
    const source = substitute(first.type, asPattern);
    if (
      source.head === pattern.head ||
      (source.kind === "struct" && source.head !== type.head && source.head !== given.head)
    )
      continue;
    if (first.type.kind === "reference" && (parameters.includes(first.type.head) || !hasItem(context, "anyType")))
      continue;
    unify(inference, source, source.head === given.head ? given : type);
    const lies = originGiven(decl, value);
    if (first.origin) unify(inference, substitute(first.origin, asPattern), lies);
    // An initializer may build a narrower type than `Self`.
    const built = substitute(substitute(result, asPattern), new Map([[first.variable, lies]]));
    if (built.key !== pattern.key && !mentionsAny(built, parameters))
      unify(inference, pattern, substitute(built, inference.bindings));
  }
}

/** A struct's type with the parameters that it leaves unbound taken from a value of it, or else from their defaults. */
export function completeFrom(context: Context, partial: TermOf<"struct">, value: Value): Term {
  const parameters = parametersOf(context.session, partial.head);
  // Fresh parameters, as the value's type may mention the struct's own.
  const { parameters: open, result: pattern } = substituteSignature(
    { ...plainSignature(selfType(context.session, partial.head)), parameters },
    bindingsOf(parameters, partial.args),
  );
  const inference = startInference(open, []);
  inferFromValue(context, inference, pattern, value);
  inferThroughConversion(context, inference, pattern, value);
  applyDefaults(inference);
  return inference.open.size > 0 ? partial : fold(context.session, substitute(pattern, inference.bindings));
}

/** The origin that an argument gives a function. One marked `@__views_interior` keeps only what a container holds. */
export function originGiven(decl: FunctionDecl | undefined, value: Value): Term {
  const lies = (isExpression(value) ? originOf(value) : undefined) ?? UNTRACKED;
  return findDecorator(decl?.syntax, "__views_interior") ? partOfOrigin(lies, INTERIOR) : lies;
}
