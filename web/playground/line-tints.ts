/** A source line and the rows that came from it share one of a few tints. Lines that are close never do. */

const TINT_COUNT = 8;

/** The name of a class that sets the tint as a background, and of a custom property that holds it. */
export function tintOf(line: number): string {
  return `tint-${line % TINT_COUNT}`;
}
