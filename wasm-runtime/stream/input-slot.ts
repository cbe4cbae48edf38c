/** Hands one piece of standard input to a blocked program: a length word, then the bytes. */

export const INPUT_CAPACITY = 1 << 16;
const UNANSWERED = -1;

export function createInputSlot(): SharedArrayBuffer {
  return new SharedArrayBuffer(4 + INPUT_CAPACITY);
}

export function fillInputSlot(slot: SharedArrayBuffer, bytes: Uint8Array): void {
  const length = new Int32Array(slot, 0, 1);
  new Uint8Array(slot, 4).set(bytes);
  Atomics.store(length, 0, bytes.length);
  Atomics.notify(length, 0);
}

export function awaitInput(slot: SharedArrayBuffer, ask: () => void): Uint8Array {
  const length = new Int32Array(slot, 0, 1);
  Atomics.store(length, 0, UNANSWERED);
  ask();
  while (Atomics.load(length, 0) === UNANSWERED) Atomics.wait(length, 0, UNANSWERED);
  return new Uint8Array(slot, 4, length[0]).slice();
}
