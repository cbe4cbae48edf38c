/** Binaryen's debug locations follow instructions through its passes. This turns them into places in the source. */
import type { Listing, SourceFrame } from "../api.ts";
import type { Origin } from "../ir/ir.ts";
import { startOf } from "../source/locate.ts";

/** A location's file says what it marks. In `origin`, the line is one more than an index into the list of origins. */
export const DEBUG_FILES = { origin: 0, likely: 1, unlikely: 2 } as const;

export function framesOf(innermost: Origin): SourceFrame[] {
  const frames: SourceFrame[] = [];
  for (let origin: Origin | undefined = innermost; origin; origin = origin.inlinedAt) {
    const { line, column } = startOf(origin.span);
    frames.push({ path: origin.span.file.path, line, column, functionName: origin.functionName });
  }
  return frames;
}

/**
 * Keeps the text of `functions`, which leads from their names in Wasm to those in the IR. A line has the source of the
 * comment before it, or else of its parent.
 */
export function listingOf(
  moduleText: string,
  origins: readonly Origin[],
  functions: ReadonlyMap<string, string>,
): Listing {
  const listing: { text: string; source?: { path: string; line: number }; startsFunction?: string }[] = [];
  const sourceByIndent: (SourceFrame | undefined)[] = [];
  let shown: string | undefined;
  let located: SourceFrame | undefined;
  for (const line of moduleText.split("\n")) {
    const indent = line.search(/\S/);
    if (indent === 1 && line[1] === "(") shown = functions.get(/^ \(func \$(\S+)/.exec(line)?.[1] ?? "");
    if (shown === undefined || indent < 1) continue;
    if (line[indent] === ";") {
      const position = /origin:(\d+)/.exec(line)?.[1];
      located = position === undefined ? undefined : framesOf(origins[Number(position) - 1])[0];
    } else if (line[indent] === ")") {
      listing[listing.length - 1].text += ")";
    } else {
      const source = located ?? sourceByIndent[indent - 1];
      sourceByIndent[indent] = source;
      located = undefined;
      listing.push({
        text: line.slice(1),
        ...(source && { source: { path: source.path, line: source.line } }),
        ...(indent === 1 && { startsFunction: shown }),
      });
    }
  }
  return listing;
}
