/** A project that cannot be read, checked, run or formatted at all. */
import type { ModuleDecl } from "../model/declarations.ts";
import { error, type Problem, warning } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { didYouMean } from "./name-hints.ts";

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

export function nothingToRun(top: Span, functions: readonly ast.Identifier[], { era }: ModuleDecl): Problem {
  const message = "nothing ran: there is no 'main' function, and no statement outside a function";
  for (const { text, span } of functions) {
    const misspelling = didYouMean(text, span, ["main"]);
    if (misspelling) return warning("nothing-to-run", span, message, misspelling);
  }
  const notes = [`a program starts in '${era === "later" ? "def" : "fn"} main():'`];
  return warning("nothing-to-run", functions.at(-1)?.span ?? top, message, { notes });
}
