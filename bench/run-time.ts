/** Times every kernel in every language, and checks that they all compute the same. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Kernel, sourceOf, timedProgram } from "./kernels.ts";
import type { Round } from "./page/peers.ts";
import { compileAssemblyScript, compileCToWasm, compileNative, roundOf } from "./peers.ts";
import { figure, geometricMean, repeat, table } from "./report.ts";
import type { Session } from "./session.ts";

/** The best time of each language, in milliseconds. Kindling is first and clang's Wasm second. */
export type Times = ReadonlyMap<string, number>;

const KINDLING = "Kindling";
const CLANG_WASM = "C to Wasm";
const ROUNDS = 5;
/** The two that the target compares take turns, and the turn with the median ratio counts: a machine's speed drifts. */
const TURNS = 9;

export async function timeKernel(session: Session, kernel: Kernel, withAllPeers: boolean): Promise<Times> {
  const { name, size } = kernel;
  compileCToWasm(kernel, join(session.folder, `${name}.c.wasm`));
  const [{ checksum }] = await session.call("runWasm", `${name}.c.wasm`, "run", size, 1);
  const turns = await repeat(TURNS, async (): Promise<Map<string, number>> => {
    const { rows } = await session.call("runMojo", { "main.mojo": timedProgram(kernel) }, [`${size}`, `${ROUNDS}`]);
    const twin = await session.call("runWasm", `${name}.c.wasm`, "run", size, ROUNDS);
    return new Map([
      [KINDLING, bestOf(kernel, KINDLING, rows.map(roundOf), checksum)],
      [CLANG_WASM, bestOf(kernel, CLANG_WASM, twin, checksum)],
    ]);
  });
  const times = turns.toSorted((a, b) => overClang(a) - overClang(b))[TURNS >> 1];
  if (!withAllPeers) return times;

  const record = (language: string, rounds: readonly Round[]): void =>
    void times.set(language, bestOf(kernel, language, rounds, checksum));
  writeFileSync(join(session.folder, `${name}.as.wasm`), await compileAssemblyScript(sourceOf(kernel, "as")));
  record("AssemblyScript", await session.call("runWasm", `${name}.as.wasm`, name, size, ROUNDS));
  record("JavaScript", await session.call("runJavaScript", kernel.scalarTwin ?? name, size, ROUNDS));
  record("Native C", compileNative(kernel, join(session.folder, name))(ROUNDS));
  return times.set("Python", await timePython(session, kernel));
}

async function timePython(session: Session, kernel: Kernel): Promise<number> {
  const { name, size, pythonSize, work = (amount: number): number => amount } = kernel;
  const [{ checksum }] = await session.call("runWasm", `${name}.c.wasm`, "run", pythonSize, 1);
  const rounds = await session.call("runPython", sourceOf(kernel, "py"), pythonSize);
  return (bestOf(kernel, "Python", rounds, checksum) * work(size)) / work(pythonSize);
}

function bestOf({ name, tolerance = 0 }: Kernel, language: string, rounds: readonly Round[], expected: number): number {
  const wrong = rounds.find(({ checksum }) => !(Math.abs(checksum - expected) <= tolerance * Math.abs(expected)));
  if (wrong) throw new Error(`${name} in ${language} gave ${wrong.checksum}, but its C twin gave ${expected}`);
  return Math.min(...rounds.map((round) => round.milliseconds));
}

export function overClang(times: Times, language: string = KINDLING): number {
  return (times.get(language) ?? Number.NaN) / (times.get(CLANG_WASM) ?? Number.NaN);
}

export function kernelTable(results: ReadonlyMap<string, Times>): string {
  const all = [...results.values()];
  const languages = [...all[0].keys()];
  const means = languages.map((language) => figure(geometricMean(all.map((times) => overClang(times, language)))));
  return table(
    ["Kernel (ms)", ...languages, "Kindling over C to Wasm"],
    [
      ...[...results].map(([name, times]) => [name, ...[...times.values()].map(figure), overClang(times).toFixed(2)]),
      ["Geometric mean over C to Wasm", ...means, ""],
    ],
  );
}
