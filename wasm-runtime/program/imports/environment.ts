import type { Imports, ProcessContext } from "../context.ts";

/** Arguments and environment variables. */
export function environmentImports({ memory, job, environment }: ProcessContext): Imports {
  return {
    /** Each argument is followed by a zero byte. */
    arguments(into: number, capacity: bigint): bigint {
      return memory.offer(job.args.map((argument) => `${argument}\0`).join(""), into, capacity);
    },
    get_variable(name: number, nameLength: bigint, into: number, capacity: bigint): bigint {
      const value = environment.get(memory.text(name, nameLength));
      return value === undefined ? -1n : memory.offer(value, into, capacity);
    },
    set_variable(name: number, nameLength: bigint, value: number, valueLength: bigint): void {
      environment.set(memory.text(name, nameLength), memory.text(value, valueLength));
    },
    unset_variable(name: number, nameLength: bigint): void {
      environment.delete(memory.text(name, nameLength));
    },
  };
}
