/** Python for the site's pages: the core from the site itself, and packages from where its host says. */
import { proxy, type Remote, wrap } from "comlink";
import wasmUrl from "pyodide/pyodide.asm.wasm?url";
import standardLibraryUrl from "pyodide/python_stdlib.zip?url";
import { asFolder, type download, type PythonSource } from "../../wasm-runtime/python/source.ts";
import { SETTING_FILE } from "./setting.ts";

interface Downloader {
  readonly service: Remote<typeof download>;
  readonly died: Promise<never>;
}

function startDownloader(onDeath: () => void): Downloader {
  const worker = new Worker(new URL("./download-worker.ts", import.meta.url), { type: "module" });
  const died = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }) => {
      worker.terminate();
      onDeath();
      reject(new Error(`the worker that downloads it could not start: ${message || "its script did not arrive"}`));
    };
  });
  return { service: wrap<typeof download>(worker), died };
}

export function sitePython(): PythonSource {
  let downloader: Downloader | undefined;
  const fetchBytes: typeof download = (address, onBytes) => {
    downloader ??= startDownloader(() => (downloader = undefined));
    return Promise.race([downloader.died, downloader.service(new URL(address, document.baseURI).href, proxy(onBytes))]);
  };
  return {
    async core(onBytes) {
      const [loader, runtime, wasm, standardLibrary] = await Promise.all([
        import("pyodide/pyodide.mjs?raw"),
        import("pyodide/pyodide.asm.mjs?raw"),
        fetchBytes(wasmUrl, onBytes),
        fetchBytes(standardLibraryUrl, onBytes),
      ]);
      return { loaderScript: loader.default, runtimeScript: runtime.default, wasm, standardLibrary };
    },
    officialLock: async () => (await import("pyodide/pyodide-lock.json?raw")).default,
    async distribution() {
      // This module is one folder below the site's root, both as source and when built.
      const setting = new URL(/* @vite-ignore */ `../${SETTING_FILE}`, import.meta.url);
      const response = await fetch(setting);
      if (!response.ok) throw new Error(`${setting} could not be read: status ${response.status}`);
      return asFolder(new URL((await response.text()).trim(), setting));
    },
    download: fetchBytes,
  };
}
