import { lock, unlock } from "../stream/lock.ts";
import type { HostValue } from "./context.ts";

// The control words.
const LOCK = 0;
const PENDING = 1;
const IMPORT_INDEX = 2;
const VALUE_COUNT = 3;
/** One bit a value. */
const BIGINT_MASK = 4;
const CONTROL_WORDS = 6;

const MAX_VALUES = 32;

/** Lets a pool thread call an import that only the main thread has, such as those for files. One call at a time. */
export class Mailbox {
  private readonly control: Int32Array;
  private readonly values: DataView;

  constructor(readonly buffer = new SharedArrayBuffer(4 * CONTROL_WORDS + 8 * MAX_VALUES)) {
    this.control = new Int32Array(buffer, 0, CONTROL_WORDS);
    this.values = new DataView(buffer, 4 * CONTROL_WORDS);
  }

  /** On a pool thread: blocks until the main thread has served the call. */
  call(importIndex: number, args: readonly HostValue[], wakeMainThread: () => void): HostValue | undefined {
    const { control } = this;
    lock(control, LOCK);
    control[IMPORT_INDEX] = importIndex;
    this.put(args);
    Atomics.store(control, PENDING, 1);
    wakeMainThread();
    while (Atomics.load(control, PENDING) === 1) Atomics.wait(control, PENDING, 1);
    const [result] = this.take();
    unlock(control, LOCK);
    return result;
  }

  /** On the main thread: answers the waiting call, if there is one. */
  serve(invoke: (importIndex: number, args: HostValue[]) => unknown): void {
    const { control } = this;
    if (Atomics.load(control, PENDING) === 0) return;
    const result = invoke(control[IMPORT_INDEX], this.take());
    this.put([typeof result === "bigint" ? result : Number(result)]);
    Atomics.store(control, PENDING, 0);
    Atomics.notify(control, PENDING);
  }

  private put(values: readonly HostValue[]): void {
    this.control[VALUE_COUNT] = values.length;
    this.control[BIGINT_MASK] = 0;
    values.forEach((value, index) => {
      if (typeof value === "number") this.values.setFloat64(8 * index, value);
      else {
        this.values.setBigInt64(8 * index, value);
        this.control[BIGINT_MASK] |= 1 << index;
      }
    });
  }

  private take(): HostValue[] {
    return Array.from({ length: this.control[VALUE_COUNT] }, (_, index) =>
      this.control[BIGINT_MASK] & (1 << index) ? this.values.getBigInt64(8 * index) : this.values.getFloat64(8 * index),
    );
  }
}
