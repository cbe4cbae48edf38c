import type { FunctionComponent, JSX } from "preact";
import { isNotebookPath } from "../../project/project.ts";
import type { PageProps, PanelName } from "../playground.ts";
import { AutotunePanel } from "./autotune-panel.tsx";
import { Tabs } from "./controls.tsx";
import { IconButton } from "./icon.tsx";
import { InspectPanel } from "./inspect/inspect-panel.tsx";
import { OptionsPanel } from "./options-panel.tsx";
import { OutputPanel } from "./output-panel.tsx";
import { ProblemsPanel } from "./problems-panel.tsx";

const NAMES: readonly PanelName[] = ["Output", "Problems", "Inspect", "Autotune", "Options"];
const PANEL_ID = "panel";

/** These exist only while they are shown. The output is always there, because it streams in all the same. */
const ON_DEMAND: Readonly<Partial<Record<PanelName, FunctionComponent<PageProps>>>> = {
  Problems: ProblemsPanel,
  Inspect: InspectPanel,
  Autotune: AutotunePanel,
  Options: OptionsPanel,
};

export function Panels({ playground }: PageProps): JSX.Element {
  const { panel, checking, running, arePanelsFolded, isStacked, workspace } = playground;
  const diagnostics = checking.diagnostics.value ?? [];
  const counts: Partial<Record<PanelName, number>> = {
    Problems: diagnostics.length,
    Autotune: running.searches.value.length,
  };
  const hasErrors = diagnostics.some(({ severity }) => severity === "error");
  // A notebook's output lies beneath its cells.
  const hasOutput = !isNotebookPath(workspace.project.value.entry);
  const names = NAMES.filter((name) => hasOutput || name !== "Output");
  const selected = names.includes(panel.value) ? panel.value : names[0];
  const Shown = ON_DEMAND[selected];

  function select(name: PanelName): void {
    panel.value = name;
    arePanelsFolded.value = false;
  }

  return (
    <section class="pane" aria-label="Results">
      <div class="bar">
        <Tabs label="Panels" names={names} selected={selected} panelId={PANEL_ID} onSelect={select}>
          {(name) => (
            <span>
              {name}{" "}
              {counts[name] ? (
                <b class={name === "Problems" && hasErrors ? "badge error" : "badge"}>{counts[name]}</b>
              ) : null}
            </span>
          )}
        </Tabs>
        {isStacked.value && (
          <span class="fold">
            <IconButton
              icon="chevron"
              label={arePanelsFolded.value ? "Unfold the panel" : "Fold the panel"}
              onClick={() => (arePanelsFolded.value = !arePanelsFolded.value)}
            />
          </span>
        )}
      </div>
      <div id={PANEL_ID} class="pane-body" role="tabpanel" aria-label={`${selected} panel`}>
        {hasOutput && <OutputPanel playground={playground} />}
        {Shown && <Shown playground={playground} />}
      </div>
    </section>
  );
}
