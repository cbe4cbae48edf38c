/** Compares two versions of a file line by line. */
import type { LineChange } from "./api.ts";

/** An upgrade moves no line far, so after a difference the nearest pair of equal lines is where the texts meet again. */
export function lineChanges(before: string, after: string): LineChange[] {
  const [old, fresh] = [before, after].map((text) => text.split(/\r\n|\r|\n/));
  const changes: LineChange[] = [];
  for (let i = 0, j = 0; i < old.length || j < fresh.length; i++, j++) {
    if (old[i] === fresh[j]) continue;
    const [removed, added] = distanceToMatch(old, i, fresh, j);
    changes.push({
      oldLine: i + 1,
      newLine: j + 1,
      removed: old.slice(i, i + removed),
      added: fresh.slice(j, j + added),
    });
    i += removed;
    j += added;
  }
  return changes;
}

function distanceToMatch(old: readonly string[], i: number, fresh: readonly string[], j: number): [number, number] {
  const [oldLeft, freshLeft] = [old.length - i, fresh.length - j];
  for (let distance = 1; distance < oldLeft + freshLeft; distance++) {
    for (let removed = Math.max(0, distance - freshLeft + 1); removed <= Math.min(distance, oldLeft - 1); removed++)
      if (old[i + removed] === fresh[j + distance - removed]) return [removed, distance - removed];
  }
  return [Math.max(0, oldLeft), Math.max(0, freshLeft)];
}
