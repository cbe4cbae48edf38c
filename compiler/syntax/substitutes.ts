/** Symbols from other languages and from word processors. */
import type { TokenKind } from "./tokens.ts";

/** A symbol that is not Mojo, and the token that it plainly stands for. */
export interface Substitute {
  readonly written: string;
  readonly kind: TokenKind;
  readonly replacement: string;
  readonly isTypographic: boolean;
}

const LOGICAL_OPERATORS: Readonly<Record<string, TokenKind>> = { "&&": "and", "||": "or", "!": "not" };

// biome-ignore format: a table
const LOOKALIKES: Readonly<Record<string, TokenKind>> = {
  "−": "-", "–": "-", "—": "-", "‐": "-", "‑": "-", "×": "*", "∗": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!=",
  "→": "->", "…": "...", "ˆ": "^", "（": "(", "）": ")", "［": "[", "］": "]", "，": ",", "：": ":", "；": ";", "＝": "=",
};

export function substituteFor(text: string, offset: number): Substitute | undefined {
  const first = text[offset];
  const lookalike = LOOKALIKES[first];
  if (lookalike) return { written: first, kind: lookalike, replacement: lookalike, isTypographic: true };
  const written = first === "!" ? first : text.slice(offset, offset + 2);
  const kind = LOGICAL_OPERATORS[written];
  if (!kind) return undefined;
  const before = /[\s([]/.test(text.charAt(offset - 1)) ? "" : " ";
  const after = text[offset + written.length] === " " ? "" : " ";
  return { written, kind, replacement: before + kind + after, isTypographic: false };
}
