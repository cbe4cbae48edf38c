import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { formatCount, formatMoment } from "../format.ts";
import type { PageProps } from "../playground.ts";
import type { Draft } from "../state/draft-store.ts";
import type { Projects } from "../state/projects.ts";
import { Dialog } from "./controls.tsx";
import { GallerySection } from "./gallery.tsx";
import { Icon, IconButton } from "./icon.tsx";

const DRAFTS_KEPT = "This browser has agreed to keep drafts until you clear the site's data.";
const DRAFTS_AT_RISK =
  "A browser may clear drafts when space runs short, and Safari does after seven days of use without a visit here. " +
  "Export a zip of what you want to keep.";

export function ProjectsDialog({
  playground: { projects, workspace },
  onClose,
}: PageProps & { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Open a project" class="projects" onClose={onClose}>
      {(close) => {
        const closeAnd = (open: () => void): void => {
          close();
          open();
        };
        return (
          <div class="projects-body">
            <GallerySection
              edition={workspace.project.value.edition}
              onOpen={(example) => closeAnd(() => projects.openExample(example))}
            />
            <section aria-label="Drafts">
              <h3 class="caption">Your drafts</h3>
              <button type="button" class="button" onClick={() => closeAnd(projects.startNew)}>
                <Icon name="add" />
                New project
              </button>
              <button type="button" class="button" onClick={() => closeAnd(projects.startNotebook)}>
                <Icon name="add" />
                New notebook
              </button>
              <Drafts projects={projects} onOpen={(draft) => closeAnd(() => projects.openDraft(draft))} />
              <p class="hint">{projects.persistence.isGranted.value ? DRAFTS_KEPT : DRAFTS_AT_RISK}</p>
            </section>
          </div>
        );
      }}
    </Dialog>
  );
}

function Drafts({ projects, onOpen }: { projects: Projects; onOpen(draft: Draft): void }): JSX.Element | null {
  const { autosave } = projects;
  const drafts = useSignal<readonly Draft[] | undefined>(undefined);
  /** These keep their rows until the dialog closes, so that deleting can be undone. */
  const deleted = useSignal<readonly Draft[]>([]);

  useEffect(() => {
    autosave.list().then((found) => (drafts.value = found));
  }, [autosave]);

  function toggleDeleted(draft: Draft): void {
    const wasDeleted = deleted.value.includes(draft);
    deleted.value = wasDeleted ? deleted.value.filter((other) => other !== draft) : [...deleted.value, draft];
    if (wasDeleted) autosave.restore(draft);
    else autosave.remove(draft);
  }

  if (!drafts.value) return null;
  if (drafts.value.length === 0) return <p class="hint">Whatever you change is saved here, in this browser.</p>;
  return (
    <ul class="drafts">
      {drafts.value.map((draft) => {
        const isDeleted = deleted.value.includes(draft);
        const isOpen = draft.id === autosave.currentId;
        const files = formatCount(Object.keys(draft.project.files).length, "file");
        return (
          <li key={draft.id}>
            <button type="button" class="card" disabled={isDeleted} aria-current={isOpen} onClick={() => onOpen(draft)}>
              <strong>{draft.title}</strong>{" "}
              <small>{isDeleted ? "Deleted" : `${isOpen ? "Open now" : formatMoment(draft.savedAt)} · ${files}`}</small>
            </button>
            {!isOpen && (
              <IconButton
                icon={isDeleted ? "undo" : "remove"}
                label={`${isDeleted ? "Restore" : "Delete"} ${draft.title}`}
                onClick={() => toggleDeleted(draft)}
              />
            )}
          </li>
        );
      })}
    </ul>
  );
}
