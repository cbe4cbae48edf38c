/** The measures other than the kernels' run time. Each gives rows of a measure, its target and its result. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { serveFolder } from "../cli/static-server.ts";
import { siteHeaders } from "../web/service-worker/headers.ts";
import { benchPath, KERNELS, readText, sourceOf } from "./kernels.ts";
import { edited, editedInBody, largeProgram } from "./large-programs.ts";
import type { MojoRun } from "./page/page.ts";
import { compileAssemblyScript, compileCToWasm } from "./peers.ts";
import { figure, median, repeat } from "./report.ts";
import type { Session } from "./session.ts";

export type Row = readonly [measure: string, target: string, result: string];

const HELLO = 'fn main():\n    print("Hello, world!")\n';
/** Runs before these many are left out of "warm" figures. */
const WARM_UP_RUNS = 3;

function least(rows: readonly (readonly number[])[], column: number = 0): number {
  return Math.min(...rows.map((row) => row[column]));
}

function compileMilliseconds({ phases }: MojoRun): number {
  return Object.values(phases).reduce((sum, phase) => sum + phase);
}

async function warmRuns({ call }: Session, source: string, count: number): Promise<MojoRun[]> {
  return (await repeat(WARM_UP_RUNS + count, (edit) => call("runMojo", edited(source, edit), []))).slice(WARM_UP_RUNS);
}

export async function firstRun({ call }: Session): Promise<Row[]> {
  const size = "1024";
  const once = readText("programs/first-run.mojo");
  const [before, timed] = once.split("    # ROUNDS\n");
  const looped = `${before}    for _ in range(3):\n${timed.replaceAll(/^(?=.)/gm, "    ")}`;
  // The two take turns, as the machine's speed drifts. The engine keeps the code of a module that it has seen, so each
  // run gets different bytes.
  const turns = await repeat(15, async (turn) => {
    const lastRound = async (source: string): Promise<number[]> =>
      (await call("runMojo", { "main.mojo": source.replace("% 7", `% ${11 + turn}`) }, [size])).rows.at(-1) ?? [];
    return [(await lastRound(once))[0], (await lastRound(looped))[0]];
  });
  const ratio = median(turns.map(([fresh, steady]) => fresh / steady));
  const result = `${ratio.toFixed(2)} (at best ${figure(least(turns))} ms and ${figure(least(turns, 1))} ms)`;
  return [["One fresh Run of a kernel inside `main`, over its steady state", "≤ 1.2", result]];
}

export async function parallelism({ call }: Session): Promise<Row[]> {
  const { rows } = await call("runMojo", { "main.mojo": readText("programs/parallel.mojo") }, []);
  return [
    [
      "`parallelize`, compute-bound, on all cores",
      "≥ 1.85 times on two",
      `${(least(rows) / least(rows, 1)).toFixed(2)} times`,
    ],
    ["An empty `parallelize`", "≤ 20 µs", `${figure(1000 * least(rows, 2))} µs`],
  ];
}

export async function autotunedMatmul({ call, folder }: Session): Promise<Row[]> {
  const onOneThread = readText("../public/examples/matmul/kernels.mojo").replace(
    /(parallelize\[band\]\(.*)\)/,
    "$1, 1)",
  );
  const files = { "main.mojo": readText("programs/autotuned.mojo"), "kernels.mojo": onOneThread };
  const [twin] = KERNELS.filter(({ name }) => name === "matmul_tiled");
  compileCToWasm(twin, join(folder, "twin.wasm"));
  const turns = await repeat(8, async () => {
    const { rows } = await call("runMojo", files, []);
    if (rows.some(([, element]) => element !== 2 * 3 * 512)) throw new Error("The autotuned product is wrong");
    const twinRounds = await call("runWasm", "twin.wasm", "run", twin.size, rows.length);
    return [least(rows), Math.min(...twinRounds.map(({ milliseconds }) => milliseconds))];
  });
  const speed = (milliseconds: number): string => `${figure((2 * 512 ** 3) / milliseconds / 1e6)} GFLOP/s`;
  return [
    [
      "The example's autotuned 512³ matmul, one thread",
      `≥ the tiled C twin: ${speed(least(turns, 1))}`,
      speed(least(turns)),
    ],
  ];
}

export async function latency(session: Session): Promise<Row[]> {
  const { mojo, kernels } = largeProgram(300);
  const [hello, medium] = [await warmRuns(session, HELLO, 7), await warmRuns(session, mojo, 7)];
  const twin = kernels.map((kernel) => sourceOf(kernel, "as")).join("\n");
  const twinTimes = await repeat(WARM_UP_RUNS + 3, async () => {
    const start = performance.now();
    await compileAssemblyScript(twin);
    return performance.now() - start;
  });
  const thousand = largeProgram(1000).mojo;
  const timeChecks = async (change: typeof edited): Promise<number[]> =>
    (await repeat(WARM_UP_RUNS + 9, (edit) => session.call("timeCheck", change(thousand, edit)))).slice(WARM_UP_RUNS);
  const [inDeclaration, inBody] = [await timeChecks(edited), await timeChecks(editedInBody)];

  const typical = (values: readonly number[]): string => `${figure(median(values))} ms`;
  const toFirstOutput = (runs: readonly MojoRun[]): string => typical(runs.map((run) => run.firstOutputMilliseconds));
  const phases = Object.keys(medium[0].phases) as (keyof MojoRun["phases"])[];
  const byPhase = phases.map((phase) => `${phase} ${Math.round(median(medium.map((run) => run.phases[phase])))}`);
  return [
    [
      "Warm compile of 300 lines",
      `≤ half of AssemblyScript's ${typical(twinTimes.slice(WARM_UP_RUNS))}`,
      `${typical(medium.map(compileMilliseconds))} (${byPhase.join(", ")})`,
    ],
    ["Warm Run to first output: hello", "about 100 ms", toFirstOutput(hello)],
    ["Warm Run to first output: 300 lines", "about 400 ms", toFirstOutput(medium)],
    ["Errors after a keystroke in 1,000 lines: in a function's body", "about 50 ms", typical(inBody)],
    ["Errors after a keystroke in 1,000 lines: in a declaration", "about 50 ms", typical(inDeclaration)],
    ["Hello's module", "≤ 4 KB", `${hello[0].moduleBytes.toLocaleString("en")} bytes`],
  ];
}

export async function scaling({ call, folder }: Session): Promise<Row[]> {
  const compileTime = async (source: string, count: number): Promise<number> =>
    median((await repeat(count, (edit) => call("runMojo", edited(source, edit), []))).map(compileMilliseconds));
  const [small, large] = [largeProgram(1000).mojo, largeProgram(10_000).mojo];
  const [shorter, longer] = [await compileTime(small, 5), await compileTime(large, 3)];

  // A page cannot read its workers' peak memory, but a process can read its own.
  const outDir = benchPath("../node_modules/.cache/kindling-bench");
  await build({ root: benchPath(".."), mode: "node", logLevel: "error", build: { outDir } });
  const peakMegabytes = (source: string): number => {
    writeFileSync(join(folder, "large.mojo"), source);
    const args = [benchPath("peak-memory.js"), join(outDir, "index.js"), join(folder, "large.mojo")];
    return Number(execFileSync(process.execPath, args, { encoding: "utf8" }));
  };
  const [less, more] = [peakMegabytes(small), peakMegabytes(large)];
  const ratio = (a: number, b: number, unit: string): string =>
    `${(a / b).toFixed(1)} times (${figure(a)} ${unit} over ${figure(b)} ${unit})`;
  return [
    ["10,000 lines over 1,000: compile time", "≤ 12 times", ratio(longer, shorter, "ms")],
    ["10,000 lines over 1,000: peak memory, in Node", "≤ 12 times, under 1 GB", ratio(more, less, "MB")],
  ];
}

export async function coldStart({ browser, folder }: Session): Promise<Row[]> {
  const outDir = join(folder, "site");
  await build({ configFile: benchPath("../vite.config.ts"), logLevel: "error", build: { outDir } });
  const server = await serveFolder(outDir, { headers: siteHeaders });
  try {
    const visits = await repeat(3, async () => {
      const context = await browser.newContext();
      const page = await context.newPage();
      // A new window keeps the browser busy for a while, and a visitor's is already open.
      await page.waitForTimeout(2500);
      const start = performance.now();
      await page.goto(`${server.url}#code=${encodeURIComponent(HELLO)}`, { waitUntil: "commit" });
      const editable = page
        .getByRole("textbox")
        .first()
        .waitFor({ state: "attached" })
        .then(() => performance.now() - start);
      await page.getByRole("button", { name: "Run", exact: true }).click();
      await page.getByRole("log", { name: "Output" }).getByText("Hello, world!").waitFor();
      const times = { output: performance.now() - start, editable: await editable };
      await context.close();
      return times;
    });
    const [output, editable] = [
      median(visits.map((visit) => visit.output)),
      median(visits.map((visit) => visit.editable)),
    ];
    const result = `${figure(output)} ms; the editor is there after ${figure(editable)} ms`;
    return [["Empty cache to hello's output, on loopback", "about 2 s; the editor first", result]];
  } finally {
    await server.close();
  }
}
