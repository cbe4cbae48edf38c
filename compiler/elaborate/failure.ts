import type { Failure } from "../messages/forms.ts";
import type { FailureFrame } from "../messages/instantiation-chain.ts";
import type { Code } from "../source/codes.ts";

/** Why something cannot be instantiated or computed. Each level that it passes through adds a frame. */
export class ElaborationError extends Error {
  readonly code: Code;
  readonly notes: readonly string[];
  readonly inLibrary: string | undefined;

  constructor(
    { code, message, notes, inLibrary }: Failure,
    /** Innermost first. */
    readonly frames: readonly FailureFrame[] = [],
  ) {
    super(message);
    this.code = code;
    this.notes = notes;
    this.inLibrary = inLibrary;
  }

  through(frames: readonly FailureFrame[]): ElaborationError {
    return new ElaborationError(this, [...this.frames, ...frames]);
  }
}

/** The code cannot be used yet or at all, for a reason that `check` reports. */
export const UNAVAILABLE = "unavailable";
