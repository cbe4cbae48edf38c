/** The measures other than the kernels' run time. Each gives rows of a measure, its target and its result. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { serveFolder } from "../cli/static-server.ts";
import { encodeLink } from "../web/link/link.ts";
import { singleFileProject } from "../web/project/project.ts";
import { siteHeaders } from "../web/service-worker/headers.ts";
import { buildPackage } from "./command.ts";
import { benchPath, type Era, readText, sourceOf } from "./kernels.ts";
import {
  asNewProject,
  type Change,
  editedInBody,
  editedInDeclaration,
  halfTyped,
  largeProgram,
} from "./large-programs.ts";
import type { MojoRun } from "./page/page.ts";
import { compileAssemblyScript } from "./peers.ts";
import { figure, median, type Row, repeat } from "./report.ts";
import type { Session } from "./session.ts";

const HELLO = 'def main():\n    print("Hello, world!")\n';
/** Runs before these many are left out of "warm" figures. */
const WARM_UP_RUNS = 3;
const POLL_MILLISECONDS = 20;

function least(rows: readonly (readonly number[])[], column: number = 0): number {
  return Math.min(...rows.map((row) => row[column]));
}

function compileMilliseconds({ phases }: MojoRun): number {
  return Object.values(phases).reduce((sum, phase) => sum + phase);
}

async function warmRuns(
  { call }: Session,
  source: string,
  count: number,
  change: Change = asNewProject,
): Promise<MojoRun[]> {
  const runs = await repeat(WARM_UP_RUNS + count, (edit) => call("runMojo", change(source, edit), [], "1.2"));
  return runs.slice(WARM_UP_RUNS);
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

export async function latency(session: Session): Promise<Row[]> {
  const { mojo, kernels } = largeProgram(300, "1.2");
  const [hello, medium] = [await warmRuns(session, HELLO, 7), await warmRuns(session, mojo, 7)];
  const twin = kernels.map((kernel) => sourceOf(kernel, "as")).join("\n");
  const twinTimes = await repeat(WARM_UP_RUNS + 3, async () => {
    const start = performance.now();
    await compileAssemblyScript(twin);
    return performance.now() - start;
  });
  const large = largeProgram(5000, "1.2").mojo;
  const first = await session.call("runMojo", asNewProject(large, 100), [], "1.2");
  const [whole, afterEdit] = [await warmRuns(session, large, 3), await warmRuns(session, large, 7, editedInBody)];
  const timeChecks = async (change: Change): Promise<number[]> =>
    (await repeat(WARM_UP_RUNS + 7, (edit) => session.call("timeCheck", change(large, edit), "1.2"))).slice(
      WARM_UP_RUNS,
    );
  const [inBody, unfinished, inDeclaration] = await repeat(3, (i) =>
    timeChecks([editedInBody, halfTyped, editedInDeclaration][i]),
  );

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
    ["Warm Run to first output: hello", "50 ms", toFirstOutput(hello)],
    ["Warm Run to first output: 300 lines", "250 ms", toFirstOutput(medium)],
    ["First compile of 5,000 lines", "2,500 ms", typical([compileMilliseconds(first)])],
    [
      "An edit in one of its functions, to first output",
      `300 ms, and a sixth of a warm compile's ${typical(whole.map(compileMilliseconds))}`,
      toFirstOutput(afterEdit),
    ],
    ["Errors after a keystroke in 5,000 lines: in a function's body", "50 ms", typical(inBody)],
    ["Errors after a keystroke in 5,000 lines: in an unfinished line", "50 ms", typical(unfinished)],
    ["Errors after a keystroke in 5,000 lines: in a declaration", "50 ms", typical(inDeclaration)],
    ["Hello's module", "≤ 4 KB", `${hello[0].moduleBytes.toLocaleString("en")} bytes`],
  ];
}

export async function scaling({ call, folder }: Session): Promise<Row[]> {
  const compileTime = async (source: string, count: number): Promise<number> =>
    median((await repeat(count, (edit) => call("runMojo", asNewProject(source, edit), []))).map(compileMilliseconds));
  const [small, large] = [largeProgram(1000, "0.5").mojo, largeProgram(10_000, "0.5").mojo];
  const [shorter, longer] = [await compileTime(small, 5), await compileTime(large, 3)];

  // A page cannot read its workers' peak memory, but a process can read its own.
  const outDir = await buildPackage();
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
    const visit = async (era: Era): Promise<{ output: number; editable: number }> => {
      const context = await browser.newContext();
      const page = await context.newPage();
      // A new window keeps the browser busy for a while, and a visitor's is already open.
      await page.waitForTimeout(2500);
      const start = performance.now();
      await page.goto(server.url + encodeLink({ ...singleFileProject(HELLO), edition: era }), { waitUntil: "commit" });
      // A locator looks only twice a second, once it has waited a while.
      const appearing = (selector: string, text: string = ""): Promise<unknown> =>
        page.waitForFunction(
          ([wanted, content]) =>
            [...document.querySelectorAll(wanted)].some((node) => node.textContent?.includes(content)),
          [selector, text],
          { polling: POLL_MILLISECONDS },
        );
      const editable = appearing('[role="textbox"]').then(() => performance.now() - start);
      await appearing("button", "Run");
      await page.getByRole("button", { name: "Run", exact: true }).click();
      await appearing('[role="log"]', "Hello, world!");
      const times = { output: performance.now() - start, editable: await editable };
      await context.close();
      return times;
    };
    return await repeat(2, async (i): Promise<Row> => {
      const era = i === 0 ? "1.2" : "0.5";
      const visits = await repeat(5, () => visit(era));
      const [output, editable] = (["output", "editable"] as const).map((moment) =>
        median(visits.map((times) => times[moment])),
      );
      const result = `${figure(output)} ms; the editor is there after ${figure(editable)} ms`;
      return [`Empty cache to hello's output in ${era}, on loopback`, "1,500 ms", result];
    });
  } finally {
    await server.close();
  }
}
