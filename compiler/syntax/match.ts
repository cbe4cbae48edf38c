/** `match`, and the `case` of an `if` or a `while`. */
import { matchWithoutCases, misalignedCase } from "../messages/syntax/blocks.ts";
import type { Expression, MatchCase, Statement } from "./ast.ts";
import { enterLine, skipStatement } from "./blocks.ts";
import { endHeader, isHeaderUsable, parseBody } from "./control-flow.ts";
import {
  parseCondition,
  parseDisjunction,
  parseExpression,
  parseExpressionList,
  startsOperand,
} from "./expressions.ts";
import type { Parser } from "./parser.ts";
import { parsePatternList } from "./patterns.ts";
import { invalidStatement } from "./simple-statements.ts";
import { isCloser, isOpener } from "./tokens.ts";

/** Whether `word`, at `distance` from the cursor, heads a block and is not a name. */
export function atBlockWord(parser: Parser, word: "match" | "__match" | "case", distance = 0): boolean {
  const { kind, text } = parser.peek(distance);
  if (kind !== "name" || text !== word) return false;
  const next = parser.peek(distance + 1);
  if (startsOperand(next) || next.kind === "None" || next.kind === "var") return true;
  return next.kind !== ":" && findInHeader(parser, distance + 1) === ":";
}

/** The first `:` or `=` outside brackets, from `distance` to the end of the line. */
function findInHeader(parser: Parser, distance: number): ":" | "=" | undefined {
  for (let at = distance, depth = 0; parser.peek(at).kind !== "newline"; at++) {
    const { kind } = parser.peek(at);
    if (isOpener(kind)) depth++;
    else if (isCloser(kind)) depth--;
    else if (depth === 0 && (kind === ":" || kind === "=")) return kind;
  }
  return undefined;
}

/** The cursor is on `match`, and `start` is that of the statement. */
export function parseMatch(parser: Parser, start: number, isComptime: boolean): Statement {
  const { indent } = parser.line;
  const errorsBefore = parser.errorCount;
  const keyword = parser.spanOf(parser.advance());
  const subject = endHeader(parser, parseExpressionList(parser));
  parser.expectColon("match");
  if (!parser.at("newline")) parser.failExpecting("caseOnItsLine");

  const cases: MatchCase[] = [];
  const caseIndent = parser.token.indent;
  let isUnderstood = true;
  while (parser.token.indent > indent || (caseIndent === indent && parser.token.indent === indent && atCase(parser))) {
    const isCase = atCase(parser) || (parser.peek().kind === "name" && parser.peek().text === "case");
    enterLine(parser);
    if (isCase && parser.line.indent !== caseIndent && !parser.hasMixedIndentation) {
      parser.report(misalignedCase(parser.here()));
    }
    const matchCase = isCase ? parseCase(parser) : rejectLine(parser, isUnderstood);
    if (matchCase) cases.push(matchCase);
    else isUnderstood = false;
  }
  if (cases.length === 0 && parser.errorCount === errorsBefore) {
    parser.report(matchWithoutCases(keyword));
  }
  if (!isUnderstood || cases.length === 0) return invalidStatement(parser, start);
  return { kind: "match", span: parser.spanFrom(start), isComptime, subject, cases };
}

function atCase(parser: Parser): boolean {
  return atBlockWord(parser, "case", 1);
}

/** A run of lines that are not cases is one mistake. */
function rejectLine(parser: Parser, isFirst: boolean): undefined {
  if (isFirst) parser.failExpecting("case");
  skipStatement(parser, parser.token.start);
  return undefined;
}

function parseCase(parser: Parser): MatchCase | undefined {
  parser.advance();
  const pattern = parsePatternList(parser);
  const guard = parser.accept("if") ? parseCondition(parser) : undefined;
  const isUnderstood = isHeaderUsable(parser);
  const body = parseBody(parser, "case");
  return isUnderstood ? { pattern, guard, body } : undefined;
}

export function atCaseTest(parser: Parser): boolean {
  if (!parser.isLater || !parser.atWord("case") || parser.peek().kind === "=") return false;
  return startsOperand(parser.peek()) || findInHeader(parser, 1) === "=";
}

/** `case pattern = subject`. A guard may follow the pattern or the subject. */
export function parseCaseTest(parser: Parser): Expression {
  const { start } = parser.advance();
  const pattern = parsePatternList(parser);
  let guard = parser.accept("if") ? parseExpression(parser) : undefined;
  parser.expect("=", "caseSubject");
  let subject = parseExpressionList(parser, parseDisjunction);
  if (!guard && parser.accept("if")) {
    guard = parseDisjunction(parser);
    if (parser.accept("else")) {
      const whenFalse = parseExpression(parser);
      const span = parser.spanFrom(subject.span.start);
      subject = { kind: "conditional", span, condition: guard, whenTrue: subject, whenFalse };
      guard = undefined;
    }
  }
  return { kind: "caseTest", span: parser.spanFrom(start), pattern, subject, guard };
}
