import type { JSX } from "preact";
import { formatCount } from "../format.ts";
import type { PageProps } from "../playground.ts";
import type { SaveState } from "../state/autosave.ts";
import type { LoadingState } from "../state/loading.ts";
import { EditionPicker } from "./edition-picker.tsx";

const LOADING: Readonly<Record<LoadingState, string>> = {
  compiler: "Loading the compiler (1 of 2)…",
  "code-generator": "Loading the code generator (2 of 2)…",
  ready: "Ready",
  failed: "The compiler did not load.",
};

const SAVING: Readonly<Record<SaveState, string>> = {
  unchanged: "",
  saving: "Saving…",
  saved: "Saved",
  failed: "Not saved",
};

export function StatusBar({ playground }: PageProps): JSX.Element {
  const { loading, projects, workspace, preferences } = playground;
  const state = loading.state.value;
  const obstacle = state === "failed" && loading.obstacle.value;
  const capabilities = loading.capabilities.value;
  const saveState = projects.autosave.state.value;
  const cursor = workspace.cursor.value;
  const tone = state === "ready" ? "good" : state === "failed" ? "bad" : "busy";
  return (
    <footer class="status-bar">
      <EditionPicker playground={playground} />
      <span class={`summary ${tone}`} role="status" aria-label="Compiler">
        {obstacle ? `Programs cannot run: ${obstacle}` : LOADING[state]}
      </span>
      {state === "failed" && (
        <button type="button" class="output-link" onClick={loading.retry}>
          Try again
        </button>
      )}
      {capabilities && (
        <span>
          {capabilities.threads
            ? formatCount(capabilities.threadCount, "thread")
            : "1 thread: this page is not cross-origin isolated"}
        </span>
      )}
      {!preferences.optimize.value && <span>Not optimized</span>}
      <span class="spacer" />
      <span class={saveState === "failed" ? "alarm" : undefined}>{SAVING[saveState]}</span>
      {cursor?.path === workspace.activePath.value && (
        <span class="wide-only">
          Line {cursor.line}, column {cursor.column}
        </span>
      )}
      <a class="about" href="about/">
        About
      </a>
    </footer>
  );
}
