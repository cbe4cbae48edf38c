/** How a page talks to the frame in which its examples are compiled and run. */
import type { Diagnostic } from "../../compiler/api.ts";
import type { Capabilities, Outcome, RunEvent } from "../../wasm-runtime/api.ts";
import type { Project } from "../project/project.ts";

/** The frame sends this to its parent, with the port on which it serves a `FrameService`. */
export const FRAME_READY = "kindling:frame-ready";

export interface FrameService {
  /** Settles when the compiler has loaded. */
  warmUp(): Promise<Capabilities>;
  check(project: Project): Promise<readonly Diagnostic[]>;
  run(id: number, project: Project, listener: RunListener): Promise<FrameOutcome>;
  stop(id: number): void;
}

export interface RunListener {
  onCompiled(diagnostics: readonly Diagnostic[]): void;
  onEvent(event: RunEvent): unknown;
  onInput(): Promise<string | undefined>;
}

export type FrameOutcome = Outcome | { readonly kind: "rejected" };
