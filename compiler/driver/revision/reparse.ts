/**
 * Brings a module's tree up to date with an edit, by parsing only the chunks around it.
 *
 * Invariant: the tree and its problems are those of a whole parse. A chunk whose outline is unchanged keeps its nodes,
 * and so its declarations; a changed body is put into its function's node.
 */

import type { FunctionSyntax, SyntaxProblems } from "../../check/session/session.ts";
import type { Grammar } from "../../dialects/grammar.ts";
import { latest, type Move, supersede } from "../../source/moves.ts";
import type { Problem } from "../../source/problem.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { completeProblems, type ParseResult, parseStretch } from "../../syntax/parse.ts";
import { type Chunk, chunkIndexAt, chunksOf, offsetsOf } from "./chunks.ts";

export interface ModuleText {
  readonly syntax: ast.Module;
  readonly chunks: readonly Chunk[];
  readonly problems: SyntaxProblems;
}

export interface TextChanges {
  readonly added: Chunk[];
  readonly removed: Chunk[];
  /** The functions that got another body, each with the one that it had. */
  readonly rewritten: Map<FunctionSyntax, readonly ast.Statement[]>;
}

/** The chunks from `first` up to `end` of the old text, parsed in the new. */
interface Region extends ParseResult {
  readonly first: number;
  readonly end: number;
  readonly chunks: readonly Chunk[];
}

/** Adds to `changes`. Undefined if the file now has cells. */
export function reparse(old: ModuleText, text: string, grammar: Grammar, changes: TextChanges): ModuleText | undefined {
  const file: SourceFile = { ...old.syntax.file, text };
  const offsets = offsetsOf(old.chunks);
  const growth = text.length - old.syntax.file.text.length;
  const parse = (first: number, end: number): Region => {
    const stretch = { file, start: offsets[first], end: offsets[end] + growth };
    const parsed = parseStretch(stretch, grammar);
    return { ...parsed, first, end, chunks: chunksOf(parsed.module.cells[0].body, stretch) };
  };
  const near = parse(...chunksToParse(old, offsets, text));
  const region = isBackInStep(near, old.chunks, offsets[near.end - 1] + growth) ? near : parse(0, old.chunks.length);
  if (region.module.hasCellMarkers || region.module.cells.some(({ python }) => python)) return undefined;

  const [start, end] = [offsets[region.first], offsets[region.end]];
  const isOutside = (problem: Problem): boolean => {
    const offset = latest(problem.span).start;
    return offset < start || (offset >= end && region.end < old.chunks.length);
  };
  const local = [...old.problems.local.filter(isOutside), ...region.problems];
  const moves: Move[] = [{ start: 0, end: start, to: 0 }];
  const adopted = adopt(old.chunks.slice(region.first, region.end), region.chunks, start, moves, changes);
  moves.push({ start: end, end: old.syntax.file.text.length, to: end + growth });
  supersede(
    old.syntax.file,
    file,
    moves.filter((move) => move.start < move.end),
  );

  const chunks = [...old.chunks.slice(0, region.first), ...adopted, ...old.chunks.slice(region.end)];
  const { doc, cells } = region.first === 0 ? region.module : old.syntax;
  const body = chunks.flatMap(({ statements }) => statements);
  const syntax: ast.Module = { file, doc, cells: body.length > 0 ? [{ body }] : cells, hasCellMarkers: false };
  return { syntax, chunks, problems: { local, complete: completeProblems(syntax, local, grammar) } };
}

/**
 * Those with the edit, and one more on each side, which the edit may run into. Recovery from a syntax error depends on
 * what is around it, so no chunk that has one is left out.
 */
function chunksToParse(old: ModuleText, offsets: readonly number[], text: string): [first: number, end: number] {
  const before = old.syntax.file.text;
  const shorter = Math.min(before.length, text.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shorter && before.charCodeAt(prefix) === text.charCodeAt(prefix)) prefix++;
  while (
    prefix + suffix < shorter &&
    before.charCodeAt(before.length - 1 - suffix) === text.charCodeAt(text.length - 1 - suffix)
  )
    suffix++;
  const errors = old.problems.local.filter(({ severity }) => severity === "error").map(({ span }) => latest(span));
  const low = Math.min(prefix, ...errors.map(({ start }) => start));
  const high = Math.max(before.length - suffix, ...errors.map(({ end }) => end));
  return [Math.max(0, chunkIndexAt(offsets, low) - 1), Math.min(old.chunks.length, chunkIndexAt(offsets, high) + 2)];
}

/** Whether the region's last chunk, which starts at `lastStart`, parsed as it did before. Then all that follows will. */
function isBackInStep({ chunks, end, problems }: Region, old: readonly Chunk[], lastStart: number): boolean {
  if (end === old.length) return true;
  const hasLateError = problems.some(({ severity, span }) => severity === "error" && span.end > lastStart);
  return (
    chunks.length > 1 && !hasLateError && chunks[chunks.length - 1].pieces.join("") === old[end - 1].pieces.join("")
  );
}

function outlineOf({ pieces, statements }: Chunk): string {
  return JSON.stringify([statements.map(({ kind }) => kind), pieces.filter((_, i) => i % 2 === 0)]);
}

/** Gives the fresh chunks, with the nodes of the old wherever an outline is the same. Both lists begin at `start`. */
function adopt(
  old: readonly Chunk[],
  fresh: readonly Chunk[],
  start: number,
  moves: Move[],
  changes: TextChanges,
): Chunk[] {
  const [oldOffsets, freshOffsets] = [offsetsOf(old, start), offsetsOf(fresh, start)];
  const outlines = old.map(outlineOf);
  let next = 0;
  const adopted = fresh.map((chunk, i): Chunk => {
    const match = outlines.indexOf(outlineOf(chunk), next);
    if (match < 0) {
      changes.added.push(chunk);
      return chunk;
    }
    changes.removed.push(...old.slice(next, match));
    next = match + 1;
    takeBodies(old[match], chunk, { start: oldOffsets[match], to: freshOffsets[i] }, moves, changes);
    return { ...old[match], pieces: chunk.pieces };
  });
  changes.removed.push(...old.slice(next));
  return adopted;
}

function takeBodies(
  old: Chunk,
  fresh: Chunk,
  { start, to }: Omit<Move, "end">,
  moves: Move[],
  changes: TextChanges,
): void {
  let [from, at] = [start, to];
  for (const [i, piece] of old.pieces.entries()) {
    const [fn, parsed] = [old.functions[(i - 1) / 2], fresh.functions[(i - 1) / 2]];
    if (!fn || (piece === fresh.pieces[i] && !fn.hasSyntaxError && !parsed.hasSyntaxError)) {
      moves.push({ start: from, end: from + piece.length, to: at });
    } else {
      const { span, doc, body, hasSyntaxError } = parsed;
      changes.rewritten.set(fn, fn.body);
      Object.assign(fn, { span, doc, body, hasSyntaxError });
    }
    from += piece.length;
    at += fresh.pieces[i].length;
  }
}
