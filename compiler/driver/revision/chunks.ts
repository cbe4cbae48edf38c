/** Cuts a module's text into chunks, and each chunk into its outline and the bodies of its functions. */

import { isDocstring } from "../../check/resolve/modules.ts";
import type { FunctionSyntax } from "../../check/session/session.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";

/** A top-level statement, and all that follows it up to the next. */
export interface Chunk {
  readonly statements: readonly ast.Statement[];
  /** Its function, or its struct's methods. A trait's bodies say what it requires, so they count as outline. */
  readonly functions: readonly FunctionSyntax[];
  /** Its text: a piece of outline, the first function's body, a piece of outline, and so on. */
  readonly pieces: readonly string[];
}

/** The statements are those that parsing the stretch has just given. */
export function chunksOf(statements: readonly ast.Statement[], { file: { text }, start, end }: Span): Chunk[] {
  const isFlush = (statement: ast.Statement): boolean => lineStartOf(statement) === firstOffsetOf(statement);
  const cuts = statements.flatMap((statement, i) =>
    i > 0 && isFlush(statements[0]) && canStart(statement) && isFlush(statement) ? i : [],
  );
  return [0, ...cuts].map((first, i) => {
    const own = statements.slice(first, cuts[i]);
    const next = statements[cuts[i]];
    const bodies = bodiesIn(own, next ? lineStartOf(next) : end);
    const offsets = [
      i === 0 ? start : lineStartOf(own[0]),
      ...bodies.flatMap(([fn, bodyEnd]) => [(fn.headingEnd as Span).end, bodyEnd]),
      next ? lineStartOf(next) : end,
    ];
    const pieces = offsets.slice(1).map((offset, at) => text.slice(offsets[at], offset));
    return { statements: own, functions: bodies.map(([fn]) => fn), pieces };
  });
}

/** Parsed on its own, a string would be a docstring, and a line that failed might belong to the one before. */
function canStart(statement: ast.Statement): boolean {
  return statement.kind !== "invalid" && !isDocstring(statement);
}

/** A body reaches as far as the line on which the next statement starts. */
function bodiesIn(statements: readonly ast.Statement[], end: number): [FunctionSyntax, number][] {
  return statements.flatMap((statement, i): [FunctionSyntax, number][] => {
    const limit = statements[i + 1] ? lineStartOf(statements[i + 1]) : end;
    if (statement.kind === "struct" && !statement.isExtension) return bodiesIn(statement.body, limit);
    return statement.kind === "function" && statement.span.end <= limit ? [[statement, limit]] : [];
  });
}

function firstOffsetOf(statement: ast.Statement): number {
  const decorators = "decorators" in statement ? (statement.decorators ?? []) : [];
  return Math.min(statement.span.start, decorators[0]?.span.start ?? Infinity);
}

function lineStartOf(statement: ast.Statement): number {
  const { text } = statement.span.file;
  let offset = firstOffsetOf(statement);
  while (offset > 0 && text[offset - 1] !== "\n" && text[offset - 1] !== "\r") offset--;
  return offset;
}

function lengthOf({ pieces }: Chunk): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}

/** Where each chunk starts, and then where the last one ends. */
export function offsetsOf(chunks: readonly Chunk[], start: number = 0): number[] {
  const offsets = [start];
  for (const chunk of chunks) offsets.push(offsets[offsets.length - 1] + lengthOf(chunk));
  return offsets;
}

/** The chunk that holds the offset, or the last. */
export function chunkIndexAt(offsets: readonly number[], offset: number): number {
  return Math.min(
    offsets.findLastIndex((start) => start <= offset),
    offsets.length - 2,
  );
}

/** The function whose body holds an offset, which counts from the chunk's start. Undefined in the outline. */
export function bodyAt({ pieces, functions }: Chunk, offset: number): FunctionSyntax | undefined {
  let end = 0;
  for (const [i, piece] of pieces.entries()) {
    end += piece.length;
    if (offset < end) return i % 2 === 1 ? functions[(i - 1) / 2] : undefined;
  }
  return undefined;
}
