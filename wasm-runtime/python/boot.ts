/** Starts Pyodide from the files that a worker was handed. */
import type { loadPyodide, PyodideAPI } from "pyodide";
import { info } from "pyodide/pyodide-lock.json";
import { scriptAddress } from "../script-address.ts";
import type { Core, CoreFiles, Kit } from "./protocol.ts";

type Config = NonNullable<Parameters<typeof loadPyodide>[0]>;
type Loader = (config: Config) => Promise<PyodideAPI>;

/** Pyodide's own package loader is asynchronous, so it is given nothing to load. */
const NO_PACKAGES = JSON.stringify({ info, packages: {} });
/** No request is made to it: `browserLoader` answers them all. */
const VIRTUAL_FOLDER = "https://pyodide.invalid/";

/**
 * Every run restores a snapshot, so that the first behaves like the rest. Restoring is several times as quick as
 * starting. The snapshot is returned if it had to be made.
 */
export async function bootPython(kit: Kit): Promise<{ pyodide: PyodideAPI; newSnapshot?: Uint8Array }> {
  const load = await loaderFor(kit.core);
  const start = (config: Config): Promise<PyodideAPI> =>
    load({ lockFileContents: NO_PACKAGES, env: { PYTHONUNBUFFERED: "1" }, ...config });

  const restored = kit.snapshot && (await start({ _loadSnapshot: kit.snapshot }).catch(() => undefined));
  if (restored) return { pyodide: restored };
  const newSnapshot = (await start({ _makeSnapshot: true })).makeMemorySnapshot();
  return { pyodide: await start({ _loadSnapshot: newSnapshot }), newSnapshot };
}

async function loaderFor(core: Core): Promise<Loader> {
  if (!("folder" in core)) return browserLoader(core);
  const pyodide = await import(/* @vite-ignore */ core.loaderUrl);
  return (config) => pyodide.loadPyodide({ ...config, indexURL: core.folder });
}

async function browserLoader(core: CoreFiles): Promise<Loader> {
  // Pyodide refuses a worker in which this works, but a sandboxed frame can start no other kind.
  Object.assign(globalThis, { importScripts: undefined });
  const [pyodide, runtime] = await Promise.all([
    importText(core.loaderScript, "pyodide.mjs"),
    importText(core.runtimeScript, "pyodide.asm.mjs"),
  ]);
  const fetchFromKit = async (address: URL): Promise<Response> =>
    address.pathname.endsWith(".wasm")
      ? new Response(core.wasm, { headers: { "Content-Type": "application/wasm" } })
      : new Response(core.standardLibrary);

  return async (config) => {
    // Pyodide takes its two binaries by address only.
    const { fetch } = globalThis;
    Object.assign(globalThis, { fetch: fetchFromKit });
    try {
      return await pyodide.loadPyodide({ ...config, indexURL: VIRTUAL_FOLDER, createPyodideModule: runtime.default });
    } finally {
      Object.assign(globalThis, { fetch });
    }
  };
}

function importText(
  script: string,
  name: string,
): Promise<{ loadPyodide: Loader; default: Config["createPyodideModule"] }> {
  return import(/* @vite-ignore */ scriptAddress(script, name));
}
