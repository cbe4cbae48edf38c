/** `npm run bench`: measures Kindling beside its peers in Chromium, and prints the tables of docs/performance.md. */
import { cpus } from "node:os";
import { Command } from "commander";
import { libraryOverJavaScript, packedMatmul, untypedOverJavaScript } from "./against-peers.ts";
import { commandTimes } from "./command.ts";
import { KERNELS } from "./kernels.ts";
import { geometricMean, type Row, table } from "./report.ts";
import { EARLY, kernelTable, overClang, type Times, TODAY, timeKernel } from "./run-time.ts";
import { type Session, withSession } from "./session.ts";
import { coldStart, firstRun, latency, parallelism, scaling } from "./targets.ts";
import { tuningQuality } from "./tuning.ts";

type Measure = (session: Session) => Promise<Row[]>;

const MEASURES: Readonly<Record<string, Measure>> = {
  library: libraryOverJavaScript,
  untyped: untypedOverJavaScript,
  packed: packedMatmul,
  "first-run": firstRun,
  parallel: parallelism,
  latency,
  scaling,
  command: commandTimes,
  tuning: tuningQuality,
  "cold-start": coldStart,
};
const NAMES = [...KERNELS.map((kernel) => kernel.name), ...Object.keys(MEASURES)];

const command = new Command("npm run bench --")
  .argument("[names...]", `run only what starts with one of these: kernels, ${NAMES.join(", ")}`)
  .option("--quick", "compare kernels with C to Wasm only")
  .parse();
const isChosen = (name: string): boolean =>
  command.args.length === 0 || command.args.some((start) => name.startsWith(start));

function summaryRow(results: ReadonlyMap<string, Times>, era: string): Row {
  const ratios = [...results].map(([name, times]) => ({ name, ratio: overClang(times, era) }));
  const [worst] = ratios.toSorted((a, b) => b.ratio - a.ratio);
  const mean = geometricMean(ratios.map(({ ratio }) => ratio));
  const result = `${mean.toFixed(2)}; at most ${worst.ratio.toFixed(2)} (${worst.name})`;
  return [`Kernels in ${era} over clang's Wasm`, "mean ≤ 1.0; none over 1.25", result];
}

await withSession(async (session) => {
  const [{ model }] = cpus();
  console.log(
    `${cpus().length} cores of ${model}; Chromium ${session.browser.version()}; Node ${process.versions.node}\n`,
  );
  const results = new Map<string, Times>();
  for (const kernel of KERNELS) {
    const isNeeded = isChosen(kernel.name) || isChosen("kernels");
    if (isNeeded) results.set(kernel.name, await timeKernel(session, kernel, !command.opts().quick));
  }
  if (results.size > 0) console.log(`${kernelTable(results)}\n`);

  const rows = results.size > 0 ? [TODAY, EARLY].map((era) => summaryRow(results, era)) : [];
  for (const [name, measure] of Object.entries(MEASURES)) {
    try {
      if (isChosen(name)) rows.push(...(await measure(session)));
    } catch (error) {
      console.error(`${name} failed:`, error);
      process.exitCode = 1;
    }
  }
  console.log(table(["Measure", "Target", "Result"], rows));
});
