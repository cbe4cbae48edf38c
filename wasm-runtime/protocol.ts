/**
 * What the three parts of a run say to each other.
 *
 * The runner serves the caller. The supervisor owns the workers, and in a browser lives inside the sandbox.
 * The workers run the program, and everything they report reaches the runner in order, as one stream of records.
 */
import type { Program } from "../compiler/api.ts";
import type { Capabilities, Failure, FailureCause, RunEvent, RunOptions } from "./api.ts";
import type { CodeTrace } from "./trace/stack.ts";

export interface Job extends Pick<Program, "wasm" | "memory">, Pick<RunOptions, "files" | "test"> {
  readonly args: readonly string[];
  readonly stdin: string;
  readonly environment: Readonly<Record<string, string>>;
  /** Leads to the runner's `PythonSupplier`. It must be transferred. */
  readonly pythonPort?: MessagePort;
}

export interface Supervisor {
  capabilities(): Promise<Capabilities>;
  start(runId: number, job: Job): Promise<void>;
  /** Waits for more of the run's record stream. Rejects if a worker died. */
  read(runId: number): Promise<Uint8Array>;
  /** Answers an `input` report with at most `INPUT_CAPACITY` bytes. None means the end of input. */
  provideInput(runId: number, bytes: Uint8Array): Promise<void>;
  stop(runId: number): Promise<void>;
}

export interface RawFailure {
  readonly cause: FailureCause;
  readonly message: string;
  readonly trace: CodeTrace;
  readonly related: NonNullable<Failure["related"]>;
}

export type Ending =
  | { readonly kind: "exited"; readonly status: number; readonly milliseconds: number }
  | { readonly kind: "failed"; readonly failure: RawFailure };

/** Whatever a program reports besides its output. */
export type Report = Exclude<RunEvent, { kind: "output" }> | { readonly kind: "input" } | Ending;

export interface SharedBuffers {
  readonly ring: SharedArrayBuffer;
  readonly input: SharedArrayBuffer;
}

export type ToWorker =
  | { readonly kind: "run"; readonly job: Job; readonly shared: SharedBuffers | undefined; readonly threads: number }
  /** Join a program's thread pool. The program itself sends the rest, so the supervisor never holds its memory. */
  | { readonly kind: "assist"; readonly port: MessagePort };

export type FromWorker =
  | { readonly kind: "wake" }
  /** Part of the record stream, where there is no shared memory to carry it. */
  | { readonly kind: "records"; readonly bytes: Uint8Array }
  | { readonly kind: "recruit"; readonly port: MessagePort };
