/** Compiles the C and AssemblyScript twins, each with its toolchain's settings for speed. */
import { execFileSync } from "node:child_process";
import asc from "assemblyscript/asc";
import { benchPath, type Kernel } from "./kernels.ts";
import type { Round } from "./page/peers.ts";

const CLANG = process.env.CLANG ?? "clang-19";
/** Fusing a multiplication with an addition would change the results. */
const C_FLAGS = ["-O3", "-ffp-contract=off", "-fno-math-errno"];
const WASM_FLAGS = ["--target=wasm32-wasi", "-msimd128", "-mbulk-memory", "-mnontrapping-fptoint", "-nostartfiles"];

function cSourceOf({ name }: Pick<Kernel, "name">): string {
  return benchPath(`kernels/${name}/kernel.c`);
}

export function compileCToWasm(kernel: Pick<Kernel, "name">, output: string, defines: readonly string[] = []): void {
  execFileSync(CLANG, [
    ...C_FLAGS,
    ...WASM_FLAGS,
    ...defines,
    "-Wl,--no-entry,--export=run",
    cSourceOf(kernel),
    "-o",
    output,
  ]);
}

export function compileNative(kernel: Kernel, output: string): (rounds: number) => Round[] {
  const sources = [cSourceOf(kernel), benchPath("kernels/native.c")];
  execFileSync(CLANG, [...C_FLAGS, "-march=native", ...sources, "-lm", "-o", output]);
  return (rounds) => {
    const lines = execFileSync(output, [String(kernel.size), String(rounds)], { encoding: "utf8" })
      .trim()
      .split("\n");
    return lines.map((line) => roundOf(line.split(" ").map(Number)));
  };
}

export function roundOf([milliseconds, checksum]: readonly number[]): Round {
  return { milliseconds, checksum };
}

export async function compileAssemblyScript(source: string): Promise<Uint8Array> {
  const options = { optimizeLevel: 3, shrinkLevel: 0, noAssert: true, uncheckedBehavior: "always", enable: ["simd"] };
  const { error, stderr, binary } = await asc.compileString(source, options);
  if (error || !binary) throw new Error(`AssemblyScript failed:\n${stderr}`);
  return binary;
}
