/** Splits a t-string into its text and its holes. A hole is code, so it may hold strings with the same quotes. */
import { formatSpecifier, strayTemplateBrace } from "../messages/syntax/text.ts";
import type { Problem } from "../source/problem.ts";
import type { SourceFile } from "../source/source-file.ts";
import { END_OF_CELL, isCloser, isOpener, type TemplatePiece, type Token, type TokenKind } from "./tokens.ts";

/** What a t-string needs of the lexer that found it. */
export interface CodeLexer {
  readonly file: SourceFile;
  position: number;
  /** Moves past one token, space or comment, and adds any token to `into`. */
  lexInto(into: Token[]): void;
  report(problem: Problem): void;
}

export type LexedTemplate =
  | { readonly pieces: readonly TemplatePiece[] }
  /** The offset of the `{` that is never closed, if it is not the string itself. */
  | { readonly holeStart: number | undefined };

/** Starts after the opening `quote`, and ends after the closing one or where it should have been. */
export function lexTemplate(lexer: CodeLexer, quote: string): LexedTemplate {
  const { file } = lexer;
  const { text } = file;
  const pieces: TemplatePiece[] = [];
  let start = lexer.position;
  while (!atLimit(lexer, quote)) {
    const at = lexer.position;
    const character = text[at];
    if (text.startsWith(quote, at)) {
      lexer.position += quote.length;
      return { pieces: [...pieces, { start, end: at }] };
    }
    if (character === "\\" && !"{}".includes(text[at + 1])) {
      lexer.position = Math.min(at + (text.startsWith("\r\n", at + 1) ? 3 : 2), text.length);
    } else if ((character === "{" || character === "}") && text[at + 1] === character) {
      lexer.position += 2;
    } else if (character === "{") {
      const hole = lexHole(lexer, quote);
      if (!hole) return { holeStart: at };
      pieces.push({ start, end: at }, { start: at, end: lexer.position, hole });
      start = lexer.position;
    } else {
      if (character === "}") lexer.report(strayTemplateBrace({ file, start: at, end: at + 1 }));
      lexer.position++;
    }
  }
  return { holeStart: undefined };
}

function lexHole(lexer: CodeLexer, quote: string): Token[] | undefined {
  const { text } = lexer.file;
  const tokens = [take(lexer, "{")];
  let depth = 0;
  while (!atLimit(lexer, quote)) {
    const character = text[lexer.position];
    if (depth === 0 && character === "}") {
      const closer = take(lexer, "}");
      return [
        ...tokens,
        closer,
        { kind: "newline", start: closer.end, end: closer.end, text: "", indent: END_OF_CELL },
      ];
    }
    if (depth === 0 && (character === ":" || character === "!") && text[lexer.position + 1] !== "=") {
      skipFormatSpecifier(lexer, quote);
    } else if (character === "\n" || character === "\r") {
      lexer.position++;
    } else {
      const count = tokens.length;
      lexer.lexInto(tokens);
      const kind = tokens[count]?.kind;
      if (kind && isOpener(kind)) depth++;
      else if (kind && isCloser(kind) && depth > 0) depth--;
    }
  }
  return undefined;
}

function skipFormatSpecifier(lexer: CodeLexer, quote: string): void {
  const { file, position: start } = lexer;
  for (let depth = 0; !atLimit(lexer, quote); lexer.position++) {
    if (file.text[lexer.position] === "{") depth++;
    else if (file.text[lexer.position] === "}" && depth-- === 0) break;
  }
  lexer.report(formatSpecifier({ file, start, end: lexer.position }));
}

function take(lexer: CodeLexer, kind: TokenKind): Token {
  return { kind, start: lexer.position++, end: lexer.position, text: kind, indent: 0 };
}

function atLimit({ file: { text }, position }: CodeLexer, quote: string): boolean {
  return position >= text.length || (quote.length === 1 && (text[position] === "\n" || text[position] === "\r"));
}
