/**
 * Joins physical lines into logical ones.
 *
 * Invariant: every `newline` that remains starts a statement or a clause, or ends the cell. A bracket
 * that is never closed does not take the rest of the file with it.
 */
import type { Grammar } from "../dialects/grammar.ts";
import { EFFECT_WORDS } from "./soft-keywords.ts";
import { CLOSERS, END_OF_CELL, isCloser, isName, isOpener, type Token, type TokenKind } from "./tokens.ts";

// biome-ignore format: a table
const INFIX: readonly TokenKind[] = [
  "+", "-", "*", "/", "//", "%", "**", "&", "|", "^", "<<", ">>", "==", "!=", "<", "<=", ">", ">=",
  "and", "or", "in", "is", "=", "->",
];
// biome-ignore format: a table
const CANNOT_END_LINE = new Set<TokenKind>([
  ...INFIX, "@", ",", "not", "if", "else", "+=", "-=", "*=", "/=",
  "return", "raise", "import", "as", ":=", "//=", "%=", "**=", "@=", "&=", "|=", "^=", "<<=", ">>=",
]);
const CANNOT_START_LINE = new Set<TokenKind>([...INFIX, ".", "(", "[", ",", ":", "as"]);
const SIGNATURE_PARTS = new Set(["(", "[", "raises", "capturing", "escaping"]);
const LATER_SIGNATURE_PARTS = new Set([...EFFECT_WORDS, "{", "where"]);

// biome-ignore format: a table
const STATEMENT_KEYWORDS = new Set<TokenKind>([
  "let", "alias", "return", "raise", "while", "try", "with", "import", "elif", "except", "finally",
]);

/** How many open brackets a closer may skip to find its partner. */
const MISMATCH_REACH = 8;

export function joinLines(tokens: readonly Token[], grammar: Grammar): Token[] {
  const isLater = grammar.era === "later";
  const isPaired = pairBrackets(tokens, isLater);
  const joined = [tokens[0]];
  let lineStart = 0;
  let depth = 0;
  let hasUnclosedBracket = false;
  for (let index = 1; index < tokens.length; index++) {
    const token = tokens[index];
    if (isOpener(token.kind)) {
      if (isPaired[index]) depth++;
      else hasUnclosedBracket = true;
    } else if (isPaired[index]) {
      depth--;
    } else if (token.kind === "newline" && token.indent !== END_OF_CELL) {
      if (depth > 0 || continuesLine(tokens, index, lineStart, hasUnclosedBracket, isLater)) continue;
      lineStart = index;
      hasUnclosedBracket = false;
    }
    joined.push(token);
  }
  return joined;
}

function continuesLine(
  tokens: readonly Token[],
  index: number,
  lineStart: number,
  inBracket: boolean,
  isLater: boolean,
): boolean {
  const before = tokens[index - 1].kind;
  const after = tokens[index + 1].kind;
  if (before === ":" || startsStatement(tokens, index + 1, isLater)) return false;
  if (after === "->" || (inBracket && isCloser(after))) return true;
  if (tokens[index].indent <= tokens[lineStart].indent) return false;
  if (isDeclaration(tokens, lineStart + 1) && SIGNATURE_PARTS.has(tokens[index + 1].text)) return true;
  if ((isLater && continuesLaterHeader(tokens, index, lineStart)) || startsWithOperatorWords(tokens, index))
    return true;
  // At the start of a line, `else` is a clause that lacks its colon.
  if (before === "else" && tokens[index - 2].kind === "newline") return false;
  if (before === "string" && after === "string") return true;
  return inBracket || CANNOT_END_LINE.has(before) || CANNOT_START_LINE.has(after);
}

function continuesLaterHeader(tokens: readonly Token[], index: number, lineStart: number): boolean {
  if (!isDeclaration(tokens, lineStart + 1) && !isComptimeStatement(tokens, lineStart + 1)) return false;
  const after = tokens[index + 1];
  const givesMessage = after.kind === "else" && tokens[index + 2].kind === "string";
  return givesMessage || LATER_SIGNATURE_PARTS.has(after.text) || tokens[index - 1].text === "where";
}

function startsWithOperatorWords(tokens: readonly Token[], index: number): boolean {
  const { kind } = tokens[index + 1];
  if (kind === "not") return tokens[index + 2].kind === "in";
  if (kind !== "if" && kind !== "else") return false;
  // Without a colon, it is a part of `a if condition else b`.
  for (let at = index + 1, depth = 0; tokens[at].kind !== "newline"; at++) {
    if (isOpener(tokens[at].kind)) depth++;
    else if (isCloser(tokens[at].kind)) depth--;
    else if (depth === 0 && tokens[at].kind === ":") return false;
  }
  return true;
}

/** Marks each bracket that has a partner. */
function pairBrackets(tokens: readonly Token[], isLater: boolean): Uint8Array {
  const isPaired = new Uint8Array(tokens.length);
  const open: { readonly index: number; readonly closer: TokenKind }[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const { kind } = tokens[index];
    if (isOpener(kind)) {
      open.push({ index, closer: CLOSERS[kind] });
    } else if (isCloser(kind)) {
      const lowest = Math.max(0, open.length - MISMATCH_REACH);
      let level = open.length - 1;
      while (level >= lowest && open[level].closer !== kind) level--;
      if (level < lowest) continue;
      isPaired[open[level].index] = 1;
      isPaired[index] = 1;
      while (open.length > level) open.pop();
    } else if (kind === "newline" && open.length > 0 && startsStatement(tokens, index + 1, isLater)) {
      // Braces stay open, so that a block written as in C is one line and one error.
      while (open.length > 0 && open.at(-1)?.closer !== "}") open.pop();
    }
  }
  return isPaired;
}

/** Whether the tokens at `index` could not be part of an expression or a signature. */
function startsStatement(tokens: readonly Token[], index: number, isLater: boolean): boolean {
  if (index + 1 >= tokens.length) return false;
  if (isLater && isComptimeStatement(tokens, index)) return true;
  return isDeclaration(tokens, index) || (STATEMENT_KEYWORDS.has(tokens[index].kind) && tokens[index + 1].kind !== "=");
}

function isComptimeStatement(tokens: readonly Token[], index: number): boolean {
  const [{ kind, text }, next] = [tokens[index], tokens[index + 1]];
  return kind === "name" && text === "comptime" && (isName(next) || next.kind === "if" || next.kind === "for");
}

function isDeclaration(tokens: readonly Token[], index: number): boolean {
  const { kind } = tokens[index];
  return (kind === "fn" || kind === "def" || kind === "struct") && isName(tokens[index + 1]);
}
