/** The worker in which the peers run, as Mojo programs run in one. */
import { expose } from "comlink";
import type { PyodideInterface } from "pyodide";

export interface Round {
  readonly milliseconds: number;
  readonly checksum: number;
}

type Run = (size: number) => number;

const twins = import.meta.glob<{ run: Run }>("../kernels/*/kernel.ts", { eager: true });
let python: Promise<PyodideInterface> | undefined;

function time(run: Run, size: number, rounds: number): Round[] {
  return Array.from({ length: rounds }, () => {
    const start = performance.now();
    const checksum = run(size);
    return { milliseconds: performance.now() - start, checksum };
  });
}

function abort(): never {
  throw new Error("the module aborted");
}

const peers = {
  async runWasm(url: string, name: string, size: number, rounds: number): Promise<Round[]> {
    const { instance } = await WebAssembly.instantiateStreaming(fetch(url), { env: { abort } });
    return time(instance.exports[name] as Run, size, rounds);
  },
  runJavaScript(kernel: string, size: number, rounds: number): Round[] {
    return time(twins[`../kernels/${kernel}/kernel.ts`].run, size, rounds);
  },
  async runPython(indexURL: string, source: string, size: number): Promise<Round[]> {
    python ??= import(/* @vite-ignore */ `${indexURL}pyodide.mjs`).then(({ loadPyodide }) => loadPyodide({ indexURL }));
    return time((await python).runPython(`${source}\nrun`), size, 2);
  },
};

export type Peers = typeof peers;

expose(peers);
