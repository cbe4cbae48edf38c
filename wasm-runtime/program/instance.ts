/** What every thread does to run a module. */
import { connectPolls } from "../polls/connect.ts";
import type { Ending } from "../protocol.ts";
import { type RecordSink, writeOutput, writeReport } from "../stream/records.ts";
import type { Console, Imports, ThreadContext } from "./context.ts";
import { describeFailure, ProgramExit } from "./faults.ts";
import { controlImports } from "./imports/control.ts";
import { machineImports } from "./imports/machine.ts";
import { screenImports } from "./imports/screen.ts";

/** As `Program` in the compiler's API describes them. */
export interface ProgramExports {
  initialize(): void;
  initializeGlobals?(): number;
  main(test?: number): number;
  startThread(entry: number, argument: number, stackLow: number, stackHigh: number): void;
}

export function importNamesOf(module: WebAssembly.Module): string[] {
  return WebAssembly.Module.imports(module).flatMap(({ kind, name }) => (kind === "function" ? [name] : []));
}

export function baseImports(thread: ThreadContext): Imports {
  return { ...controlImports(thread), ...screenImports(thread), ...machineImports(thread) };
}

/** For a thread that has no pool to lead. */
export const NO_POOL: Imports = { start_thread(): void {}, serve_threads: (): boolean => false };

export async function instantiate(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  imports: Imports,
): Promise<ProgramExports> {
  const { exports } = await WebAssembly.instantiate(module, { kindling: { ...imports, memory } });
  connectPolls(exports);
  return exports as unknown as ProgramExports;
}

/** Stack switching, where the engine has it, runs a call on a stack of its own: in Chromium, twice a worker's. */
export function onLargeStack<Args extends number[], Result>(
  exported: (...args: Args) => Result,
): (...args: Args) => Result | Promise<Result> {
  const { promising } = WebAssembly as { promising?: (call: typeof exported) => (...args: Args) => Promise<Result> };
  return promising?.(exported) ?? exported;
}

export function consoleOver(sink: RecordSink): Console {
  return {
    write: (stream, bytes) => writeOutput(sink, stream, bytes),
    report: (report) => writeReport(sink, report),
    flush: () => sink.flush(),
  };
}

export function endingFor(thrown: unknown, milliseconds: number, program?: ProgramExports): Ending {
  return thrown instanceof ProgramExit
    ? { kind: "exited", status: thrown.status, milliseconds }
    : { kind: "failed", failure: describeFailure(thrown, program) };
}
