/** `match` is a chain of conditions over a subject that is evaluated once. */

import { missingCases, unreachableCase } from "../../messages/patterns.ts";
import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import { I1 } from "../../model/term.ts";
import type { Branch, Statement } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { joinSpans } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { materialize } from "../calls/conversions.ts";
import { evaluateOnce } from "../calls/temporaries.ts";
import { checkExpression } from "../expressions/expressions.ts";
import type { Context, InBody } from "../session/context.ts";
import { inNewScope, parameterContext } from "../session/context.ts";
import { report } from "../session/session.ts";
import { guarded } from "./control-flow.ts";
import { casesOf, checkCase } from "./patterns.ts";
import { checkBlock } from "./statements.ts";

export function checkMatch(
  outer: InBody,
  { isComptime, subject: syntax, cases, span }: ast.StatementOf<"match">,
): Statement[] {
  const before: Statement[] = [];
  const ofSubject = isComptime ? parameterContext(outer) : outer;
  const given = materialize(ofSubject, checkExpression(ofSubject, syntax));
  const subject = isComptime
    ? parameter(toTerm(ofSubject, given), given.type, given.span)
    : evaluateOnce(outer, given, before);
  let context = outer;
  const branches = cases.map(({ pattern, guard, body }): Branch => {
    const inner = inNewScope(context, joinSpans(pattern.span, body.at(-1)?.span ?? pattern.span));
    if (!isComptime) return { condition: checkCase(inner, subject, pattern, guard), body: checkBlock(inner, body) };
    const term = toTerm(ofSubject, checkCase(parameterContext(inner), subject, pattern, guard));
    context = guarded(context, term, false);
    return { condition: parameter(term, I1, pattern.span), body: checkBlock(guarded(inner, term, true), body) };
  });
  const otherwise: Statement[] = isExhaustive(outer, subject.type, cases, span) ? [{ kind: "unreachable", span }] : [];
  return [...before, { kind: "if", span, isParameter: isComptime, branches, otherwise }];
}

/** Warns of cases that cannot be reached, and of those that a `Bool` or an `EnumLike` subject lacks. */
function isExhaustive(context: Context, type: Term, cases: readonly ast.MatchCase[], span: Span): boolean {
  const all = isItem(type, "bool") ? ["True", "False"] : casesOf(context, type);
  const missing = new Set(all);
  let isCovered = false;
  for (const { pattern, guard } of cases) {
    if (isCovered) report(context.session, unreachableCase(pattern.span));
    if (guard) continue;
    for (const name of casesCoveredBy(pattern)) missing.delete(name);
    isCovered ||= matchesAll(pattern) || (all !== undefined && missing.size === 0);
  }
  if (all && !isCovered)
    report(context.session, missingCases({ ...span, end: span.start + "match".length }, [...missing]));
  return isCovered;
}

function matchesAll(pattern: ast.Pattern): boolean {
  switch (pattern.kind) {
    case "wildcard":
    case "capture":
      return true;
    case "as":
      return matchesAll(pattern.pattern);
    case "either":
      return pattern.alternatives.some(matchesAll);
    case "tuple":
      return pattern.items.every(matchesAll);
    case "sequence":
      return pattern.items.length === 1 && pattern.rest === 0;
    case "fields":
      return pattern.fields.every((field) => matchesAll(field.pattern));
    default:
      return false;
  }
}

function casesCoveredBy(pattern: ast.Pattern): string[] {
  if (pattern.kind === "as") return casesCoveredBy(pattern.pattern);
  if (pattern.kind === "either") return pattern.alternatives.flatMap(casesCoveredBy);
  if (pattern.kind === "case") return (pattern.payload ?? []).every(matchesAll) ? [pattern.name.text] : [];
  if (pattern.kind === "value" && pattern.value.kind === "none") return ["None"];
  return pattern.kind === "value" && pattern.value.kind === "boolean" ? [pattern.value.value ? "True" : "False"] : [];
}
