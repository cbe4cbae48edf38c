/** Saved work, in IndexedDB. */

import { type DBSchema, openDB } from "idb";
import type { Work } from "./workspace.ts";

export interface Draft extends Work {
  /** Of this record. It starts with the draft's lineage. */
  readonly id: string;
  /** Milliseconds since 1970. It grows with every save, so it also tells one revision from another. */
  readonly savedAt: number;
}

/** Every method rejects when the browser blocks the store, and `put` also when it is full. */
export interface DraftStore {
  /** Newest first. */
  list(): Promise<readonly Draft[]>;
  newest(): Promise<Draft | undefined>;
  /** Newest first. There are several only while one replaces another, or when two tabs changed one at once. */
  recordsOf(lineage: string): Promise<readonly Draft[]>;
  /** Starts the write before it returns, so that it can be called while the page is closing. */
  put(draft: Draft): Promise<void>;
  /** Leaves the draft alone if it was saved again since it was read. */
  remove(draft: Draft): Promise<void>;
}

interface Schema extends DBSchema {
  drafts: { key: string; value: Draft; indexes: { savedAt: number } };
}

const DATABASE = "kindling-drafts";
const FORMAT_VERSION = 1;

/** What all the records of one draft share, and so what names the draft for good. */
export function lineageOf(id: string): string {
  return id.split("/")[0];
}

export function newRecordId(lineage: string = randomName()): string {
  return `${lineage}/${randomName()}`;
}

function randomName(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

export async function openDraftStore(): Promise<DraftStore> {
  const database = await openDB<Schema>(DATABASE, FORMAT_VERSION, {
    upgrade: (fresh) => fresh.createObjectStore("drafts", { keyPath: "id" }).createIndex("savedAt", "savedAt"),
    // A newer release, in another tab, is waiting to upgrade the format.
    blocking: () => database.close(),
  });
  return {
    list: async () => (await database.getAllFromIndex("drafts", "savedAt")).reverse(),
    newest: async () => (await database.transaction("drafts").store.index("savedAt").openCursor(null, "prev"))?.value,
    async recordsOf(lineage): Promise<Draft[]> {
      const records = await database.getAll("drafts", IDBKeyRange.bound(lineage, `${lineage}/\uffff`));
      return records.sort((a, b) => b.savedAt - a.savedAt);
    },
    async put(draft): Promise<void> {
      const transaction = database.transaction("drafts", "readwrite");
      const written = transaction.store.put(draft);
      transaction.commit();
      await Promise.all([transaction.done, written]);
    },
    async remove({ id, savedAt }): Promise<void> {
      const { store, done } = database.transaction("drafts", "readwrite");
      if ((await store.get(id))?.savedAt === savedAt) await store.delete(id);
      await done;
    },
  };
}

/** Stands in for a store that could not be opened. */
export function unavailableDraftStore(reason: unknown): DraftStore {
  const refuse = (): Promise<never> => Promise.reject(reason);
  return { list: refuse, newest: refuse, recordsOf: refuse, put: refuse, remove: refuse };
}
