import { concatenate, encodeHeader, RECORD_HEADER_SIZE, type RecordSink } from "./records.ts";

const BURST_MESSAGES = 2000;
const MESSAGES_PER_MILLISECOND = 1;
const BURST_BYTES = 8 << 20;
const BYTES_PER_MILLISECOND = 8 << 10;

/**
 * Carries records in messages, where there is no shared memory.
 *
 * A busy worker can neither hear from the reader nor run a timer, so it paces itself. Records go at once while
 * they are few, in batches during a flood, and never faster than a fixed rate.
 */
export class PacedSink implements RecordSink {
  private readonly send: (bytes: Uint8Array) => void;
  private held: Uint8Array[] = [];
  private messageAllowance = BURST_MESSAGES;
  private byteAllowance = BURST_BYTES;
  private refilledAt = performance.now();

  constructor(send: (bytes: Uint8Array) => void) {
    this.send = send;
  }

  write(tag: number, payload: Uint8Array): void {
    const record = new Uint8Array(RECORD_HEADER_SIZE + payload.length);
    encodeHeader(record, tag, payload.length);
    record.set(payload, RECORD_HEADER_SIZE);
    this.held.push(record);
    do this.refill();
    while (this.byteAllowance < 0);
    this.byteAllowance -= record.length;
    if (this.messageAllowance >= 1) this.flush();
  }

  flush(): void {
    if (this.held.length === 0) return;
    this.send(concatenate(this.held));
    this.held = [];
    this.messageAllowance = Math.max(0, this.messageAllowance - 1);
  }

  private refill(): void {
    const now = performance.now();
    const elapsed = now - this.refilledAt;
    this.refilledAt = now;
    this.messageAllowance = Math.min(BURST_MESSAGES, this.messageAllowance + elapsed * MESSAGES_PER_MILLISECOND);
    this.byteAllowance = Math.min(BURST_BYTES, this.byteAllowance + elapsed * BYTES_PER_MILLISECOND);
  }
}
