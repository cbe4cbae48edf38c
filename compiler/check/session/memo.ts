const IN_PROGRESS: unique symbol = Symbol("in progress");

/** One question's answers, each of which lasts as long as what it is about. */
export class Memo<Key extends object, Value> {
  readonly #answers = new WeakMap<Key, Value | typeof IN_PROGRESS>();

  /** `onCycle` answers whoever asks while the answer is still being found. */
  get(key: Key, compute: () => Value, onCycle: () => Value = compute): Value {
    const known = this.#answers.get(key);
    if (known === IN_PROGRESS) return onCycle();
    if (known !== undefined || this.#answers.has(key)) return known as Value;
    this.#answers.set(key, IN_PROGRESS);
    try {
      return this.set(key, compute());
    } catch (failure) {
      this.#answers.delete(key);
      throw failure;
    }
  }

  /** Without computing it. */
  peek(key: Key): Value | undefined {
    const known = this.#answers.get(key);
    return known === IN_PROGRESS ? undefined : known;
  }

  set(key: Key, value: Value): Value {
    this.#answers.set(key, value);
    return value;
  }

  forget(key: Key): void {
    this.#answers.delete(key);
  }

  isInProgress(key: Key): boolean {
    return this.#answers.get(key) === IN_PROGRESS;
  }
}

/** Computed on first use. What needs itself gets the stand-in. */
export function once<Value>(compute: () => Value, standIn: Value): () => Value {
  let value: Value | undefined;
  return (): Value => {
    if (value === undefined) {
      value = standIn;
      value = compute();
    }
    return value;
  };
}
