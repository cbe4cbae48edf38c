/** Branches, loops, `try` and `with`. */

import { LIMITS } from "../limits.ts";
import { elseIf, exceptNamesError, incompleteTry } from "../messages/syntax/blocks.ts";
import type { Header } from "../messages/syntax/expectations.ts";
import { blocksTooDeep } from "../messages/syntax/limits.ts";
import { exceptByType, newerMojo, python } from "../messages/syntax/other-dialects.ts";
import type { Branch, Decorator, Expression, Handler, Identifier, Statement } from "./ast.ts";
import { acceptClause, parseBlock } from "./blocks.ts";
import { parseCondition, parseExpression, parseExpressionList } from "./expressions.ts";
import { atCaseTest, parseCaseTest } from "./match.ts";
import type { Parser } from "./parser.ts";
import { invalidStatement } from "./simple-statements.ts";
import { parseLoopTarget, rejectUnclaimedTargets } from "./targets.ts";
import { isCloser, isOpener } from "./tokens.ts";

export function parseIf(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { indent } = parser.line;
  const { start } = parser.advance();
  const branches = [parseBranch(parser, "if")];
  while (acceptClause(parser, indent, "elif") || acceptElseIf(parser, indent)) {
    branches.push(parseBranch(parser, "elif"));
  }
  const otherwise = parseElse(parser, indent);
  return { kind: "if", span: parser.spanFrom(start), decorators, branches, otherwise };
}

export function parseWhile(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { indent } = parser.line;
  const { start } = parser.advance();
  const { condition, body } = parseBranch(parser, "while");
  const otherwise = parseElse(parser, indent);
  return { kind: "while", span: parser.spanFrom(start), decorators, condition, body, otherwise };
}

export function parseFor(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { indent } = parser.line;
  const { start } = parser.advance();
  const compileTime = parser.isLater ? undefined : decorators.find(({ name }) => name.text === "parameter");
  if (compileTime) parser.report(newerMojo("compileTimeFor", compileTime.span));
  const target = parseLoopTarget(parser);
  parser.expect("in", "loopIn");
  const isUnderstood = !parser.hasFailed && !compileTime;
  const iterable = endHeader(parser, parseExpressionList(parser));
  const body = parseBody(parser, "for");
  const otherwise = parseElse(parser, indent);
  if (!isUnderstood) return invalidStatement(parser, start);
  return { kind: "for", span: parser.spanFrom(start), decorators, target, iterable, body, otherwise };
}

export function parseTry(parser: Parser): Statement {
  const { indent } = parser.line;
  const keyword = parser.advance();
  const errorsBefore = parser.errorCount;
  const body = parseBody(parser, "try");
  const handler = acceptClause(parser, indent, "except") ? parseHandler(parser) : undefined;
  while (acceptClause(parser, indent, "except")) {
    if (parser.errorCount === errorsBefore)
      parser.report(python(parser, "secondExcept", parser.spanOf(parser.previous)));
    while (!parser.at(":") && !parser.at("newline")) parser.advance();
    parseBody(parser, "except");
  }
  const otherwise = parseElse(parser, indent);
  const hasCleanup = acceptClause(parser, indent, "finally");
  const cleanup = hasCleanup ? parseBody(parser, "finally") : [];
  if (!handler && !hasCleanup) {
    if (parser.errorCount === errorsBefore) parser.report(incompleteTry(parser.spanOf(keyword)));
    return invalidStatement(parser, keyword.start);
  }
  return { kind: "try", span: parser.spanFrom(keyword.start), body, handler, otherwise, cleanup };
}

export function parseWith(parser: Parser): Statement {
  const { start } = parser.advance();
  const items: { manager: Expression; target?: Identifier }[] = [];
  const opener = atManagerList(parser) ? parser.advance() : undefined;
  do {
    const manager = parseExpression(parser);
    items.push({ manager, target: parser.accept("as") ? parser.expectName("nameAfterAs") : undefined });
    // Each further manager nests the body one level deeper.
    if (items.length > 1 && parser.blockDepth + items.length > LIMITS.blockNesting)
      parser.fail(blocksTooDeep(manager.span));
  } while (parser.accept(",") && !parser.at(")"));
  if (opener) parser.close(opener);
  const isUnderstood = isHeaderUsable(parser);
  parser.blockDepth += items.length - 1;
  const body = parseBody(parser, "with");
  parser.blockDepth -= items.length - 1;
  if (!isUnderstood) return invalidStatement(parser, start);
  const span = parser.spanFrom(start);
  return items.reduceRight((inner, item): Statement[] => [{ kind: "with", span, ...item, body: inner }], body)[0];
}

/** Tells `with (a as b, c as d):` from a manager that merely starts with a parenthesis. */
function atManagerList(parser: Parser): boolean {
  if (!parser.at("(")) return false;
  for (let distance = 1, depth = 1; depth > 0; distance++) {
    const { kind } = parser.peek(distance);
    if (kind === "as") return true;
    if (kind === "newline") break;
    if (isOpener(kind)) depth++;
    else if (isCloser(kind)) depth--;
  }
  return false;
}

export function parseBody(parser: Parser, keyword: Header): Statement[] {
  const { body } = parseBlock(parser, keyword);
  // Only a block that is a lone string is empty, and an empty `else` would read as an absent one.
  return body.length > 0 ? body : [{ kind: "pass", span: parser.spanOf(parser.previous) }];
}

function parseBranch(parser: Parser, keyword: Header): Branch {
  const condition = endHeader(parser, atCaseTest(parser) ? parseCaseTest(parser) : parseCondition(parser));
  return { condition, body: parseBody(parser, keyword) };
}

/** The last expression of a header, or a stand-in if the header is garbled. */
export function endHeader(parser: Parser, expression: Expression): Expression {
  return isHeaderUsable(parser) ? expression : { kind: "invalid", span: expression.span };
}

export function isHeaderUsable(parser: Parser): boolean {
  rejectUnclaimedTargets(parser);
  return parser.lineState !== "garbled" && (parser.at(":") || parser.at("newline"));
}

function parseElse(parser: Parser, indent: number): Statement[] {
  return acceptClause(parser, indent, "else") ? parseBody(parser, "else") : [];
}

function acceptElseIf(parser: Parser, indent: number): boolean {
  if (parser.peek(2).kind !== "if" || !acceptClause(parser, indent, "else")) return false;
  const { start } = parser.previous;
  parser.advance();
  parser.report(elseIf(parser.spanFrom(start)));
  return true;
}

function parseHandler(parser: Parser): Handler {
  const name = parser.at(":") || parser.at("newline") ? undefined : parseErrorName(parser);
  return { name, body: parseBody(parser, "except") };
}

function parseErrorName(parser: Parser): Identifier | undefined {
  const { start } = parser.token;
  const caught = parseExpression(parser);
  if (caught.kind === "name" && !parser.at("as")) {
    if (/^(?:[A-Z]\w*Error|\w*Exception)$/.test(caught.name)) {
      parser.report(exceptNamesError(caught.span, caught.name));
    }
    return { text: caught.name, span: caught.span };
  }
  const name = parser.accept("as") ? parser.expectName("nameAfterAs") : undefined;
  const span = parser.spanFrom(start);
  const catchesAll = caught.kind === "name" && ["Error", "Exception", "BaseException"].includes(caught.name);
  parser.report(exceptByType(parser, span, catchesAll ? name?.text : undefined));
  return name;
}
