/**
 * Splits a file into cells, and each cell into tokens.
 *
 * Invariant: a cell's tokens start and end with a `newline`, the last one has the indentation
 * `END_OF_CELL`, and every `invalid` token has been reported.
 */

import type { Grammar } from "../dialects/grammar.ts";
import { LIMITS } from "../limits.ts";
import { expressionTooDeep } from "../messages/syntax/limits.ts";
import {
  curlyQuotes,
  foreignLogicalOperator,
  markdownFence,
  notebookMagic,
  strayCharacter,
  typographicCharacter,
  unclosedHole,
  unterminatedString,
} from "../messages/syntax/text.ts";
import { CELL_MARKER, endOfString, nextCellMarker } from "../source/cell-markers.ts";
import type { Problem } from "../source/problem.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Cell } from "./ast.ts";
import { softenKeywords } from "./soft-keywords.ts";
import { substituteFor } from "./substitutes.ts";
import { type CodeLexer, lexTemplate } from "./template-lexer.ts";
import { END_OF_CELL, KEYWORD_KINDS, PUNCTUATION, type Token, type TokenKind } from "./tokens.ts";

export interface LexedCell {
  readonly tokens: readonly Token[];
  readonly python?: Cell["python"];
}

export interface LexedFile {
  readonly cells: readonly LexedCell[];
  readonly hasCellMarkers: boolean;
}

/** A `stretch` starts at the start of a line. */
export function lex(
  file: SourceFile,
  grammar: Grammar,
  report: (problem: Problem) => void,
  stretch: Span = { file, start: 0, end: file.text.length },
): LexedFile {
  return new Lexer(file, grammar.era === "later", report, stretch).run();
}

/** Only matters once tabs and spaces are mixed, which is an error. */
export const TAB_WIDTH = 4;

const SPACE = /[\t\v\f\p{Zs}\u200b\u2060\ufeff]*/uy;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_CONTINUATION = /\\[ \t\u00a0]*(?:\r\n?|\n|$)/y;
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const BACKTICKED_NAME = /`[^`\r\n]+`/y;
/** Takes in whatever letters follow, so that a malformed number is one token. */
const NUMBER = /0[xX]\w*|(?:\d[\d_]*(?:\.(?![A-Za-z_]{2})[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]\d)?\w*/y;
const STRING_PREFIX = /^(?:[rbftu]|r[bft]|[bft]r)$/i;
const CURLY_STRING = /[“”„][^“”„"\r\n]*[“”"]|[‘’][^‘’'\r\n]*[‘’']/y;
const PYTHON_MAGIC = /%%python[ \t]*(?:\r\n?|\n|$)/y;
const MAGIC = /(?:%%?|!(?=pip|conda|apt|ls|wget|curl|git|mojo))[A-Za-z]\w*/y;

/** By first character, longest first. */
const PUNCTUATION_TABLE: readonly (readonly TokenKind[])[] = Array.from({ length: 128 }, (_, code) =>
  PUNCTUATION.filter((mark) => mark.charCodeAt(0) === code).sort((a, b) => b.length - a.length),
);

const MOST_WORDS = 50_000;
const words = new Map<string, string>();

/** Engines keep one copy of each property key, and tell such strings apart without reading them. Names are compared often. */
function canonical(word: string): string {
  let known = words.get(word);
  if (known === undefined) {
    if (words.size >= MOST_WORDS) words.clear();
    [known] = Object.keys({ __proto__: null, [word]: true });
    words.set(known, known);
  }
  return known;
}

class Lexer implements CodeLexer {
  position: number;
  private readonly text: string;
  private readonly cells: LexedCell[] = [];
  private tokens: Token[] = [];
  private python: Cell["python"];
  private templateDepth = 0;
  private hasCellMarkers = false;
  private hasFence = false;

  constructor(
    readonly file: SourceFile,
    private readonly isLater: boolean,
    private onProblem: (problem: Problem) => void,
    { start, end }: Span,
  ) {
    this.text = file.text.slice(0, end);
    this.position = start;
  }

  run(): LexedFile {
    if (this.position === 0 && this.text.startsWith("\ufeff")) this.position++;
    while (this.position < this.text.length) this.line();
    this.endCell();
    return { cells: this.cells, hasCellMarkers: this.hasCellMarkers };
  }

  report(problem: Problem): void {
    this.onProblem(problem);
  }

  lexInto(into: Token[]): void {
    const outer = this.tokens;
    this.tokens = into;
    this.token();
    this.tokens = outer;
  }

  private endCell(): void {
    const end = this.tokens.at(-1)?.end ?? this.position;
    this.tokens.push({ kind: "newline", start: end, end, text: "", indent: END_OF_CELL });
    this.cells.push({ tokens: this.isLater ? softenKeywords(this.tokens) : this.tokens, python: this.python });
    this.tokens = [];
    this.python = undefined;
  }

  private line(): void {
    const { text } = this;
    const start = this.position;
    if (text[start] === "#" && this.skip(CELL_MARKER)) {
      if (this.hasCellMarkers || this.tokens.length > 0 || this.python) this.endCell();
      this.hasCellMarkers = true;
      this.skip(REST_OF_LINE);
    }
    while (text[this.position] === " ") this.position++;
    const isPlain = text.charCodeAt(this.position) < 128 && text[this.position] > " ";
    if (!isPlain) this.skip(SPACE);
    if (this.atLineEnd() || text[this.position] === "#") {
      this.skip(REST_OF_LINE);
      this.position++;
    } else if (!this.skipNonMojoLine()) {
      const written = text.slice(start, this.position);
      const indentation = isPlain ? written : written.replace(/[^\t\p{Zs}]/gu, "").replace(/[^\t]/g, " ");
      const indent = isPlain ? written.length : indentation.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
      this.tokens.push({ kind: "newline", start, end: this.position, text: indentation, indent });
      while (!this.atLineEnd()) this.token();
      this.position++;
    }
  }

  /** Skips a Markdown fence, a notebook magic, or the whole cell that a `%%` magic governs. */
  private skipNonMojoLine(): boolean {
    const start = this.position;
    const first = this.text[start];
    if (first === "`" && this.text.startsWith("```", start)) {
      this.skip(REST_OF_LINE);
      if (!this.hasFence) this.report(markdownFence(this.spanFrom(start)));
      this.hasFence = true;
      return true;
    }
    if (first !== "%" && first !== "!") return false;
    if (this.tokens.length === 0 && this.skip(PYTHON_MAGIC)) {
      const sourceStart = this.position;
      this.skipForeignCell();
      this.python = { source: this.text.slice(sourceStart, this.position), span: this.spanFrom(sourceStart) };
      return true;
    }
    // Indented, `%name` is the remainder operator on a continuation line.
    const isIndented = /[ \t]/.test(this.text.charAt(start - 1));
    if ((isIndented && this.tokens.length > 0) || !this.skip(MAGIC)) return false;
    this.report(notebookMagic(this.spanFrom(start)));
    if (this.text.startsWith("%%", start)) this.skipForeignCell();
    else this.skip(REST_OF_LINE);
    return true;
  }

  private skipForeignCell(): void {
    this.position = nextCellMarker(this.text, this.position) ?? this.text.length;
  }

  private token(): void {
    const { text, position: start } = this;
    const code = text.charCodeAt(start);
    const character = text[start];
    if (character === " ") this.position++;
    else if (isAsciiLetter(code)) this.word();
    else if (isDigit(code) || (character === "." && isDigit(text.charCodeAt(start + 1)))) {
      this.skip(NUMBER);
      this.add("number", start);
    } else if (character === '"' || character === "'") this.string(start);
    else if (character === "#") this.skip(REST_OF_LINE);
    else if (!this.punctuation(code)) this.rareToken();
  }

  private word(): void {
    const { text, position: start } = this;
    let code = text.charCodeAt(start);
    while (isAsciiLetter(code) || isDigit(code)) code = text.charCodeAt(++this.position);
    let word = text.slice(start, this.position);
    if (code >= 128) {
      this.position = start;
      this.skip(NAME);
      word = text.slice(start, this.position).normalize();
    }
    const next = text[this.position];
    if ((next === '"' || next === "'") && STRING_PREFIX.test(word)) this.string(start);
    else this.add(KEYWORD_KINDS.get(word) ?? "name", start, canonical(word));
  }

  private punctuation(code: number): boolean {
    const start = this.position;
    for (const mark of PUNCTUATION_TABLE[code] ?? []) {
      if (mark.length > 1 && !this.text.startsWith(mark, start)) continue;
      if ((mark === "&" || mark === "|") && this.text[start + 1] === mark) return false;
      this.position += mark.length;
      this.add(mark, start, mark);
      return true;
    }
    return false;
  }

  private string(start: number): void {
    const mark = this.text[this.position];
    const quote = this.text.startsWith(mark.repeat(3), this.position) ? mark.repeat(3) : mark;
    this.position += quote.length;
    const opening = this.spanFrom(start);
    if (this.isLater && /t/i.test(this.text.slice(start, this.position))) {
      this.template(opening, quote);
      return;
    }
    const { end, isClosed } = endOfString(this.text, this.position, quote);
    if (isClosed) {
      this.position = end;
      this.add("string", start);
      return;
    }
    if (quote.length === 3) this.position = this.text.length;
    else this.skip(REST_OF_LINE);
    const isAfterSlashes = this.lineHas("//");
    this.report(unterminatedString(opening, this.spanFrom(opening.end), isAfterSlashes));
    this.add("invalid", start);
  }

  private template(opening: Span, quote: string): void {
    const { start } = opening;
    if (this.templateDepth >= LIMITS.expressionNesting) {
      this.report(expressionTooDeep(opening));
      this.skip(REST_OF_LINE);
      this.add("invalid", start);
      return;
    }
    // Once a hole is left open, what is found in it says nothing of the mistake.
    const inside: Problem[] = [];
    const report = this.onProblem;
    this.onProblem = (problem: Problem): void => void inside.push(problem);
    this.templateDepth++;
    const lexed = lexTemplate(this, quote);
    this.templateDepth--;
    this.onProblem = report;
    if ("pieces" in lexed) {
      for (const problem of inside) report(problem);
      const text = this.text.slice(start, this.position);
      const pieces = lexed.pieces.map((piece) => (piece.hole ? { ...piece, hole: softenKeywords(piece.hole) } : piece));
      this.tokens.push({ kind: "string", start, end: this.position, text, indent: 0, pieces });
      return;
    }
    const { holeStart } = lexed;
    if (holeStart === undefined) {
      report(unterminatedString(opening, this.spanFrom(opening.end), this.lineHas("//")));
    } else {
      const span = { file: this.file, start: holeStart, end: holeStart + 1 };
      const tooDeep = inside.find(({ code }) => code === "nesting-too-deep");
      report(tooDeep ?? unclosedHole(span));
    }
    this.add("invalid", start);
  }

  private rareToken(): void {
    const { text, position: start } = this;
    if (this.skip(SPACE) || this.skip(LINE_CONTINUATION)) return;
    if (this.skip(BACKTICKED_NAME)) {
      this.add("backtickedName", start, text.slice(start + 1, this.position - 1));
    } else if (this.skip(NAME)) {
      this.add("name", start, text.slice(start, this.position).normalize());
    } else if (this.skip(CURLY_STRING)) {
      const quote = "‘’".includes(text[start]) ? "'" : '"';
      this.report(curlyQuotes(this.spanFrom(start), quote));
      this.add("string", start, quote + text.slice(start + 1, this.position - 1) + quote);
    } else {
      this.foreignSymbol();
    }
  }

  private foreignSymbol(): void {
    const start = this.position;
    const substitute = substituteFor(this.text, start);
    if (substitute) {
      const { written, kind, replacement, isTypographic } = substitute;
      this.position += written.length;
      const span = this.spanFrom(start);
      this.report(isTypographic ? typographicCharacter(span, kind) : foreignLogicalOperator(span, kind, replacement));
      this.add(kind, start, kind);
      return;
    }
    this.position += String.fromCodePoint(this.text.codePointAt(start) ?? 0).length;
    // One report a line is enough: the parser abandons the line at its first invalid token.
    if (!this.lineHas("invalid")) this.report(strayCharacter(this.spanFrom(start)));
    this.add("invalid", start);
  }

  private lineHas(wanted: TokenKind): boolean {
    return this.tokens.findLast(({ kind }) => kind === wanted || kind === "newline")?.kind === wanted;
  }

  private atLineEnd(): boolean {
    const character = this.text[this.position];
    return character === "\n" || character === "\r" || this.position >= this.text.length;
  }

  /** Moves past a match of the sticky `pattern`, and tells whether that was any distance. */
  private skip(pattern: RegExp): boolean {
    const start = this.position;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.position = pattern.lastIndex;
    return this.position > start;
  }

  private add(kind: TokenKind, start: number, text: string = this.text.slice(start, this.position)): void {
    this.tokens.push({ kind, start, end: this.position, text, indent: 0 });
  }

  private spanFrom(start: number): Span {
    return { file: this.file, start, end: this.position };
  }
}

function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
