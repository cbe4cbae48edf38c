/** A project that cannot be read, checked or formatted at all. */
import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";

export function missingFile(span: Span): Problem {
  return error("unreadable-file", span, `there is no file '${span.file.path}'`);
}

export function damagedNotebook(span: Span, reason: string): Problem {
  return error("unreadable-file", span, reason);
}

export function nestingPastTheStack(span: Span): Problem {
  return error("limit", span, "declarations depend on each other past the limit on nesting");
}

export function cannotFormat(span: Span): Problem {
  return error("cannot-format", span, "this file's meaning depends on white space that formatting would change");
}
