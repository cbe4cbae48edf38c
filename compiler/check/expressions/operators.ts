import { comparisonAsMask } from "../../messages/outdated.ts";
import { noBinaryOperator, noMembershipOperator, noUnaryOperator } from "../../messages/types.ts";
import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import { ANY_TYPE, integerOf, isInvalid, isMetatype, NONE_TYPE, traitSet } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { invalid, parameter, sequence, variableAt } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { referent } from "../calls/accessors.ts";
import { refusalsOf } from "../calls/call-errors.ts";
import { buildCall, callMethod, finishCall, methodSet } from "../calls/calls.ts";
import { scalarLiteral } from "../calls/constants.ts";
import { givenOf, LENIENT, materialize, planConversion, STRICT } from "../calls/conversions.ts";
import type { Pending, Value } from "../calls/operand.ts";
import { asType, positional, typeOfValue } from "../calls/operand.ts";
import { chooseLeniently, chooseOverload } from "../calls/overloads.ts";
import { evaluateOnce, hold, release } from "../calls/temporaries.ts";
import { hasItem, itemType, scalarType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { observe } from "../session/observations.ts";
import { report } from "../session/session.ts";
import { fold } from "../types/fold.ts";
import { hasMethod } from "../types/methods.ts";
import { isNonmaterializable, materializedType } from "../types/structs.ts";
import { boolFrom, combineLogically, conditionOf, negate } from "./conditions.ts";
import { checkExpression, checkOperand, toExpression } from "./expressions.ts";
import { sameTypes } from "./intrinsics.ts";

export const ARITHMETIC_METHODS: Readonly<Record<ast.BinaryOperator, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "truediv",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
  "@": "matmul",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "lshift",
  ">>": "rshift",
};

/** Each with the method that means the same with the operands swapped. */
const COMPARISON_METHODS = {
  "==": ["eq", "eq"],
  "!=": ["ne", "ne"],
  "<": ["lt", "gt"],
  "<=": ["le", "ge"],
  ">": ["gt", "lt"],
  ">=": ["ge", "le"],
  is: ["is", "is"],
  "is not": ["isnot", "isnot"],
} as const;

const UNARY_METHODS = { "-": "__neg__", "+": "__pos__", "~": "__invert__" } as const;

/** A longer chain is cut into statements, so that no later pass recurses once for each of its terms. */
const LONGEST_CHAIN = 32;

export function checkBinaryChain(context: Context, syntax: ast.ExpressionOf<"binary" | "logical">): Expression {
  const links: (typeof syntax)[] = [];
  let first: ast.Expression = syntax;
  for (; first.kind === "binary" || first.kind === "logical"; first = first.left) links.push(first);
  const statements: Statement[] = [];
  let value = checkExpression(context, first);
  for (const [i, link] of links.reverse().entries()) {
    const right =
      link.kind === "binary" ? checkRightOperand(context, link.right) : checkExpression(context, link.right);
    value =
      link.kind === "binary"
        ? applyArithmetic(context, link.operator, value, right, link.span, link.operatorSpan)
        : combineLogically(context, link.operator, value, toExpression(context, right), link.span);
    if (link !== syntax) observe(context.session, { kind: "value", span: link.span, value });
    if (i % LONGEST_CHAIN !== LONGEST_CHAIN - 1 || value.kind === "invalid") continue;
    if (value.kind === "parameter") value = parameter(fold(context.session, value.term), value.type, value.span);
    else value = release(variableAt(hold(context, value, statements), value.span));
  }
  return sequence(statements, value);
}

/** A pending literal takes its type from the operator's method. */
function checkRightOperand(context: Context, syntax: ast.Expression): Expression | Pending {
  const operand = checkOperand(context, syntax);
  return operand.kind === "pending" ? operand : toExpression(context, operand);
}

function boundOf(value: Value): Term | undefined {
  const type = asType(value);
  return type && isMetatype(type) ? type : undefined;
}

export function applyArithmetic(
  context: Context,
  operator: ast.BinaryOperator,
  left: Expression,
  right: Expression | Pending,
  span: Span,
  at: Span,
): Expression {
  const name = ARITHMETIC_METHODS[operator];
  const bounds = operator === "&" ? [left, right].flatMap((side) => boundOf(side) ?? []) : [];
  if (bounds.length === 2) return parameter(traitSet(bounds), ANY_TYPE, span);
  return (
    tryOperator(context, `__${name}__`, `__r${name}__`, left, right, span) ??
    reportNoOperator(context, operator, `__${name}__`, left, right, span, at)
  );
}

function tryOperator(
  context: Context,
  method: string,
  reflected: string,
  left: Expression,
  given: Expression | Pending,
  span: Span,
): Expression | undefined {
  if (left.type.kind === "invalid" || typeOfValue(given)?.kind === "invalid") return invalid(span);
  if (given.kind === "pending") {
    const set = methodSet(context, materialize(context, left), method, span);
    const choice = chooseLeniently(context, set, positional(given));
    if (choice.kind === "match") return buildCall(context, set, choice, span);
  }
  const right = toExpression(context, given);
  if (right.type.kind === "invalid") return invalid(span);
  const isLiteral = isNonmaterializable(left.type);
  for (const leniency of [STRICT, LENIENT]) {
    const attempt = (
      self: Expression | undefined,
      name: string,
      other: Expression,
      before: Statement[] = [],
    ): Expression | undefined => {
      const set = self && methodSet(context, self, name, span);
      const choice =
        set && set.candidates.length > 0 ? chooseOverload(context, set, positional(other), leniency) : undefined;
      if (!set || !choice || choice.kind === "none") return undefined;
      return sequence(
        before,
        choice.kind === "match"
          ? buildCall(context, set, choice, span)
          : finishCall(context, set, choice, positional(other), span),
      );
    };
    const swapped = (): Expression | undefined => {
      // The left operand is still evaluated first.
      const before: Statement[] = [];
      const first =
        left.kind === "call" || left.kind === "sequence" ? release(evaluateOnce(context, left, before)) : left;
      return attempt(materialize(context, right), reflected, first, before);
    };
    const converted = (): Expression | undefined =>
      hasMethod(context, right.type, method) && !isNonmaterializable(right.type)
        ? attempt(planConversion(context, left, right.type, leniency)?.build(), method, right)
        : undefined;
    const found =
      (isLiteral &&
      left.type.key !== right.type.key &&
      !(isNonmaterializable(right.type) && isItem(left.type, "floatLiteral"))
        ? undefined
        : attempt(left, method, right)) ??
      (isLiteral && isNonmaterializable(right.type) && isItem(right.type, "floatLiteral")
        ? attempt(right, reflected, left)
        : undefined) ??
      (isLiteral ? attempt(materialize(context, left), method, right) : undefined) ??
      swapped() ??
      converted();
    if (found) return found;
  }
  const target = referent(context, left);
  return target && tryOperator(context, method, reflected, target, right, span);
}

function reportNoOperator(
  context: Context,
  operator: string,
  method: string,
  left: Expression,
  right: Expression | Pending,
  span: Span,
  at: Span,
): Expression {
  if (isInvalid(left.type) || isInvalid(typeOfValue(right) ?? NONE_TYPE)) return invalid(span);
  const self = materialize(context, left);
  const set = methodSet(context, self, method, at);
  const choice = chooseOverload(context, set, positional(right), LENIENT);
  const refusals = choice.kind === "none" ? refusalsOf(choice.mismatches) : [];
  return fail(
    context,
    noBinaryOperator(at, operator, method, givenOf(context, left), givenOf(context, right), refusals),
  );
}

export function checkUnary(context: Context, { operator, operand, span }: ast.ExpressionOf<"unary">): Expression {
  const value = checkExpression(context, operand);
  if (operator === "not") return boolFrom(context, negate(conditionOf(context, value)), span);
  const literal = value.kind === "parameter" && isItem(value.type, "intLiteral") ? integerOf(value.term) : undefined;
  if (operator === "-" && literal !== undefined) return scalarLiteral(context, "intLiteral", -literal, span);
  const method = UNARY_METHODS[operator];
  const self = hasMethod(context, value.type, method) ? value : materialize(context, value);
  return (
    callMethod(context, self, method, [], span) ?? fail(context, noUnaryOperator(span, operator, self.type, method))
  );
}

/** `a < b < c` is `a < b and b < c`, with `b` evaluated once. */
export function checkComparison(context: Context, { first, rest, span }: ast.ExpressionOf<"comparison">): Expression {
  const chainFrom = (index: number, given: Expression): Expression => {
    const { operator, operatorSpan } = rest[index];
    const right = checkRightOperand(context, rest[index].right);
    if (index === rest.length - 1) return compare(context, operator, given, right, span, operatorSpan);
    const before: Statement[] = [];
    const [left, middle] = [given, toExpression(context, right)].map((side) => evaluateOnce(context, side, before));
    return sequence(
      before,
      combineLogically(
        context,
        "and",
        compare(context, operator, left, middle, span, operatorSpan),
        chainFrom(index + 1, middle),
        span,
      ),
    );
  };
  return chainFrom(0, checkExpression(context, first));
}

export function compare(
  context: Context,
  operator: ast.ComparisonOperator,
  left: Expression,
  right: Expression | Pending,
  span: Span,
  at: Span,
): Expression {
  const opposite = (value: Expression | undefined): Expression | undefined =>
    value && boolFrom(context, negate(conditionOf(context, value)), span);
  const types = [left, right].flatMap((side) =>
    isMetatype(typeOfValue(side) ?? NONE_TYPE) || asType(left) !== NONE_TYPE ? (asType(side) ?? []) : [],
  );
  if (types.length === 2 && (operator === "==" || operator === "!=") && hasItem(context, "anyType")) {
    const same = sameTypes(types[0], types[1], span);
    return boolFrom(context, operator === "==" ? same : negate(same), span);
  }
  if (operator === "in" || operator === "not in") {
    const asList =
      right.kind === "pending" &&
      hasItem(context, "list") &&
      !isItem(right.naturalType ?? NONE_TYPE, "tuple") &&
      typeOfValue(left) !== right.naturalType?.args[0];
    const written = asList
      ? right.plan(itemType(context, "list", [materializedType(context.session, left.type)]), LENIENT)
      : undefined;
    const container = written?.build() ?? toExpression(context, right);
    const before: Statement[] = [];
    const item = left.kind === "call" ? release(evaluateOnce(context, left, before)) : left;
    const found = callMethod(
      context,
      hasMethod(context, container.type, "__contains__") ? container : materialize(context, container),
      "__contains__",
      positional(item),
      span,
    );
    if (!found) return fail(context, noMembershipOperator(at, operator, container.type));
    return sequence(before, operator === "in" ? found : (opposite(found) ?? found));
  }
  const attempt = (which: keyof typeof COMPARISON_METHODS): Expression | undefined =>
    tryOperator(
      context,
      `__${COMPARISON_METHODS[which][0]}__`,
      `__${COMPARISON_METHODS[which][1]}__`,
      left,
      right,
      span,
    );
  return (
    (context.body?.earlier?.masks ? compareLanes(context, operator, left, right, span, at) : undefined) ??
    attempt(operator) ??
    (operator === "is not" ? opposite(attempt("is")) : undefined) ??
    reportNoOperator(context, operator, `__${COMPARISON_METHODS[operator][0]}__`, left, right, span, at)
  );
}

/** Undefined unless an operand is a vector, which `Int` and `UInt` were not. */
function compareLanes(
  context: Context,
  operator: keyof typeof COMPARISON_METHODS,
  left: Expression,
  right: Expression | Pending,
  span: Span,
  at: Span,
): Expression | undefined {
  const integers = [itemType(context, "int"), scalarType(context, "uint")];
  const vector = [left.type, typeOfValue(right)].find(
    (type) => type && isItem(type, "simd") && !integers.includes(type),
  );
  if (!vector || context.isParameter) return undefined;
  const [method, swapped] = COMPARISON_METHODS[operator];
  const mask = tryOperator(context, method, swapped, left, right, span);
  if (mask && integerOf(vector.args[1]) !== 1n) report(context.session, comparisonAsMask(at, method));
  return mask;
}
