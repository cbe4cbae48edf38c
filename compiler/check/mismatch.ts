import type { Span } from "../source/source-file.ts";

/** Why a candidate does not fit. Most are never shown, so the words are put together late. */
export interface Mismatch {
  readonly span: Span;
  readonly reason: () => string;
  /** It takes another number of arguments, and so is unlikely to be the one that was meant. */
  readonly isAboutCount?: true;
}

export function mismatch(span: Span, reason: () => string): Mismatch {
  return { span, reason };
}

export function wrongCount(span: Span, reason: () => string): Mismatch {
  return { span, reason, isAboutCount: true };
}
