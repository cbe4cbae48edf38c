import { describeSignature } from "../model/describe.ts";
import type { Expression } from "../model/typed-tree.ts";
import type { RelatedSpan } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type { Candidate } from "./function-values.ts";
import type { Match } from "./match.ts";
import type { Mismatch } from "./mismatch.ts";
import type { FunctionSet } from "./operand.ts";
import { declOf } from "./overloads.ts";
import { type Context, fail } from "./session.ts";

const MOST_CANDIDATES_SHOWN = 8;

function candidateNote(set: FunctionSet, candidate: Candidate, remark: string): RelatedSpan {
  const decl = declOf(candidate);
  return {
    span: decl?.span ?? set.span,
    label: describeSignature(decl?.name ?? set.name, candidate.signature) + remark,
  };
}

export function reportNoMatch(
  context: Context,
  set: FunctionSet,
  mismatches: readonly (readonly [Candidate, Mismatch])[],
  span: Span,
): Expression {
  const isAboutCount = ([, problem]: readonly [Candidate, Mismatch]): boolean => problem.isAboutCount === true;
  const near = mismatches.filter((entry) => !isAboutCount(entry));
  const telling = near.length === 1 ? near : mismatches;
  if (telling.length === 1) {
    const [candidate, problem] = telling[0];
    const related = declOf(candidate) ? [candidateNote(set, candidate, "")] : [];
    return fail(context, "invalid-call", problem.span, `invalid call to '${set.name}': ${problem.reason()}`, {
      related,
    });
  }
  const shown = [...near, ...mismatches.filter(isAboutCount)].slice(0, MOST_CANDIDATES_SHOWN);
  return fail(
    context,
    "no-matching-overload",
    span,
    `no overload of '${set.name}' matches this call${near.length > 0 ? `: ${near[0][1].reason()}` : ""}`,
    {
      related: shown.map(([candidate, problem]) => candidateNote(set, candidate, `: ${problem.reason()}`)),
      notes:
        mismatches.length > shown.length
          ? [`${mismatches.length - shown.length} more overloads do not match either`]
          : [],
    },
  );
}

export function reportAmbiguity(context: Context, set: FunctionSet, matches: readonly Match[], span: Span): Expression {
  return fail(
    context,
    "ambiguous-call",
    span,
    `ambiguous call to '${set.name}': ${matches.length} overloads match equally well`,
    {
      label: "convert an argument explicitly to choose one",
      related: matches.slice(0, MOST_CANDIDATES_SHOWN).map((match) => candidateNote(set, match.candidate, "")),
    },
  );
}
