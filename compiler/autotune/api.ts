/** How a host lends the compiler a way to measure, and what it hears back. Reports are plain data. */

import type { Location, Program } from "../api.ts";

/** The value that one `autotune(…)` or `autotune_fork` took in a candidate. */
export interface Choice {
  /** The call. */
  readonly location: Location;
  /** The alias that it is bound to, if any. */
  readonly name?: string;
  /** As Mojo source. */
  readonly value: string;
}

export interface Candidate {
  /** The `@adaptive` overload, or the forked function. */
  readonly functionName: string;
  readonly location: Location;
  readonly choices: readonly Choice[];
  /** For one call. Absent when the evaluator did not time this candidate. */
  readonly nanoseconds?: number;
}

export interface SearchReport {
  /** The `search[…]` call. */
  readonly location: Location;
  /** The instantiation that holds the search, such as `add[1024]`. */
  readonly title: string;
  readonly candidates: readonly Candidate[];
  /** An index into `candidates`. */
  readonly winner: number;
  /** Whether this came from the cache, unmeasured. */
  readonly cached: boolean;
}

export type TuningEvent =
  | { readonly kind: "started"; readonly title: string; readonly candidateCount: number }
  /** In place of `started` for a cached search. `output` is what its evaluator printed when it ran. */
  | { readonly kind: "recalled"; readonly title: string; readonly output: string }
  | { readonly kind: "finished"; readonly report: SearchReport };

export interface TuningCache {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
}

export type Evaluation =
  | { readonly winner: number; readonly nanoseconds: readonly (number | undefined)[]; readonly output?: string }
  | { readonly failure: string };

export interface TuningHost {
  /** Runs an evaluator with its candidates. What it prints goes where the program's output will go. */
  evaluate(evaluator: Program): Promise<Evaluation>;
  /** Names the engine and the device. It is part of every cache key. */
  readonly device: string;
  readonly cache?: TuningCache;
  /** Measures again, and replaces what is cached. */
  readonly retune?: boolean;
  readonly onEvent?: (event: TuningEvent) => void;
}
