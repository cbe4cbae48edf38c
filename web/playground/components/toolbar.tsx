import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { share } from "../../link/share-dialog.ts";
import { isNotebookPath } from "../../project/project.ts";
import { MODIFIER_KEY } from "../format.ts";
import type { PageProps } from "../playground.ts";
import { SITE_URL } from "../state/address.ts";
import { exportZip } from "../state/downloads.ts";
import { Switch } from "./controls.tsx";
import { Icon } from "./icon.tsx";
import { ProjectsDialog } from "./projects-dialog.tsx";
import { Settings } from "./settings.tsx";

export function Toolbar({ playground }: PageProps): JSX.Element {
  const { workspace, checked } = playground;
  const isBrowsing = useSignal(false);
  const isOf2023 = workspace.project.value.edition?.startsWith("0.");

  function shareProject(): void {
    const { title, project } = workspace.work.value;
    const onDownloadZip = (): void => exportZip(workspace.work.value);
    share({ ...project, checked: checked.value }, { siteUrl: SITE_URL, title, onDownloadZip });
  }

  return (
    <header class="toolbar">
      <h1 class="brand">
        <img src="icon.svg" alt="" width="22" height="22" />
        Kindling
      </h1>
      <button
        type="button"
        class="button project-button"
        aria-haspopup="dialog"
        onClick={() => (isBrowsing.value = true)}
      >
        <span class="project-caption wide-only">Examples and drafts</span>
        <span class="project-title">{workspace.work.value.title}</span>
        <Icon name="chevron" />
      </button>
      <div class="site-controls">
        <nav aria-label="Documentation">
          <a href={isOf2023 ? "tour/" : "learn/"}>Tour</a>
          <a href={isOf2023 ? "reference/" : "reference/std.html"}>Library</a>
        </nav>
        <Settings playground={playground} />
        <button type="button" class="button collapsing" onClick={shareProject}>
          <Icon name="share" />
          <span class="wide-only">Share</span>
        </button>
      </div>
      <RunControls playground={playground} />
      {isBrowsing.value && <ProjectsDialog playground={playground} onClose={() => (isBrowsing.value = false)} />}
    </header>
  );
}

function RunControls({ playground }: PageProps): JSX.Element {
  const { running, checked, workspace } = playground;
  const run = useRef<HTMLButtonElement>(null);
  const stop = useRef<HTMLButtonElement>(null);
  const isActive = running.isActive;
  // Asked before the button is disabled, which would drop the focus.
  const stopHasFocus = stop.current === document.activeElement;
  useLayoutEffect(() => {
    if (stopHasFocus && !isActive) run.current?.focus();
  });

  return (
    <div class="run-controls">
      <Switch
        label="Checked"
        title="Checked mode catches out-of-bounds access, use after free and leaks, at some cost in speed."
        state={checked}
      />
      <button ref={stop} type="button" class="button collapsing" disabled={!isActive} onClick={() => running.stop()}>
        <Icon name="stop" />
        <span class="wide-only">Stop</span>
      </button>
      <button
        ref={run}
        type="button"
        class="button primary"
        title={`${MODIFIER_KEY}+Enter`}
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={() => playground.run()}
      >
        <Icon name="run" />
        {isNotebookPath(workspace.project.value.entry) ? "Run all" : "Run"}
      </button>
    </div>
  );
}
