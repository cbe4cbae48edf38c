/** What the spellings of a file say about when it was written. */
import { GRAMMAR_1_2 } from "../dialects/grammar.ts";
import type { SourceFile } from "../source/source-file.ts";
import { lex } from "./lexer.ts";
import { isName, type Token } from "./tokens.ts";

/** Later grammars take these too, but no compiler of another time did. */
export interface Vintage {
  /** It uses `let`, which went early in 2024. */
  readonly isEarly: boolean;
  /** It uses what came with the releases of edition 1.2. */
  readonly isCurrent: boolean;
  /** It calls `int`, `str` or the like, which went early in 2025. */
  readonly callsOldConversions: boolean;
}

const OLD_CONVERSIONS = ["bool", "float", "int", "str"];

export function vintageOf(file: SourceFile): Vintage {
  const tokens = tokensOf(file);
  const hasPair = (test: (token: Token, next: Token) => boolean): boolean =>
    tokens.some((token, index) => index + 1 < tokens.length && test(token, tokens[index + 1]));
  const isBuiltIn = (name: string): boolean =>
    !hasPair(({ kind }, next) => (kind === "fn" || kind === "def") && next.text === name);
  const isCalled = (name: string): boolean =>
    tokens.some(({ text }, i) => text === name && tokens[i + 1]?.kind === "(" && tokens[i - 1]?.kind !== ".");
  return {
    isEarly: hasPair(({ kind }, next) => kind === "let" && isName(next)),
    isCurrent: hasPair(isCurrent),
    callsOldConversions: OLD_CONVERSIONS.some((name) => isCalled(name) && isBuiltIn(name)),
  };
}

function tokensOf(file: SourceFile): Token[] {
  return lex(file, GRAMMAR_1_2, () => {}).cells.flatMap((cell) => cell.tokens);
}

function isCurrent(token: Token, next: Token): boolean {
  if (token.pieces) return true;
  if (token.kind === "from" || token.kind === "import") return next.text === "std";
  if (token.kind === "def") return next.text === "__deinit__";
  if (token.kind !== "name") return false;
  if (token.text === "comptime") return ["if", "for", "assert", "match"].includes(next.text);
  return token.text === "imm" && isName(next);
}
