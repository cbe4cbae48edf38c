/** Gives a failure its place in the source. */

import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type { Failure } from "./forms.ts";
import { counted } from "./phrases.ts";
import { isPrivateName } from "./spelling.ts";

/** One step of the way to a failure: the place in an instantiation that needed what failed. */
export interface FailureFrame {
  readonly span: Span;
  /** Spelled only if it is shown. */
  readonly within: () => string;
  /** The key of the instantiation, if the frame is one. */
  readonly instance?: number;
}

const MOST_FRAMES_SHOWN = 8;
const LONGEST_NAME = 80;

/** The error stands at the innermost line of the user's, and lists the chain of instantiations around it. */
export function placeFailure(
  { code, message, notes, inLibrary }: Failure,
  frames: readonly FailureFrame[],
  fallback: Span,
): Problem {
  const [innermost, ...outer] = frames.filter((frame) => !frame.span.file.isLibrary);
  // Of the library's frames, only the function that the program called tells its author anything.
  const called = frames.slice(0, innermost ? frames.indexOf(innermost) : undefined).at(-1);
  const calledName = called && !called.span.file.path.endsWith("constrained.mojo") ? bareName(called) : undefined;
  const isPublic = calledName !== undefined && !calledName.split(".").some(isPrivateName);
  const half = MOST_FRAMES_SHOWN / 2;
  const shown = outer.length > MOST_FRAMES_SHOWN ? [...outer.slice(0, half), ...outer.slice(-half)] : outer;
  const hidden = outer.length - shown.length;
  return error(code, innermost?.span ?? fallback, called ? (inLibrary ?? message) : message, {
    label: innermost?.within().includes("[") ? `in '${shortName(innermost)}'` : undefined,
    related: shown.map((frame) => ({ span: frame.span, label: `required by '${shortName(frame)}'` })),
    notes: [
      ...(isPublic ? [`this happens inside '${calledName}'`] : []),
      ...notes,
      ...(hidden > 0 ? [`the chain has ${counted(hidden, "more instantiation")}`] : []),
    ],
  });
}

function bareName(frame: FailureFrame): string {
  return frame.within().split("[")[0];
}

function shortName(frame: FailureFrame): string {
  const name = frame.within();
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
}
