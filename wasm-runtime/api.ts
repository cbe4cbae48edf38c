/**
 * The runtime's public types.
 *
 * `createBrowserRunner()` in `browser/index.ts` and `createNodeRunner()` in `node/index.ts` each give a `Runner`.
 * `renderFailure(failure)` in `failure.ts` words a failure as the command prints it.
 */
import type { Program, SourceFrame } from "../compiler/api.ts";

/** Keeps workers warm between runs, so make one and reuse it. Runs are independent and may overlap. */
export interface Runner {
  /** What to compile for: the result can be spread into the compiler's options. */
  capabilities(): Promise<Capabilities>;
  run(program: Program, options?: RunOptions): Run;
  /** Stops every run, later ones too, and releases the workers. */
  dispose(): void;
}

export interface Capabilities {
  /** False in a page without cross-origin isolation, where programs run on one thread. */
  readonly threads: boolean;
  /** How many threads `parallelize` uses, the main one included. */
  readonly threadCount: number;
  readonly relaxedSimd: boolean;
  /** Whether a program can wait for `onInput`. If not, its input ends after `stdin`. */
  readonly interactiveInput: boolean;
}

export interface Run {
  /** Settles after the last event, and never rejects. */
  readonly outcome: Promise<Outcome>;
  /** Ends the run at once. No event follows. */
  stop(): void;
}

export interface RunOptions {
  /** All of `argv()`: the first item is the program's name. */
  readonly args?: readonly string[];
  /** The start of standard input. */
  readonly stdin?: string;
  readonly environment?: Readonly<Record<string, string>>;
  /** The program's files, by project path. Under Node, leaving this out gives the program the real file system. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** For a program that was compiled with `tests`: the index of the one to run. */
  readonly test?: number;
  /** Called in order. While a promise that it returns is pending, output queues up to a bound and the program waits. */
  readonly onEvent?: (event: RunEvent) => unknown;
  /** Called when the program reads past what it was given. Give more, newline included, or `undefined` for the end. */
  readonly onInput?: () => Promise<string | Uint8Array | undefined>;
}

export type RunEvent = OutputEvent | ImageEvent | ChartEvent | FileEvent | ProgressEvent | TunedEvent;

/** Any amount of text: part of a line, or many lines. */
export interface OutputEvent {
  readonly kind: "output";
  readonly stream: "stdout" | "stderr";
  readonly text: string;
  /** What the program wrote, which need not be UTF-8. */
  readonly bytes: Uint8Array;
}

export interface ImageEvent {
  readonly kind: "image";
  /** `rgba` is four bytes a pixel, row by row. `png` is a whole file, as Python's libraries give. */
  readonly format: "rgba" | "png";
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Show it in place of the previous image, as the next frame of an animation. */
  readonly replace: boolean;
}

export interface Chart {
  readonly title: string;
  /** A value that is not finite is `null`. */
  readonly series: readonly {
    readonly name: string;
    readonly x: readonly (number | null)[];
    readonly y: readonly (number | null)[];
  }[];
}

export interface ChartEvent {
  readonly kind: "chart";
  readonly chart: Chart;
  readonly replace: boolean;
}

/** The program changed one of `files`, or made a new one. */
export interface FileEvent {
  readonly kind: "file";
  readonly path: string;
  /** `undefined` when it was removed. */
  readonly bytes: Uint8Array<ArrayBuffer> | undefined;
}

/** Something slow that the run waits for, such as loading Python. */
export interface ProgressEvent {
  readonly kind: "progress";
  readonly message: string;
  /** From 0 to 1, where known. 1 means that the wait is over. */
  readonly fraction?: number;
}

/** Only an autotuning evaluator sends this: its choice, and the time of one call to each candidate that it timed. */
export interface TunedEvent {
  readonly kind: "tuned";
  readonly winner: number;
  readonly nanoseconds: readonly (number | null)[];
}

export type Outcome =
  /** `milliseconds` is the time spent in the program itself. */
  | { readonly kind: "exited"; readonly status: number; readonly milliseconds: number }
  | { readonly kind: "failed"; readonly failure: Failure }
  | { readonly kind: "stopped" };

export type FailureCause =
  | "division-by-zero"
  | "stack-overflow"
  | "out-of-memory"
  | "invalid-address"
  /** The program or its library gave up: a failed assertion, say. */
  | "aborted"
  /** Not the program's fault: a worker died, or a download failed. Running again may work. */
  | "host";

export interface FailureFrame extends SourceFrame {
  /** The engine told only the function. `line` and `column` are some place within it. */
  readonly isApproximate?: boolean;
}

export interface Failure {
  readonly cause: FailureCause;
  readonly message: string;
  /** The user's lines that led there, innermost first. */
  readonly frames: readonly FailureFrame[];
  /** Other places that explain it, such as where the memory was freed. */
  readonly related?: readonly { readonly label: string; readonly frames: readonly SourceFrame[] }[];
}
