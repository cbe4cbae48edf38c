import { signed, unsigned } from "./module.ts";

/** Appends the values of Wasm's binary format to a buffer that grows. */
export class Writer {
  length = 0;
  #buffer = new Uint8Array(256);

  byte(value: number): this {
    this.#reserve(1)[this.length++] = value;
    return this;
  }

  bytes(values: ArrayLike<number>): this {
    this.#reserve(values.length).set(values, this.length);
    this.length += values.length;
    return this;
  }

  unsigned(value: number): this {
    return value < 128 ? this.byte(value) : this.bytes(unsigned(value));
  }

  signed(value: number): this {
    return this.bytes(signed(value));
  }

  /** A length, and that many bytes. */
  sized(values: ArrayLike<number>): this {
    return this.unsigned(values.length).bytes(values);
  }

  name(text: string): this {
    return this.sized(new TextEncoder().encode(text));
  }

  /** A count, and that many items. */
  vector<Item>(items: readonly Item[], write: (item: Item, index: number) => unknown): this {
    this.unsigned(items.length);
    items.forEach(write);
    return this;
  }

  /** Valid until the next write. */
  view(): Uint8Array<ArrayBuffer> {
    return this.#buffer.subarray(0, this.length);
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#buffer.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.view());
      this.#buffer = larger;
    }
    return this.#buffer;
  }
}
