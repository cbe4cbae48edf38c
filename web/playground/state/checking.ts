import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Diagnostic } from "../../../compiler/api.ts";
import type { Engine } from "../../engine/engine.ts";
import { isMojoPath, type Project, sourcesOf } from "../../project/project.ts";
import { reportFailure } from "./failure-report.ts";
import type { Notices } from "./notices.ts";
import { isLibraryPath, type Workspace } from "./workspace.ts";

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
  const aside = checkUnimported(workspace, engine, diagnostics);
  return { diagnostics: computed(() => diagnostics.value?.concat(aside.value)), accept, recheck: check };
}

/** The problems of the file in view, if the entry does not import it. They follow each check of the entry. */
function checkUnimported(
  workspace: Workspace,
  engine: Engine,
  checked: ReadonlySignal<unknown>,
): ReadonlySignal<readonly Diagnostic[]> {
  const problems = signal<readonly Diagnostic[]>([]);
  effect(() => {
    const [project, path] = [workspace.project.peek(), workspace.activePath.value];
    let isCurrent = true;
    if (checked.value && path !== project.entry && isMojoPath(path) && !isLibraryPath(path)) {
      const asking = engine.ask("problemsIfUnimported", sourcesOf(project), path).catch(() => []);
      asking.then((found) => {
        if (isCurrent) problems.value = found;
      });
    } else problems.value = [];
    return () => {
      isCurrent = false;
    };
  });
  return problems;
}
