/** Which work is open: a draft, an example or a link. Switching between them never loses a draft. */

import { blankNotebook } from "../../notebook/notebook.ts";
import { singleFileProject } from "../../project/project.ts";
import { recall, remember } from "../../web-storage.ts";
import { EXAMPLES, type Example } from "../examples.ts";
import { Autosave, type AutosaveHooks } from "./autosave.ts";
import { exportZip } from "./downloads.ts";
import { type Draft, type DraftStore, openDraftStore, unavailableDraftStore } from "./draft-store.ts";
import { type Drafts, mendHistoryAfterReload, Navigation, workInHistory } from "./navigation.ts";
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
  startNotebook(): void;
}

const TODAY = { edition: "1.2" } as const;
const NEW_PROGRAM = 'def main():\n    print("Hello!")\n';
/** Kept for each tab, so that each restores its own draft. */
const CURRENT_DRAFT = "draft";

export async function restoreProjects(notices: Notices): Promise<Projects> {
  const store = await openDraftStore().catch(unavailableDraftStore);
  mendHistoryAfterReload();
  const first = await firstWork(store, notices);
  const workspace = new Workspace({ title: first.title, project: first.project });
  const otherTabs = new BroadcastChannel("kindling-drafts");

  function reportFailure(reason: unknown): void {
    const isFull = reason instanceof DOMException && reason.name === "QuotaExceededError";
    notices.post({
      topic: "storage",
      tone: "problem",
      message: `Your work is not being saved: this browser's storage is ${isFull ? "full" : "blocked"}.`,
      action: { label: "Export a zip", perform: () => exportZip(workspace.work.value) },
    });
  }

  const hooks: AutosaveHooks = {
    onWrite(lineage): void {
      remember("sessionStorage", CURRENT_DRAFT, lineage);
      navigation.noteDraft();
    },
    onStored: () => otherTabs.postMessage(null),
    onCopied(title): void {
      const message = `Another tab changed this draft at the same time. What you see here is now the draft “${title}”.`;
      notices.post({ topic: "copy", tone: "problem", message });
    },
    onFailure: reportFailure,
  };
  const autosave = new Autosave(workspace, store, hooks, "savedAt" in first ? first : undefined);
  const navigation = new Navigation(workspace, autosave, notices);
  autosave.hasUnsavedWork.subscribe((atRisk) => atRisk || notices.dismiss("storage"));
  const persistence = createPersistence();
  autosave.state.subscribe((state) => state === "saved" && persistence.request());
  addEventListener("pagehide", () => autosave.flush());
  addEventListener("beforeunload", (event) => {
    autosave.flush();
    if (autosave.hasUnsavedWork.value) event.preventDefault();
  });
  otherTabs.addEventListener("message", () => autosave.catchUp());
  // A tab that the browser had put to sleep heard nothing.
  document.addEventListener("visibilitychange", () => autosave.catchUp());

  return {
    workspace,
    autosave,
    persistence,
    openExample: (example) => navigation.open(example),
    openDraft(draft): void {
      if (draft.id === autosave.currentId) return;
      navigation.open(draft);
      remember("sessionStorage", CURRENT_DRAFT, autosave.lineage);
    },
    adopt: (work) => navigation.open(work, { keep: true }),
    startNew: () => navigation.open({ title: "Untitled", project: singleFileProject(NEW_PROGRAM, TODAY) }),
    startNotebook: () =>
      navigation.open({
        title: "Notebook",
        project: singleFileProject(blankNotebook(), { ...TODAY, entry: "notebook.ipynb" }),
      }),
  };
}

/** What the address asks for, or else this tab's draft, the newest draft or the first example. */
async function firstWork(store: DraftStore, notices: Notices): Promise<Work | Draft> {
  const drafts: Drafts = {
    find: async (lineage) => (await store.recordsOf(lineage).catch(() => []))[0],
    list: () => store.list().catch(() => []),
  };
  const lineage = recall("sessionStorage", CURRENT_DRAFT);
  return (
    (await workInHistory(drafts, notices)) ??
    (typeof lineage === "string" ? await drafts.find(lineage) : undefined) ??
    (await store.newest().catch(() => undefined)) ??
    EXAMPLES[0]
  );
}
