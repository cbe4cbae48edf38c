/** The library against JavaScript's built-ins, untyped code against JavaScript, and a tuned product against C's best. */
import { join } from "node:path";
import type { Era, Kernel } from "./kernels.ts";
import { compileCToWasm } from "./peers.ts";
import { figure, geometricMean, median, type Row, repeat } from "./report.ts";
import { bestOf, ROUNDS, runKernel } from "./run-time.ts";
import type { Session } from "./session.ts";

type Task = Pick<Kernel, "name" | "size" | "tolerance">;

const LIBRARY_TASKS: readonly Task[] = [
  { name: "dict_of_integers", size: 2_000_000 },
  { name: "word_count", size: 300_000 },
  { name: "sorting", size: 500_000 },
  // JavaScript leaves out the `.0` of a whole number.
  { name: "printing_floats", size: 200_000, tolerance: 1e-2 },
  { name: "parsing_numbers", size: 50 },
];
const TURNS = 5;

async function overJavaScript(session: Session, task: Task, era: Era): Promise<number> {
  const ratios = await repeat(TURNS, async () => {
    const twin = await session.call("runJavaScript", task.name, task.size, ROUNDS);
    const [{ checksum }] = twin;
    return (
      bestOf(task, "Mojo", await runKernel(session, task, era), checksum) / bestOf(task, "JavaScript", twin, checksum)
    );
  });
  return median(ratios);
}

export async function libraryOverJavaScript(session: Session): Promise<Row[]> {
  const ratios = await repeat(LIBRARY_TASKS.length, (i) => overJavaScript(session, LIBRARY_TASKS[i], "1.2"));
  const each = ratios.map((ratio, i) => `${LIBRARY_TASKS[i].name} ${ratio.toFixed(2)}`).join(", ");
  const result = `${geometricMean(ratios).toFixed(2)} (${each})`;
  return [["The 1.2 library over JavaScript's built-ins", "mean ≤ 0.5; none over 1.0", result]];
}

export async function untypedOverJavaScript(session: Session): Promise<Row[]> {
  const ratio = await overJavaScript(session, { name: "untyped", size: 30_000 }, "0.5");
  return [["Untyped `def` code on integers, over JavaScript", "3", ratio.toFixed(2)]];
}

export async function packedMatmul(session: Session): Promise<Row[]> {
  const task: Task = { name: "matmul_packed", size: 512 };
  const twins = [2, 4, 8].flatMap((rows) =>
    [1, 2, 4].map((vectors) => {
      const file = `packed-${rows}-${vectors}.wasm`;
      compileCToWasm(task, join(session.folder, file), [`-DROWS=${rows}`, `-DVECTORS=${vectors}`]);
      return file;
    }),
  );
  const turns = await repeat(TURNS, async () => {
    const rounds = (await repeat(twins.length, (i) => session.call("runWasm", twins[i], "run", task.size, 2))).flat();
    const [{ checksum }] = rounds;
    return [bestOf(task, "Mojo", await runKernel(session, task, "1.2"), checksum), bestOf(task, "C", rounds, checksum)];
  });
  const [own, twin] = [0, 1].map((column) => Math.min(...turns.map((turn) => turn[column])));
  const speed = (milliseconds: number): string => figure((2 * task.size ** 3) / milliseconds / 1e6);
  const result = `${(own / twin).toFixed(2)} (${speed(own)} against ${speed(twin)} GFLOP/s)`;
  return [["A packed, tiled, autotuned 512³ matmul on one thread, over C's best tile", "≤ 1.0", result]];
}
