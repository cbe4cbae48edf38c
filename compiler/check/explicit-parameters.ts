/** Binds the parameters that are written in square brackets, for functions and structs alike. */

import type { Mismatch } from "../messages/forms.ts";
import {
  incompleteTypeAsParameter,
  noSuchParameter,
  parameterGivenTwice,
  parameterTypeMismatch,
  tooManyParameters,
} from "../messages/mismatches.ts";
import { boundNotMet } from "../messages/traits.ts";
import type { Parameter } from "../model/declarations.ts";
import { substitute } from "../model/substitute.ts";
import { INVALID_TERM, isMetatype, list, type Term, UNBOUND } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";
import { asTerm } from "./as-term.ts";
import { givenOf, type Leniency, planConversion, typeOfValue } from "./conversions.ts";
import { type Inference, inferFromValue, inferThroughConversion, settle } from "./inference.ts";
import { isKnownType } from "./lookup.ts";
import type { CallArgument, Value } from "./operand.ts";
import { asType } from "./parameter-expressions.ts";
import type { Context } from "./session.ts";
import { nonconformance, satisfies } from "./traits.ts";
import { withDefaults } from "./type-parameters.ts";
import { fold, hasUnbound, mentionsAny } from "./types.ts";

/** What was written for each parameter. An entry is removed once it is bound. */
export type WrittenParameters = Map<Parameter, readonly Value[]>;

function isPlaceholder(value: Value): boolean {
  return value.kind === "parameter" && value.term === UNBOUND;
}

export function assignParameters(
  open: Iterable<Parameter>,
  given: readonly CallArgument[],
): WrittenParameters | Mismatch {
  const parameters = [...open].filter((parameter) => parameter.passing !== "inferredOnly");
  const inOrder = parameters.filter((parameter) => parameter.passing !== "keywordOnly");
  const written = new Map<Parameter, Value[]>();
  let next = 0;
  for (const { value, keyword } of given) {
    const parameter = keyword
      ? parameters.find(({ name, passing }) => name === keyword.text && passing !== "positionalOnly")
      : inOrder[next];
    if (!parameter && keyword) return noSuchParameter(keyword);
    if (!parameter) return tooManyParameters(value.span, inOrder.length, given.length);
    const earlier = written.get(parameter);
    if (earlier && !parameter.isVariadic) return parameterGivenTwice(value.span, parameter);
    if (earlier) earlier.push(value);
    else written.set(parameter, [value]);
    if (!keyword && !parameter.isVariadic) next++;
  }
  return written;
}

/**
 * Converts and binds what was written, and gives the cost of the conversions. Unless `isFinal`, a
 * value whose type still mentions an open parameter waits for the arguments to settle that.
 */
export function bindWritten(
  context: Context,
  inference: Inference,
  written: WrittenParameters,
  leniency: Leniency,
  isFinal: boolean,
): number | Mismatch {
  const { session } = context;
  let cost = 0;
  for (const [parameter, values] of written) {
    if (values.some(isPlaceholder)) continue;
    for (const value of values) {
      const type = typeOfValue(value);
      if (type) inferFromValue(session, inference, parameter.type, type);
      if (type && isFinal) inferThroughConversion(session, inference, parameter.type, type);
    }
    if (!isFinal && mentionsAny(parameter.type, inference.open)) continue;
    const type = substitute(parameter.type, inference.bindings);
    const forwarded = parameter.isVariadic && values.length === 1 ? forwardedList(values[0], type) : undefined;
    const terms: Term[] = [];
    for (const value of forwarded ? [] : values) {
      const converted = convertParameter(context, parameter, value, type, leniency);
      if ("reason" in converted) return converted;
      cost += converted.cost;
      terms.push(converted.term);
    }
    inference.open.add(parameter);
    settle(inference, parameter, forwarded ?? (parameter.isVariadic ? list(terms) : terms[0]));
    written.delete(parameter);
  }
  return cost;
}

/** A variadic parameter can be handed on whole, with or without `*`. */
function forwardedList(value: Value, elementType: Term): Term | undefined {
  if (
    value.kind !== "parameter" ||
    !isKnownType(value.type, "VariadicList") ||
    isKnownType(elementType, "VariadicList")
  )
    return undefined;
  return value.term.kind === "list" || (value.term.kind === "reference" && value.term.head.isVariadic)
    ? value.term
    : undefined;
}

function convertParameter(
  context: Context,
  parameter: Parameter,
  value: Value,
  type: Term,
  leniency: Leniency,
): { term: Term; cost: number } | Mismatch {
  const { session } = context;
  const denoted = isMetatype(type) && value.kind !== "functions" ? asType(value) : undefined;
  if (denoted) {
    const term = denoted.kind === "struct" ? withDefaults(session, denoted) : denoted;
    if (hasUnbound(term)) return incompleteTypeAsParameter(value.span, term, parameter);
    return meetsBound(context, term, type, leniency, value.span)
      ? { term, cost: 0 }
      : boundNotMet(value.span, () => nonconformance(session, term, type));
  }
  const plan = planConversion(context, value, type, leniency);
  if (!plan) {
    return parameterTypeMismatch(value.span, parameter, type, () => givenOf(session, value));
  }
  const term = asTerm(plan.build());
  return { term: "key" in term ? fold(session, term) : INVALID_TERM, cost: plan.cost };
}

/** As a last resort the library may pass any generic type for a trait, which instantiation then verifies. */
function meetsBound(context: Context, type: Term, bound: Term, leniency: Leniency, at: Span): boolean {
  const isGeneric = type.kind === "reference" || type.kind === "element";
  return satisfies(context.session, type, bound) || (isGeneric && leniency.rebinds && at.file.isLibrary);
}

/** Inferred types have not been held against their traits yet. */
export function verifyBounds(
  context: Context,
  inference: Inference,
  parameters: Iterable<Parameter>,
  leniency: Leniency,
  at: Span,
): Mismatch | undefined {
  for (const parameter of parameters) {
    const value = inference.bindings.get(parameter);
    if (!value || parameter.type.kind !== "trait") continue;
    const failing = (value.kind === "list" ? value.args : [value]).find(
      (type) => !meetsBound(context, type, parameter.type, leniency, at),
    );
    if (failing) return boundNotMet(at, () => nonconformance(context.session, failing, parameter.type));
  }
  return undefined;
}
