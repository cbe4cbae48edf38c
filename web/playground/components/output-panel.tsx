import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { MODIFIER_KEY } from "../format.ts";
import type { PageProps } from "../playground.ts";
import { Adopted, Placeholder } from "./controls.tsx";
import { IconButton } from "./icon.tsx";
import { InputLine } from "./input-line.tsx";
import { RunSummary } from "./run-summary.tsx";

const COPIED_MS = 1500;

export function OutputPanel({ playground }: PageProps): JSX.Element {
  const { running, panel, usesLightEditor } = playground;
  const isIdle = running.state.value.phase === "idle" || running.isInCells.value;
  const answer = isIdle ? undefined : running.answerInput.value;
  return (
    <div class={panel.value === "Output" ? "panel" : "panel covered"}>
      <Adopted class="panel-content output-host" elements={[running.output.element]} />
      {isIdle && (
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
      {answer && <InputLine onAnswer={answer} heir={running.output.element} />}
      <div class={isIdle ? undefined : "panel-footer run-footer"}>
        {!running.isInCells.value && <RunSummary playground={playground} />}
        {!isIdle && <OutputActions playground={playground} />}
      </div>
    </div>
  );
}

function OutputActions({ playground: { running, notices } }: PageProps): JSX.Element {
  const isCopied = useSignal(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(running.output.text());
      isCopied.value = true;
      setTimeout(() => (isCopied.value = false), COPIED_MS);
    } catch {
      notices.post({
        topic: "clipboard",
        tone: "news",
        message: "The browser would not copy. Select the text instead.",
      });
    }
  }

  function clear(): void {
    running.clearOutput();
    running.output.element.focus();
  }

  return (
    <>
      <IconButton
        icon={isCopied.value ? "done" : "copy"}
        label={isCopied.value ? "Copied" : "Copy output"}
        onClick={copy}
      />
      <IconButton icon="remove" label="Clear output" onClick={clear} />
    </>
  );
}
