/**
 * Saves every change to the open work.
 *
 * Invariant: a tab writes only to records that it made itself. Opening a draft and changing it makes a new record, and
 * removes the old one unless another tab has saved it since. So two tabs never overwrite each other, and need no lock.
 */

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Draft, DraftStore } from "./draft-store.ts";
import type { Work, Workspace } from "./workspace.ts";

export type SaveState = "unchanged" | "saving" | "saved" | "failed";

export interface AutosaveHooks {
  /** The open work now lives under this id. */
  onWrite(id: string): void;
  /** Called when saving starts to fail, not for every change after that. */
  onFailure(reason: unknown): void;
}

interface Session {
  readonly id: string;
  /** The stored draft that this one continues, until it is safe to remove. */
  predecessor: Draft | undefined;
  /** The newest work that was handed to the store. */
  written: Work;
  savedAt: number;
}

export class Autosave {
  readonly #workspace: Workspace;
  readonly #store: DraftStore;
  readonly #hooks: AutosaveHooks;
  readonly #state = signal<SaveState>("unchanged");
  /** By id: work that the store refused. It stays listed, so that it can be opened again while the page lives. */
  readonly #stranded = signal<ReadonlyMap<string, Draft>>(new Map());
  #session: Session;
  #writesUnderWay = 0;

  readonly state: ReadonlySignal<SaveState> = this.#state;
  readonly hasUnsavedWork: ReadonlySignal<boolean> = computed(() => this.#stranded.value.size > 0);

  /** `restored` is the stored draft that the workspace starts with, if it starts with one. */
  constructor(workspace: Workspace, store: DraftStore, hooks: AutosaveHooks, restored?: Draft) {
    this.#workspace = workspace;
    this.#store = store;
    this.#hooks = hooks;
    this.#session = this.#begin(restored);
    // Changes that come during a write are saved together after it.
    workspace.work.subscribe(() => this.#writesUnderWay === 0 && this.flush());
  }

  /** The id under which the open work is stored, if it is. */
  get currentId(): string | undefined {
    return this.#session.savedAt > 0 ? this.#session.id : this.#session.predecessor?.id;
  }

  /** Puts other work in the workspace. Until it is changed, nothing new is stored. */
  open(work: Work | Draft): void {
    this.flush();
    this.#workspace.open(work);
    this.#session = this.#begin("id" in work ? work : undefined);
  }

  /** Starts writing what has changed, even if another write is under way. */
  flush(): void {
    const work = this.#workspace.work.peek();
    if (work !== this.#session.written && (this.#session.savedAt > 0 || !this.#workspace.isUnchanged))
      this.#write(this.#session, work);
  }

  /** Stores the open work although it is unchanged, because it has no other home. */
  keep(): void {
    this.#write(this.#session, this.#workspace.work.peek());
  }

  /** Newest first. */
  async list(): Promise<readonly Draft[]> {
    const stranded = this.#stranded.peek();
    const stored = await this.#store.list().catch(() => []);
    return [...stranded.values(), ...stored.filter(({ id }) => !stranded.has(id))];
  }

  async remove(draft: Draft): Promise<void> {
    this.#setStranded(draft.id, undefined);
    await this.#store.remove(draft).catch(() => {});
  }

  async restore(draft: Draft): Promise<void> {
    await this.#store.put(draft).catch(() => this.#setStranded(draft.id, draft));
  }

  #begin(predecessor: Draft | undefined): Session {
    const isStranded = predecessor && this.#stranded.peek().has(predecessor.id);
    this.#state.value = isStranded ? "failed" : predecessor ? "saved" : "unchanged";
    const id = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
    return { id, predecessor, written: this.#workspace.work.peek(), savedAt: 0 };
  }

  async #write(session: Session, work: Work): Promise<void> {
    session.written = work;
    session.savedAt = Math.max(Date.now(), session.savedAt + 1);
    const draft = { ...work, id: session.id, savedAt: session.savedAt };
    this.#writesUnderWay += 1;
    if (this.#state.peek() !== "failed") this.#state.value = "saving";
    this.#hooks.onWrite(session.id);
    let outcome: SaveState = "saved";
    try {
      await this.#store.put(draft);
      this.#setStranded(draft.id, undefined);
      if (session.predecessor) await this.remove(session.predecessor);
      session.predecessor = undefined;
    } catch (reason) {
      outcome = "failed";
      this.#setStranded(draft.id, draft);
      if (this.#state.peek() !== "failed") this.#hooks.onFailure(reason);
    }
    this.#writesUnderWay -= 1;
    if (session === this.#session && this.#writesUnderWay === 0) this.#state.value = outcome;
    this.flush();
  }

  #setStranded(id: string, draft: Draft | undefined): void {
    const stranded = new Map(this.#stranded.peek());
    if (draft) stranded.set(id, draft);
    else stranded.delete(id);
    this.#stranded.value = stranded;
  }
}
