/** A bounded queue of bytes in shared memory: any thread writes records, and the supervisor reads. */
import { lock, unlock } from "./lock.ts";
import { concatenate, encodeHeader, RECORD_HEADER_SIZE, type RecordSink } from "./records.ts";

const CAPACITY = 1 << 18;

// The control words. The two counts wrap around.
const LOCK = 0;
const WRITTEN = 1;
const READ = 2;
const READER_ASLEEP = 3;
const CONTROL_WORDS = 4;

export function createRing(): SharedArrayBuffer {
  return new SharedArrayBuffer(4 * CONTROL_WORDS + CAPACITY);
}

abstract class RingEnd {
  protected readonly control: Int32Array;
  protected readonly data: Uint8Array;

  constructor(ring: SharedArrayBuffer) {
    this.control = new Int32Array(ring, 0, CONTROL_WORDS);
    this.data = new Uint8Array(ring, 4 * CONTROL_WORDS);
  }
}

export class RingReader extends RingEnd {
  /** Takes all that there is. After `undefined`, the next writer wakes the reader. */
  take(): Uint8Array | undefined {
    const { control, data } = this;
    Atomics.store(control, READER_ASLEEP, 1);
    const read = Atomics.load(control, READ);
    const count = (Atomics.load(control, WRITTEN) - read) | 0;
    if (count === 0) return undefined;
    Atomics.store(control, READER_ASLEEP, 0);

    const start = read & (CAPACITY - 1);
    const first = data.subarray(start, start + count);
    const bytes = concatenate([first, data.subarray(0, count - first.length)]);
    Atomics.store(control, READ, read + count);
    Atomics.notify(control, READ);
    return bytes;
  }
}

/** Blocks while the ring is full, which is how a slow reader slows the program. */
export class RingWriter extends RingEnd implements RecordSink {
  private readonly header = new Uint8Array(RECORD_HEADER_SIZE);
  private readonly wakeReader: () => void;
  private position = 0;

  constructor(ring: SharedArrayBuffer, wakeReader: () => void) {
    super(ring);
    this.wakeReader = wakeReader;
  }

  write(tag: number, payload: Uint8Array): void {
    lock(this.control, LOCK);
    try {
      // A record that fits is published whole, so a stack overflow in here leaves the stream intact.
      this.position = Atomics.load(this.control, WRITTEN);
      encodeHeader(this.header, tag, payload.length);
      this.append(this.header);
      this.append(payload);
      this.publish();
    } finally {
      unlock(this.control, LOCK);
    }
  }

  flush(): void {}

  private append(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; ) {
      const start = this.position & (CAPACITY - 1);
      const count = Math.min(bytes.length - done, this.awaitRoom(), CAPACITY - start);
      this.data.set(count === bytes.length ? bytes : bytes.subarray(done, done + count), start);
      this.position = (this.position + count) | 0;
      done += count;
    }
  }

  private awaitRoom(): number {
    for (;;) {
      const read = Atomics.load(this.control, READ);
      const room = CAPACITY - ((this.position - read) | 0);
      if (room > 0) return room;
      this.publish();
      Atomics.wait(this.control, READ, read);
    }
  }

  private publish(): void {
    Atomics.store(this.control, WRITTEN, this.position);
    if (Atomics.load(this.control, READER_ASLEEP) === 0) return;
    Atomics.store(this.control, READER_ASLEEP, 0);
    this.wakeReader();
  }
}
