/** Which work is open: a draft, an example or a link. Switching between them never loses a draft. */

import { singleFileProject } from "../../project/project.ts";
import { recall, remember } from "../../web-storage.ts";
import { EXAMPLES, type Example } from "../examples.ts";
import { showInAddress, workInAddress } from "./address.ts";
import { Autosave } from "./autosave.ts";
import { exportZip } from "./downloads.ts";
import { type Draft, openDraftStore, unavailableDraftStore } from "./draft-store.ts";
import type { Notices } from "./notices.ts";
import { createPersistence, type Persistence } from "./persistence.ts";
import { type Work, Workspace } from "./workspace.ts";

export interface Projects {
  readonly workspace: Workspace;
  readonly autosave: Autosave;
  readonly persistence: Persistence;
  openExample(example: Example): void;
  openDraft(draft: Draft): void;
  /** Opens work that exists nowhere else yet, and stores it. */
  adopt(work: Work): void;
  startNew(): void;
}

const NEW_PROGRAM = 'fn main():\n    print("Hello!")\n';
/** Kept for each tab, so that each restores its own draft. */
const CURRENT_DRAFT = "draft";

export async function restoreProjects(notices: Notices): Promise<Projects> {
  const store = await openDraftStore().catch(unavailableDraftStore);
  const linked = workInAddress(notices);
  const restored = linked
    ? undefined
    : await store.find(recall("sessionStorage", CURRENT_DRAFT)).catch(() => undefined);
  const { title, project } = linked ?? restored ?? EXAMPLES[0];
  const workspace = new Workspace({ title, project });

  function claimTab(draftId: string): void {
    remember("sessionStorage", CURRENT_DRAFT, draftId);
    showInAddress();
  }

  function reportFailure(reason: unknown): void {
    const isFull = reason instanceof DOMException && reason.name === "QuotaExceededError";
    notices.post({
      topic: "storage",
      tone: "problem",
      message: `Your work is not being saved: this browser's storage is ${isFull ? "full" : "blocked"}.`,
      action: { label: "Export a zip", perform: () => exportZip(workspace.work.value) },
    });
  }

  const autosave = new Autosave(workspace, store, { onWrite: claimTab, onFailure: reportFailure }, restored);
  autosave.hasUnsavedWork.subscribe((atRisk) => atRisk || notices.dismiss("storage"));
  const persistence = createPersistence();
  autosave.state.subscribe((state) => state === "saved" && persistence.request());
  addEventListener("pagehide", () => autosave.flush());
  addEventListener("beforeunload", (event) => {
    autosave.flush();
    if (autosave.hasUnsavedWork.value) event.preventDefault();
  });
  addEventListener("hashchange", () => {
    const { href } = location;
    notices.dismiss("link");
    const work = workInAddress(notices);
    if (work) autosave.open({ title: work.title, project: work.project });
    // Saving the work that was open may have cleared the address.
    history.replaceState(null, "", href);
  });

  return {
    workspace,
    autosave,
    persistence,
    openExample(example): void {
      autosave.open({ title: example.title, project: example.project });
      showInAddress(example);
    },
    openDraft(draft): void {
      if (draft.id === autosave.currentId) return;
      autosave.open(draft);
      claimTab(draft.id);
    },
    adopt(work): void {
      autosave.open(work);
      autosave.keep();
    },
    startNew(): void {
      autosave.open({ title: "Untitled", project: singleFileProject(NEW_PROGRAM) });
      showInAddress();
    },
  };
}
