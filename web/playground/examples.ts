/** The examples. Each is a folder of `public/examples/`, with `main.mojo` as its entry. */

import { singleFileProject } from "../project/project.ts";
import type { Work } from "./state/workspace.ts";

export interface Example extends Work {
  /** The folder's name. Links use it, so it stays. */
  readonly id: string;
  readonly summary: string;
}

const SOURCES = import.meta.glob<string>("./*/*", {
  base: "../../public/examples",
  query: "?raw",
  import: "default",
  eager: true,
});

function example(id: string, title: string, summary: string): Example {
  const folder = `./${id}/`;
  const files = Object.entries(SOURCES)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]) => [path.slice(folder.length), text]);
  const base = singleFileProject("");
  return { id, title, summary, project: { ...base, files: { ...base.files, ...Object.fromEntries(files) } } };
}

/** The first is what a new visitor sees. */
export const EXAMPLES: readonly Example[] = [
  example("hello", "A first program", "Functions, a struct and a loop."),
  example("ownership", "Ownership", "Copies, moves and destructors."),
  example("simd", "SIMD", "Arithmetic on many lanes at once."),
  example("tables", "Compile-time tables", "Functions that the compiler runs."),
  example("mandelbrot", "Mandelbrot", "A picture from vectors and threads."),
  example("matmul", "Matrix multiplication", "From Python to autotuned, charted."),
  example("autotune", "Autotune", "This device picks the vector width."),
  example("ray-tracer", "Ray tracer", "Shadows and mirrors, on every core."),
  example("animation", "Animation", "Rain on a pond, frame by frame."),
  example("python", "Python interop", "Python's modules, and your own."),
];
