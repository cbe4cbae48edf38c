import { conditionalSidesDiffer, notACondition } from "../../messages/types.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { mutabilityOf, unionOfOrigins } from "../../model/origins.ts";
import type { Term } from "../../model/term.ts";
import {
  ANY_TYPE,
  I1,
  integerOf,
  isInvalid,
  isMetatype,
  NONE_TYPE,
  scalarConstant,
  structType,
} from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { invalid, parameter, sequence } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { asTerm, toTerm } from "../calls/as-term.ts";
import { callMethod } from "../calls/calls.ts";
import { convert, givenOf, LENIENT, materialize, planConversion, STRICT } from "../calls/conversions.ts";
import type { Pending, Value } from "../calls/operand.ts";
import { asType, isExpression, typeOfValue } from "../calls/operand.ts";
import { conditionalPlace } from "../calls/place-origins.ts";
import { evaluateOnce, release } from "../calls/temporaries.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { assume, fail, inNewScope } from "../session/context.ts";
import { once } from "../session/memo.ts";
import { negation } from "../types/assumptions.ts";
import { compareTerms, isOrigin } from "../types/compare.ts";
import { isTrivial } from "../types/lifecycle.ts";
import { isNonmaterializable, materializedType } from "../types/structs.ts";
import { checkExpression, checkValue, toExpression } from "./expressions.ts";

export function checkCondition(context: Context, syntax: ast.Expression): Expression {
  return conditionOf(context, checkExpression(context, syntax));
}

export function conditionOf(context: Context, given: Expression): Expression {
  const { span } = given;
  if (given.type.key === I1.key) return given;
  if (given.kind === "sequence") return sequence(given.statements, conditionOf(context, given.value));
  if (isItem(given.type, "bool")) {
    // Seeing through these lets control flow branch directly, so `while True` never ends and `a and b` needs no value.
    const literal = given.kind === "parameter" ? integerOf(given.term) : undefined;
    if (literal !== undefined) return truth(literal !== 0n, span);
    return given.kind === "aggregate" ? given.fields[0] : { kind: "field", type: I1, span, base: given, index: 0 };
  }
  const value = materialize(context, given);
  const raw = callMethod(context, value, "__mlir_i1__", [], span) ?? callMethod(context, value, "__bool__", [], span);
  if (raw?.kind === "invalid") return raw;
  if (raw && (raw.type.key === I1.key || isItem(raw.type, "bool"))) return conditionOf(context, raw);
  return fail(context, notACondition(span, value.type, raw?.type));
}

export function truth(value: boolean, span: Span): Expression {
  return parameter(scalarConstant(I1, BigInt(value)), I1, span);
}

export function choose(condition: Expression, whenTrue: Expression, whenFalse: Expression, span: Span): Expression {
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
    : { kind: "aggregate", type: itemType(context, "bool"), span, fields: [condition] };
}

/** As in Python, the result is one of the operands, if they have one type. Otherwise it is a `Bool`. */
export function combineLogically(
  context: Context,
  operator: "and" | "or",
  first: Expression,
  second: Expression,
  span: Span,
): Expression {
  const [left, right] = asOneKindOfText(context, [materialize(context, first), materialize(context, second)]);
  const isAnd = operator === "and";
  if (
    isItem(left.type, "bool") ||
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

/** Beside a `String`, other text that converts to one does. No other conversion is sure to keep a value's truth. */
function asOneKindOfText(context: Context, sides: readonly Expression[]): readonly Expression[] {
  const string = hasItem(context, "origin") ? sides.find(({ type }) => isItem(type, "string")) : undefined;
  if (!string) return sides;
  const converts = (side: Expression): boolean =>
    side.type.kind === "struct" &&
    findDecorator(side.type.head.syntax, "__c_string") !== undefined &&
    planConversion(context, side, string.type, LENIENT) !== undefined;
  return sides.every(converts) ? sides.map((side) => convert(context, side, string.type)) : sides;
}

/** Where the sides are literals or have no type in common, the type that is expected may still serve for both. */
export function checkConditional(context: Context, syntax: ast.ExpressionOf<"conditional">): Value {
  const { span } = syntax;
  const condition = checkCondition(context, syntax.condition);
  const known = syntax.condition.kind === "comptime" || context.isParameter ? asTerm(condition) : undefined;
  const sides = [syntax.whenTrue, syntax.whenFalse].map((side, i): Value => {
    if (!known || !("key" in known)) return checkValue(context, side);
    const inner = inNewScope(context);
    assume(inner, i === 0 ? known : negation(known));
    return checkValue(inner, side);
  });
  const isParameter = syntax.condition.kind === "comptime";
  const join = (yes: Expression, no: Expression): Expression => {
    const test = known && "key" in known && isParameter ? parameter(known, I1, span) : condition;
    const chosen = choose(test, yes, no, span);
    if (chosen.kind !== "conditional") return chosen;
    if (isMetatype(chosen.type)) return parameter(toTerm(context, chosen), ANY_TYPE, span);
    const isReferred =
      hasItem(context, "origin") && !context.isParameter && !isParameter && !isTrivial(context.session, chosen.type);
    return (isReferred ? conditionalPlace(chosen) : undefined) ?? { ...chosen, isParameter };
  };
  const natural = once(() => joinNaturally(context, sides, join, span), invalid(span));
  const types = sides.map(typeOfValue);
  if (
    !hasItem(context, "origin") ||
    (types[0]?.key === types[1]?.key && sides.every((side) => isExpression(side) && !isNonmaterializable(side.type)))
  )
    return natural();
  if (types.every((type) => type && isMetatype(type))) return natural();
  const plan: Pending["plan"] = (type, leniency) => {
    const [yes, no] = sides.map((side) => planConversion(context, side, type, leniency));
    return yes && no && (!isNonmaterializable(type) || isItem(type, "stringLiteral"))
      ? { cost: Math.max(yes.cost, no.cost), build: () => join(yes.build(), no.build()) }
      : undefined;
  };
  return { kind: "pending", span, naturalType: commonType(context, sides), natural, plan };
}

/** The type of one side that the other converts to most cheaply. Where literals adapt, they go by the other side. */
function commonType(context: Context, sides: readonly Value[]): Term | undefined {
  const types = sides.map((side) => typeOfValue(side) && materializedType(context.session, typeOfValue(side) as Term));
  for (const leniency of [STRICT, LENIENT]) {
    const costs = types.map(
      (type, i) => (type && planConversion(context, sides[1 - i], type, leniency)?.cost) ?? Infinity,
    );
    const isLiteral = sides.map((side) => isNonmaterializable(typeOfValue(side) ?? NONE_TYPE));
    if (isLiteral[0] !== isLiteral[1] && costs[Number(isLiteral[0])] < Infinity) return types[Number(isLiteral[0])];
    if (Math.min(...costs) < Infinity) return types[costs[0] <= costs[1] ? 0 : 1];
  }
  return undefined;
}

/** Two pointers or views that differ only in their origins have a common type, with both origins. */
function withJoinedOrigins({ session }: Context, sides: readonly Value[]): Term | undefined {
  const [a, b] = sides.map(typeOfValue);
  if (a?.kind !== "struct" || !b || compareTerms(session, a, b, "ignored") !== "equal") return undefined;
  const args = a.args.map((arg, i) => (isOrigin(arg) ? unionOfOrigins([arg, b.args[i]]) : arg));
  const areAsMutable = args.every((arg, i) => !isOrigin(arg) || mutabilityOf(arg) === mutabilityOf(a.args[i]));
  const joined = structType(a.head, args);
  return areAsMutable && compareTerms(session, b, joined, "widened") === "equal" ? joined : undefined;
}

function joinNaturally(
  context: Context,
  given: readonly Value[],
  join: (yes: Expression, no: Expression) => Expression,
  span: Span,
): Expression {
  const sides =
    hasItem(context, "origin") && given.every(({ kind }) => kind !== "functions")
      ? given
      : given.map((side) => materialize(context, toExpression(context, side)));
  const types = sides.flatMap((side) => asType(side) ?? []);
  if (types.length === 2 && sides.some((side) => isMetatype(typeOfValue(side) ?? NONE_TYPE)))
    return join(parameter(types[0], ANY_TYPE, span), parameter(types[1], ANY_TYPE, span));
  const type = commonType(context, sides) ?? withJoinedOrigins(context, sides);
  if (type) return join(convert(context, sides[0], type), convert(context, sides[1], type));
  return fail(
    context,
    conditionalSidesDiffer(
      span,
      sides.map((side) => givenOf(context, side)),
    ),
  );
}
