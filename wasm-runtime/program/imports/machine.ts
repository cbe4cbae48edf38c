import type { Imports, ThreadContext } from "../context.ts";

/** The most that `getRandomValues` gives at once. */
const MAX_RANDOM_BYTES = 65536;

/** Clocks, cores and entropy. Times are floats, which cross into Wasm without allocating. */
export function machineImports({ memory, console, threadCount, timeOrigin }: ThreadContext): Imports {
  const clockOffset = performance.timeOrigin - timeOrigin;
  return {
    thread_count: (): number => threadCount,
    monotonic_nanoseconds: (): number => (clockOffset + performance.now()) * 1e6,
    // Rounded as Python rounds it, so that the two clocks can be compared.
    epoch_nanoseconds: (): number => Date.now() * 1e6,
    sleep(seconds: number): void {
      console.flush();
      const end = performance.now() + seconds * 1000;
      // Without shared memory a worker has no way to block but to spin.
      const never = typeof SharedArrayBuffer === "function" ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
      for (let left = seconds * 1000; left > 0; left = end - performance.now()) {
        if (never) Atomics.wait(never, 0, 0, left);
      }
    },
    random_bytes(data: number, length: bigint): void {
      const bytes = memory.bytes(data, length);
      for (let done = 0; done < bytes.length; done += MAX_RANDOM_BYTES) {
        bytes.set(crypto.getRandomValues(new Uint8Array(Math.min(MAX_RANDOM_BYTES, bytes.length - done))), done);
      }
    },
  };
}
