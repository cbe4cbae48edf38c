import { type IDBPDatabase, openDB } from "idb";
import type { TuningCache } from "../../compiler/autotune/api.ts";

const DATABASE = "kindling-autotune";
const FORMAT_VERSION = 1;
const STORE = "results";

/** Where the browser's storage is blocked or full, results last as long as the page. */
export function createTuningCache(): TuningCache {
  const recent = new Map<string, string>();
  let opening: Promise<IDBPDatabase> | undefined;

  async function withDatabase<Result>(use: (database: IDBPDatabase) => Promise<Result>): Promise<Result | undefined> {
    try {
      opening ??= openDB(DATABASE, FORMAT_VERSION, { upgrade: (fresh) => fresh.createObjectStore(STORE) });
      return await use(await opening);
    } catch {
      return undefined;
    }
  }

  return {
    get: async (key) => recent.get(key) ?? withDatabase((database) => database.get(STORE, key)),
    async set(key, value): Promise<void> {
      recent.set(key, value);
      await withDatabase((database) => database.put(STORE, value, key));
    },
  };
}
