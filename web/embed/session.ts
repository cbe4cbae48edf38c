/** Checks and runs one example through the page's frame, and shows what comes back. */
import { proxy } from "comlink";
import type { Capabilities } from "../../wasm-runtime/api.ts";
import { element, styledShadow } from "../dom.ts";
import outputStyles from "../output/output.css?inline";
import { createOutputView, type OutputView } from "../output/output-view.ts";
import { assembleProgram } from "./example-program.ts";
import type { ConnectToFrame } from "./frame-client.ts";
import type { FrameOutcome, RunListener } from "./frame-protocol.ts";
import { createMuting } from "./muting.ts";
import { ProblemReporter } from "./problem-reporter.ts";
import styles from "./results.css?inline";
import type { RunnableExample, Session } from "./running-loader.ts";

/** The detail of the `kindling:result` event. */
export interface RunResult {
  /** Undefined if the example did not compile, or failed. */
  readonly status: number | undefined;
  readonly output: string;
}

const MOST_REPORTED_OUTPUT = 100_000;

let lastRunId = 0;

export function createSession(example: RunnableExample, connect: ConnectToFrame): Session {
  let reporter: ProblemReporter | undefined;
  const output = createOutputView((frame) => reporter?.linkFrame(frame));
  styledShadow(example.results, outputStyles, styles).append(output.element);

  return {
    async check() {
      const { text } = example.editor;
      const program = assembleProgram(example.examplesSoFar(), { mute: false });
      const diagnostics = await (await connect()).service.check(program.project);
      if (example.editor.text === text) new ProblemReporter(example, program).mark(diagnostics);
    },

    async run(signal) {
      const program = assembleProgram(example.examplesSoFar(), { mute: true });
      reporter = new ProblemReporter(example, program);
      const { service } = await connect();
      const capabilities = await service.warmUp();
      signal.throwIfAborted();

      output.clear();
      example.results.hidden = false;
      example.status.textContent = "Compiling…";
      const id = ++lastRunId;
      signal.addEventListener("abort", () => service.stop(id));
      const printed = { text: "" };
      const listener = listenTo(example, output, reporter, printed, signal);
      const outcome = await service.run(id, program.project, proxy(listener));
      signal.throwIfAborted();

      output.flush();
      if (outcome.kind === "failed") output.append(reporter.reportFailure(outcome.failure));
      const detail: RunResult = {
        status: outcome.kind === "exited" ? outcome.status : undefined,
        output: printed.text,
      };
      example.results.dispatchEvent(new CustomEvent("kindling:result", { bubbles: true, composed: true, detail }));
      return describeOutcome(outcome, capabilities);
    },
  };
}

/** Events that were already on their way when the run was stopped are dropped. */
function listenTo(
  example: RunnableExample,
  output: OutputView,
  reporter: ProblemReporter,
  printed: { text: string },
  signal: AbortSignal,
): RunListener {
  const unmuted = createMuting();
  return {
    onCompiled(diagnostics) {
      if (signal.aborted) return;
      for (const report of reporter.reportDiagnostics(diagnostics)) output.append(report);
      example.status.textContent = "Running…";
    },
    onEvent(received) {
      const event = signal.aborted ? undefined : unmuted(received);
      if (event?.kind === "output" && event.stream === "stdout" && printed.text.length < MOST_REPORTED_OUTPUT)
        printed.text += event.text;
      if (event?.kind === "output" || event?.kind === "image" || event?.kind === "chart") return output.show(event);
      if (event?.kind === "progress") example.status.textContent = event.fraction === 1 ? "Running…" : event.message;
    },
    onInput: async () => (example.source.settings.has("stdin") ? undefined : askForLine(output, signal)),
  };
}

function askForLine(output: OutputView, signal: AbortSignal): Promise<string | undefined> {
  const field = element("input", { "aria-label": "Input", placeholder: "Type a line. Ctrl+D ends the input." });
  output.append(field);
  field.focus({ preventScroll: true });
  signal.addEventListener("abort", () => field.remove());
  return new Promise((resolve) => {
    field.addEventListener("keydown", (event) => {
      event.stopPropagation();
      const endsInput = event.ctrlKey && event.key === "d";
      if (event.isComposing || (event.key !== "Enter" && !endsInput)) return;
      event.preventDefault();
      output.element.focus({ preventScroll: true });
      field.replaceWith(element("div", { class: "typed" }, field.value));
      resolve(endsInput ? undefined : `${field.value}\n`);
    });
  });
}

function describeOutcome(outcome: FrameOutcome, { threads, threadCount }: Capabilities): string {
  switch (outcome.kind) {
    case "rejected":
      return "Did not compile";
    case "failed":
      return "Failed";
    case "stopped":
      return "Stopped";
    case "exited": {
      const ending = outcome.status === 0 ? "Finished" : `Exited with status ${outcome.status}`;
      const available = threads && threadCount > 1 ? `${threadCount} threads available` : "one thread available";
      return `${ending} in ${Math.max(1, Math.round(outcome.milliseconds)).toLocaleString("en")} ms · ${available}`;
    }
  }
}
