/** Marks where elaboration forks or searches: `autotune`, `autotune_fork`, `search` and `@adaptive` overloads. */

import { forkWithoutOptions, noAdaptiveOverload } from "../../messages/tuning.ts";
import { decoratorText, findDecorator } from "../../model/declarations.ts";
import { freshId } from "../../model/ids.ts";
import type { Term } from "../../model/term.ts";
import { functionTerm, list, reference, tuningTerm } from "../../model/term.ts";
import type { Expression, PassedArgument } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { allParameters } from "../session/queries.ts";
import { toTerm } from "./as-term.ts";
import { boundCandidates } from "./function-values.ts";
import type { Match } from "./match.ts";
import type { FunctionSet } from "./operand.ts";

/** The value that a call to one of the `autotune` module's intrinsics stands for. */
export function tuningResult(
  context: Context,
  { callee }: Match,
  args: readonly PassedArgument[],
  span: Span,
): Term | undefined {
  if (callee?.kind !== "function") return undefined;
  const intrinsic = decoratorText(findDecorator(callee.head.syntax, "__intrinsic"));
  if (intrinsic === undefined) return undefined;
  const site = { id: freshId(), span, isGlobal: !context.fn.syntax };
  if (intrinsic === "search") return tuningTerm("search", site, callee.args);
  const options = intrinsic === "autotune" ? toTerm(context, args[0].value) : callee.args[1];
  if (options.kind !== "list" || options.args.length === 0) {
    return toTerm(context, fail(context, forkWithoutOptions(span, intrinsic)));
  }
  // Each instantiation of the enclosing function chooses for itself.
  const instantiation = list(site.isGlobal ? [] : allParameters(context.session, context.fn).map(reference));
  return tuningTerm("fork", site, [instantiation, ...options.args]);
}

/**
 * Overloads that tie are alternatives if all are `@adaptive`. One instantiation makes one choice, wherever it
 * is used.
 */
export function adaptiveFork(tied: readonly (Term | undefined)[], span: Span): Term | undefined {
  const callees = tied.flatMap((callee) =>
    callee?.kind === "function" && findDecorator(callee.head.syntax, "adaptive") ? [callee] : [],
  );
  if (callees.length < Math.max(tied.length, 2)) return undefined;
  return tuningTerm("fork", { id: functionTerm(callees[0].head, []).key, span, isAdaptive: true }, [
    list([]),
    ...callees,
  ]);
}

/** `f.__adaptive_set`: every overload, as a variadic list. */
export function adaptiveSet(context: Context, set: FunctionSet, span: Span): Expression {
  const functions = boundCandidates(context, set).flatMap((outcome) =>
    "reason" in outcome || outcome.kind !== "parameter" ? [] : [outcome],
  );
  if (functions.length === 0) return fail(context, noAdaptiveOverload(span, set.name));
  const type = itemType(context, "variadicList", [functions[0].type]);
  return parameter(list(functions.map(({ term }) => term)), type, span);
}
