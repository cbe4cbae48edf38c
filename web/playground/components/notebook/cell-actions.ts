/** What the visitor does to the cells of the notebook in view. */

import { computed, type ReadonlySignal, type Signal, untracked } from "@preact/signals";
import type { RefObject } from "preact";
import type { Position } from "../../../../compiler/api.ts";
import type { Mark } from "../../../light-editor/painted-lines.ts";
import { pictureInBundle, pictureInFile } from "../../../notebook/data-url.ts";
import {
  type Cell,
  type CellType,
  isCode,
  newCell,
  objectOf,
  withSource,
  withType,
} from "../../../notebook/notebook.ts";
import { findHeading, type ProseContext } from "../../../notebook/prose.ts";
import { cellAtLine, scriptCellsOf, withinCell } from "../../../notebook/script-lines.ts";
import { hasFile } from "../../../project/project.ts";
import type { PageProps, Playground } from "../../playground.ts";

/** The cell that shows its tools. With a caret it opens for editing, and with `isPassing` it only takes the focus. */
export interface CellFocus {
  readonly key: number;
  readonly caret?: Position;
  readonly isPassing?: boolean;
}

export interface CellActions {
  readonly focus: Signal<CellFocus | undefined>;
  /** By a cell's key. */
  readonly marks: ReadonlySignal<ReadonlyMap<number, readonly Mark[]>>;
  proseContext(cell: Cell): ProseContext;
  run(key: number): void;
  /** Moves on to the next cell, which is made if there is none. */
  advance(key: number): void;
  edit(key: number, source: string): void;
  /** After the cell with this key, or else at the end. */
  add(type: CellType, after?: number): void;
  move(key: number, step: 1 | -1): void;
  switchType(key: number): void;
  remove(key: number): void;
}

export interface CellProps extends PageProps {
  readonly cell: Cell;
  /** Code cells and the others are counted apart, as `cell 3` and `text 3`. */
  readonly name: string;
  readonly actions: CellActions;
}

export const START: Position = { line: 1, column: 1 };

export function createCellActions(
  playground: Playground,
  path: string,
  focus: CellActions["focus"],
  list: RefObject<HTMLElement | null>,
): CellActions {
  const { notebooks, workspace, checking, notices } = playground;
  const cells = (): readonly Cell[] => notebooks.at(path)?.cells ?? [];
  const indexOf = (key: number | undefined): number => cells().findIndex((cell) => cell.key === key);
  const splice = (index: number, count: number, ...added: Cell[]): void =>
    notebooks.changeCells(path, (all) => all.toSpliced(index, count, ...added));

  function add(type: CellType, after?: number): void {
    const notebook = notebooks.at(path);
    if (!notebook) return;
    const cell = newCell(notebook, type);
    splice(after === undefined ? notebook.cells.length : indexOf(after) + 1, 0, cell);
    focus.value = { key: cell.key, caret: START };
  }

  function marksByCell(): Map<number, Mark[]> {
    const diagnostics = checking.diagnostics.value ?? [];
    // Between checks, the marks move with their lines.
    const notebook = untracked(() => notebooks.at(path));
    const script = notebook ? scriptCellsOf(notebook) : [];
    const marks = new Map<number, Mark[]>();
    for (const { severity, message, location } of diagnostics) {
      const home = location.path === path && cellAtLine(script, location.start.line);
      if (!home) continue;
      marks.set(home.cell.key, [
        ...(marks.get(home.cell.key) ?? []),
        { severity, message, location: withinCell(location, home) },
      ]);
    }
    return marks;
  }

  return {
    focus,
    marks: computed(marksByCell),
    proseContext: ({ json }) => ({
      pictureAt(address): string | undefined {
        const attached = /^attachment:(.*)/.exec(address)?.[1];
        if (attached !== undefined) return pictureInBundle(objectOf(objectOf(json.attachments)[attached]));
        const project = workspace.project.peek();
        const file = path.replace(/[^/]*$/, "") + address.replace(/^\.\//, "");
        return hasFile(project, file) ? pictureInFile(file, project.files[file]) : undefined;
      },
      goToHeading: (anchor) => list.current && findHeading(list.current, anchor)?.scrollIntoView(),
    }),
    run: (key) => playground.runCells(path, key),
    advance(key): void {
      const next = cells().at(indexOf(key) + 1);
      if (!next) add("code");
      else focus.value = isCode(next) ? { key: next.key, caret: START } : { key: next.key, isPassing: true };
    },
    edit: (key, source) => splice(indexOf(key), 1, withSource(cells()[indexOf(key)], source)),
    add,
    move(key, step): void {
      const first = indexOf(key) + Math.min(step, 0);
      if (first >= 0)
        splice(
          first,
          2,
          ...cells()
            .slice(first, first + 2)
            .reverse(),
        );
    },
    switchType(key): void {
      const cell = cells()[indexOf(key)];
      splice(indexOf(key), 1, withType(cell, isCode(cell) ? "markdown" : "code"));
      focus.value = { key, caret: START };
    },
    remove(key): void {
      const index = indexOf(key);
      const removed = cells()[index];
      splice(index, 1);
      const heir = cells().at(index) ?? cells().at(-1);
      if (heir) focus.value = { key: heir.key, isPassing: true };
      else list.current?.querySelector<HTMLElement>(".cell-adders button")?.focus();
      const action = { label: "Undo", perform: () => splice(index, 0, removed) };
      notices.post({ topic: "undo", tone: "news", message: "Deleted a cell.", action });
    },
  };
}
