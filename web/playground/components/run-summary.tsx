import type { JSX } from "preact";
import type { TestResult } from "../../../wasm-runtime/testing/run-tests.ts";
import type { JobOutcome } from "../../engine/engine.ts";
import { formatCount, formatMilliseconds } from "../format.ts";
import type { PageProps, Playground } from "../playground.ts";

interface Summary {
  readonly tone: "busy" | "good" | "bad" | "plain";
  readonly text: string;
}

/** How the run is going, or how it ended. */
export function RunSummary({ playground }: PageProps): JSX.Element {
  const summary = summarize(playground);
  const fraction = playground.running.progress.value?.fraction;
  return (
    <div class={summary && `summary ${summary.tone}`} role="status" aria-label="Progress">
      {summary?.text}
      {fraction !== undefined && <progress value={fraction} aria-label={summary?.text} />}
    </div>
  );
}

function summarize({ running, loading }: Playground): Summary | undefined {
  const state = running.state.value;
  const busy = (text: string): Summary => ({ tone: "busy", text: running.progress.value?.message ?? text });
  switch (state.phase) {
    case "idle":
      return undefined;
    case "compiling":
      return busy(loading.state.value === "ready" ? "Compiling…" : "Waiting for the compiler to load…");
    case "running":
      return busy(running.answerInput.value ? "Waiting for input…" : "Running…");
    case "ended":
      if (state.outcome.kind === "exited" && running.testResults.value.length > 0)
        return summarizeTests(running.testResults.value);
      return state.wasIdle ? { tone: "bad", text: "Nothing ran" } : summarizeOutcome(state.outcome);
  }
}

function summarizeTests(results: readonly TestResult[]): Summary {
  const failed = results.filter(({ passed }) => !passed).length;
  const all = formatCount(results.length, "test");
  return failed > 0 ? { tone: "bad", text: `${failed} of ${all} failed` } : { tone: "good", text: `${all} passed` };
}

function summarizeOutcome(outcome: JobOutcome): Summary {
  switch (outcome.kind) {
    case "exited":
      return outcome.status === 0
        ? { tone: "good", text: `Finished in ${formatMilliseconds(outcome.milliseconds)}` }
        : { tone: "bad", text: `Exited with status ${outcome.status}` };
    case "stopped":
      return { tone: "plain", text: "Stopped" };
    case "failed":
      return { tone: "bad", text: "Failed" };
    case "rejected":
      return { tone: "bad", text: "Did not compile" };
    case "compiler-failed":
      return { tone: "bad", text: "The compiler did not finish" };
  }
}
