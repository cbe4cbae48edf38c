/** What brackets make on their own: tuples, lists, dicts, initializer lists and comprehensions. */

import { mixedBraces } from "../messages/syntax/expressions.ts";
import { python } from "../messages/syntax/other-dialects.ts";
import type { Argument, Clause, Expression, ExpressionOf } from "./ast.ts";
import { parseDisjunction, parseExpression, parseUnpackable } from "./expressions.ts";
import { parseArgument, parseItems } from "./operands.ts";
import type { Parser } from "./parser.ts";
import { parseLoopTarget } from "./targets.ts";
import type { Token } from "./tokens.ts";

/** A list, a tuple, or an expression in parentheses. */
export function parseBracketed(parser: Parser): Expression {
  const opener = parser.advance();
  const isList = opener.kind === "[";
  const items = parseItems(parser, isList && parser.isLater ? parseListItem : parseExpression);
  if (parser.at("for")) {
    if (!isList) return parser.fail(python(parser, "generator", parser.here()));
    if (!parser.isLater) return parser.fail(python(parser, "comprehension", parser.here()));
    if (items.length === 1) return parseComprehension(parser, opener, { collection: "list", value: items[0] });
  }
  const isGroup = !isList && items.length === 1 && parser.previous.kind !== ",";
  parser.close(opener);
  if (isGroup) return items[0];
  if (parser.hasFailed) items.push({ kind: "invalid", span: parser.here() });
  return { kind: isList ? "list" : "tuple", span: parser.spanFrom(opener.start), items };
}

function parseListItem(parser: Parser): Expression {
  if (!parser.at("*")) return parseExpression(parser);
  const rest = parseUnpackable(parser);
  parser.unclaimedTargets.add(rest);
  return rest;
}

interface BracedItem extends Argument {
  readonly key?: Expression;
}

export function parseBraces(parser: Parser): Expression {
  const opener = parser.advance();
  const items = parseItems(parser, parseBracedItem);
  const [first] = items;
  if (parser.at("for") && items.length === 1 && !first.keyword) {
    const { key, value } = first;
    return parseComprehension(parser, opener, { collection: key ? "dict" : "set", key, value });
  }
  const odd = items.find(({ key }) => !key !== !first.key);
  if (odd) parser.fail(mixedBraces((odd.key ?? odd.value).span));
  parser.close(opener);
  const span = parser.spanFrom(opener.start);
  if (parser.hasFailed) return { kind: "invalid", span };
  const entries = items.flatMap(({ key, value }) => (key ? [{ key, value }] : []));
  return entries.length > 0 ? { kind: "dict", span, entries } : { kind: "braces", span, args: items };
}

function parseBracedItem(parser: Parser): BracedItem {
  const item = parseArgument(parser, parseUnpackable);
  return !item.keyword && parser.accept(":") ? { key: item.value, value: parseExpression(parser) } : item;
}

type Element = Pick<ExpressionOf<"comprehension">, "collection" | "key" | "value">;

function parseComprehension(parser: Parser, opener: Token, element: Element): Expression {
  const clauses: Clause[] = [];
  const depthOutside = parser.expressionDepth;
  // Each clause encloses those after it.
  while (parser.at("for") || parser.at("if")) {
    parser.descend();
    clauses.push(parseClause(parser));
  }
  parser.expressionDepth = depthOutside;
  parser.close(opener);
  const span = parser.spanFrom(opener.start);
  return parser.lineState === "garbled"
    ? { kind: "invalid", span }
    : { kind: "comprehension", span, ...element, clauses };
}

function parseClause(parser: Parser): Clause {
  const { kind, start } = parser.advance();
  if (kind === "if") {
    const condition = parseDisjunction(parser);
    return { kind, span: parser.spanFrom(start), condition };
  }
  const target = parseLoopTarget(parser);
  parser.expect("in", "loopIn");
  const iterable = parseDisjunction(parser);
  return { kind: "for", span: parser.spanFrom(start), target, iterable };
}
