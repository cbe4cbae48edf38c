/**
 * What is declared or assigned to. Whether `[a, *b]` or `var a` is a target shows only at the `=` after it, so such
 * parts are parsed as expressions, and are errors unless a target then claims them.
 */

import { misplacedBinding } from "../messages/syntax/expressions.ts";
import { newerMojo, python } from "../messages/syntax/other-dialects.ts";
import { misplacedMarker } from "../messages/syntax/signatures.ts";
import type { Expression, Identifier } from "./ast.ts";
import { parseExpressionList, parseTargetOperand } from "./expressions.ts";
import { parseItems } from "./operands.ts";
import type { Parser } from "./parser.ts";
import { isName } from "./tokens.ts";

/** Whether the cursor is on a `var` or `ref` that binds what follows. */
export function atBindingMode(parser: Parser): boolean {
  if (!parser.isLater) return false;
  if (parser.at("var")) return true;
  const next = parser.peek();
  const opensTarget = ["(", "[", "*"].includes(next.kind) && next.start > parser.token.end;
  const isProduct = next.kind === "*" && parser.peek(2).start > next.end;
  return parser.atWord("ref") && (isName(next) || (opensTarget && !isProduct));
}

export function parseBinding(parser: Parser, parseTarget: (parser: Parser) => Expression): Expression {
  const keyword = parser.advance();
  parser.descend();
  const target = parseTarget(parser);
  parser.expressionDepth--;
  const mode = keyword.kind === "var" ? "var" : "ref";
  return { kind: "binding", span: parser.spanFrom(keyword.start), mode, keywordSpan: parser.spanOf(keyword), target };
}

/** What stands between `for` and `in`. A leading `var` or `ref` covers all of it. */
export function parseLoopTarget(parser: Parser): Expression {
  const parseAll = (): Expression => parseExpressionList(parser, parseTargetOperand);
  if (parser.isLater) return claimTarget(parser, atBindingMode(parser) ? parseBinding(parser, parseAll) : parseAll());
  if ((parser.at("var") || parser.at("let") || parser.atWord("ref")) && isName(parser.peek())) {
    const keyword = { ...parser.spanOf(parser.advance()), end: parser.token.start };
    parser.report(newerMojo("loopBinding", keyword, { span: keyword, text: "" }));
  }
  return parseAll();
}

/** A name to declare, or several in brackets. */
export function parseDeclaredTarget(parser: Parser): Expression {
  if (atBindingMode(parser)) return parseBinding(parser, parseDeclaredTarget);
  if (parser.isLater && parser.at("[")) return parseEnclosedTargets(parser, parseListTargetItem);
  return parser.at("(") ? parseEnclosedTargets(parser, parseDeclaredTarget) : parseDeclaredName(parser);
}

/** A name to declare, or several in parentheses. */
export function parseNameTuple(parser: Parser): Expression {
  return parser.at("(") ? parseEnclosedTargets(parser, parseNameTuple) : parseDeclaredName(parser);
}

function parseDeclaredName(parser: Parser): Expression {
  const backticked = parser.at("backtickedName");
  const { text, span } = parser.expectName("variableName");
  return text ? { kind: "name", span, name: text, backticked } : { kind: "invalid", span };
}

function parseEnclosedTargets(parser: Parser, parseItem: (parser: Parser) => Expression): Expression {
  const isList = parser.at("[");
  const opener = parser.advance();
  parser.descend();
  const items = parseItems(parser, parseItem);
  parser.expressionDepth--;
  const isGroup = !isList && items.length === 1 && parser.previous.kind !== ",";
  parser.close(opener);
  if (isList) rejectSecondRest(parser, starredAmong(items));
  return isGroup ? items[0] : { kind: isList ? "list" : "tuple", span: parser.spanFrom(opener.start), items };
}

function parseListTargetItem(parser: Parser): Expression {
  if (!parser.at("*")) return parseDeclaredTarget(parser);
  const { start } = parser.advance();
  const operand = parseDeclaredTarget(parser);
  return { kind: "unpack", span: parser.spanFrom(start), operand };
}

function starredAmong(items: readonly Expression[]): Expression[] {
  return items.filter(({ kind }) => kind === "unpack");
}

export function rejectSecondRest(parser: Parser, starred: readonly Pick<Expression, "span">[]): void {
  if (starred.length < 2) return;
  parser.report(misplacedMarker(starred[1].span, "*"));
}

export function claimTarget(parser: Parser, target: Expression): Expression {
  if (parser.unclaimedTargets.size === 0) return target;
  parser.unclaimedTargets.delete(target);
  if (target.kind === "list") rejectSecondRest(parser, starredAmong(target.items));
  for (const part of partsOf(target)) claimTarget(parser, part);
  return target;
}

/** Call it where no `=` can follow any more. */
export function rejectUnclaimedTargets(parser: Parser): void {
  const [stray] = parser.unclaimedTargets;
  if (!stray) return;
  parser.unclaimedTargets.clear();
  parser.fail(
    stray.kind === "binding" ? misplacedBinding(stray.keywordSpan, stray.mode) : python(parser, "starred", stray.span),
  );
  parser.lineState = "garbled";
}

export function namesIn(target: Expression): Identifier[] {
  return target.kind === "name" ? [{ text: target.name, span: target.span }] : partsOf(target).flatMap(namesIn);
}

function partsOf(target: Expression): readonly Expression[] {
  if (target.kind === "tuple" || target.kind === "list") return target.items;
  if (target.kind === "binding") return [target.target];
  return target.kind === "unpack" ? [target.operand] : [];
}
