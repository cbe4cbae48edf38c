import { conditionalSidesDiffer, notACondition } from "../messages/types.ts";
import { I1, integerOf, isInvalid, scalarConstant } from "../model/term.ts";
import { type Expression, invalid, parameter, type Statement, sequence } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { callMethod } from "./calls.ts";
import { givenOf, LENIENT, materialize, planConversion, STRICT } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { isKnownType, knownType } from "./lookup.ts";
import { type Context, fail } from "./session.ts";
import { evaluateOnce, release } from "./temporaries.ts";
import { compareTerms } from "./types.ts";

export function checkCondition(context: Context, syntax: ast.Expression): Expression {
  return conditionOf(context, checkExpression(context, syntax));
}

export function conditionOf(context: Context, given: Expression): Expression {
  const { span } = given;
  if (given.type.key === I1.key) return given;
  if (given.kind === "sequence") return sequence(given.statements, conditionOf(context, given.value));
  if (isKnownType(given.type, "Bool")) {
    // Seeing through these lets control flow branch directly, so `while True` never ends and `a and b` needs no value.
    const literal = given.kind === "parameter" ? integerOf(given.term) : undefined;
    if (literal !== undefined) return truth(literal !== 0n, span);
    return given.kind === "aggregate" ? given.fields[0] : { kind: "field", type: I1, span, base: given, index: 0 };
  }
  const value = materialize(context, given);
  const raw = callMethod(context, value, "__mlir_i1__", [], span) ?? callMethod(context, value, "__bool__", [], span);
  if (raw?.kind === "invalid") return raw;
  if (raw && (raw.type.key === I1.key || isKnownType(raw.type, "Bool"))) return conditionOf(context, raw);
  return fail(context, notACondition(span, value.type, raw?.type));
}

function truth(value: boolean, span: Span): Expression {
  return parameter(scalarConstant(I1, BigInt(value)), I1, span);
}

function choose(condition: Expression, whenTrue: Expression, whenFalse: Expression, span: Span): Expression {
  if ([condition, whenTrue, whenFalse].some((part) => part.kind === "invalid")) return invalid(span);
  return { kind: "conditional", type: whenTrue.type, span, condition, whenTrue, whenFalse };
}

export function negate(condition: Expression): Expression {
  if (condition.kind === "invalid") return condition;
  return {
    kind: "operation",
    type: I1,
    span: condition.span,
    name: "pop.not",
    attributes: new Map(),
    args: [condition],
  };
}

export function boolFrom(context: Context, condition: Expression, span: Span): Expression {
  return condition.kind === "invalid"
    ? condition
    : { kind: "aggregate", type: knownType(context.session, "Bool"), span, fields: [condition] };
}

/** As in Python, the result is one of the operands, if they have one type. Otherwise it is a `Bool`. */
export function combineLogically(
  context: Context,
  operator: "and" | "or",
  first: Expression,
  second: Expression,
  span: Span,
): Expression {
  const [left, right] = [materialize(context, first), materialize(context, second)];
  const isAnd = operator === "and";
  if (
    isKnownType(left.type, "Bool") ||
    compareTerms(context.session, left.type, right.type) !== "equal" ||
    isInvalid(right.type)
  ) {
    const [test, rest] = [conditionOf(context, left), conditionOf(context, right)];
    return boolFrom(
      context,
      choose(test, isAnd ? rest : truth(true, span), isAnd ? truth(false, span) : rest, span),
      span,
    );
  }
  const before: Statement[] = [];
  const held = evaluateOnce(context, left, before);
  return sequence(
    before,
    choose(conditionOf(context, held), isAnd ? right : release(held), isAnd ? release(held) : right, span),
  );
}

export function checkConditional(context: Context, syntax: ast.ExpressionOf<"conditional">): Expression {
  const { span } = syntax;
  const condition = checkCondition(context, syntax.condition);
  const [yes, no] = [syntax.whenTrue, syntax.whenFalse].map((side) =>
    materialize(context, checkExpression(context, side)),
  );
  for (const leniency of [STRICT, LENIENT]) {
    const toYes = planConversion(context, no, yes.type, leniency);
    const toNo = planConversion(context, yes, no.type, leniency);
    if (toYes && (!toNo || toYes.cost <= toNo.cost)) return choose(condition, yes, toYes.build(), span);
    if (toNo) return choose(condition, toNo.build(), no, span);
  }
  return fail(
    context,
    conditionalSidesDiffer(
      span,
      [yes, no].map((side) => givenOf(context.session, side)),
    ),
  );
}
