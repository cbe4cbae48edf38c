/** What the functions that a program imports have to work with. */
import type { FileSystem } from "../files/file-system.ts";
import type { Job, Report } from "../protocol.ts";
import type { StreamName } from "../stream/records.ts";
import type { GuestMemory } from "./guest-memory.ts";

export type HostValue = number | bigint;

/** By name within the module `kindling`. An import stops the program by throwing a `ProgramFailure`. */
export type Imports = Readonly<Record<string, (...args: never[]) => unknown>>;

export interface Console {
  write(stream: StreamName, bytes: Uint8Array): void;
  report(report: Report): void;
  /** Delivers any output held back. Call it before waiting. */
  flush(): void;
}

/** What every thread has. */
export interface ThreadContext {
  readonly memory: GuestMemory;
  readonly console: Console;
  readonly threadCount: number;
  /** The main thread's `performance.timeOrigin`, so that all threads read one clock. */
  readonly timeOrigin: number;
}

/** What only the main thread has. */
export interface ProcessContext extends ThreadContext {
  readonly job: Job;
  readonly files: FileSystem;
  readonly environment: Map<string, string>;
  /** Blocks until there is standard input, and gives at most a line of it. 0 means the end. */
  readInput(into: Uint8Array): number;
  /** Blocks until the runner answers what `ask` sends. Absent where there is no shared memory. */
  readonly awaitAnswer?: (ask: () => void) => Uint8Array;
  /** Registers work for when the program ends, with its exit status unless it failed. The hook may fail it. */
  atEnd(hook: (status: number | undefined) => void): void;
}

/** A family of imports, set up only for a program that imports a name with its prefix. */
export interface Extension {
  readonly prefix: string;
  /** Imports that each thread has its own copy of. */
  everyThread?(thread: ThreadContext): Imports;
  /** Imports that run on the main thread, whichever thread calls them. */
  mainThread?(process: ProcessContext): Imports | Promise<Imports>;
}
