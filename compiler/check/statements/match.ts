/** `match` is a chain of conditions over a subject that is evaluated once. */

import { I1 } from "../../model/term.ts";
import type { Branch, Statement } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import { joinSpans } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { materialize } from "../calls/conversions.ts";
import { evaluateOnce } from "../calls/temporaries.ts";
import { checkExpression } from "../expressions/expressions.ts";
import type { InBody } from "../session/context.ts";
import { inNewScope, parameterContext } from "../session/context.ts";
import { guarded } from "./control-flow.ts";
import { isExhaustive } from "./exhaustiveness.ts";
import { checkCase } from "./patterns.ts";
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
