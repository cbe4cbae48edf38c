import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { isCode, type Notebook } from "../../../notebook/notebook.ts";
import { cellAtLine, scriptCellsOf } from "../../../notebook/script-lines.ts";
import type { PageProps } from "../../playground.ts";
import { Placeholder } from "../controls.tsx";
import { Icon } from "../icon.tsx";
import { RunSummary } from "../run-summary.tsx";
import { type CellActions, type CellFocus, createCellActions } from "./cell-actions.ts";
import { CellView } from "./cell-view.tsx";

export function NotebookView({ playground, path }: PageProps & { path: string }): JSX.Element {
  const { workspace, notebooks, running } = playground;
  const list = useRef<HTMLDivElement>(null);
  const focus = useSignal<CellFocus | undefined>(undefined);
  const actions = useMemo(() => createCellActions(playground, path, focus, list), [playground, path, focus]);
  const notebook = notebooks.at(path);

  const destination = workspace.destination.value;
  useEffect(() => {
    const home = notebook && destination?.path === path && cellAtLine(scriptCellsOf(notebook), destination.line);
    if (!home) return;
    const line = Math.max(1, destination.line - home.linesBefore);
    focus.value = { key: home.cell.key, caret: { line, column: destination.column } };
    workspace.destination.value = undefined;
  }, [destination]);

  if (!notebook) return <Placeholder>This file is not a Jupyter notebook of version 4, or it is damaged.</Placeholder>;
  return (
    <div class="panel notebook">
      <div ref={list} class="panel-content cells" onFocusIn={() => (playground.arePanelsFolded.value = true)}>
        <Cells playground={playground} notebook={notebook} actions={actions} />
        <div class="cell-adders">
          <button type="button" class="button" onClick={() => actions.add("code")}>
            <Icon name="add" />
            Code
          </button>
          <button type="button" class="button" onClick={() => actions.add("markdown")}>
            <Icon name="add" />
            Text
          </button>
        </div>
      </div>
      <div class="panel-footer notebook-footer">
        <p>Running a cell runs the cells above it again first.</p>
        {running.isInCells.value && <RunSummary playground={playground} />}
      </div>
    </div>
  );
}

function Cells({
  playground,
  notebook,
  actions,
}: PageProps & { notebook: Notebook; actions: CellActions }): JSX.Element {
  let codeCount = 0;
  let textCount = 0;
  return (
    <>
      {notebook.cells.map((cell) => (
        <CellView
          key={cell.key}
          playground={playground}
          cell={cell}
          name={isCode(cell) ? `cell ${++codeCount}` : `text ${++textCount}`}
          actions={actions}
        />
      ))}
    </>
  );
}
