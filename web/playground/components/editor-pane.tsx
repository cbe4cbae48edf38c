import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isNotebookPath } from "../../project/project.ts";
import { loadEditor, type SourceEditor } from "../editor/source-editor.ts";
import { formatBytes } from "../format.ts";
import type { PageProps } from "../playground.ts";
import { Placeholder, Switch } from "./controls.tsx";
import { EDITOR_PANEL_ID, FileBar } from "./file-bar.tsx";
import { IconButton } from "./icon.tsx";
import { RunTestsButton } from "./run-tests-button.tsx";

/** Enough to fill a screen. */
const PREVIEW_CHARACTERS = 8000;

export function EditorPane({ playground }: PageProps): JSX.Element {
  const { workspace, preferences } = playground;
  const host = useRef<HTMLDivElement>(null);
  const status = useRef<HTMLDivElement>(null);
  const editor = useSignal<SourceEditor | "loading" | "failed">("loading");
  const isLight = playground.usesLightEditor.value;

  useLayoutEffect(() => {
    let isWanted = true;
    let mounted: SourceEditor | undefined;
    editor.value = "loading";
    loadEditor(isLight).then(
      (mount) => {
        if (!isWanted || !host.current || !status.current) return;
        editor.value = mounted = mount({ editor: host.current, status: status.current }, playground);
      },
      () => (editor.value = "failed"),
    );
    return () => {
      isWanted = false;
      mounted?.dispose();
    };
  }, [isLight]);

  const path = workspace.activePath.value;
  const content = workspace.activeContent.value;
  const isNotebook = isNotebookPath(path);
  const isText = typeof content === "string" && !isNotebook;
  const showOutline = typeof editor.value === "string" ? undefined : editor.value.showOutline;
  return (
    <section class="pane" aria-label="Editor">
      <FileBar playground={playground}>
        <RunTestsButton playground={playground} />
        {!isLight && !isNotebook && <Switch label="Lifetimes" state={preferences.showLifetimes} />}
        {!isLight && !isNotebook && <IconButton icon="outline" label="Outline" onClick={showOutline} />}
      </FileBar>
      <div id={EDITOR_PANEL_ID} class="pane-body" role="tabpanel" aria-label={path}>
        <div
          ref={host}
          class="editor"
          hidden={!isText}
          // A phone's keyboard is about to take half the screen.
          onFocusIn={() => (playground.arePanelsFolded.value = true)}
        />
        {isNotebook && <LoadedNotebook playground={playground} path={path} />}
        {typeof content !== "string" && !isNotebook && (
          <Placeholder>A data file of {formatBytes(content.length)}. Programs can open it by its name.</Placeholder>
        )}
        {isText && editor.value === "loading" && <Preview text={content} />}
        {isText && editor.value === "failed" && <DownloadFailure />}
      </div>
      <div ref={status} class="vim-status" hidden={isLight || isNotebook || !preferences.vimKeys.value} />
    </section>
  );
}

/** The code can be read, and run, seconds before Monaco has started. */
function Preview({ text }: { text: string }): JSX.Element {
  return (
    <div class="editor-preview">
      <pre>{text.slice(0, PREVIEW_CHARACTERS)}</pre>
      <small>Loading the editor…</small>
    </div>
  );
}

/** It is a download of its own, for its Markdown. */
function LoadedNotebook({ playground, path }: PageProps & { path: string }): JSX.Element {
  const view = useSignal<typeof import("./notebook/notebook-view.tsx") | "loading" | "failed">("loading");
  useLayoutEffect(() => {
    import("./notebook/notebook-view.tsx").then(
      (loaded) => (view.value = loaded),
      () => (view.value = "failed"),
    );
  }, []);
  if (view.value === "loading") return <Placeholder>Loading the notebook…</Placeholder>;
  if (view.value === "failed") return <DownloadFailure />;
  const { NotebookView } = view.value;
  return <NotebookView key={path} playground={playground} path={path} />;
}

function DownloadFailure(): JSX.Element {
  return (
    <Placeholder>
      The editor could not be downloaded.
      <button type="button" class="button" onClick={() => location.reload()}>
        Try again
      </button>
    </Placeholder>
  );
}
