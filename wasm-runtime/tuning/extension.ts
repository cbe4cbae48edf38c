import type { Extension } from "../program/context.ts";
import { machineImports } from "../program/imports/machine.ts";
import { CallTimer } from "./call-timer.ts";

/** For an autotuning evaluator: watches the clock to time its candidates, and reports its choice. */
export const tuning: Extension = {
  prefix: "tuning_",
  everyThread(thread) {
    const readClock = machineImports(thread).monotonic_nanoseconds as () => number;
    let watch: { timer: CallTimer; counters: number; count: number } | undefined;
    return {
      tuning_begin(counters: number, count: number): void {
        watch = { timer: new CallTimer(count), counters, count };
      },
      monotonic_nanoseconds(): number {
        const now = readClock();
        if (!watch) return now;
        const { buffer, byteOffset } = thread.memory.bytes(watch.counters, 4 * watch.count);
        watch.timer.record(now, new Uint32Array(buffer, byteOffset, watch.count));
        return now;
      },
      tuning_end(winner: bigint): void {
        const nanoseconds = watch?.timer.estimates().map((time) => time ?? null) ?? [];
        thread.console.report({ kind: "tuned", winner: Number(winner), nanoseconds });
      },
    };
  },
};
