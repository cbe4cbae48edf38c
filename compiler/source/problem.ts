import type { Code } from "./codes.ts";
import type { Span } from "./source-file.ts";

/** A diagnostic as the phases produce it. `locate` turns it into the public, plain-data form. */
export interface Problem {
  readonly severity: "error" | "warning";
  readonly code: Code;
  readonly message: string;
  readonly span: Span;
  readonly label?: string;
  readonly related?: readonly RelatedSpan[];
  /** Explanations and hints that belong to no place. */
  readonly notes?: readonly string[];
  /** Unless it says that it is a guess, the edit is certain to be what the author meant. */
  readonly fix?: ProblemFix;
  /** It is about a variable that an assignment declares and nothing reads. */
  readonly isUnread?: boolean;
}

export interface RelatedSpan {
  readonly span: Span;
  readonly label: string;
}

export interface ProblemFix {
  readonly title: string;
  readonly isGuess?: boolean;
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

export type ProblemDetails = Pick<Problem, "label" | "related" | "notes" | "fix">;

export function error(code: Code, span: Span, message: string, details?: ProblemDetails): Problem {
  return { severity: "error", code, span, message, ...details };
}

export function warning(code: Code, span: Span, message: string, details?: ProblemDetails): Problem {
  return { severity: "warning", code, span, message, ...details };
}

export function replaceWith(span: Span, text: string, title: string): ProblemFix {
  return { title, edits: [{ span, text }] };
}

export function insertBefore(span: Span, text: string, title: string): ProblemFix {
  return replaceWith({ file: span.file, start: span.start, end: span.start }, text, title);
}

export function insertAfter(span: Span, text: string, title: string): ProblemFix {
  return replaceWith({ file: span.file, start: span.end, end: span.end }, text, title);
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === "error");
}
