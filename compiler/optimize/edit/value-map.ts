import type { Value } from "../../ir/ir.ts";

/**
 * A map from values that keeps each key's position in its `id`, which is several times faster than hashing.
 * A value can be a key of only one such map at a time: putting it into another takes it out of this one.
 */
export class ValueMap<Entry> {
  private readonly keys: Value[] = [];
  private readonly entries: Entry[] = [];

  get size(): number {
    return this.keys.length;
  }

  has(key: Value): boolean {
    const { id } = key;
    return id >= 0 && id < this.keys.length && this.keys[id] === key;
  }

  get(key: Value): Entry | undefined {
    return this.has(key) ? this.entries[key.id] : undefined;
  }

  set(key: Value, entry: Entry): void {
    if (this.has(key)) {
      this.entries[key.id] = entry;
    } else {
      key.id = this.keys.push(key) - 1;
      this.entries.push(entry);
    }
  }
}
