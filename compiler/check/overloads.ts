/** Chooses among overloads. */

import type { Mismatch } from "../messages/forms.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { LENIENT, type Leniency, STRICT } from "./conversions.ts";
import { adaptiveFork } from "./forks.ts";
import { type Candidate, candidateOf } from "./function-values.ts";
import { type Match, matchCandidate } from "./match.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import type { Context } from "./session.ts";
import { isSynthesized } from "./structs.ts";

export type Choice =
  | Match
  | { readonly kind: "ambiguous"; readonly matches: readonly Match[] }
  | { readonly kind: "none"; readonly mismatches: readonly (readonly [Candidate, Mismatch])[] };

export function chooseOverload(
  context: Context,
  set: FunctionSet,
  args: readonly CallArgument[],
  leniency: Leniency,
): Choice {
  const mismatches: [Candidate, Mismatch][] = [];
  let best: Match[] = [];
  for (const source of set.candidates) {
    const candidate = candidateOf(context.session, source);
    const outcome = matchCandidate(context, set, candidate, args, leniency);
    if ("reason" in outcome) {
      mismatches.push([candidate, outcome]);
      continue;
    }
    const order = best.length === 0 ? -1 : compareMatches(outcome, best[0]);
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
 * The manual's rules in order. Then instance methods come before static ones, `inout` before
 * borrowed, and written initializers before the one that `@value` adds.
 */
function rank({ cost, candidate }: Match): number[] {
  const { args, parameters } = candidate.signature;
  const decl = declOf(candidate);
  return [
    cost,
    Number(args.some((arg) => arg.variadic)),
    Number(parameters.some((parameter) => parameter.isVariadic)),
    parameters.length,
    Number(decl?.isStatic ?? false),
    -args.filter((arg) => arg.convention === "inout").length,
    Number(decl !== undefined && isSynthesized(decl)),
    // A trait may repeat a method that it inherits.
    decl?.parent?.kind === "trait" ? decl.parent.id : 0,
  ];
}

function compareMatches(a: Match, b: Match): number {
  const theirs = rank(b);
  return rank(a).reduce((order, value, i) => order || value - theirs[i], 0);
}

export function declOf({ source }: Candidate): FunctionDecl | undefined {
  return source.kind === "function" ? source.head : undefined;
}

/** Parameters that cannot be proved equal are accepted only when nothing else fits. */
export function chooseLeniently(context: Context, set: FunctionSet, args: readonly CallArgument[]): Choice {
  const choice = chooseOverload(context, set, args, STRICT);
  return choice.kind === "none" ? chooseOverload(context, set, args, LENIENT) : choice;
}
