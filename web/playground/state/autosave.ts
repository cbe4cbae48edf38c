/**
 * Saves every change to the open work.
 *
 * Invariant: a tab writes only to records that it made itself. Opening a draft and changing it makes a new record, and
 * removes the old one unless another tab has saved it since. So two tabs never overwrite each other, and need no lock.
 * A tab whose record was replaced follows the new one. If two tabs changed a draft at once, the later makes a copy.
 */

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Draft, type DraftStore, lineageOf, newRecordId } from "./draft-store.ts";
import type { Work, Workspace } from "./workspace.ts";

export type SaveState = "unchanged" | "saving" | "saved" | "failed";

export interface AutosaveHooks {
  /** The open work now lives in this lineage. */
  onWrite(lineage: string): void;
  /** The store has changed, which other tabs should hear of. */
  onStored(): void;
  /** Another tab changed the draft at the same time, so this tab's version became a draft with this title. */
  onCopied(title: string): void;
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

  get lineage(): string | undefined {
    return this.currentId && lineageOf(this.currentId);
  }

  /** Puts other work in the workspace. Until it is changed, nothing new is stored. */
  open(work: Work | Draft): void {
    this.flush();
    // The session ends first, or the other work would count as a change to it and be written over its draft.
    this.#session = this.#begin("savedAt" in work ? work : undefined);
    this.#workspace.open(work);
    this.#session.written = this.#workspace.work.peek();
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

  async find(lineage: string): Promise<Draft | undefined> {
    const stranded = [...this.#stranded.peek().values()].findLast(({ id }) => lineageOf(id) === lineage);
    return stranded ?? (await this.#store.recordsOf(lineage).catch(() => []))[0];
  }

  /** Takes in what other tabs have done to the open draft. */
  async catchUp(): Promise<void> {
    const [session, work, id] = [this.#session, this.#workspace.work.peek(), this.currentId];
    if (id === undefined || this.#state.peek() !== "saved") return;
    const records = await this.#store.recordsOf(lineageOf(id)).catch(() => []);
    const titles = records.length > 1 ? (await this.list()).map(({ title }) => title) : [];
    // A write that began meanwhile ends by catching up.
    if (session !== this.#session || work !== this.#workspace.work.peek() || this.#writesUnderWay > 0) return;
    const savedAt = session.savedAt || session.predecessor?.savedAt;
    const own = records.find((record) => record.id === id && record.savedAt === savedAt);
    if (!own && records.length > 0) this.#follow(records[0]);
    else if (own === records[0] && records.length > 1 && session.savedAt > 0) this.#partAsCopy(own, titles);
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
    const id = newRecordId(predecessor && lineageOf(predecessor.id));
    return { id, predecessor, written: this.#workspace.work.peek(), savedAt: 0 };
  }

  #follow(record: Draft): void {
    const written = { title: record.title, project: record.project };
    this.#session = { ...this.#begin(record), written };
    this.#workspace.update(written);
  }

  #partAsCopy(own: Draft, takenTitles: readonly string[]): void {
    let title = `${own.title} (copy)`;
    for (let number = 2; takenTitles.includes(title); number++) title = `${own.title} (copy ${number})`;
    this.#session = { ...this.#begin(own), id: newRecordId() };
    this.#workspace.retitle(title);
    this.#hooks.onCopied(title);
  }

  async #write(session: Session, work: Work): Promise<void> {
    session.written = work;
    session.savedAt = Math.max(Date.now(), session.savedAt + 1);
    const draft = { ...work, id: session.id, savedAt: session.savedAt };
    this.#writesUnderWay += 1;
    if (this.#state.peek() !== "failed") this.#state.value = "saving";
    this.#hooks.onWrite(lineageOf(session.id));
    let outcome: SaveState = "saved";
    try {
      await this.#store.put(draft);
      this.#setStranded(draft.id, undefined);
      if (session.predecessor) await this.remove(session.predecessor);
      session.predecessor = undefined;
      this.#hooks.onStored();
    } catch (reason) {
      outcome = "failed";
      this.#setStranded(draft.id, draft);
      if (this.#state.peek() !== "failed") this.#hooks.onFailure(reason);
    }
    this.#writesUnderWay -= 1;
    if (session === this.#session && this.#writesUnderWay === 0) this.#state.value = outcome;
    this.flush();
    this.catchUp();
  }

  #setStranded(id: string, draft: Draft | undefined): void {
    const stranded = new Map(this.#stranded.peek());
    if (draft) stranded.set(id, draft);
    else stranded.delete(id);
    this.#stranded.value = stranded;
  }
}
