/** Chooses among overloads. */

import type { Mismatch } from "../../messages/forms.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { traitType } from "../../model/term.ts";
import { isAdded } from "../resolve/extensions.ts";
import { isSynthesized } from "../resolve/members.ts";
import type { Context } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import type { Candidate } from "../types/candidates.ts";
import { candidateOf, declOf } from "../types/candidates.ts";
import { shapeOfCall } from "./call-shape.ts";
import { LENIENT, type Leniency, STRICT } from "./conversions.ts";
import { adaptiveFork } from "./forks.ts";
import { type Match, matchCandidate } from "./match.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import { isWhereCaught, withoutUncaught } from "./where-caught.ts";

export type Choice =
  | Match
  | { readonly kind: "ambiguous"; readonly matches: readonly Match[] }
  | { readonly kind: "none"; readonly mismatches: readonly (readonly [Candidate, Mismatch])[] };

/** Most calls repeat an earlier one in all that decides the choice, so only that one's winner is matched. */
export function chooseOverload(
  context: Context,
  overloads: FunctionSet,
  args: readonly CallArgument[],
  leniency: Leniency,
): Choice {
  const set = withoutUncaught(context, overloads, args);
  const { winners } = context.session.answers;
  const shape = set.candidates.length > 1 ? shapeOfCall(context, set, args, leniency) : undefined;
  const winner = shape && winners.get(shape.terms, shape.manner);
  if (winner !== undefined) {
    const candidate = candidateOf(context.session, set.candidates[winner]);
    const outcome = matchCandidate(context, set, candidate, args, leniency);
    if (!("reason" in outcome)) return outcome;
  }
  const choice = chooseAmongAll(context, set, args, leniency);
  if (shape && choice.kind === "match" && choice.callee?.kind === "function" && !looksBeyondTypes(context, set))
    winners.set(set.candidates.indexOf(choice.candidate.source), shape.terms, shape.manner);
  return choice;
}

/** Whether an argument's origin, or a literal's value, may decide. */
function looksBeyondTypes({ session }: Context, { candidates }: FunctionSet): boolean {
  return candidates.some((source) =>
    candidateOf(session, source).signature.args.some(({ origin, type }) => origin || isItem(type, "valuedLiteral")),
  );
}

function chooseAmongAll(context: Context, set: FunctionSet, args: readonly CallArgument[], leniency: Leniency): Choice {
  const mismatches: [Candidate, Mismatch][] = [];
  let best: Match[] = [];
  for (const source of set.candidates) {
    const candidate = candidateOf(context.session, source);
    const outcome = matchCandidate(context, set, candidate, args, leniency);
    if ("reason" in outcome) {
      mismatches.push([candidate, outcome]);
      continue;
    }
    const order = best.length === 0 ? -1 : compareMatches(context, outcome, best[0]);
    if (order < 0) best = [outcome];
    else if (order === 0) best.push(outcome);
  }
  if (best.length === 0) return { kind: "none", mismatches };
  if (best.length === 1) return best[0];
  const callee = adaptiveFork(
    best.map((match) => match.callee),
    set.span,
  );
  return callee ? { ...best[0], callee } : { kind: "ambiguous", matches: best };
}

/**
 * The manuals' rules in order. Then written initializers come before the one that is added for the fields, and a
 * struct's own methods before its traits'. What the library marks `@__fallback` yields to all of equal cost,
 * and what a dialect adds to a struct comes before them.
 */
function rank(context: Context, { cost, candidate, conventionMisses }: Match): number[] {
  const { args, parameters, constraints } = candidate.signature;
  const decl = declOf(candidate);
  const [isVariadic, isStatic] = [Number(args.some((arg) => arg.variadic)), Number(decl?.isStatic ?? false)];
  const mutates = -args.filter((arg) => arg.convention === "mutate").length;
  const byManual =
    rulesOf(context).overloadTies === "mutableFirst"
      ? [isVariadic, Number(parameters.some((parameter) => parameter.isVariadic)), parameters.length, isStatic, mutates]
      : [
          isVariadic,
          conventionMisses,
          parameters.length,
          // At compile time there may be no instance to call a method on.
          context.isParameter ? -isStatic : isStatic,
          Number(!!findDecorator(decl?.syntax, "implicit")),
          mutates,
          -constraints.length,
          Number(parameters.some((parameter) => parameter.isVariadic)),
        ];
  const trait = decl?.parent?.kind === "trait" ? decl.parent : undefined;
  const isFallback = findDecorator(decl?.syntax, "__fallback") ? 1 : decl && isAdded(decl) ? -1 : 0;
  return [
    cost,
    -Number(isWhereCaught(candidate.source)),
    isFallback,
    ...byManual,
    Number(decl !== undefined && isSynthesized(decl)),
    trait ? traitType(trait).key : 0,
    candidate.signature.parameters.filter(({ passing }) => passing !== "hidden").length,
  ];
}

function compareMatches(context: Context, a: Match, b: Match): number {
  const theirs = rank(context, b);
  return rank(context, a).reduce((order, value, i) => order || value - theirs[i], 0);
}

/** Parameters that cannot be proved equal are accepted only when nothing else fits. */
export function chooseLeniently(context: Context, set: FunctionSet, args: readonly CallArgument[]): Choice {
  const choice = chooseOverload(context, set, args, STRICT);
  return choice.kind === "none" ? chooseOverload(context, set, args, LENIENT) : choice;
}
