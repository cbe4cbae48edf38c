import { effect } from "@preact/signals";
import { createLightEditor } from "../../light-editor/light-editor.ts";
import { withFile } from "../../project/edits.ts";
import { isNotebookPath } from "../../project/project.ts";
import { tintOf } from "../line-tints.ts";
import type { Playground } from "../playground.ts";
import { isLibraryPath } from "../state/workspace.ts";
import type { EditorHosts, SourceEditor } from "./source-editor.ts";

export function mountEditor(hosts: EditorHosts, { workspace, checking, preferences }: Playground): SourceEditor {
  const editor = createLightEditor({
    text: "",
    label: "Source code",
    lineNumbers: true,
    onChange: (text) => workspace.change(withFile(workspace.project.value, workspace.activePath.value, text)),
  });
  editor.element.className = "light-editor";
  hosts.editor.append(editor.element);

  const subscriptions = [
    effect(() => {
      const [path, content] = [workspace.activePath.value, workspace.activeContent.value];
      if (isNotebookPath(path)) return;
      if (typeof content === "string" && content !== editor.text) editor.setText(content);
      editor.setReadOnly(isLibraryPath(path));
      editor.setMarks(checking.diagnostics.value?.filter(({ location }) => location.path === path) ?? []);
    }),
    effect(() => editor.emphasize(workspace.tintedLinesInView(), (line) => `var(--${tintOf(line)})`)),
    preferences.wrapLines.subscribe((wraps) => editor.element.classList.toggle("wrapped", wraps)),
    workspace.activePath.subscribe(() => editor.element.scrollTo(0, 0)),
    workspace.opened.subscribe(() => editor.element.scrollTo(0, 0)),
    // After the effects above, which show the destination's file.
    workspace.spotlight.subscribe((place) => place && queueMicrotask(() => editor.scrollToLine(place.line))),
    workspace.destination.subscribe((place) => place && queueMicrotask(() => editor.reveal(place.line, place.column))),
  ];

  return {
    dispose(): void {
      for (const unsubscribe of subscriptions) unsubscribe();
      editor.element.remove();
    },
  };
}
