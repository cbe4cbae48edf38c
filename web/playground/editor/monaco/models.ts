/** One Monaco model for each text file, kept in step with the workspace in both directions. */

import { commonEnds } from "../../../light-editor/common-ends.ts";
import { withFile } from "../../../project/edits.ts";
import { isNotebookPath } from "../../../project/project.ts";
import { isLibraryPath, type Work, type Workspace } from "../../state/workspace.ts";
import { languageOf } from "./language.ts";
import { editor, Range } from "./monaco.ts";
import { uriOf } from "./places.ts";

interface Entry {
  readonly model: editor.ITextModel;
  /** The workspace's text as last seen. The model's may differ in its line endings. */
  text: string;
}

export class Models {
  readonly #workspace: Workspace;
  readonly #entries = new Map<string, Entry>();
  #opened: Work | undefined;
  #isUpdating = false;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** Call it from an effect: it reads the workspace's signals. */
  update(): void {
    const { files } = this.#workspace.project.value;
    // Undo must not bring one project's text into another.
    if (this.#opened !== this.#workspace.opened.value) this.dispose();
    this.#opened = this.#workspace.opened.value;
    for (const [path, { model }] of this.#entries) {
      if (isLibraryPath(path) || typeof files[path] === "string") continue;
      this.#entries.delete(path);
      model.dispose();
    }
    for (const [path, content] of Object.entries(files)) {
      if (typeof content === "string" && !isNotebookPath(path)) this.withText(path, content);
    }
  }

  get(path: string): editor.ITextModel | undefined {
    return this.#entries.get(path)?.model;
  }

  all(): [path: string, model: editor.ITextModel][] {
    return [...this.#entries].map(([path, { model }]) => [path, model]);
  }

  /** The model for `path`, made or changed so that it holds `text`. */
  withText(path: string, text: string): editor.ITextModel {
    const entry = this.#entries.get(path) ?? this.#create(path, text);
    if (entry.text !== text) {
      entry.text = text;
      this.#isUpdating = true;
      replaceText(entry.model, text);
      this.#isUpdating = false;
    }
    return entry.model;
  }

  dispose(): void {
    for (const { model } of this.#entries.values()) model.dispose();
    this.#entries.clear();
  }

  #create(path: string, text: string): Entry {
    const entry = { model: editor.createModel(text, languageOf(path), uriOf(path)), text };
    entry.model.onDidChangeContent(() => {
      if (this.#isUpdating) return;
      entry.text = entry.model.getValue();
      // A peek view has an editor of its own, which does not know that the library is read-only.
      if (isLibraryPath(path)) queueMicrotask(() => this.withText(path, text));
      else this.#workspace.change(withFile(this.#workspace.project.peek(), path, entry.text));
    });
    this.#entries.set(path, entry);
    return entry;
  }
}

/** One undoable edit of only the part that differs, so that the cursor stays where it is. */
function replaceText(model: editor.ITextModel, text: string): void {
  const before = model.getValue();
  const after = text.replace(/\r\n?|\n/g, model.getEOL());
  const common = commonEnds(before, after);
  // Both ends fall on line boundaries, never inside a character.
  const head = before.slice(0, common.head).lastIndexOf("\n") + 1;
  const tailStart = before.indexOf(model.getEOL(), before.length - common.tail);
  const tail = tailStart < 0 ? 0 : before.length - tailStart;
  const range = Range.fromPositions(model.getPositionAt(head), model.getPositionAt(before.length - tail));
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: after.slice(head, after.length - tail) }], () => null);
  model.pushStackElement();
}
