const NEWLINE = 10;

/** Reads `preset`, then whatever `fetchMore` gives, a line at a time as from a terminal. */
export function inputReader(preset: string, fetchMore: () => Uint8Array): (into: Uint8Array) => number {
  let unread: Uint8Array = new TextEncoder().encode(preset);
  return (into) => {
    if (unread.length === 0 && into.length > 0) unread = fetchMore();
    const fitting = unread.subarray(0, into.length);
    const count = fitting.indexOf(NEWLINE) + 1 || fitting.length;
    into.set(fitting.subarray(0, count));
    unread = unread.subarray(count);
    return count;
  };
}
