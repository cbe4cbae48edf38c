/** Gives a failure its place in the source. */

import { error, type Problem, type RelatedSpan } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type { Failure } from "./forms.ts";

/** One step of the way to a failure: the place in an instantiation that needed what failed. */
export interface FailureFrame {
  readonly span: Span;
  /** Spelled only if it is shown. */
  readonly within: () => string;
  /** The key of the instantiation, if the frame is one. */
  readonly instance?: string;
}

const MOST_FRAMES_SHOWN = 8;

/** The error stands at the innermost line of the user's, and lists the chain of instantiations around it. */
export function placeFailure(
  { code, message, notes }: Failure,
  frames: readonly FailureFrame[],
  fallback: Span,
): Problem {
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
