/** Times every kernel in every language, and checks that they all compute the same. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Kernel, sourceOf, timedProgram } from "./kernels.ts";
import type { Round } from "./page/peers.ts";
import { compileAssemblyScript, compileCToWasm, compileNative, roundOf } from "./peers.ts";
import { figure, geometricMean, table } from "./report.ts";
import type { Session } from "./session.ts";

/** The best time of each language, in milliseconds. Kindling is first and clang's Wasm second. */
export type Times = ReadonlyMap<string, number>;

const KINDLING = "Kindling";
export const CLANG_WASM = "C to Wasm";
const ROUNDS = 5;
/** The two that the target compares take turns, so that a disturbance does not fall on one alone. */
const TURNS = 3;

export async function timeKernel(session: Session, kernel: Kernel, withAllPeers: boolean): Promise<Times> {
  const { name, size } = kernel;
  const rounds = new Map<string, Round[]>();
  const record = (language: string, more: readonly Round[]): void =>
    void rounds.set(language, [...(rounds.get(language) ?? []), ...more]);

  compileCToWasm(kernel, join(session.folder, `${name}.c.wasm`));
  for (let turn = 0; turn < TURNS; turn++) {
    const { rows } = await session.call("runMojo", { "main.mojo": timedProgram(kernel) }, [`${size}`, `${ROUNDS}`]);
    record(KINDLING, rows.map(roundOf));
    record(CLANG_WASM, await session.call("runWasm", `${name}.c.wasm`, "run", size, ROUNDS));
  }
  if (withAllPeers) {
    writeFileSync(join(session.folder, `${name}.as.wasm`), await compileAssemblyScript(sourceOf(kernel, "as")));
    record("AssemblyScript", await session.call("runWasm", `${name}.as.wasm`, name, size, ROUNDS));
    record("JavaScript", await session.call("runJavaScript", kernel.scalarTwin ?? name, size, ROUNDS));
    record("Native C", compileNative(kernel, join(session.folder, name))(ROUNDS));
  }

  const [{ checksum }] = rounds.get(CLANG_WASM) ?? [];
  const times = new Map([...rounds].map(([language, all]) => [language, bestOf(kernel, language, all, checksum)]));
  return withAllPeers ? times.set("Python", await timePython(session, kernel)) : times;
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
