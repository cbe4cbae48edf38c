import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { cacheFolder } from "../node/cache-folder.ts";
import { asFolder, download, LOCK_FILE, OFFICIAL_DISTRIBUTION, type PythonSource } from "./source.ts";

/** Takes the core from the installed `pyodide` package. `packages` is a URL or the path of a folder. */
export function nodePython(packages: string | undefined): PythonSource {
  const folder = (): string => dirname(createRequire(import.meta.url).resolve("pyodide/package.json"));
  const place = packages || process.env.KINDLING_PYTHON_PACKAGES || OFFICIAL_DISTRIBUTION;
  return {
    core: async () => ({ folder: folder(), loaderUrl: pathToFileURL(join(folder(), "pyodide.mjs")).href }),
    officialLock: () => fs.promises.readFile(join(folder(), LOCK_FILE), "utf8"),
    distribution: async () => asFolder(place.includes("://") ? new URL(place) : pathToFileURL(place)),
    download: (address, onBytes) =>
      address.startsWith("file:") ? fs.promises.readFile(new URL(address)) : download(address, onBytes),
    store: diskStore(cacheFolder),
  };
}

function diskStore(folder: () => string): PythonSource["store"] {
  return {
    get(key) {
      try {
        return fs.readFileSync(join(folder(), key));
      } catch {
        return undefined;
      }
    },
    put(key, bytes) {
      try {
        // Renaming keeps another process from reading half a file.
        const draft = join(folder(), `${key}.${process.pid}.part`);
        fs.mkdirSync(folder(), { recursive: true });
        fs.writeFileSync(draft, bytes);
        fs.renameSync(draft, join(folder(), key));
      } catch {
        // A full or read-only disk only makes the next run slower.
      }
    },
  };
}
