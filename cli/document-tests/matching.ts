/** In stated text, this stands for anything, over any number of lines. */
const WILDCARD = "...";

/** Spaces at the ends of lines, and blank lines at the end, cannot be seen in a document and do not count. */
export function outputMatches(stated: string, actual: string): boolean {
  return matches(trimEnds(stated), trimEnds(actual));
}

/** The stated text need only be part of the error, and may be wrapped differently. */
export function errorMatches(stated: string, actual: string): boolean {
  const flatten = (text: string): string => text.trim().replace(/\s+/g, " ");
  return matches(WILDCARD + flatten(stated) + WILDCARD, flatten(actual));
}

function trimEnds(text: string): string {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");
}

function matches(pattern: string, text: string): boolean {
  const [first = "", ...middle] = pattern.split(WILDCARD);
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of middle) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.slice(position).endsWith(last);
}
