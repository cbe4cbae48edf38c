/** Operators, by precedence climbing. Chains that associate to the left are loops, so they can be long. */

import { LIMITS } from "../limits.ts";
import { assignmentInCondition, misplacedNot } from "../messages/syntax/expressions.ts";
import { statementTooLong } from "../messages/syntax/limits.ts";
import { python } from "../messages/syntax/other-dialects.ts";
import type { BinaryOperator, ComparisonLink, ComparisonOperator, Expression } from "./ast.ts";
import { parseOperand } from "./operands.ts";
import type { Parser } from "./parser.ts";
import { claimTarget } from "./targets.ts";
import { isName, type Token, type TokenKind } from "./tokens.ts";

const PRECEDENCE = {
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  bitwiseOr: 5,
  bitwiseXor: 6,
  shift: 8,
  sign: 11,
  power: 12,
} as const;

/** From the loosest to the tightest, starting at `PRECEDENCE.bitwiseOr`. */
const LEFT_ASSOCIATIVE: readonly (readonly BinaryOperator[])[] = [
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "//", "%", "@"],
];
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "is", "in"] as const;

interface Infix {
  readonly operator: BinaryOperator | "and" | "or" | "comparison";
  readonly precedence: number;
}

const INFIX = new Map<TokenKind, Infix>([
  ["or", { operator: "or", precedence: PRECEDENCE.or }],
  ["and", { operator: "and", precedence: PRECEDENCE.and }],
  ["**", { operator: "**", precedence: PRECEDENCE.power }],
]);
for (const kind of [...COMPARISONS, "not"] as const) {
  INFIX.set(kind, { operator: "comparison", precedence: PRECEDENCE.comparison });
}
for (const [level, operators] of LEFT_ASSOCIATIVE.entries()) {
  for (const operator of operators) INFIX.set(operator, { operator, precedence: PRECEDENCE.bitwiseOr + level });
}

/** `a += b` to `+`, and so on. */
export const AUGMENTED_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map(
  [...LEFT_ASSOCIATIVE.flat(), "**" as const].map((operator) => [`${operator}=`, operator]),
);

/** One expression, or several with commas, which make a tuple. */
export function parseExpressionList(
  parser: Parser,
  parseItem: (parser: Parser) => Expression = parseExpression,
): Expression {
  const { start } = parser.token;
  const first = parseItem(parser);
  if (!parser.at(",")) return first;
  const items = [first];
  while (parser.accept(",") && !parser.atStatementEnd() && !parser.at("=") && !parser.at("in") && !parser.at(":")) {
    items.push(parseItem(parser));
  }
  return { kind: "tuple", span: parser.spanFrom(start), items };
}

export function parseExpression(parser: Parser): Expression {
  return parseConditional(parser, PRECEDENCE.or);
}

/** The result of a function type. In `def() -> A & B`, the `&` joins the whole type to `B`. */
export function parseResultOfType(parser: Parser): Expression {
  return parseConditional(parser, parser.isLater ? PRECEDENCE.shift : PRECEDENCE.or);
}

/** An expression that stops before `if`. */
export function parseDisjunction(parser: Parser): Expression {
  return parseNested(parser, PRECEDENCE.or);
}

/** An expression that stops before `|`. */
export function parseAlternative(parser: Parser): Expression {
  return parseNested(parser, PRECEDENCE.bitwiseXor);
}

function parseConditional(parser: Parser, minimum: number): Expression {
  const { start } = parser.token;
  parser.descend();
  let result = parseBinary(parser, minimum);
  if (parser.accept("if")) {
    const condition = parseBinary(parser, PRECEDENCE.or);
    parser.expect("else", "conditionalElse");
    const whenFalse = parseExpression(parser);
    result = { kind: "conditional", span: parser.spanFrom(start), condition, whenTrue: result, whenFalse };
  } else if (parser.accept(":=")) {
    claimTarget(parser, result);
    const value = parseExpression(parser);
    result = { kind: "walrus", span: parser.spanFrom(start), target: result, value };
  }
  parser.expressionDepth--;
  return result;
}

/** The condition of an `if` or a `while`, where `=` is a slip for `==`. */
export function parseCondition(parser: Parser): Expression {
  const condition = parseExpression(parser);
  if (!parser.at("=")) return condition;
  return parser.fail(assignmentInCondition(parser.here()));
}

/** An expression that may start with `*`: a type annotation or an argument. */
export function parseUnpackable(parser: Parser): Expression {
  if (parser.at("**") && !parser.isLater) return parser.fail(python(parser, "keywordUnpacking", parser.here()));
  if (!parser.at("*") && !parser.at("**")) return parseExpression(parser);
  const { kind, start } = parser.advance();
  const operand = parseExpression(parser);
  return { kind: kind === "*" ? "unpack" : "unpackKeywords", span: parser.spanFrom(start), operand };
}

/** An expression that stops before `in`. */
export function parseTargetOperand(parser: Parser): Expression {
  return parseBinary(parser, PRECEDENCE.bitwiseOr);
}

/** Whether the token starts an operand and could not instead be an infix operator or a postfix bracket. */
export function startsOperand(token: Token): boolean {
  const { kind } = token;
  return isName(token) || kind === "number" || kind === "string" || kind === "True" || kind === "False" || kind === "~";
}

function parseBinary(parser: Parser, minimum: number): Expression {
  const { start } = parser.token;
  let left = parsePrefixed(parser, minimum);
  while (true) {
    const infix = INFIX.get(parser.token.kind);
    if (!infix || infix.precedence < minimum) return left;
    const { operator, precedence } = infix;
    if (operator === "comparison") {
      const rest = parseComparisonLinks(parser);
      if (rest.length === 0) return left;
      left = { kind: "comparison", span: parser.spanFrom(start), first: left, rest };
      continue;
    }
    countOperator(parser);
    const operatorSpan = parser.spanOf(parser.advance());
    const right = parseNested(parser, operator === "**" ? PRECEDENCE.sign : precedence + 1);
    const span = parser.spanFrom(start);
    left =
      operator === "and" || operator === "or"
        ? { kind: "logical", span, operator, left, right }
        : { kind: "binary", span, operator, operatorSpan, left, right };
  }
}

function parseNested(parser: Parser, minimum: number): Expression {
  parser.descend();
  const operand = parseBinary(parser, minimum);
  parser.expressionDepth--;
  return operand;
}

function parsePrefixed(parser: Parser, minimum: number): Expression {
  const { kind, start } = parser.token;
  if (kind !== "-" && kind !== "+" && kind !== "~" && kind !== "not") return parseOperand(parser);
  if (kind === "not" && minimum > PRECEDENCE.not) return parser.fail(misplacedNot(parser.here()));
  parser.advance();
  const operand = parseNested(parser, kind === "not" ? PRECEDENCE.not : PRECEDENCE.sign);
  return { kind: "unary", span: parser.spanFrom(start), operator: kind, operand };
}

function parseComparisonLinks(parser: Parser): ComparisonLink[] {
  const links: ComparisonLink[] = [];
  while (true) {
    const { start } = parser.token;
    const operator = parseComparisonOperator(parser);
    if (!operator) return links;
    const operatorSpan = parser.spanFrom(start);
    countOperator(parser);
    links.push({ operator, operatorSpan, right: parseNested(parser, PRECEDENCE.bitwiseOr) });
  }
}

function parseComparisonOperator(parser: Parser): ComparisonOperator | undefined {
  if (parser.at("not") && parser.peek().kind === "in") {
    parser.advance();
    parser.advance();
    return "not in";
  }
  const operator = COMPARISONS.find((kind) => parser.accept(kind));
  return operator === "is" && parser.accept("not") ? "is not" : operator;
}

function countOperator(parser: Parser): void {
  if (++parser.operatorCount > LIMITS.operatorsPerStatement) parser.fail(statementTooLong(parser.here()));
}
