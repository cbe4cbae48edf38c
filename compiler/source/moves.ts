/**
 * What was found out about a text may outlast an edit to its file. Its spans then still count in the old text, and
 * this says where they have gone.
 */
import type { SourceFile, Span } from "./source-file.ts";

/** The text of an earlier version from `start` to `end` now starts at `to`. */
export interface Move {
  readonly start: number;
  readonly end: number;
  readonly to: number;
}

/** For each version that was superseded: the latest, and the moves in order. */
const successors = new WeakMap<SourceFile, { readonly file: SourceFile; readonly moves: readonly Move[] }>();

export function supersede(earlier: SourceFile, file: SourceFile, moves: readonly Move[]): void {
  successors.set(earlier, { file, moves });
}

export function latest(span: Span): Span {
  const successor = successors.get(span.file);
  if (!successor) return span;
  const { file, moves } = successor;
  const start = moved(moves, span.start);
  return { file, start, end: span.end > span.start ? Math.max(start, moved(moves, span.end - 1) + 1) : start };
}

/** An offset in text that is gone goes to the end of what stood before it. */
function moved(moves: readonly Move[], offset: number): number {
  let [low, high] = [0, moves.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (moves[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  const move = moves[low - 1];
  return move ? move.to + Math.min(offset, move.end) - move.start : 0;
}
