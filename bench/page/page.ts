/** What the benchmark driver calls in the browser. Mojo goes through the playground's own engine. */
import { wrap } from "comlink";
import type { CompileResult, Edition } from "../../compiler/api.ts";
import { createEngine } from "../../web/engine/engine.ts";
import { DEFAULT_ENTRY, type Project } from "../../web/project/project.ts";
import type { Peers, Round } from "./peers.ts";

export interface MojoRun {
  /** Each line of the output, as numbers. */
  readonly rows: number[][];
  readonly firstOutputMilliseconds: number;
  readonly phases: CompileResult["milliseconds"];
  readonly moduleBytes: number;
}

type Files = Readonly<Record<string, string>>;

const engine = createEngine();
const peers = wrap<Peers>(new Worker(new URL("./peers.ts", import.meta.url), { type: "module" }));

function projectOf(files: Files, edition: Edition, args: readonly string[] = []): Project {
  return { files, entry: DEFAULT_ENTRY, edition, args, stdin: "" };
}

async function runMojo(files: Files, args: readonly string[], edition: Edition = "0.5"): Promise<MojoRun> {
  const start = performance.now();
  let firstOutputMilliseconds = Infinity;
  let output = "";
  let compiled: CompileResult | undefined;
  const outcome = await engine.run(projectOf(files, edition, args), {
    onEvent(event) {
      if (event.kind === "compiled") compiled = event.result;
      if (event.kind !== "output") return;
      firstOutputMilliseconds = Math.min(firstOutputMilliseconds, performance.now() - start);
      output += event.text;
    },
  }).outcome;
  if (outcome.kind !== "exited" || outcome.status !== 0 || !compiled?.program) {
    throw new Error(`A Mojo program failed: ${JSON.stringify([outcome, compiled?.diagnostics, output], null, 2)}`);
  }
  const lines = output.trim().split("\n");
  return {
    rows: lines.map((line) => line.split(" ").map(Number)),
    firstOutputMilliseconds,
    phases: compiled.milliseconds,
    moduleBytes: compiled.program.wasm.length,
  };
}

async function timeCheck(files: Files, edition: Edition): Promise<number> {
  const start = performance.now();
  await engine.check(projectOf(files, edition));
  return performance.now() - start;
}

const api = {
  warmUp: (): Promise<void> => engine.warmUp(),
  runMojo,
  timeCheck,
  runWasm: (url: string, name: string, size: number, rounds: number): Promise<Round[]> =>
    peers.runWasm(new URL(url, location.href).href, name, size, rounds),
  runJavaScript: (kernel: string, size: number, rounds: number): Promise<Round[]> =>
    peers.runJavaScript(kernel, size, rounds),
  runPython: (source: string, size: number): Promise<Round[]> =>
    peers.runPython(new URL("pyodide/", location.href).href, source, size),
};

export type PageApi = typeof api;

Object.assign(globalThis, { bench: api });
