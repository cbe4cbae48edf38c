import { type ReadonlySignal, signal } from "@preact/signals";
import type { Diagnostic } from "../../../compiler/api.ts";
import type { Engine } from "../../engine/engine.ts";
import type { Project } from "../../project/project.ts";
import { reportFailure } from "./failure-report.ts";
import type { Notices } from "./notices.ts";
import type { Workspace } from "./workspace.ts";

/** Errors as you type. */
export interface Checking {
  /** Undefined until the open work has been checked. */
  readonly diagnostics: ReadonlySignal<readonly Diagnostic[] | undefined>;
  /** Takes what a full compile found, unless the project has changed since. */
  accept(project: Project, diagnostics: readonly Diagnostic[]): void;
  recheck(): void;
}

const TYPING_PAUSE_MS = 250;

export function startChecking(workspace: Workspace, engine: Engine, notices: Notices): Checking {
  const diagnostics = signal<readonly Diagnostic[] | undefined>(undefined);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isChecking = false;
  let answered: Project | undefined;

  function accept(project: Project, found: readonly Diagnostic[]): void {
    if (project !== workspace.project.peek()) return;
    answered = project;
    diagnostics.value = found;
    notices.dismiss("compiler");
  }

  /** One check at a time, so that a slow one does not queue others behind it. */
  async function check(): Promise<void> {
    const project = workspace.project.peek();
    if (isChecking || project === answered) return;
    isChecking = true;
    try {
      const found = await engine.check(project);
      if (project !== answered) accept(project, found);
    } catch (failure) {
      reportFailure(notices, failure, project);
    }
    isChecking = false;
    if (project !== workspace.project.peek()) schedule();
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(check, TYPING_PAUSE_MS);
  }

  workspace.project.subscribe(schedule);
  workspace.opened.subscribe(() => {
    diagnostics.value = answered = undefined;
    check();
  });
  return { diagnostics, accept, recheck: check };
}
