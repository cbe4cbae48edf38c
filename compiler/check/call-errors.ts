import { ambiguousCall, noMatchingCall } from "../messages/calls.ts";
import type { Mismatch, Overload, Refusal } from "../messages/forms.ts";
import type { Expression } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { givenOf } from "./conversions.ts";
import type { Candidate } from "./function-values.ts";
import type { Match } from "./match.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import { declOf } from "./overloads.ts";
import { type Context, fail } from "./session.ts";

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
  const given = args.map(({ value, keyword }) => ({ value: givenOf(context.session, value), keyword }));
  return fail(context, noMatchingCall(span, set, given, refusalsOf(mismatches)));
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
