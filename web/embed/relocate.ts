/** Restates problems in the places that a reader knows, instead of those in the assembled program. */
import type { Diagnostic, Excerpt, Position, SourceFrame } from "../../compiler/api.ts";
import type { Failure } from "../../wasm-runtime/api.ts";

/** Gives `undefined` to leave a place as it is. */
export type Relocation = (path: string, position: Position) => (Position & { readonly path: string }) | undefined;

export function relocateDiagnostic(diagnostic: Diagnostic, relocate: Relocation): Diagnostic {
  return {
    ...diagnostic,
    location: relocateExcerpt(diagnostic.location, relocate),
    related: diagnostic.related.map((other) => ({ ...other, location: relocateExcerpt(other.location, relocate) })),
  };
}

export function relocateFailure(failure: Failure, relocate: Relocation): Failure {
  const moved = (frames: readonly SourceFrame[]): SourceFrame[] =>
    frames.map((frame) => ({ ...frame, ...relocate(frame.path, frame) }));
  const related = failure.related?.map((other) => ({ ...other, frames: moved(other.frames) }));
  return { ...failure, frames: moved(failure.frames), related };
}

function relocateExcerpt(excerpt: Excerpt, relocate: Relocation): Excerpt {
  const { start, end, lineText } = excerpt;
  const { path, line, column } = relocate(excerpt.path, start) ?? { path: excerpt.path, ...start };
  const removedIndent = start.column - column;
  return {
    path,
    start: { line, column },
    end: { line: end.line - start.line + line, column: end.column - removedIndent },
    lineText: lineText.slice(removedIndent),
  };
}
