import { noBinaryOperator, noMembershipOperator, noUnaryOperator } from "../messages/types.ts";
import { integerOf, isInvalid } from "../model/term.ts";
import { type Expression, invalid, parameter, type Statement, sequence, variableAt } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { referent } from "./accessors.ts";
import { refusalsOf } from "./call-errors.ts";
import { buildCall, callMethod, finishCall, methodSet } from "./calls.ts";
import { boolFrom, combineLogically, conditionOf, negate } from "./conditions.ts";
import { givenOf, LENIENT, materialize, planConversion, STRICT } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { scalarLiteral } from "./literals.ts";
import { isKnownType } from "./lookup.ts";
import { positional } from "./operand.ts";
import { chooseOverload } from "./overloads.ts";
import { type Context, fail } from "./session.ts";
import { evaluateOnce, hold, release } from "./temporaries.ts";
import { hasMethod } from "./traits.ts";
import { fold, isNonmaterializable } from "./types.ts";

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
    const right = checkExpression(context, link.right);
    value =
      link.kind === "binary"
        ? applyArithmetic(context, link.operator, value, right, link.span, link.operatorSpan)
        : combineLogically(context, link.operator, value, right, link.span);
    if (i % LONGEST_CHAIN !== LONGEST_CHAIN - 1 || value.kind === "invalid") continue;
    if (value.kind === "parameter") value = parameter(fold(context.session, value.term), value.type, value.span);
    else value = release(variableAt(hold(context, value, statements), value.span));
  }
  return sequence(statements, value);
}

export function applyArithmetic(
  context: Context,
  operator: ast.BinaryOperator,
  left: Expression,
  right: Expression,
  span: Span,
  at: Span,
): Expression {
  const name = ARITHMETIC_METHODS[operator];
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
  right: Expression,
  span: Span,
): Expression | undefined {
  if (left.type.kind === "invalid" || right.type.kind === "invalid") return invalid(span);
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
      hasMethod(context.session, right.type, method) && !isNonmaterializable(right.type)
        ? attempt(planConversion(context, left, right.type, leniency)?.build(), method, right)
        : undefined;
    const found =
      (isLiteral && left.type.key !== right.type.key ? undefined : attempt(left, method, right)) ??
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
  right: Expression,
  span: Span,
  at: Span,
): Expression {
  const { session } = context;
  if (isInvalid(left.type) || isInvalid(right.type)) return invalid(span);
  const self = materialize(context, left);
  const set = methodSet(context, self, method, at);
  const choice = chooseOverload(context, set, positional(right), LENIENT);
  const refusals = choice.kind === "none" ? refusalsOf(choice.mismatches) : [];
  return fail(
    context,
    noBinaryOperator(at, operator, method, givenOf(session, left), givenOf(session, right), refusals),
  );
}

export function checkUnary(context: Context, { operator, operand, span }: ast.ExpressionOf<"unary">): Expression {
  const value = checkExpression(context, operand);
  if (operator === "not") return boolFrom(context, negate(conditionOf(context, value)), span);
  const literal =
    value.kind === "parameter" && isKnownType(value.type, "IntLiteral") ? integerOf(value.term) : undefined;
  if (operator === "-" && literal !== undefined) return scalarLiteral(context.session, "IntLiteral", -literal, span);
  const method = UNARY_METHODS[operator];
  const self = hasMethod(context.session, value.type, method) ? value : materialize(context, value);
  return (
    callMethod(context, self, method, [], span) ?? fail(context, noUnaryOperator(span, operator, self.type, method))
  );
}

/** `a < b < c` is `a < b and b < c`, with `b` evaluated once. */
export function checkComparison(context: Context, { first, rest, span }: ast.ExpressionOf<"comparison">): Expression {
  const chainFrom = (index: number, given: Expression): Expression => {
    const { operator, operatorSpan } = rest[index];
    const right = checkExpression(context, rest[index].right);
    if (index === rest.length - 1) return compare(context, operator, given, right, span, operatorSpan);
    const before: Statement[] = [];
    const [left, middle] = [given, right].map((side) => evaluateOnce(context, side, before));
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

function compare(
  context: Context,
  operator: ast.ComparisonOperator,
  left: Expression,
  right: Expression,
  span: Span,
  at: Span,
): Expression {
  const opposite = (value: Expression | undefined): Expression | undefined =>
    value && boolFrom(context, negate(conditionOf(context, value)), span);
  if (operator === "in" || operator === "not in") {
    const before: Statement[] = [];
    const item = left.kind === "call" ? release(evaluateOnce(context, left, before)) : left;
    const found = callMethod(context, right, "__contains__", positional(item), span);
    if (!found) return fail(context, noMembershipOperator(at, operator, right.type));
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
    attempt(operator) ??
    (operator === "is not" ? opposite(attempt("is")) : undefined) ??
    reportNoOperator(context, operator, `__${COMPARISON_METHODS[operator][0]}__`, left, right, span, at)
  );
}
