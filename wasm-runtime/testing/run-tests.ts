/** Runs what was compiled with `tests`. Each test is a run of its own, so none can harm or outlast another. */
import type { Program, TestCase } from "../../compiler/api.ts";
import { outcomeUnless } from "../abortable.ts";
import type { Outcome, RunEvent, Runner, RunOptions } from "../api.ts";

export interface TestOptions extends Omit<RunOptions, "test"> {
  /** Chooses the tests to run. Default: all. */
  readonly filter?: (test: TestCase) => boolean;
  /** How long one test may run. Default: no limit. */
  readonly timeoutSeconds?: number;
  /** Stops the test that is running, and those after it. */
  readonly signal?: AbortSignal;
}

export interface TestResult {
  readonly test: TestCase;
  /** Whether it exited with status 0. */
  readonly passed: boolean;
  /** `stopped` if it ran out of time. */
  readonly outcome: Outcome;
  /** The end of what it wrote to either stream, in order. A failed assertion's line and values are here. */
  readonly output: string;
}

/** In characters. */
const LONGEST_OUTPUT = 1_000_000;

export async function* runTests(
  runner: Runner,
  program: Program,
  options: TestOptions = {},
): AsyncGenerator<TestResult> {
  const { filter, timeoutSeconds, signal, ...runOptions } = options;
  for (const [index, test] of (program.tests ?? []).entries()) {
    if (filter?.(test) === false) continue;
    let output = "";
    const onEvent = (event: RunEvent): unknown => {
      if (event.kind === "output") output += event.text;
      if (output.length > 2 * LONGEST_OUTPUT) output = output.slice(-LONGEST_OUTPUT);
      return runOptions.onEvent?.(event);
    };
    const run = runner.run(program, { ...runOptions, test: index, onEvent });
    const timer = timeoutSeconds === undefined ? undefined : setTimeout(run.stop, timeoutSeconds * 1000);
    const outcome = await outcomeUnless(run, signal);
    clearTimeout(timer);
    if (signal?.aborted) return;
    yield { test, passed: outcome.kind === "exited" && outcome.status === 0, outcome, output };
  }
}
