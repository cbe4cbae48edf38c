import type { Span } from "../source/source-file.ts";

/** Why a candidate does not fit. Most are never shown, so the words are put together late. */
export interface Mismatch {
  readonly span: Span;
  readonly reason: () => string;
}

export function mismatch(span: Span, reason: () => string): Mismatch {
  return { span, reason };
}
