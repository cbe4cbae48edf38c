/** Remembers lists that are computed from each other, perhaps in a circle, as those of recursive functions are. */
export class GrowingLists<Key extends object, Item> {
  readonly #final = new WeakMap<Key, readonly Item[]>();
  readonly #sofar = new Map<Key, readonly Item[]>();
  /** Those that the current round has reached, each with whether it has finished with them. */
  readonly #round = new Map<Key, boolean>();
  #isCircular = false;
  #hasGrown = false;

  /** `compute` must give no fewer items when the lists that it asks for have more, and must have a bound. */
  get(key: Key, compute: () => readonly Item[]): readonly Item[] {
    const known = this.#final.get(key);
    if (known) return known;
    if (this.#round.size > 0) return this.#visit(key, compute);
    try {
      do {
        this.#round.clear();
        this.#isCircular = this.#hasGrown = false;
        this.#visit(key, compute);
      } while (this.#isCircular && this.#hasGrown);
      for (const [each, items] of this.#sofar) this.#final.set(each, items);
      return this.#sofar.get(key) ?? [];
    } finally {
      this.#round.clear();
      this.#sofar.clear();
    }
  }

  forget(key: Key): void {
    this.#final.delete(key);
  }

  #visit(key: Key, compute: () => readonly Item[]): readonly Item[] {
    const before = this.#sofar.get(key) ?? [];
    if (this.#round.has(key)) {
      this.#isCircular ||= !this.#round.get(key);
      return before;
    }
    this.#round.set(key, false);
    const items = compute();
    this.#round.set(key, true);
    if (items.length < before.length) return before;
    this.#hasGrown ||= items.length > before.length;
    this.#sofar.set(key, items);
    return items;
  }
}
