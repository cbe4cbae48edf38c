/** Turns offsets into lines and columns, and problems into public diagnostics. */
import type { Diagnostic, Excerpt, Location, Position } from "../api.ts";
import { latest } from "./moves.ts";
import type { Problem } from "./problem.ts";
import type { SourceFile, Span } from "./source-file.ts";

/** In the order of the source, each once: an annotation that `@value` reuses is checked twice. */
export function diagnosticsOf(problems: readonly Problem[]): Diagnostic[] {
  const place = ({ span }: Problem): string => `${span.file.path}:${span.start}:${span.end}`;
  const moved = problems.map((problem): Problem => ({ ...problem, span: latest(problem.span) }));
  const unique = new Map(moved.map((problem) => [`${place(problem)} ${problem.message}`, problem]));
  const sorted = [...unique.values()].sort(
    (a, b) => a.span.file.path.localeCompare(b.span.file.path) || a.span.start - b.span.start,
  );
  return sorted.map(toDiagnostic);
}

export function toDiagnostic(problem: Problem): Diagnostic {
  const { severity, code, message, span, label, related = [], notes = [], fix } = problem;
  const edits = fix?.edits.map((edit) => ({ location: locationOf(edit.span), text: edit.text })) ?? [];
  return {
    severity,
    code,
    message,
    location: locate(span),
    ...(label !== undefined && { label }),
    related: related.map((place) => ({ location: locate(place.span), label: place.label })),
    notes,
    ...(fix && { fix: { ...fix, edits } }),
  };
}

export function locate(span: Span): Excerpt {
  const location = locationOf(span);
  return { ...location, lineText: lineText(latest(span).file, location.start.line) };
}

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

/** The inverse of `positionAt`. A position past the end of its line or file means that end. */
export function offsetAt(file: SourceFile, { line, column }: Position): number {
  const starts = lineStarts(file);
  if (line < 1) return 0;
  if (line > starts.length) return file.text.length;
  return starts[line - 1] + Math.min(Math.max(column - 1, 0), lineText(file, line).length);
}

export function startOf(span: Span): Position {
  const { file, start } = latest(span);
  return positionAt(file, start);
}

export function locationOf(span: Span): Location {
  const { file, start, end } = latest(span);
  return { path: file.path, start: positionAt(file, start), end: positionAt(file, end) };
}

function lineText(file: SourceFile, line: number): string {
  const starts = lineStarts(file);
  return file.text.slice(starts[line - 1], starts[line]).replace(/\r?\n$|\r$/, "");
}

const lineTables = new WeakMap<SourceFile, readonly number[]>();

function lineStarts(file: SourceFile): readonly number[] {
  const cached = lineTables.get(file);
  if (cached) return cached;
  const starts = [0];
  for (const lineBreak of file.text.matchAll(/\r\n?|\n/g)) starts.push(lineBreak.index + lineBreak[0].length);
  lineTables.set(file, starts);
  return starts;
}
