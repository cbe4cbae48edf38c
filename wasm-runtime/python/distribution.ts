/** The packages of a Pyodide distribution: which of them a module needs, and their archives. */
import { messageOf } from "./protocol.ts";
import { LOCK_FILE, OFFICIAL_DISTRIBUTION, type OnBytes, PromiseCache, type PythonSource } from "./source.ts";

/** An entry of a lock file. */
interface Package {
  readonly name: string;
  readonly file_name: string;
  readonly sha256?: string;
  readonly imports?: readonly string[];
  readonly depends?: readonly string[];
}

/** By canonical name. */
type Lock = ReadonlyMap<string, Package>;

export class Distribution {
  private readonly locks = new PromiseCache<Lock>();
  private readonly archives = new PromiseCache<Uint8Array>();

  constructor(private readonly source: PythonSource) {}

  /** The top-level modules that its packages provide. */
  async modules(): Promise<Set<string>> {
    const lock = await this.lock().catch(() => this.officialLock());
    return new Set([...lock.values()].flatMap(modulesOf));
  }

  /** The package that provides a top-level module, then all that it depends on. */
  async packagesFor(module: string): Promise<string[]> {
    const lock = await this.lock().catch(async (error: unknown) => {
      // With its host down, a module that the official lock file lacks too is most likely just misspelled.
      if (!providerOf(module, await this.officialLock())) return undefined;
      throw new Error(`cannot load the Python package '${module}': ${messageOf(error)}`);
    });
    const provider = lock && providerOf(module, lock);
    if (!provider) return [];
    const names = new Set([provider]);
    for (const name of names) for (const needed of lock.get(name)?.depends ?? []) names.add(canonical(needed));
    return [...names];
  }

  archive(name: string, onBytes: OnBytes): Promise<Uint8Array> {
    return this.archives.get(name, async () => {
      const entry = (await this.lock()).get(name);
      if (!entry) throw new Error(`cannot load the Python package '${name}': the lock file does not list it`);
      const address = new URL(entry.file_name, await this.source.distribution()).href;
      return this.fetchArchive(entry, address, onBytes).catch((error: unknown) => {
        throw new Error(`cannot load the Python package '${entry.name}' from ${address}: ${messageOf(error)}`);
      });
    });
  }

  private async fetchArchive({ sha256 }: Package, address: string, onBytes: OnBytes): Promise<Uint8Array> {
    // A page served over plain HTTP has no `subtle`, and no integrity of its own to protect.
    if (!sha256 || !crypto.subtle) return this.source.download(address, onBytes);
    const key = `package-${encodeURIComponent(sha256)}`;
    const stored = this.source.store?.get(key);
    if (stored && (await checksum(stored)) === sha256) return stored;
    const bytes = await this.source.download(address, onBytes);
    if ((await checksum(bytes)) !== sha256) throw new Error("its checksum differs from the lock file's");
    this.source.store?.put(key, bytes);
    return bytes;
  }

  private async lock(): Promise<Lock> {
    const folder = await this.source.distribution();
    if (folder.href === OFFICIAL_DISTRIBUTION) return this.officialLock();
    const address = new URL(LOCK_FILE, folder).href;
    return this.locks.get(address, async () => {
      try {
        return parseLock(new TextDecoder().decode(await this.source.download(address, () => {})));
      } catch (error) {
        throw new Error(`${address}: ${messageOf(error)}`);
      }
    });
  }

  private officialLock(): Promise<Lock> {
    return this.locks.get(OFFICIAL_DISTRIBUTION, async () => parseLock(await this.source.officialLock()));
  }
}

function parseLock(text: string): Lock {
  try {
    const packages: Record<string, Package> = JSON.parse(text).packages;
    return new Map(Object.entries(packages).map(([name, entry]) => [canonical(name), entry]));
  } catch {
    throw new Error("it is not a Pyodide lock file");
  }
}

function modulesOf(entry: Package): string[] {
  return (entry.imports ?? []).map((name) => name.split(".")[0]);
}

function providerOf(module: string, lock: Lock): string | undefined {
  return [...lock].find(([, entry]) => modulesOf(entry).includes(module))?.[0];
}

/** As PEP 503 spells a package's name. */
function canonical(name: string): string {
  return name.replace(/[-_.]+/g, "-").toLowerCase();
}

async function checksum(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
