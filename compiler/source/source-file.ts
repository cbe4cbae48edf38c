import { latest } from "./moves.ts";

/** One text of a project or of the library. Offsets count UTF-16 code units of `text`. */
export interface SourceFile {
  /** Relative to the project's root, with forward slashes. Library paths start with `std:`. */
  readonly path: string;
  readonly text: string;
  readonly isLibrary: boolean;
  /** Which words a message about it uses. Those of 2023, unless given. */
  readonly era?: "2023" | "later";
}

export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function joinSpans(first: Span, last: Span): Span {
  const [{ file, start }, { end }] = first.file === last.file ? [first, last] : [latest(first), latest(last)];
  return { file, start, end };
}

export function spanText(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

export function startsWithin(inner: Span, outer: Span): boolean {
  const [{ file, start }, around] = [latest(inner), latest(outer)];
  return file === around.file && around.start <= start && start <= around.end;
}
