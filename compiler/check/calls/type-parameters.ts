/** Applies a struct type to parameters, as in `SIMD[DType.float32, 4]`. */

import { LIMITS } from "../../limits.ts";
import type { Mismatch } from "../../messages/forms.ts";
import { invalidFunctionParameters, invalidStructParameters } from "../../messages/parameters.ts";
import { typeTooLarge } from "../../messages/types.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isWrittenInOrder, type Parameter } from "../../model/signatures.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { ANY_TYPE, list, structType, UNBOUND } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { invalid, parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { constraintsOf, meaningOfAlias, parametersOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { fold } from "../types/fold.ts";
import type { Inference } from "../types/inference.ts";
import { applyDefaults, settle, startInference, valuesOf } from "../types/inference.ts";
import { LENIENT } from "./conversions.ts";
import { assignParameters, bindWritten, verifyConstraints, type WrittenParameters } from "./explicit-parameters.ts";
import type { AliasOperand, CallArgument } from "./operand.ts";

/**
 * What is left out takes its default if it has one, and otherwise stays unbound, as does a `_`.
 * A struct whose two parameters swapped places between releases is marked `@__either_order`.
 */
export function bindStructParameters(
  context: Context,
  type: TermOf<"struct">,
  given: readonly CallArgument[],
  span: Span,
): Expression {
  const { session } = context;
  const parameters = parametersOf(session, type.head);
  // That they need themselves has just been reported.
  if (session.answers.parameters.isInProgress(type.head)) return invalid(span);
  const refuse = (problem: Mismatch): Expression => fail(context, invalidStructParameters(type.head, problem));
  const attempt = (args: readonly CallArgument[]): { inference: Inference; written: WrittenParameters } | Mismatch => {
    const inference = startInference(parameters, type.args);
    const written = assignParameters(inference.open, args);
    if ("reason" in written) return written;
    const cost = bindWritten(context, inference, written, LENIENT, true);
    return typeof cost === "number" ? { inference, written } : cost;
  };
  const asWritten = attempt(given);
  const changedOrder = "reason" in asWritten && given.length === 2 && findDecorator(type.head.syntax, "__either_order");
  const outcome = changedOrder ? attempt(given.toReversed()) : asWritten;
  if ("reason" in outcome) return refuse("reason" in asWritten ? asWritten : outcome);
  const { inference, written } = outcome;
  for (const { keyword } of given) {
    const declared = parameters.find(({ name }) => name === keyword?.text);
    if (keyword && declared) observeName(session, keyword.span, { kind: "parameter", parameter: declared });
  }
  // Brackets that stop short of an earlier parameter have not said that a variadic one is empty.
  const isSkipped = (open: Parameter): boolean => isWrittenInOrder(open) && !open.defaultValue && !written.has(open);
  const skipped = [...inference.open].find(isSkipped);
  for (const open of inference.open)
    if (open.isVariadic && !written.has(open) && (!skipped || skipped.isVariadic)) settle(inference, open, list([]));
  applyDefaults(inference);
  const unmet =
    inference.open.size > 0
      ? undefined
      : verifyConstraints(context, constraintsOf(session, type.head), inference.bindings, LENIENT, span);
  if (unmet) return refuse(unmet);
  const values = valuesOf(inference, parameters).map((value, i) =>
    written.has(parameters[i]) && parameters[i].passing !== "inferred" && parameters[i].passing !== "hidden"
      ? UNBOUND
      : value,
  );
  const bound = fold(session, structType(type.head, values));
  if (bound.size > LIMITS.termSize) return fail(context, typeTooLarge(span));
  return parameter(bound, ANY_TYPE, span);
}

export function withDefaults(session: Session, type: TermOf<"struct">): Term {
  if (!type.args.includes(UNBOUND)) return type;
  const parameters = parametersOf(session, type.head);
  const inference = startInference(parameters, type.args);
  applyDefaults(inference);
  return fold(session, structType(type.head, valuesOf(inference, parameters)));
}

/** Parameters that are left out and have no default stay unbound, for an argument's type to infer. */
export function bindAliasParameters(
  context: Context,
  alias: AliasOperand,
  given: readonly CallArgument[],
  span: Span,
  otherwise?: () => Expression,
): Expression {
  const { parameters, constraints } = meaningOfAlias(context.session, alias.decl, span);
  const inference = startInference(parameters, []);
  for (const [parameter, value] of alias.outer) inference.bindings.set(parameter, value);
  const written = assignParameters(parameters, given);
  const outcome = "reason" in written ? written : bindWritten(context, inference, written, LENIENT, true);
  if (typeof outcome !== "number")
    return otherwise?.() ?? fail(context, invalidFunctionParameters(alias.decl.name, outcome));
  for (const open of inference.open) if (open.isVariadic && given.length > 0) settle(inference, open, list([]));
  applyDefaults(inference);
  const unmet =
    inference.open.size > 0 ? undefined : verifyConstraints(context, constraints, inference.bindings, LENIENT, span);
  return unmet
    ? fail(context, invalidFunctionParameters(alias.decl.name, unmet))
    : { ...alias.apply(valuesOf(inference, parameters)), span };
}
