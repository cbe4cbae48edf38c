/** `if`, `while` and `for`. */

import { notIterable } from "../messages/statements.ts";
import { findDecorator } from "../model/declarations.ts";
import { I1, type Term } from "../model/term.ts";
import {
  type Branch,
  type Expression,
  evaluate,
  invalid,
  parameter,
  type Statement,
  variableAt,
} from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { toTerm } from "./as-term.ts";
import { callMethod } from "./calls.ts";
import { checkCondition, conditionOf } from "./conditions.ts";
import { materialize } from "./conversions.ts";
import { verifyDecorators } from "./decorators.ts";
import { checkExpression } from "./expressions.ts";
import { scalarLiteral } from "./literals.ts";
import { knownType } from "./lookup.ts";
import { positional } from "./operand.ts";
import { checkParameter, parameterContext } from "./parameter-expressions.ts";
import { fail } from "./session.ts";
import { checkBlock, type InBody, nested, withBody } from "./statements.ts";
import { evaluateOnce, hold } from "./temporaries.ts";
import { hasMethod } from "./traits.ts";
import { isTrivial } from "./types.ts";
import { declarePattern } from "./variables.ts";

export function checkIf(outer: InBody, syntax: ast.StatementOf<"if">): Statement[] {
  verifyDecorators(outer.session, syntax);
  const isParameter = findDecorator(syntax, "parameter") !== undefined;
  let context = outer;
  const guarded = (condition: Term, holds: boolean): InBody =>
    withBody(context, { guards: [...context.body.guards.slice(-64), { condition, holds }] });
  const branches = syntax.branches.map(({ condition, body }): Branch => {
    if (!isParameter) return { condition: checkCondition(context, condition), body: checkBlock(context, body) };
    const term = toTerm(context, checkCondition(parameterContext(context), condition));
    const branch = { condition: parameter(term, I1, condition.span), body: checkBlock(guarded(term, true), body) };
    context = guarded(term, false);
    return branch;
  });
  return [{ kind: "if", span: syntax.span, isParameter, branches, otherwise: checkBlock(context, syntax.otherwise) }];
}

function unrollOf(context: InBody, syntax: ast.StatementOf<"while" | "for">): Term | "full" | undefined {
  verifyDecorators(context.session, syntax);
  const decorator = findDecorator(syntax, "unroll");
  const factor = decorator?.args[0]?.value;
  return factor ? checkParameter(context, factor, knownType(context.session, "Int")) : decorator && "full";
}

export function checkWhile(context: InBody, syntax: ast.StatementOf<"while">): Statement[] {
  const unroll = unrollOf(context, syntax);
  const condition = checkCondition(context, syntax.condition);
  const body = checkBlock(withBody(context, { inLoop: true }), syntax.body);
  return [
    { kind: "loop", span: syntax.span, condition, body, otherwise: checkBlock(context, syntax.otherwise), unroll },
  ];
}

/** `for x in items` is `it = items.__iter__()`, then `x = it.__next__()` while `it.__len__() > 0`. */
export function checkFor(context: InBody, syntax: ast.StatementOf<"for">): Statement[] {
  const { session } = context;
  const { span } = syntax.iterable;
  const unroll = unrollOf(context, syntax);
  const before: Statement[] = [];
  const given = materialize(context, checkExpression(context, syntax.iterable));
  // The library's iterators point into their containers, so those must outlive the loop.
  const isBorrowed =
    given.type.kind === "struct" && given.type.head.span.file.isLibrary && !isTrivial(session, given.type);
  const iterable = isBorrowed ? evaluateOnce(context, given, before) : given;
  const iterator = variableAt(hold(context, protocolCall(context, iterable, "__iter__", span), before), span);
  const condition = conditionOf(context, hasNext(context, iterator, span));
  const inner = nested(withBody(context, { inLoop: true }), syntax.body);
  const next = condition.kind === "invalid" ? invalid(span) : protocolCall(context, iterator, "__next__", span);
  const step = [
    ...declarePattern(inner, syntax.target, next, { role: "var" }),
    ...(isBorrowed ? [evaluate(iterable)] : []),
  ];
  const body = [...step, ...checkBlock(inner, syntax.body)];
  return [
    ...before,
    { kind: "loop", span: syntax.span, condition, body, otherwise: checkBlock(context, syntax.otherwise), unroll },
  ];
}

function hasNext(context: InBody, iterator: Expression, span: Span): Expression {
  if (hasMethod(context.session, iterator.type, "__has_next__"))
    return protocolCall(context, iterator, "__has_next__", span);
  const remaining = protocolCall(context, iterator, "__len__", span);
  return protocolCall(context, remaining, "__gt__", span, scalarLiteral(context.session, "IntLiteral", 0n, span));
}

function protocolCall(
  context: InBody,
  self: Expression,
  method: string,
  span: Span,
  ...args: Expression[]
): Expression {
  return (
    callMethod(context, self, method, positional(...args), span) ?? fail(context, notIterable(span, self.type, method))
  );
}
