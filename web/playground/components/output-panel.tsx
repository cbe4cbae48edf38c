import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { JobOutcome } from "../../engine/engine.ts";
import { formatMilliseconds, MODIFIER_KEY } from "../format.ts";
import type { PageProps, Playground } from "../playground.ts";
import { Adopted, Placeholder } from "./controls.tsx";

interface Summary {
  readonly tone: "busy" | "good" | "bad" | "plain";
  readonly text: string;
}

export function OutputPanel({ playground }: PageProps): JSX.Element {
  const { running, panel, usesLightEditor } = playground;
  const summary = summarize(playground);
  const fraction = running.progress.value?.fraction;
  return (
    <div class={panel.value === "Output" ? "panel" : "panel covered"}>
      <Adopted class="panel-content output-host" elements={[running.output.element]} />
      {!summary && (
        <Placeholder>
          {usesLightEditor.value ? (
            <p>Tap Run to see what the program prints.</p>
          ) : (
            <p>
              Press <kbd>{MODIFIER_KEY}</kbd>
              <kbd>Enter</kbd> to run the program.
            </p>
          )}
          <small>It is compiled and run in this browser. Nothing is sent anywhere.</small>
        </Placeholder>
      )}
      {running.answerInput.value && <InputLine onAnswer={running.answerInput.value} />}
      <div class={summary && `panel-footer summary ${summary.tone}`} role="status" aria-label="Progress">
        {summary?.text}
        {fraction !== undefined && <progress value={fraction} aria-label={summary?.text} />}
      </div>
    </div>
  );
}

function InputLine({ onAnswer }: { onAnswer(line: string | undefined): void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);

  function submit(event: Event): void {
    event.preventDefault();
    if (!field.current) return;
    onAnswer(field.current.value);
    field.current.value = "";
  }

  return (
    <form class="panel-footer input-line" onSubmit={submit}>
      <input
        ref={field}
        aria-label="Line of input"
        placeholder="Type a line and press Enter"
        autocapitalize="off"
        autocomplete="off"
      />
      <button type="button" class="button" onClick={() => onAnswer(undefined)}>
        End input
      </button>
    </form>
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
      return summarizeOutcome(state.outcome);
  }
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
