/** The command, from start to exit. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { benchPath } from "./kernels.ts";
import { figure, median, type Row } from "./report.ts";
import type { Session } from "./session.ts";

const RUNS = 7;

/** Gives the folder of the built package. */
export async function buildPackage(): Promise<string> {
  const outDir = benchPath("../node_modules/.cache/kindling-bench");
  await build({ root: benchPath(".."), mode: "node", logLevel: "error", build: { outDir } });
  return outDir;
}

export async function commandTimes({ folder }: Session): Promise<Row[]> {
  const [command, file] = [join(await buildPackage(), "kindling.js"), join(folder, "hello.mojo")];
  const env = { ...process.env, XDG_CACHE_HOME: join(folder, "cache") };
  const timed = (...args: string[]): number => {
    const start = performance.now();
    execFileSync(process.execPath, args, { env });
    return performance.now() - start;
  };
  const runs = Array.from({ length: RUNS }, (_, edit) => {
    writeFileSync(file, `def main():\n    print("Hello", ${edit})\n`);
    const run = [command, "run", "--edition", "1.2", file];
    return [timed(...run), timed(...run), timed("--eval", "")];
  });
  const [changed, again, bare] = [0, 1, 2].map((column) => median(runs.map((run) => run[column])));
  return [
    ["`kindling run` of hello", "600 ms", `${figure(changed)} ms`],
    ["The same again, unchanged", `twice bare Node's ${figure(bare)} ms`, `${figure(again)} ms`],
  ];
}
