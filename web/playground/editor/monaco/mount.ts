import { effect, untracked } from "@preact/signals";
import { isNotebookPath } from "../../../project/project.ts";
import type { Playground } from "../../playground.ts";
import { isLibraryPath, type Workspace } from "../../state/workspace.ts";
import type { EditorHosts, SourceEditor } from "../source-editor.ts";
import { annotate } from "./annotations.ts";
import { lineUpClauses } from "./clauses.ts";
import { registerLanguages } from "./language.ts";
import { registerQuickFixes, showMarkers } from "./markers.ts";
import { Models } from "./models.ts";
import { editor, type IDisposable, KeyCode, Range } from "./monaco.ts";
import { pathOf, positionOf } from "./places.ts";
import { registerProviders } from "./providers.ts";
import { defineThemes, themeName } from "./themes.ts";

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: "Source code. Press Escape, then Tab, to leave the editor.",
  automaticLayout: true,
  fontFamily: '"JetBrains Mono", ui-monospace, monospace',
  lineHeight: 1.6,
  wrappingIndent: "indent",
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  // Dimmed, the last line's number has too little contrast.
  renderFinalNewline: "on",
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  fixedOverflowWidgets: true,
  autoIndent: "advanced",
  // Enter means a new line, unless the suggestion would change what was typed.
  acceptSuggestionOnEnter: "smart",
  gotoLocation: { multipleDefinitions: "goto" },
  readOnlyMessage: { value: "The library's source is read-only." },
  dropIntoEditor: { enabled: false },
  editContext: false,
};

registerLanguages();
defineThemes();

export function mountEditor(hosts: EditorHosts, playground: Playground): SourceEditor {
  const { workspace, checking, preferences } = playground;
  const models = new Models(workspace);
  const view = editor.create(hosts.editor, { ...OPTIONS, theme: themeName(preferences.isDark.peek()) });
  document.fonts.load('1em "JetBrains Mono"').then(editor.remeasureFonts, () => {});
  letTabLeaveAfterEscape(view);
  lineUpClauses(view);
  view.onDidChangeCursorPosition(({ position }) => {
    workspace.cursor.value = { path: workspace.activePath.peek(), ...positionOf(position) };
  });

  const registrations = [
    ...registerProviders(playground, models),
    registerQuickFixes(playground),
    registerOpener(workspace),
  ];
  const subscriptions = [
    followWorkspace(view, models, workspace),
    effect(() => showMarkers(models, checking.diagnostics.value ?? [])),
    effect(() => editor.setTheme(themeName(preferences.isDark.value))),
    preferences.fontSize.subscribe((fontSize) => view.updateOptions({ fontSize })),
    preferences.wrapLines.subscribe((wraps) => view.updateOptions({ wordWrap: wraps ? "on" : "off" })),
    effect(() => (preferences.vimKeys.value ? startVim(view, hosts.status, playground) : undefined)),
    ...annotate(view, playground),
  ];

  return {
    showOutline(): void {
      view.focus();
      view.trigger("toolbar", "editor.action.quickOutline", undefined);
    },
    dispose(): void {
      for (const unsubscribe of subscriptions) unsubscribe();
      for (const disposable of [...registrations, view, models]) disposable.dispose();
    },
  };
}

/** Shows the active file, each where the visitor left it, and moves the cursor to each new destination. */
function followWorkspace(view: editor.ICodeEditor, models: Models, workspace: Workspace): () => void {
  const viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  let reached = workspace.destination.peek();

  function show(path: string, model: editor.ITextModel | null): void {
    const previous = view.getModel();
    if (model === previous) return;
    if (previous) viewStates.set(previous, view.saveViewState());
    view.setModel(model);
    view.updateOptions({ readOnly: isLibraryPath(path) });
    view.restoreViewState((model && viewStates.get(model)) ?? null);
  }

  return effect(() => {
    models.update();
    const [path, content] = [workspace.activePath.value, workspace.activeContent.value];
    const destination = workspace.destination.value;
    untracked(() => {
      show(path, typeof content === "string" && !isNotebookPath(path) ? models.withText(path, content) : null);
      if (destination !== reached && destination?.path === path) {
        const position = { lineNumber: destination.line, column: destination.column };
        view.setPosition(position);
        view.revealPositionInCenterIfOutsideViewport(position, editor.ScrollType.Immediate);
        view.focus();
      }
      reached = destination;
    });
  });
}

/** Lets Go to Definition and its kin cross into another file. */
function registerOpener(workspace: Workspace): IDisposable {
  return editor.registerEditorOpener({
    openCodeEditor(_, uri, target = { lineNumber: 1, column: 1 }): boolean {
      const path = pathOf(uri);
      const position = positionOf(Range.isIRange(target) ? Range.getStartPosition(target) : target);
      workspace.goTo({ path, ...position }, isLibraryPath(path) ? editor.getModel(uri)?.getValue() : undefined);
      return true;
    },
  });
}

/** Tab indents, which would trap someone who has only a keyboard. */
function letTabLeaveAfterEscape(view: editor.ICodeEditor): void {
  view.onKeyDown(({ keyCode }) => {
    if (keyCode === KeyCode.Tab || keyCode === KeyCode.Shift) return;
    const tabFocusMode = keyCode === KeyCode.Escape;
    if (view.getOption(editor.EditorOption.tabFocusMode) !== tabFocusMode) view.updateOptions({ tabFocusMode });
  });
  view.onMouseDown(() => view.updateOptions({ tabFocusMode: false }));
}

function startVim(view: editor.IStandaloneCodeEditor, status: HTMLElement, { notices }: Playground): () => void {
  const vim = import("monaco-vim").then(
    ({ initVimMode }) => initVimMode(view, status),
    () => notices.post({ topic: "vim", tone: "problem", message: "The Vim keys could not be downloaded." }),
  );
  return () => vim.then((mode) => mode?.dispose());
}
