/** Finds the `# %%` lines that start cells, in text that is not being lexed. */

export const CELL_MARKER = /# %%(?!\S)/y;
/** As much of Python, and so of Mojo, as it takes to tell a cell marker from the inside of a string. */
const LANDMARK = /^(?<marker># %%)(?!\S)|#.*|(?<quote>"""|'''|"|')/gm;

/** The offset of the first marker from `start` on, which must be outside any string. */
export function nextCellMarker(text: string, start: number): number | undefined {
  LANDMARK.lastIndex = start;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    if (match.groups?.marker) return match.index;
    const quote = match.groups?.quote;
    if (quote) LANDMARK.lastIndex = endOfString(text, LANDMARK.lastIndex, quote).end;
  }
  return undefined;
}

/** Where the string that `start` is inside ends: after its closing quote, or else with its line or the text. */
export function endOfString(text: string, start: number, quote: string): { end: number; isClosed: boolean } {
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at += text.startsWith("\r\n", at + 1) ? 2 : 1;
    else if (character === quote[0] && text.startsWith(quote, at)) return { end: at + quote.length, isClosed: true };
    else if (quote.length === 1 && (character === "\n" || character === "\r")) return { end: at, isClosed: false };
  }
  return { end: text.length, isClosed: false };
}
