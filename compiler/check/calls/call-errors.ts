import { ambiguousCall, noMatchingCall } from "../../messages/calls.ts";
import type { Mismatch, Overload, Refusal } from "../../messages/forms.ts";
import type { Expression } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import type { Candidate } from "../types/candidates.ts";
import { declOf } from "../types/candidates.ts";
import { givenOf } from "./conversions.ts";
import type { Match } from "./match.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";

function overloadOf(candidate: Candidate): Overload {
  return { decl: declOf(candidate), signature: candidate.signature };
}

export function refusalsOf(mismatches: readonly (readonly [Candidate, Mismatch])[]): Refusal[] {
  return mismatches.map(([candidate, why]) => ({ ...overloadOf(candidate), why }));
}

export function reportNoMatch(
  context: Context,
  set: FunctionSet,
  args: readonly CallArgument[],
  mismatches: readonly (readonly [Candidate, Mismatch])[],
  span: Span,
): Expression {
  const given = args.map(({ value, keyword }) => ({ value: givenOf(context, value), keyword }));
  // What every struct gets from its traits would only distract from its own overloads.
  const own = mismatches.filter(([candidate]) => declOf(candidate)?.parent?.kind !== "trait");
  return fail(context, noMatchingCall(span, set, given, refusalsOf(own.length > 0 ? own : mismatches)));
}

export function reportAmbiguity(context: Context, set: FunctionSet, matches: readonly Match[], span: Span): Expression {
  return fail(
    context,
    ambiguousCall(
      span,
      set,
      matches.map(({ candidate }) => overloadOf(candidate)),
    ),
  );
}
