/** Restates problems in the places that a reader knows, instead of those in the assembled program. */
import type { Diagnostic, Excerpt, Location, Position } from "../../compiler/api.ts";
import type { Failure, FailureFrame } from "../../wasm-runtime/api.ts";

/** Gives `undefined` to leave a place as it is. */
export type Relocation = (path: string, position: Position) => (Position & { readonly path: string }) | undefined;

/** A fix is kept only if all of its edits have a new place. */
export function relocateDiagnostic(diagnostic: Diagnostic, relocate: Relocation): Diagnostic {
  const { location, related, fix } = diagnostic;
  const edits = (fix?.edits ?? []).flatMap((edit) => {
    const moved = relocateRange(edit.location, relocate);
    return moved ? { ...edit, location: moved } : [];
  });
  return {
    ...diagnostic,
    location: relocateExcerpt(location, relocate),
    related: related.map((other) => ({ ...other, location: relocateExcerpt(other.location, relocate) })),
    fix: fix?.edits.length === edits.length ? { ...fix, edits } : undefined,
  };
}

export function relocateFailure(failure: Failure, relocate: Relocation): Failure {
  const moved = (frames: readonly FailureFrame[]): FailureFrame[] =>
    frames.map((frame) => ({ ...frame, ...relocate(frame.path, frame) }));
  const related = failure.related?.map((other) => ({ ...other, frames: moved(other.frames) }));
  return { ...failure, frames: moved(failure.frames), related };
}

function relocateExcerpt(excerpt: Excerpt, relocate: Relocation): Excerpt {
  const moved = relocateRange(excerpt, relocate);
  return moved ? { ...moved, lineText: excerpt.lineText.slice(excerpt.start.column - moved.start.column) } : excerpt;
}

function relocateRange({ path, start, end }: Location, relocate: Relocation): Location | undefined {
  const moved = relocate(path, start);
  if (moved === undefined) return undefined;
  const { line, column } = moved;
  return {
    path: moved.path,
    start: { line, column },
    end: { line: end.line - start.line + line, column: Math.max(1, end.column - start.column + column) },
  };
}
