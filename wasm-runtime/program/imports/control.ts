import type { Imports, ThreadContext } from "../context.ts";
import { ProgramExit, ProgramFailure, STACK_OVERFLOW } from "../faults.ts";

/** The ways in which a program ends itself. */
export function controlImports({ memory }: ThreadContext): Imports {
  return {
    exit(status: bigint): never {
      throw new ProgramExit(Number(BigInt.asUintN(8, status)));
    },
    fail(message: number, length: bigint): never {
      throw new ProgramFailure("aborted", memory.text(message, length));
    },
    stack_overflow(): never {
      throw new ProgramFailure("stack-overflow", STACK_OVERFLOW);
    },
    out_of_memory(bytes: bigint): never {
      const inUse = Math.round(memory.wasm.buffer.byteLength / 2 ** 20);
      const reason =
        bytes < 0n ? "the size is negative" : `the program has ${inUse} MiB, and WebAssembly allows 4 GiB at most`;
      throw new ProgramFailure("out-of-memory", `out of memory: cannot allocate ${bytes} bytes (${reason})`);
    },
  };
}
