/**
 * The cursor that the grammar's functions share, and their error recovery.
 *
 * Nothing throws. A mistake whose meaning is plain is reported, and parsing carries on. Any other makes the
 * line fail: the cursor jumps to its end, so every function in progress returns what it has, and nothing
 * more is reported until the next line.
 */

import type { Grammar } from "../dialects/grammar.ts";
import { LIMITS } from "../limits.ts";
import {
  type Expectation,
  type Found,
  type Header,
  keywordAsName,
  missingColon,
  missingComma,
  unclosedBracket,
  unexpectedToken,
  wrongCloser,
} from "../messages/syntax/expectations.ts";
import { expressionTooDeep } from "../messages/syntax/limits.ts";
import type { Problem } from "../source/problem.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Expression, Identifier } from "./ast.ts";
import { CLOSERS, isCloser, isKeyword, isName, isOpener, type Token, type TokenKind } from "./tokens.ts";

/** A `truncated` line is right as far as it goes, so the editor can use its tree. A `garbled` one is not. */
export type LineState = "sound" | "truncated" | "garbled";

export class Parser {
  token: Token;
  /** The last token consumed that is not a `newline`. */
  previous: Token;
  /** The `newline` that started the current line. */
  line: Token;
  lineState: LineState = "sound";
  /** Counts silent failures too. */
  errorCount = 0;
  blockDepth = 0;
  expressionDepth = 0;
  /** The greatest depth within the operand being parsed. */
  deepest = 0;
  operatorCount = 0;
  /** Once tabs and spaces are mixed, the widths of indentation are guesses. */
  hasMixedIndentation = false;
  /** The indentation of the cell's first line. */
  readonly margin: string;
  readonly isLater: boolean;
  /** The parts of the current statement that only a target may hold. */
  readonly unclaimedTargets = new Set<Expression>();
  private index = 0;

  constructor(
    readonly file: SourceFile,
    readonly grammar: Grammar,
    private tokens: readonly Token[],
    private readonly onProblem: (problem: Problem) => void,
  ) {
    this.token = this.previous = this.line = tokens[0];
    this.margin = tokens[0].text;
    this.isLater = grammar.era === "later";
  }

  get hasFailed(): boolean {
    return this.lineState !== "sound";
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** Whether the token is `word`, which is a keyword only in place. */
  atWord(word: string): boolean {
    return this.token.kind === "name" && this.token.text === word;
  }

  atLineStart(): boolean {
    return this.previous.end <= this.line.end;
  }

  atStatementEnd(): boolean {
    return this.at("newline") || this.at(";");
  }

  peek(distance = 1): Token {
    return this.tokens[Math.max(0, Math.min(this.index + distance, this.tokens.length - 1))];
  }

  /** The last token of the current line. */
  peekLast(): Token {
    let index = this.index;
    while (this.tokens[index].kind !== "newline") index++;
    return this.tokens[index - 1];
  }

  /** Consumes the token, unless it ends the line. */
  advance(): Token {
    const { token } = this;
    if (token.kind !== "newline") {
      this.previous = token;
      this.token = this.tokens[++this.index];
    }
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** Moves from a `newline`, which must not be the last, onto the line that it starts. */
  startLine(): void {
    this.line = this.token;
    this.token = this.tokens[++this.index];
    this.lineState = "sound";
    this.operatorCount = 0;
    this.unclaimedTargets.clear();
  }

  /** Runs `parse` on the tokens of a t-string's hole, as a part of the current line. */
  within<Result>(hole: readonly Token[], parse: () => Result): Result {
    const { tokens, index, token, previous } = this;
    Object.assign(this, { tokens: hole, index: 0, token: hole[0] });
    const result = parse();
    Object.assign(this, { tokens, index, token, previous });
    if (this.hasFailed) {
      this.lineState = "garbled";
      this.skipLine();
    }
    return result;
  }

  skipLine(): void {
    while (!this.at("newline")) this.advance();
  }

  /** Skips the bracket at the cursor and all that it encloses. */
  skipBrackets(): void {
    let depth = 0;
    do {
      const { kind } = this.advance();
      if (isOpener(kind)) depth++;
      else if (isCloser(kind)) depth--;
    } while (depth > 0 && !this.at("newline"));
  }

  spanOf({ start, end }: Token): Span {
    return { file: this.file, start, end };
  }

  /** From `start` to the end of the last token consumed. */
  spanFrom(start: number): Span {
    const { end } = this.previous;
    return { file: this.file, start: Math.min(start, end), end };
  }

  /** The token's span, or at the end of a line the point after its last token. */
  here(): Span {
    return this.at("newline") ? this.spanFrom(this.previous.end) : this.spanOf(this.token);
  }

  /** Reports a mistake from which the caller recovers. */
  report(problem: Problem): void {
    if (this.hasFailed) return;
    if (problem.severity === "error") this.errorCount++;
    this.onProblem(problem);
  }

  /** Reports a mistake and abandons the line. Gives a stand-in for the expression that the caller wanted. */
  fail(problem: Problem): Expression {
    const { start } = this.here();
    if (!this.hasFailed) {
      const state = this.at("newline") ? "truncated" : "garbled";
      while (!this.at("newline") && !this.at("invalid")) this.advance();
      // An invalid token is the likely cause, and the lexer has reported it.
      if (this.at("invalid")) this.errorCount++;
      else this.report(problem);
      this.lineState = state;
      this.skipLine();
    }
    return { kind: "invalid", span: this.spanFrom(start) };
  }

  failExpecting(wanted: Expectation): Expression {
    return this.fail(this.expected(wanted));
  }

  expected(wanted: Expectation): Problem {
    return unexpectedToken(this.found(), wanted);
  }

  /** The token, as a message needs it. */
  found(): Found {
    const { kind, text } = this.token;
    const sort = kind === "newline" ? "lineEnd" : kind === "string" || kind === "number" ? kind : "other";
    return { span: this.here(), sort: isKeyword(this.token) ? "keyword" : sort, text };
  }

  expect(kind: TokenKind, wanted: Expectation): void {
    if (!this.accept(kind)) this.failExpecting(wanted);
  }

  /** Consumes the partner of `opener`. */
  close(opener: Token): void {
    const closer = isOpener(opener.kind) ? CLOSERS[opener.kind] : opener.kind;
    if (this.accept(closer)) return;
    const span = this.spanOf(opener);
    if (this.at("newline")) this.fail(unclosedBracket(span, opener.text, closer, this.here()));
    else if (isCloser(this.token.kind) || this.at(":")) this.fail(wrongCloser(this.found(), span, closer));
    else this.fail(missingComma(this.found(), closer, this.at("=")));
  }

  /** Consumes the colon that ends the header of a block. */
  expectColon(header: Header): void {
    if (this.accept(":")) return;
    const problem = missingColon(this.found(), header, this.at("{"));
    if (this.at("newline")) this.report(problem);
    else this.fail(problem);
  }

  /** Consumes the token as an identifier, whatever it is. */
  takeIdentifier(): Identifier {
    const token = this.advance();
    return { text: token.text, span: this.spanOf(token) };
  }

  expectName(wanted: Expectation): Identifier {
    if (isName(this.token)) return this.takeIdentifier();
    const span = this.here();
    this.fail(isKeyword(this.token) && !isName(this.peek()) ? keywordAsName(this.found()) : this.expected(wanted));
    return this.missingName(span.start);
  }

  missingName(offset: number): Identifier {
    return { text: "", span: { file: this.file, start: offset, end: offset } };
  }

  /** Goes one level deeper into an expression. Past the limit the line fails, which ends the recursion. */
  descend(): void {
    this.reachDepth(++this.expressionDepth);
  }

  reachDepth(depth: number): void {
    if (depth > this.deepest) this.deepest = depth;
    if (depth <= LIMITS.expressionNesting) return;
    this.fail(expressionTooDeep(this.here()));
  }
}
