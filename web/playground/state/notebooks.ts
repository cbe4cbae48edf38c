/** The open project's notebooks. A file's text is what counts: this reads it as cells, and writes each change back. */

import { signal } from "@preact/signals";
import {
  type Cell,
  editionOf,
  isCode,
  type Notebook,
  parseNotebook,
  serializeNotebook,
  withEdition,
  withOutputs,
} from "../../notebook/notebook.ts";
import { cellAtLine, scriptCellsOf } from "../../notebook/script-lines.ts";
import type { OutputView } from "../../output/output-view.ts";
import type { Place } from "../../output/problems.ts";
import { withFile } from "../../project/edits.ts";
import { type FileContent, isNotebookPath } from "../../project/project.ts";
import type { Workspace } from "./workspace.ts";

export class Notebooks {
  /** By a cell's key: what a run in this page gave. It stands in for the stored outputs, having links and live pictures. */
  readonly liveOutputs = signal<ReadonlyMap<number, OutputView>>(new Map());
  /** By a cell's key: why the last run did not start. */
  readonly obstacles = signal<ReadonlyMap<number, readonly HTMLElement[]>>(new Map());
  /** The key of the cell that is running, or while compiling, of the last that will. */
  readonly busyCell = signal<number | undefined>(undefined);

  readonly #workspace: Workspace;
  readonly #parsed = new Map<string, { readonly text: string; readonly notebook: Notebook | undefined }>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    workspace.opened.subscribe(() => {
      this.#parsed.clear();
      this.#forgetRuns();
    });
  }

  /** Undefined unless the file is a sound notebook. It reads the workspace's signals. */
  at(path: string): Notebook | undefined {
    const text = this.#workspace.project.value.files[path];
    if (!isNotebookPath(path) || typeof text !== "string") return undefined;
    const known = this.#parsed.get(path);
    if (known?.text === text) return known.notebook;
    // The text changed behind the cells' backs, as in another tab, so a key may now be another cell's.
    const notebook = parseNotebook(text);
    this.#parsed.set(path, { text, notebook });
    return notebook;
  }

  write(path: string, notebook: Notebook): void {
    const text = serializeNotebook(notebook);
    const project = this.#workspace.project.peek();
    if (text === project.files[path]) return;
    this.#parsed.set(path, { text, notebook });
    this.#workspace.change(withFile(project, path, text));
  }

  changeCells(path: string, change: (cells: readonly Cell[], notebook: Notebook) => readonly Cell[]): void {
    const notebook = this.at(path);
    if (notebook) this.write(path, { ...notebook, cells: change(notebook.cells, notebook) });
  }

  clearOutputs(path: string): void {
    this.#forgetRuns();
    this.changeCells(path, (cells) => cells.map((cell) => (isCode(cell) ? withOutputs(cell, [], null) : cell)));
  }

  /** The file itself, unless it must be told the project's edition. */
  exported(path: string): FileContent {
    const { files, edition } = this.#workspace.project.peek();
    const notebook = this.at(path);
    return notebook && editionOf(notebook) !== edition
      ? serializeNotebook(withEdition(notebook, edition))
      : files[path];
  }

  #forgetRuns(): void {
    this.liveOutputs.value = new Map();
    this.obstacles.value = new Map();
  }

  /** A place in a notebook's script as its reader would name it. Any other stays as it is. */
  readonly placeForReader = (place: Place): Place => {
    const notebook = this.at(place.path);
    const home = notebook && cellAtLine(scriptCellsOf(notebook), place.line);
    return home ? { ...place, path: `cell ${home.number}`, line: Math.max(1, place.line - home.linesBefore) } : place;
  };
}
