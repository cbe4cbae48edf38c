/** Everything that the page knows and can do, apart from how it looks. */

import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { createEngine, type Engine } from "../engine/engine.ts";
import { CELL_MARK } from "../notebook/cell-reports.ts";
import { isCode, serializeNotebook } from "../notebook/notebook.ts";
import { withFile } from "../project/edits.ts";
import { isNotebookPath, type Project } from "../project/project.ts";
import { type Checking, startChecking } from "./state/checking.ts";
import { startChoosingEdition } from "./state/edition-choice.ts";
import { createFileActions, type FileActions } from "./state/file-actions.ts";
import { type Loading, startLoading } from "./state/loading.ts";
import { NotebookRun } from "./state/notebook-run.ts";
import { Notebooks } from "./state/notebooks.ts";
import type { Notices } from "./state/notices.ts";
import { mediaSignal, NARROW_WINDOW, type Preferences } from "./state/preferences.ts";
import { type Projects, restoreProjects } from "./state/projects.ts";
import { Running, type RunRequest, type RunSettings } from "./state/running.ts";
import type { Workspace } from "./state/workspace.ts";

export type PanelName = "Output" | "Problems" | "Options" | "Inspect" | "Autotune";

export interface Playground {
  readonly engine: Engine;
  readonly notices: Notices;
  readonly preferences: Preferences;
  readonly projects: Projects;
  readonly workspace: Workspace;
  readonly notebooks: Notebooks;
  readonly files: FileActions;
  readonly loading: Loading;
  readonly checking: Checking;
  readonly running: Running;
  readonly panel: Signal<PanelName>;
  /** Where the panes lie one above the other, the panels shrink to their tabs until they have something to say. */
  readonly arePanelsFolded: Signal<boolean>;
  /** Whether runs are in checked mode. Setting it is a choice for the open project, and for those that do not say. */
  readonly checked: { value: boolean };
  /** Whether the panes lie one above the other. */
  readonly isStacked: ReadonlySignal<boolean>;
  /** Monaco handles touch and small screens poorly, so phones and tablets get the light editor. */
  readonly usesLightEditor: ReadonlySignal<boolean>;
  run(settings?: RunSettings): void;
  /** Runs the `test_` functions of one file. */
  runTests(path: string): void;
  /** Runs a notebook as far as the cell with this key, or else to its end. */
  runCells(path: string, lastKey?: number, settings?: RunSettings): void;
}

export interface PageProps {
  readonly playground: Playground;
}

export async function createPlayground(preferences: Preferences, notices: Notices): Promise<Playground> {
  const engine = createEngine();
  const projects = await restoreProjects(notices);
  const { workspace } = projects;
  const loading = startLoading(engine, workspace.project.peek().edition);
  const notebooks = new Notebooks(workspace);
  const files = createFileActions(projects, notebooks, engine, notices);
  const checking = startChecking(workspace, engine, notices);
  const running = new Running(engine, checking, files);
  const panel = signal<PanelName>("Output");
  const arePanelsFolded = signal(true);
  const isNarrow = mediaSignal(NARROW_WINDOW);
  const isChecked = computed(() => workspace.project.value.checked ?? preferences.checked.value);

  startChoosingEdition(workspace, engine, notices, checking.diagnostics);
  workspace.opened.subscribe(() => {
    running.reset();
    arePanelsFolded.value = true;
  });
  loading.state.subscribe((state) => state === "ready" && checking.recheck());

  function start(project: Project, request: Partial<RunRequest>): void {
    loading.retry();
    running.start(project, { checked: isChecked.value, optimize: preferences.optimize.value, ...request });
  }

  function runCells(path: string, lastKey?: number, settings?: RunSettings): void {
    const whole = notebooks.at(path);
    if (!whole) return;
    const end = lastKey === undefined ? undefined : whole.cells.findIndex(({ key }) => key === lastKey) + 1;
    const part = { ...whole, cells: whole.cells.slice(0, end) };
    if (!part.cells.some(isCode)) {
      notices.post({ topic: "files", tone: "news", message: "Nothing ran: this notebook has no code cell." });
      return;
    }
    workspace.show(path);
    const context = { notebooks, actions: files.problemActions, linkFrame: running.linkFrame };
    const project = { ...withFile(workspace.project.value, path, serializeNotebook(part)), entry: path };
    start(project, { ...settings, cellMark: CELL_MARK, inCells: () => new NotebookRun(path, part, context) });
  }

  return {
    engine,
    notices,
    preferences,
    projects,
    workspace,
    notebooks,
    files,
    loading,
    checking,
    running,
    panel,
    arePanelsFolded,
    checked: {
      get value(): boolean {
        return isChecked.value;
      },
      set value(checked: boolean) {
        preferences.checked.value = checked;
        workspace.change({ ...workspace.project.value, checked });
      },
    },
    isStacked: computed(() => isNarrow.value || isNotebookPath(workspace.project.value.entry)),
    usesLightEditor: mediaSignal("(width < 600px), (pointer: coarse)"),
    run(settings = {}): void {
      const project = workspace.project.value;
      if (isNotebookPath(project.entry)) runCells(project.entry, undefined, settings);
      else {
        panel.value = "Output";
        arePanelsFolded.value = false;
        start(project, settings);
      }
    },
    runTests(path): void {
      panel.value = "Output";
      arePanelsFolded.value = false;
      start({ ...workspace.project.value, entry: path }, { tests: true });
    },
    runCells,
  };
}
