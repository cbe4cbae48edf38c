/** Binds the parameters that are written in square brackets, for functions and structs alike. */

import type { Mismatch } from "../../messages/forms.ts";
import {
  incompleteTypeAsParameter,
  noSuchParameter,
  parameterGivenTwice,
  parameterTypeMismatch,
  tooManyParameters,
} from "../../messages/mismatches.ts";
import { readOnlyOrigin } from "../../messages/references.ts";
import { boundNotMet, constraintNotMet } from "../../messages/traits.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { ERASED_ORIGIN, mutabilityOf } from "../../model/origins.ts";
import type { Constraint, Parameter } from "../../model/signatures.ts";
import { isWrittenInOrder } from "../../model/signatures.ts";
import type { Bindings } from "../../model/substitute.ts";
import { functionType, substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import {
  ANY_TYPE,
  FALSE,
  hasUnbound,
  INVALID_TERM,
  integerOf,
  isMetatype,
  list,
  mentionsAny,
  rawType,
  UNBOUND,
} from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { intConstant, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { nonconformance } from "../types/conformance.ts";
import { fold } from "../types/fold.ts";
import type { Inference } from "../types/inference.ts";
import { settle, startInference } from "../types/inference.ts";
import { judgeClause } from "../types/where-clauses.ts";
import { asTerm } from "./as-term.ts";
import { givenOf, type Leniency, meetsBound, planConversion } from "./conversions.ts";
import { inferFromValue, inferThroughConversion } from "./evidence.ts";
import { typeUnderFunctionBound } from "./function-values.ts";
import type { CallArgument, Value } from "./operand.ts";
import { asType, typeOfValue } from "./operand.ts";
import { withDefaults } from "./type-parameters.ts";

/** What was written for each parameter. An entry is removed once it is bound. */
export type WrittenParameters = Map<Parameter, readonly Value[]>;

function isPlaceholder(value: Value): boolean {
  return value.kind === "parameter" && value.term === UNBOUND;
}

/** `...` leaves all the remaining parameters unbound. */
export function ellipsis(span: Span): Expression {
  return parameter(UNBOUND, ELLIPSIS_TYPE, span);
}

const ELLIPSIS_TYPE = rawType("ellipsis");

function isEllipsis(value: Value): boolean {
  return value.kind === "parameter" && value.type === ELLIPSIS_TYPE;
}

export function assignParameters(
  open: Iterable<Parameter>,
  given: readonly CallArgument[],
): WrittenParameters | Mismatch {
  const parameters = [...open].filter((parameter) => parameter.passing !== "hidden");
  const inOrder = parameters.filter(isWrittenInOrder);
  const written = new Map<Parameter, Value[]>();
  let next = 0;
  let rest: Value | undefined;
  for (const { value, keyword } of given) {
    if (isEllipsis(value) || (rest && !keyword)) {
      rest ??= value;
      continue;
    }
    const parameter = keyword
      ? parameters.find(
          ({ name, otherName, passing }) => [name, otherName].includes(keyword.text) && passing !== "positionalOnly",
        )
      : inOrder[next];
    // There is only one address space, so the library's declarations have no parameter for it.
    const namesSpace = keyword
      ? keyword.text === "address_space"
      : isItem(typeOfValue(value) ?? ANY_TYPE, "addressSpace");
    if (!parameter && namesSpace && parameters[0]?.span.file.isLibrary) continue;
    if (!parameter && keyword) return noSuchParameter(keyword);
    if (!parameter) return tooManyParameters(value.span, inOrder.length, given.length);
    const earlier = written.get(parameter);
    if (earlier && !parameter.isVariadic) return parameterGivenTwice(value.span, parameter);
    if (earlier) earlier.push(value);
    else written.set(parameter, [value]);
    if (!keyword && !parameter.isVariadic) next++;
  }
  if (rest) for (const parameter of open) if (!written.has(parameter)) written.set(parameter, [rest]);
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
  let cost = 0;
  for (const [parameter, values] of written) {
    if (values.some(isPlaceholder)) continue;
    for (const value of isMetatype(parameter.type) ? [] : values) {
      inferFromValue(context, inference, parameter.type, value);
      if (isFinal) inferThroughConversion(context, inference, parameter.type, value);
    }
    if (parameter.type.kind === "functionType" && isMetatype(parameter.type) && !asType(values[0]))
      typeUnderFunctionBound(context, inference, values[0], parameter.type);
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
  if (value.kind !== "parameter" || !isItem(value.type, "variadicList") || isItem(elementType, "variadicList"))
    return undefined;
  const { term } = value;
  const isOfTypes = isMetatype(value.type.args[0]);
  return isOfTypes || term.kind === "list" || (term.kind === "reference" && term.head.isVariadic) ? term : undefined;
}

function convertParameter(
  context: Context,
  parameter: Parameter,
  value: Value,
  type: Term,
  leniency: Leniency,
): { term: Term; cost: number } | Mismatch {
  const { session } = context;
  const asCallable = (): Term | undefined =>
    type.kind === "functionType" ? typeUnderFunctionBound(context, startInference([], []), value, type) : undefined;
  const denoted = isMetatype(type) ? (asType(value) ?? asCallable() ?? scalarNamedBy(context, value, type)) : undefined;
  if (denoted) {
    // Before there was `thin`, a container held the function type itself.
    const isPointer = denoted.kind === "functionType" && isMetatype(denoted) && type.kind === "trait";
    const term = isPointer
      ? functionType({ ...denoted.head, closure: "thin" })
      : denoted.kind === "struct"
        ? withDefaults(session, denoted)
        : denoted;
    if (hasUnbound(term)) return incompleteTypeAsParameter(value.span, term, parameter);
    return meetsBound(context, term, type, leniency)
      ? { term, cost: 0 }
      : boundNotMet(value.span, () => nonconformance(context, term, type));
  }
  const plan = planConversion(context, value, type, leniency);
  if (!plan) {
    return parameterTypeMismatch(value.span, parameter, type, () => givenOf(context, value));
  }
  const term = asTerm(plan.build());
  return { term: "key" in term ? fold(session, term) : INVALID_TERM, cost: plan.cost };
}

/** Where a bound is marked `@__named_by_dtype`, a `DType` stands for its scalar type. */
function scalarNamedBy(context: Context, value: Value, bound: Term): Term | undefined {
  if (value.kind !== "parameter" || !isItem(value.type, "dtype") || bound.kind !== "trait") return undefined;
  if (!findDecorator(bound.head.syntax, "__named_by_dtype")) return undefined;
  return itemType(context, "simd", [fold(context.session, value.term), intConstant(context, 1n)]);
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
    if (value && isItem(parameter.type, "origin") && mutabilityOf(value) === FALSE) {
      const mustChange = integerOf(substitute(parameter.type.args[0], inference.bindings)) === 1n;
      if (mustChange && value !== ERASED_ORIGIN) return readOnlyOrigin(at, parameter, value);
    }
    if (!value || parameter.type === ANY_TYPE || !isMetatype(parameter.type)) continue;
    const bound = substitute(parameter.type, inference.bindings);
    const failing = (value.kind === "list" ? value.args : [value]).find(
      (type) => !meetsBound(context, type, bound, leniency),
    );
    if (failing) return boundNotMet(at, () => nonconformance(context, failing, bound));
  }
  return undefined;
}

/** A `where` clause is left to instantiation only if nothing else fits. */
export function verifyConstraints(
  context: Context,
  constraints: readonly Constraint[],
  bindings: Bindings,
  leniency: Leniency,
  at: Span,
): Mismatch | undefined {
  for (const constraint of constraints) {
    const verdict = judgeClause(context, constraint, bindings);
    if (verdict === "yes" || (verdict === "deferred" && leniency.rebinds)) continue;
    return constraintNotMet(at, constraint, verdict === "no");
  }
  return undefined;
}
