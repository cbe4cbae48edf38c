/** Times every kernel in every language, and checks that they all compute the same. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Era, type Kernel, sourceOf, timedProgram } from "./kernels.ts";
import type { Round } from "./page/peers.ts";
import { compileAssemblyScript, compileCToWasm, compileNative, roundOf } from "./peers.ts";
import { figure, geometricMean, median, repeat, table } from "./report.ts";
import type { Session } from "./session.ts";

/** The best time of each language, in milliseconds. Kindling's two eras come first, then clang's Wasm. */
export type Times = ReadonlyMap<string, number>;

export const [TODAY, EARLY] = ["Mojo 1.2", "Mojo 0.5"];
const CLANG_WASM = "C to Wasm";
export const ROUNDS = 5;
/** The three that the target compares take turns, and the median ratio counts: a machine's speed drifts. */
const TURNS = 7;

export async function timeKernel(session: Session, kernel: Kernel, withAllPeers: boolean): Promise<Times> {
  const { name, size } = kernel;
  compileCToWasm(kernel, join(session.folder, `${name}.c.wasm`));
  const [{ checksum }] = await session.call("runWasm", `${name}.c.wasm`, "run", size, 1);
  const turns = await repeat(TURNS, async (): Promise<Map<string, number>> => {
    const inMojo = async (era: Era): Promise<number> =>
      bestOf(kernel, `Mojo ${era}`, await runKernel(session, kernel, era), checksum);
    const today = await inMojo("1.2");
    const twin = bestOf(
      kernel,
      CLANG_WASM,
      await session.call("runWasm", `${name}.c.wasm`, "run", size, ROUNDS),
      checksum,
    );
    return new Map([
      [TODAY, today],
      [EARLY, await inMojo("0.5")],
      [CLANG_WASM, twin],
    ]);
  });
  const twin = median(turns.map((turn) => turn.get(CLANG_WASM) ?? Number.NaN));
  const times = new Map(
    [TODAY, EARLY, CLANG_WASM].map((language) => [
      language,
      twin * median(turns.map((turn) => overClang(turn, language))),
    ]),
  );
  if (!withAllPeers) return times;

  const record = (language: string, rounds: readonly Round[]): void =>
    void times.set(language, bestOf(kernel, language, rounds, checksum));
  writeFileSync(join(session.folder, `${name}.as.wasm`), await compileAssemblyScript(sourceOf(kernel, "as")));
  record("AssemblyScript", await session.call("runWasm", `${name}.as.wasm`, name, size, ROUNDS));
  record("JavaScript", await session.call("runJavaScript", kernel.scalarTwin ?? name, size, ROUNDS));
  record("Native C", compileNative(kernel, join(session.folder, name))(ROUNDS));
  return times.set("Python", await timePython(session, kernel));
}

export async function runKernel(session: Session, kernel: Pick<Kernel, "name" | "size">, era: Era): Promise<Round[]> {
  const files = { "main.mojo": timedProgram(kernel, era) };
  return (await session.call("runMojo", files, [`${kernel.size}`, `${ROUNDS}`], era)).rows.map(roundOf);
}

async function timePython(session: Session, kernel: Kernel): Promise<number> {
  const { name, size, pythonSize, work = (amount: number): number => amount } = kernel;
  const [{ checksum }] = await session.call("runWasm", `${name}.c.wasm`, "run", pythonSize, 1);
  const rounds = await session.call("runPython", sourceOf(kernel, "py"), pythonSize);
  return (bestOf(kernel, "Python", rounds, checksum) * work(size)) / work(pythonSize);
}

export function bestOf(
  { name, tolerance = 0 }: Pick<Kernel, "name" | "tolerance">,
  language: string,
  rounds: readonly Round[],
  expected: number,
): number {
  const wrong = rounds.find(({ checksum }) => !(Math.abs(checksum - expected) <= tolerance * Math.abs(expected)));
  if (wrong) throw new Error(`${name} in ${language} gave ${wrong.checksum}, but its twin gave ${expected}`);
  return Math.min(...rounds.map((round) => round.milliseconds));
}

export function overClang(times: Times, language: string): number {
  return (times.get(language) ?? Number.NaN) / (times.get(CLANG_WASM) ?? Number.NaN);
}

export function kernelTable(results: ReadonlyMap<string, Times>): string {
  const all = [...results.values()];
  const languages = [...all[0].keys()];
  const means = languages.map((language) => figure(geometricMean(all.map((times) => overClang(times, language)))));
  return table(
    ["Kernel (ms)", ...languages, "1.2 over C", "0.5 over C"],
    [
      ...[...results].map(([name, times]) => [
        name,
        ...[...times.values()].map(figure),
        ...[TODAY, EARLY].map((era) => overClang(times, era).toFixed(2)),
      ]),
      ["Geometric mean over C to Wasm", ...means, "", ""],
    ],
  );
}
