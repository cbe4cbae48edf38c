/** Collects replacements, which may lie within each other, and writes the text that they make together. */
import type { SourceFile, Span } from "../source/source-file.ts";

/** New text, or a stretch of the old with whatever is replaced within it. */
export type Piece = string | Span;

interface Replacement {
  readonly span: Span;
  readonly pieces: readonly Piece[];
}

export class Rewriter {
  readonly #byFile = new Map<SourceFile, Replacement[]>();

  /** Of two with one span, the later goes around the earlier. */
  replace(span: Span, ...pieces: readonly Piece[]): void {
    if (!this.#byFile.has(span.file)) this.#byFile.set(span.file, []);
    this.#byFile.get(span.file)?.push({ span, pieces });
  }

  insertBefore(span: Span, text: string): void {
    this.replace({ ...span, end: span.start }, text);
  }

  insertOnce(span: Span, text: string): void {
    const isThere = ({ span: at, pieces }: Replacement): boolean => at.start === span.start && pieces[0] === text;
    if (!this.#byFile.get(span.file)?.some(isThere)) this.insertBefore(span, text);
  }

  insertAfter(span: Span, text: string): void {
    this.replace({ ...span, start: span.end }, text);
  }

  /** The new text of each file that has replacements, by path. */
  texts(): Record<string, string> {
    const entries = [...this.#byFile].map(([file, replacements]) => {
      const insertions = replacements.filter(({ span }) => isEmpty(span));
      const others = replacements.filter(({ span }) => !isEmpty(span)).reverse();
      const sorted = [...insertions, ...others.sort((a, b) => b.span.end - a.span.end)];
      sorted.sort((a, b) => a.span.start - b.span.start);
      const text = render({ file, start: 0, end: file.text.length }, sorted);
      return [file.path, file.text.includes("\r\n") ? text.replace(/\r?\n/g, "\r\n") : text];
    });
    return Object.fromEntries(entries);
  }
}

function isEmpty({ start, end }: Span): boolean {
  return start === end;
}

function render({ file, start, end }: Span, replacements: readonly Replacement[]): string {
  let text = "";
  let position = start;
  for (const replacement of replacements) {
    const { span, pieces } = replacement;
    if (span.start < position) continue;
    text += file.text.slice(position, span.start);
    const within = (piece: Span): Replacement[] =>
      replacements.filter((other) => other !== replacement && liesIn(other.span, piece));
    for (const piece of pieces) text += typeof piece === "string" ? piece : render(piece, within(piece));
    position = span.end;
  }
  return text + file.text.slice(position, end);
}

/** An insertion at an edge belongs to what is outside. */
function liesIn(inner: Span, outer: Span): boolean {
  return isEmpty(inner)
    ? outer.start < inner.start && inner.end < outer.end
    : outer.start <= inner.start && inner.end <= outer.end;
}
