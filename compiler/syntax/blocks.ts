/** Indentation: which lines make up a block, and which kind of statement each one starts. */

import { LIMITS } from "../limits.ts";
import {
  idleParameterDecorator,
  misplacedDecorator,
  mixedIndentation,
  overIndented,
  strayClause,
  underIndented,
} from "../messages/syntax/blocks.ts";
import { type Header, missingBlock } from "../messages/syntax/expectations.ts";
import { blocksTooDeep } from "../messages/syntax/limits.ts";
import { coroutine, leftOut, newerMojo, python } from "../messages/syntax/other-dialects.ts";
import { atAlias } from "./aliases.ts";
import type { Decorator, Statement } from "./ast.ts";
import { parseFor, parseIf, parseTry, parseWhile, parseWith } from "./control-flow.ts";
import { parseDecorators, parseFunction, parseStruct, parseTrait } from "./declarations.ts";
import { parseDocstring } from "./literals.ts";
import { atBlockWord, parseMatch } from "./match.ts";
import { removalOf, reportOutdatedDecorators, reportRespelling } from "./outdated.ts";
import type { Parser } from "./parser.ts";
import { invalidStatement, parseSimpleStatements } from "./simple-statements.ts";
import { END_OF_CELL, isName, type Token } from "./tokens.ts";

export interface Block {
  readonly doc: string | undefined;
  readonly body: Statement[];
}

const CLAUSES = new Set<Token["kind"]>(["elif", "else", "except", "finally"]);

const LEFT_OUT_STATEMENTS = new Set(["__enum", "__mlir_region"]);

export function parseTopLevel(parser: Parser): Block {
  return parseLines(parser, END_OF_CELL);
}

/** The colon that ends the current line's header, and the statements that it governs. */
export function parseBlock(parser: Parser, header: Header): Block {
  const errorsBefore = parser.errorCount;
  const { indent } = parser.line;
  parser.expectColon(header);
  if (!parser.at("newline")) {
    const body: Statement[] = [];
    const doc = atDocstring(parser) ? parseDocstring(parser) : undefined;
    if (doc === undefined) parseSimpleLine(parser, body, []);
    return { doc, body };
  }
  if (parser.token.indent <= indent) {
    if (parser.errorCount === errorsBefore && !parser.hasMixedIndentation) {
      parser.report(missingBlock(parser.spanOf(parser.previous), header));
    }
    return { doc: undefined, body: [invalidStatement(parser, parser.previous.end)] };
  }
  if (parser.blockDepth >= LIMITS.blockNesting) {
    parser.report(blocksTooDeep(parser.spanOf(parser.previous)));
    return { doc: undefined, body: [skipStatement(parser, parser.previous.end)] };
  }
  parser.blockDepth++;
  const block = parseLines(parser, indent);
  parser.blockDepth--;
  return block;
}

/** Moves onto the next line, past `keyword`, if that line is such a clause of the statement at `indent`. */
export function acceptClause(parser: Parser, indent: number, keyword: Token["kind"]): boolean {
  if (parser.token.indent !== indent || parser.peek().kind !== keyword) return false;
  enterLine(parser);
  parser.advance();
  return true;
}

export function enterLine(parser: Parser): void {
  const above = parser.line.text;
  parser.startLine();
  const { text } = parser.line;
  if (parser.hasMixedIndentation || text.startsWith(above) || above.startsWith(text)) return;
  parser.hasMixedIndentation = true;
  parser.report(mixedIndentation(parser.spanOf(parser.line)));
}

/** Parses the lines that are indented further than `outerIndent`. */
function parseLines(parser: Parser, outerIndent: number): Block {
  const blockIndent = parser.token.indent;
  const body: Statement[] = [];
  let doc: string | undefined;
  let lastIndent = blockIndent;
  while (parser.token.indent > outerIndent) {
    const errorsBefore = parser.errorCount;
    enterLine(parser);
    // A run of lines that are off by the same amount is one mistake.
    const { indent } = parser.line;
    if (indent !== blockIndent && indent !== lastIndent) reportIndentation(parser, blockIndent);
    lastIndent = indent;
    const last = body.at(-1);
    const canDocument = last ? (last.kind === "variable" || last.kind === "alias") && !last.doc : doc === undefined;
    if (canDocument && atDocstring(parser) && parser.errorCount === errorsBefore) {
      const text = parseDocstring(parser);
      if (last?.kind === "variable" || last?.kind === "alias") body[body.length - 1] = { ...last, doc: text };
      else doc = text;
    } else {
      parseLine(parser, body);
    }
  }
  return { doc, body };
}

function atDocstring(parser: Parser): boolean {
  return parser.at("string") && !parser.token.pieces && parser.peek().kind === "newline";
}

function reportIndentation(parser: Parser, blockIndent: number): void {
  if (parser.hasMixedIndentation || CLAUSES.has(parser.token.kind)) return;
  parser.report(parser.line.indent > blockIndent ? overIndented(parser.here()) : underIndented(parser.here()));
}

function parseLine(parser: Parser, into: Statement[]): void {
  const decorators = parseDecorators(parser);
  if (decorators.length > 0 && parser.at("newline")) {
    into.push(invalidStatement(parser, decorators[0].span.start));
    return;
  }
  reportOutdatedDecorators(parser, decorators);
  const compound = parseCompoundStatement(parser, decorators);
  if (compound) {
    into.push(compound);
    return;
  }
  if (!atAlias(parser) && !(parser.isLater && parser.at("var"))) rejectDecorators(parser, decorators);
  parseSimpleLine(parser, into, decorators);
}

function parseSimpleLine(parser: Parser, into: Statement[], decorators: readonly Decorator[]): void {
  parseSimpleStatements(parser, into, decorators);
  // What a broken line governs cannot be understood without it.
  if (parser.hasFailed) skipStatement(parser, parser.previous.end);
}

function parseCompoundStatement(parser: Parser, decorators: readonly Decorator[]): Statement | undefined {
  const { kind, start } = parser.token;
  switch (kind) {
    case "fn":
    case "def":
      return parseFunction(parser, decorators);
    case "struct":
      return parseStruct(parser, decorators);
    case "if":
      return parseIf(parser, decorators);
    case "while":
      return parseWhile(parser, decorators);
    case "for":
      return parseFor(parser, decorators);
    case "try":
    case "with":
      rejectDecorators(parser, decorators);
      return kind === "try" ? parseTry(parser) : parseWith(parser);
    case "elif":
    case "else":
    case "except":
    case "finally":
      if (!parser.hasMixedIndentation) parser.report(strayClause(parser.here(), kind));
      return skipStatement(parser, start);
    case "name":
      return parseWordCompound(parser, decorators);
    default:
      return undefined;
  }
}

/** A compound statement that starts with a word which is a keyword only in place. */
function parseWordCompound(parser: Parser, decorators: readonly Decorator[]): Statement | undefined {
  const { text, start } = parser.token;
  const next = parser.peek();
  if (text === "trait" && isName(next)) return parseTrait(parser, decorators);
  if (text === "class" && isName(next)) {
    parser.report(python(parser, "class", parser.spanOf(parser.advance())));
    const name = parser.takeIdentifier();
    return invalidStatement(parser, skipStatement(parser, start).span.start, [name]);
  }
  const isAsync = text === "async" || text === "__async";
  if (isAsync && parser.isLater && (next.kind === "fn" || next.kind === "def")) {
    const span = parser.spanOf(parser.advance());
    return parseFunction(parser, [...decorators, { name: { text: "__async", span }, args: [], span }]);
  }
  if (isAsync && ["fn", "def", "for", "with"].includes(next.kind)) {
    parser.report(coroutine(parser.spanOf(parser.advance())));
    parser.advance();
    const names = next.kind === "fn" || next.kind === "def" ? [parser.expectName("functionName")] : [];
    return invalidStatement(parser, skipStatement(parser, start).span.start, names);
  }
  if (parser.isLater) return parseLaterCompound(parser, decorators);
  if (text === "comptime" && (next.kind === "if" || next.kind === "for")) {
    const span = parser.spanOf(parser.advance());
    const parameter = [{ name: { text: "parameter", span }, args: [], span }];
    if (next.kind === "for") return parseFor(parser, parameter);
    const edit = { span: { ...span, end: next.start }, text: `@parameter\n${parser.line.text}` };
    parser.report(newerMojo("compileTimeIf", span, edit));
    return parseIf(parser, parameter);
  }
  return undefined;
}

function parseLaterCompound(parser: Parser, decorators: readonly Decorator[]): Statement | undefined {
  const { text, start } = parser.token;
  const next = parser.peek();
  const isComptime = text === "comptime";
  if (isComptime && (next.kind === "if" || next.kind === "for")) {
    const span = parser.spanOf(parser.advance());
    const all = [...decorators, { name: { text: "parameter", span }, args: [], span }];
    return { ...(next.kind === "if" ? parseIf(parser, all) : parseFor(parser, all)), span: parser.spanFrom(start) };
  }
  const isEarlyMatch = atBlockWord(parser, "__match", isComptime ? 1 : 0);
  if (isEarlyMatch || atBlockWord(parser, "match", isComptime ? 1 : 0)) {
    rejectDecorators(parser, decorators);
    if (isComptime) parser.advance();
    if (isEarlyMatch) reportRespelling(parser, "__match", parser.here(), "match");
    return parseMatch(parser, start, isComptime);
  }
  if (atBlockWord(parser, "case") && (isName(next) || parser.peekLast().kind === ":")) {
    parser.report(strayClause(parser.here(), "case"));
    return skipStatement(parser, start);
  }
  if (text === "__extension" && isName(next)) return parseStruct(parser, decorators);
  if (LEFT_OUT_STATEMENTS.has(text) && isName(next)) {
    parser.report(leftOut(parser.spanOf(parser.advance())));
    const names = text === "__enum" ? [parser.takeIdentifier()] : [];
    return invalidStatement(parser, skipStatement(parser, start).span.start, names);
  }
  return undefined;
}

function rejectDecorators(parser: Parser, decorators: readonly Decorator[]): void {
  const misplaced = decorators.find(({ name }) => name.text !== "parameter");
  if (misplaced) parser.report(misplacedDecorator(misplaced.span));
  else for (const { span } of decorators) parser.report(idleParameterDecorator(span, removalOf(span)));
}

/** Skips the rest of the line, and the lines indented under it. */
export function skipStatement(parser: Parser, start: number): Statement {
  const { indent } = parser.line;
  parser.skipLine();
  while (parser.token.indent > indent) {
    parser.startLine();
    parser.skipLine();
  }
  return invalidStatement(parser, start);
}
