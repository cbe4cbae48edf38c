/**
 * What was found out about a text may outlast an edit to its file. Its spans then still count in the old text, and
 * this says where they have gone.
 */
import type { SourceFile, Span } from "./source-file.ts";

/** The text from `start` to `end` starts at `to` in a later version. */
export interface Move {
  readonly start: number;
  readonly end: number;
  readonly to: number;
}

/** It holds no text but the latest, so the versions in between can be collected. */
interface Version {
  readonly history: { latest: SourceFile };
  /** The moves are in order. */
  next?: { readonly version: Version; readonly moves: readonly Move[] };
}

const versions = new WeakMap<SourceFile, Version>();

/** `earlier` must be the latest version so far. */
export function supersede(earlier: SourceFile, file: SourceFile, moves: readonly Move[]): void {
  const last = versions.get(earlier) ?? { history: { latest: file } };
  const version: Version = { history: last.history };
  last.history.latest = file;
  last.next = { version, moves: coalesced(moves) };
  versions.set(earlier, last).set(file, version);
}

export function latest(span: Span): Span {
  const version = versions.get(span.file);
  if (!version?.next) return span;
  for (let after = version.next.version.next; after; after = after.version.next)
    version.next = { version: after.version, moves: composed(version.next.moves, after.moves) };
  const { moves } = version.next;
  const start = moved(moves, span.start);
  const end = span.end > span.start ? Math.max(start, moved(moves, span.end - 1) + 1) : start;
  return { file: version.history.latest, start, end };
}

/** An offset in text that is gone goes to the end of what stood before it. */
function moved(moves: readonly Move[], offset: number): number {
  const move = moves.findLast(({ start }) => start <= offset);
  return move ? move.to + Math.min(offset, move.end) - move.start : 0;
}

function composed(first: readonly Move[], second: readonly Move[]): Move[] {
  const overlaps = first.flatMap(({ start, end, to }) =>
    second.map((then): Move => {
      const [low, high] = [Math.max(to, then.start), Math.min(to + end - start, then.end)];
      return { start: start + low - to, end: start + high - to, to: then.to + low - then.start };
    }),
  );
  return coalesced(overlaps.filter(({ start, end }) => start < end));
}

function coalesced(moves: readonly Move[]): Move[] {
  const joined: Move[] = [];
  for (const move of moves) {
    const last = joined.at(-1);
    if (last?.end === move.start && last.to - last.start === move.to - move.start)
      joined[joined.length - 1] = { ...last, end: move.end };
    else joined.push(move);
  }
  return joined;
}
