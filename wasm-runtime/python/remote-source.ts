import { asFolder, download, LOCK_FILE, OFFICIAL_DISTRIBUTION, type PythonSource } from "./source.ts";

/** Takes Pyodide's core and its packages from one distribution on the web. */
export function remotePython(distribution: string = OFFICIAL_DISTRIBUTION): PythonSource {
  const folder = (): URL => asFolder(new URL(distribution, document.baseURI));
  const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  return {
    async core(onBytes) {
      const names = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip"];
      const [loader, runtime, wasm, standardLibrary] = await Promise.all(
        names.map((name) => download(new URL(name, folder()).href, onBytes)),
      );
      return { loaderScript: text(loader), runtimeScript: text(runtime), wasm, standardLibrary };
    },
    officialLock: async () => text(await download(new URL(LOCK_FILE, folder()).href, () => {})),
    distribution: async () => folder(),
    download,
  };
}
