import { error, type Problem, type RelatedSpan } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";

/** One step of the way to a failure: the place in an instantiation that needed what failed. */
export interface FailureFrame {
  readonly span: Span;
  /** Spelled only if it is shown. */
  readonly within: () => string;
  /** The key of the instantiation, if the frame is one. */
  readonly instance?: string;
}

/** Why something cannot be instantiated or computed. Each level that it passes through adds a frame. */
export class ElaborationError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Innermost first. */
    readonly frames: readonly FailureFrame[] = [],
    readonly notes: readonly string[] = [],
  ) {
    super(message);
  }

  through(frames: readonly FailureFrame[]): ElaborationError {
    return new ElaborationError(this.code, this.message, [...this.frames, ...frames], this.notes);
  }
}

/** The code cannot be used yet or at all, for a reason that `check` reports. */
export const UNAVAILABLE = "unavailable";

const MOST_FRAMES_SHOWN = 8;

/** The error stands at the innermost line of the user's, and lists the chain of instantiations around it. */
export function toProblem({ code, message, frames, notes }: ElaborationError, fallback: Span): Problem {
  const at = frames.findIndex((frame) => !frame.span.file.isLibrary);
  const note = ({ span, within }: FailureFrame, i: number): RelatedSpan => ({
    span,
    label: `${i < at ? "inside" : "required by"} '${within()}'`,
  });
  // The innermost frame of a constraint is only the body of `constrained`.
  const others = [...frames.entries()].filter(
    ([i, frame]) => i !== at && !frame.span.file.path.endsWith("constrained.mojo"),
  );
  const half = MOST_FRAMES_SHOWN / 2;
  const shown = others.length > MOST_FRAMES_SHOWN ? [...others.slice(0, half), ...others.slice(-half)] : others;
  const within = frames[at]?.within();
  return error(code, frames[at]?.span ?? fallback, message, {
    label: within?.includes("[") ? `in '${within}'` : undefined,
    related: shown.map(([i, frame]) => note(frame, i)),
    notes: [
      ...notes,
      ...(others.length > shown.length ? [`${others.length - shown.length} more instantiations are not shown`] : []),
    ],
  });
}
