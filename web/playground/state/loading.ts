import { type ReadonlySignal, signal } from "@preact/signals";
import type { Capabilities } from "../../../wasm-runtime/api.ts";
import type { Engine, LoadingStage } from "../../engine/engine.ts";
import { CompilerFailure } from "../../engine/supervisor.ts";
import type { EditionSetting } from "../../project/project.ts";

export type LoadingState = LoadingStage | "ready" | "failed";

/** Gets the compiler ready in the background, so that the first run need not wait. */
export interface Loading {
  readonly state: ReadonlySignal<LoadingState>;
  readonly capabilities: ReadonlySignal<Capabilities | undefined>;
  /** Why programs cannot run, when the fault is not the compiler's. */
  readonly obstacle: ReadonlySignal<string | undefined>;
  /** Does nothing unless loading has failed. */
  retry(): void;
}

export function startLoading(engine: Engine, edition: EditionSetting): Loading {
  const state = signal<LoadingState>("compiler");
  const capabilities = signal<Capabilities | undefined>(undefined);
  const obstacle = signal<string | undefined>(undefined);

  async function load(): Promise<void> {
    try {
      await engine.warmUp((stage) => (state.value = stage), edition === "auto" ? undefined : edition);
      capabilities.value = await engine.capabilities();
      state.value = "ready";
    } catch (error) {
      obstacle.value = error instanceof Error && !(error instanceof CompilerFailure) ? error.message : undefined;
      state.value = "failed";
    }
  }

  function retry(): void {
    if (state.peek() === "failed") load();
  }

  load();
  addEventListener("online", retry);
  return { state, capabilities, obstacle, retry };
}
