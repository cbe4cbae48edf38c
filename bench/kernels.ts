/** The kernels. Each folder under `kernels/` has one algorithm in every language, as a function from a size to a checksum. */
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The editions that kernels are written in. */
export type Era = "0.5" | "1.2";

export interface Kernel {
  /** Also the name of its folder, and of its function in Mojo and AssemblyScript. */
  readonly name: string;
  readonly size: number;
  /** Python gets a smaller size, and its time is scaled up by `work`. */
  readonly pythonSize: number;
  readonly work?: (size: number) => number;
  /** For the languages that have no vectors: the kernel whose code they run instead. */
  readonly scalarTwin?: string;
  /** The relative difference allowed between checksums, where languages round differently. */
  readonly tolerance?: number;
}

const squared = (size: number): number => size ** 2;
const cubed = (size: number): number => size ** 3;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export const KERNELS: readonly Kernel[] = [
  { name: "matmul_naive", size: 512, pythonSize: 80, work: cubed },
  { name: "matmul_vectorized", size: 512, pythonSize: 80, work: cubed, scalarTwin: "matmul_naive" },
  { name: "matmul_tiled", size: 512, pythonSize: 80, work: cubed, scalarTwin: "matmul_naive" },
  { name: "mandelbrot", size: 600, pythonSize: 100, work: squared },
  { name: "n_body", size: 200_000, pythonSize: 2000, tolerance: 1e-9 },
  { name: "spectral_norm", size: 700, pythonSize: 80, work: squared, tolerance: 1e-9 },
  { name: "stencil", size: 1000, pythonSize: 4, tolerance: 1e-4 },
  { name: "reduction", size: 10_000, pythonSize: 50 },
  { name: "softmax", size: 5000, pythonSize: 250, tolerance: 1e-4 },
  { name: "sieve", size: 20, pythonSize: 1 },
  { name: "quicksort", size: 600_000, pythonSize: 40_000, work: (size) => size * Math.log(size) },
  { name: "hash_table", size: 4_000_000, pythonSize: 100_000 },
  { name: "string_building", size: 10_000, pythonSize: 2000 },
  { name: "binary_trees", size: 200, pythonSize: 20 },
  { name: "fibonacci", size: 35, pythonSize: 27, work: (size) => GOLDEN_RATIO ** size },
];

export function benchPath(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

export function readText(path: string): string {
  return readFileSync(benchPath(path), "utf8");
}

export function sourceOf({ name, scalarTwin }: Kernel, extension: "as" | "py"): string {
  const path = `kernels/${name}/kernel.${extension}`;
  return readText(existsSync(benchPath(path)) ? path : `kernels/${scalarTwin}/kernel.${extension}`);
}

export function mojoSourceOf({ name }: Pick<Kernel, "name">, era: Era): string {
  return readText(`kernels/${name}/${era === "1.2" ? "today" : "kernel"}.mojo`);
}

/** A program that calls the kernel's function, with the size and the number of rounds as its arguments. */
export function timedProgram(kernel: Pick<Kernel, "name">, era: Era): string {
  const driver = readText(era === "1.2" ? "programs/timed-today.mojo" : "programs/timed.mojo");
  return `${mojoSourceOf(kernel, era)}\n\n${driver.replace("KERNEL", kernel.name)}`;
}
