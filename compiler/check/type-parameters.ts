/** Applies a struct type to parameters, as in `SIMD[DType.float32, 4]`. */
import { LIMITS } from "../limits.ts";
import type { Mismatch } from "../messages/forms.ts";
import { invalidStructParameters } from "../messages/parameters.ts";
import { typeTooLarge } from "../messages/types.ts";
import { findDecorator } from "../model/declarations.ts";
import { ANY_TYPE, list, structType, type Term, type TermOf, UNBOUND } from "../model/term.ts";
import { type Expression, parameter } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { LENIENT } from "./conversions.ts";
import { assignParameters, bindWritten, type WrittenParameters } from "./explicit-parameters.ts";
import { applyDefaults, type Inference, settle, startInference, valuesOf } from "./inference.ts";
import type { CallArgument } from "./operand.ts";
import { type Context, fail, observeName, type Session } from "./session.ts";
import { parametersOf } from "./structs.ts";
import { fold } from "./types.ts";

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
  for (const open of inference.open) if (open.isVariadic && !written.has(open)) settle(inference, open, list([]));
  applyDefaults(inference);
  const values = valuesOf(inference, parameters).map((value, i) => (written.has(parameters[i]) ? UNBOUND : value));
  const bound = fold(session, structType(type.head, values));
  if (bound.key.length > LIMITS.typeDescriptionLength) return fail(context, typeTooLarge(span));
  return parameter(bound, ANY_TYPE, span);
}

export function withDefaults(session: Session, type: TermOf<"struct">): Term {
  if (!type.args.includes(UNBOUND)) return type;
  const parameters = parametersOf(session, type.head);
  const inference = startInference(parameters, type.args);
  applyDefaults(inference);
  return fold(session, structType(type.head, valuesOf(inference, parameters)));
}
