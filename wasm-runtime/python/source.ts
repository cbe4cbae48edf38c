/** Where a host keeps Python. */
import pyodide from "pyodide/package.json" with { type: "json" };
import { concatenate } from "../stream/records.ts";
import type { Core } from "./protocol.ts";

export const PYODIDE_VERSION: string = pyodide.version;
export const OFFICIAL_DISTRIBUTION: string = `https://cdn.jsdelivr.net/pyodide/v${PYODIDE_VERSION}/full/`;
export const LOCK_FILE = "pyodide-lock.json";

/** Hears how many more bytes have arrived. */
export type OnBytes = (count: number) => void;

/** Nothing here is called until a program uses Python. */
export interface PythonSource {
  core(onBytes: OnBytes): Promise<Core>;
  /** The text of the official distribution's lock file. */
  officialLock(): Promise<string>;
  /** The address of the folder that holds the packages. */
  distribution(): Promise<URL>;
  download(address: string, onBytes: OnBytes): Promise<Uint8Array<ArrayBuffer>>;
  /** Outlives the runner. It may lose anything, and never throws. */
  readonly store?: {
    get(key: string): Uint8Array<ArrayBuffer> | undefined;
    put(key: string, bytes: Uint8Array): void;
  };
}

const STALL_MILLISECONDS = 30_000;

/** Rejects with a reason that reads well after a colon. */
export async function download(address: string, onBytes: OnBytes): Promise<Uint8Array<ArrayBuffer>> {
  const controller = new AbortController();
  const unlessStalled = async <Result>(step: Promise<Result>): Promise<Result> => {
    const timer = setTimeout(() => controller.abort(), STALL_MILLISECONDS);
    try {
      return await step;
    } catch {
      throw new Error(controller.signal.aborted ? "the host stopped answering" : "the host cannot be reached");
    } finally {
      clearTimeout(timer);
    }
  };

  const response = await unlessStalled(fetch(address, { signal: controller.signal }));
  if (!response.ok || !response.body) throw new Error(`the host answered with status ${response.status}`);
  const reader = response.body.getReader();
  const pieces: Uint8Array[] = [];
  for (;;) {
    const { done, value } = await unlessStalled(reader.read());
    if (done) return concatenate(pieces);
    pieces.push(value);
    onBytes(value.length);
  }
}

export function asFolder(address: URL): URL {
  const folder = new URL(address);
  if (!folder.pathname.endsWith("/")) folder.pathname += "/";
  return folder;
}

/** Remembers successes, and tries again after a failure. */
export class PromiseCache<Value> {
  private readonly entries = new Map<string, Promise<Value>>();

  get(key: string, produce: () => Promise<Value>): Promise<Value> {
    let entry = this.entries.get(key);
    if (!entry) {
      entry = produce();
      this.entries.set(key, entry);
      entry.catch(() => this.entries.delete(key));
    }
    return entry;
  }
}
