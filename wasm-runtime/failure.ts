/** Places a run-time failure in the user's source, and words it. */
import type { CodeRange, SourceFrame } from "../compiler/api.ts";
import type { Failure } from "./api.ts";
import type { RawFailure } from "./protocol.ts";

const MAX_FRAME_LINES = 24;

export function locateFailure({ trace, ...failure }: RawFailure, ranges: readonly CodeRange[]): Failure {
  return { ...failure, frames: trace.flatMap((offset) => framesAt(offset, ranges)) };
}

function framesAt(offset: number, ranges: readonly CodeRange[]): readonly SourceFrame[] {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ranges[middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? [] : ranges[low - 1].frames;
}

/** The failure as lines of text, without a final newline. */
export function renderFailure(failure: Failure): string {
  return [
    `Run-time error: ${failure.message}`,
    ...frameLines(failure.frames),
    ...(failure.related ?? []).flatMap(({ label, frames }) => [`${label}:`, ...frameLines(frames)]),
  ].join("\n");
}

function frameLines(frames: readonly SourceFrame[]): string[] {
  const runs: { text: string; count: number }[] = [];
  for (const { functionName, path, line, column } of frames) {
    const text = `  at ${functionName} (${path}:${line}:${column})`;
    const last = runs.at(-1);
    if (last?.text === text) last.count++;
    else runs.push({ text, count: 1 });
  }
  const lines = runs.map(({ text, count }) => (count === 1 ? text : `${text}, repeatedly`));
  return lines.length > MAX_FRAME_LINES ? [...lines.slice(0, MAX_FRAME_LINES), "  ..."] : lines;
}
