/** Places a run-time failure in the user's source, and words it. */
import type { Program } from "../compiler/api.ts";
import type { Failure, FailureFrame } from "./api.ts";
import type { RawFailure } from "./protocol.ts";
import { framesOf } from "./trace/frames.ts";

const MOST_FRAMES = 24;
const LONGEST_CYCLE = 8;

export function locateFailure({ trace, ...failure }: RawFailure, program: Program): Failure {
  return { ...failure, frames: framesOf(trace, program) };
}

/** The failure as lines of text, without a final newline. */
export function renderFailure(failure: Failure): string {
  return [
    `Run-time error: ${failure.message}`,
    ...frameLines(failure.frames),
    ...(failure.related ?? []).flatMap(({ label, frames }) => [`${label}:`, ...frameLines(frames)]),
  ].join("\n");
}

function frameLines(frames: readonly FailureFrame[]): string[] {
  const { shown, isCut } = condenseFrames(frames);
  const lines = shown.map((frame) => `  at ${placeOf(frame)}${frame.repeats ? ", repeatedly" : ""}`);
  return isCut ? [...lines, "  ..."] : lines;
}

function placeOf({ functionName, path, line, column, isApproximate }: FailureFrame): string {
  return `${functionName} (${isApproximate ? path : `${path}:${line}:${column}`})`;
}

export interface ShownFrame extends FailureFrame {
  readonly repeats: boolean;
}

/** The frames worth showing: a recursion appears once, even through several functions, and a long rest is cut. */
export function condenseFrames(frames: readonly FailureFrame[]): { shown: ShownFrame[]; isCut: boolean } {
  const places = frames.map(placeOf);
  const shown: ShownFrame[] = [];
  for (let start = 0; start < frames.length; ) {
    const { period, end } = cycleAt(places, start);
    shown.push(...frames.slice(start, start + period).map((frame) => ({ ...frame, repeats: end > start + period })));
    start = end;
  }
  return { shown: shown.slice(0, MOST_FRAMES), isCut: shown.length > MOST_FRAMES };
}

function cycleAt(places: readonly string[], start: number): { period: number; end: number } {
  for (let period = 1; period <= LONGEST_CYCLE; period++) {
    let end = start + period;
    while (end < places.length && places[end] === places[end - period]) end++;
    if (end >= start + 2 * period) return { period, end };
  }
  return { period: 1, end: start + 1 };
}
