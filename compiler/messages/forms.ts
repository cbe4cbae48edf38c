import type { FunctionDecl } from "../model/declarations.ts";
import type { Signature } from "../model/signatures.ts";
import type { Code } from "../source/codes.ts";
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

/** One function that a call could mean. A function value has no declaration. */
export interface Overload {
  readonly decl: FunctionDecl | undefined;
  readonly signature: Signature;
}

export interface Refusal extends Overload {
  readonly why: Mismatch;
}

/** An error met while instantiating. The chain of instantiations that led to it gives it its place. */
export interface Failure {
  readonly code: Code;
  readonly message: string;
  readonly notes: readonly string[];
  /** Takes the message's place where the library's own code failed, whose names mean nothing to a user. */
  readonly inLibrary?: string;
}

export function failure(code: Code, message: string, notes: readonly string[] = []): Failure {
  return { code, message, notes };
}
