import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { share } from "../../link/share-dialog.ts";
import { MODIFIER_KEY } from "../format.ts";
import type { PageProps } from "../playground.ts";
import { SITE_URL } from "../state/address.ts";
import { exportZip } from "../state/downloads.ts";
import { Icon } from "./icon.tsx";
import { ProjectsDialog } from "./projects-dialog.tsx";
import { Settings } from "./settings.tsx";

export function Toolbar({ playground }: PageProps): JSX.Element {
  const { workspace, running } = playground;
  const isBrowsing = useSignal(false);
  const shareProject = (): void =>
    share(workspace.project.value, { siteUrl: SITE_URL, onDownloadZip: () => exportZip(workspace.work.value) });

  return (
    <header class="toolbar">
      <h1 class="brand">
        <img src="icon.svg" alt="" width="22" height="22" />
        <span class="wide-only">Kindling</span>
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
      <nav aria-label="Documentation">
        <a href="tour/">Tour</a>
        <a href="reference/">Library</a>
      </nav>
      <Settings playground={playground} />
      <button type="button" class="button collapsing" onClick={shareProject}>
        <Icon name="share" />
        <span class="wide-only">Share</span>
      </button>
      <button type="button" class="button collapsing" disabled={!running.isActive} onClick={() => running.stop()}>
        <Icon name="stop" />
        <span class="wide-only">Stop</span>
      </button>
      <button
        type="button"
        class="button primary"
        title={`${MODIFIER_KEY}+Enter`}
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={() => playground.run()}
      >
        <Icon name="run" />
        Run
      </button>
      {isBrowsing.value && <ProjectsDialog playground={playground} onClose={() => (isBrowsing.value = false)} />}
    </header>
  );
}
