/** Lays a source line out in terminal cells, so that an underline lands on the right characters. */
import type { Excerpt } from "../api.ts";

export interface Snippet {
  /** Without tabs or control characters, and shortened if it is very long. */
  readonly line: string;
  /** Cells before the underline. */
  readonly indent: number;
  /** Cells in the underline: at least one. */
  readonly width: number;
}

const TAB = "    ";
const CONTEXT_LENGTH = 100;
const DOUBLE_WIDTH =
  /\p{Emoji_Presentation}|\p{Emoji}\ufe0f|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
/** Characters that would move the terminal's cursor or reorder the line. */
const CONTROL = /[\p{Cc}\p{Bidi_Control}\p{Cs}]/gu;

export function snippetOf({ lineText, start, end }: Excerpt): Snippet {
  const from = start.column - 1;
  const to = end.line === start.line ? Math.max(from, end.column - 1) : lineText.length;
  const before = printable(keepEnd(lineText.slice(0, from)));
  const marked = printable(keepStart(lineText.slice(from, to)));
  const after = to - from > CONTEXT_LENGTH ? "" : printable(keepStart(lineText.slice(to)));
  return { line: before + marked + after, indent: cellCount(before), width: Math.max(1, cellCount(marked)) };
}

function keepStart(text: string): string {
  return text.length > CONTEXT_LENGTH ? `${text.slice(0, CONTEXT_LENGTH).replace(/\p{Cs}$/u, "")}...` : text;
}

function keepEnd(text: string): string {
  return text.length > CONTEXT_LENGTH ? `...${text.slice(-CONTEXT_LENGTH).replace(/^\p{Cs}/u, "")}` : text;
}

function printable(text: string): string {
  return text
    .replaceAll("\t", TAB)
    .replace(/[\ufeff\u200b\u2060]/g, "")
    .replace(CONTROL, "\ufffd");
}

function cellCount(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let cells = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) cells += DOUBLE_WIDTH.test(segment) ? 2 : 1;
  return cells;
}
