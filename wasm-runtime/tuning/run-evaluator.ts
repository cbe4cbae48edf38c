import type { Program } from "../../compiler/api.ts";
import type { Evaluation, TuningEvent } from "../../compiler/autotune/api.ts";
import { outcomeUnless } from "../abortable.ts";
import type { Runner, RunOptions } from "../api.ts";
import { renderFailure } from "../failure.ts";

/** In characters. */
const LONGEST_ERROR = 4000;
const LONGEST_KEPT_OUTPUT = 100_000;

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
  let output = "";
  const run = runner.run(evaluator, {
    ...options,
    onEvent(event): unknown {
      if (event.kind === "output" && event.stream === "stdout" && output.length <= LONGEST_KEPT_OUTPUT)
        output += event.text;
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
  if (!result) return { failure: errors || `it exited with status ${ending.status} before it chose` };
  return {
    ...result,
    output: output.length > LONGEST_KEPT_OUTPUT ? `${output.slice(0, LONGEST_KEPT_OUTPUT)}…\n` : output,
  };
}

/** Shows a cached search's output again, so that a program prints the same whether or not it was tuned before. */
export function replayEvaluator(event: TuningEvent, { onEvent }: RunOptions): void {
  if (event.kind !== "recalled" || !event.output) return;
  onEvent?.({ kind: "output", stream: "stdout", text: event.output, bytes: new TextEncoder().encode(event.output) });
}
