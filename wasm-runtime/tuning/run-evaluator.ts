import type { Program } from "../../compiler/api.ts";
import type { Evaluation } from "../../compiler/autotune/api.ts";
import { outcomeUnless } from "../abortable.ts";
import type { Runner, RunOptions } from "../api.ts";
import { renderFailure } from "../failure.ts";

const LONGEST_ERROR = 4000;

/**
 * What a `TuningHost` does to evaluate. The evaluator's output goes to `onEvent`, but for its errors, which
 * become the failure.
 */
export async function runEvaluator(
  runner: Runner,
  evaluator: Program,
  options: RunOptions,
  signal?: AbortSignal,
): Promise<Evaluation> {
  let result: Evaluation | undefined;
  let errors = "";
  const run = runner.run(evaluator, {
    ...options,
    onEvent(event): unknown {
      if (event.kind === "tuned")
        result = { winner: event.winner, nanoseconds: event.nanoseconds.map((time) => time ?? undefined) };
      else if (event.kind === "output" && event.stream === "stderr")
        errors = (errors + event.text).slice(-LONGEST_ERROR);
      else return options.onEvent?.(event);
      return undefined;
    },
  });
  const ending = await outcomeUnless(run, signal);
  if (ending.kind === "failed") return { failure: renderFailure(ending.failure) };
  if (ending.kind === "stopped") return { failure: "it was stopped" };
  return result ?? { failure: errors || `it exited with status ${ending.status} before it chose` };
}
