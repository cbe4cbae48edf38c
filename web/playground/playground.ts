/** Everything that the page knows and can do, apart from how it looks. */

import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { createEngine, type Engine } from "../engine/engine.ts";
import { type Checking, startChecking } from "./state/checking.ts";
import { startChoosingEdition } from "./state/edition-choice.ts";
import { createFileActions, type FileActions } from "./state/file-actions.ts";
import { type Loading, startLoading } from "./state/loading.ts";
import type { Notices } from "./state/notices.ts";
import { mediaSignal, NARROW_WINDOW, type Preferences } from "./state/preferences.ts";
import { type Projects, restoreProjects } from "./state/projects.ts";
import { Running, type RunSettings } from "./state/running.ts";
import type { Workspace } from "./state/workspace.ts";

export type PanelName = "Output" | "Problems" | "Options" | "Inspect" | "Autotune";

export interface Playground {
  readonly engine: Engine;
  readonly notices: Notices;
  readonly preferences: Preferences;
  readonly projects: Projects;
  readonly workspace: Workspace;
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
  readonly isNarrow: ReadonlySignal<boolean>;
  /** Monaco handles touch and small screens poorly, so phones and tablets get the light editor. */
  readonly usesLightEditor: ReadonlySignal<boolean>;
  run(settings?: RunSettings): void;
}

export interface PageProps {
  readonly playground: Playground;
}

export async function createPlayground(preferences: Preferences, notices: Notices): Promise<Playground> {
  const engine = createEngine();
  const loading = startLoading(engine);
  const projects = await restoreProjects(notices);
  const { workspace } = projects;
  const files = createFileActions(projects, engine, notices);
  const checking = startChecking(workspace, engine, notices);
  const running = new Running(engine, checking, files);
  const panel = signal<PanelName>("Output");
  const arePanelsFolded = signal(true);
  const isChecked = computed(() => workspace.project.value.checked ?? preferences.checked.value);

  startChoosingEdition(workspace, engine, notices, checking.diagnostics);
  workspace.opened.subscribe(() => {
    running.reset();
    arePanelsFolded.value = true;
  });
  loading.state.subscribe((state) => state === "ready" && checking.recheck());

  return {
    engine,
    notices,
    preferences,
    projects,
    workspace,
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
    isNarrow: mediaSignal(NARROW_WINDOW),
    usesLightEditor: mediaSignal("(width < 600px), (pointer: coarse)"),
    run(settings): void {
      loading.retry();
      panel.value = "Output";
      arePanelsFolded.value = false;
      running.start(workspace.project.value, isChecked.value, { optimize: preferences.optimize.value, ...settings });
    },
  };
}
