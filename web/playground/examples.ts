/** The examples. Each is a folder of `public/examples/`, with `main.mojo` as its entry. */

import type { Edition } from "../../compiler/api.ts";
import { singleFileProject } from "../project/project.ts";
import type { Work } from "./state/workspace.ts";

export interface Example extends Work {
  /** The folder's name. Links use it, so it stays. */
  readonly id: string;
  readonly summary: string;
  /** The address of a small version of what it shows. `scripts/example-pictures.js` draws these. */
  readonly picture: string | undefined;
}

const SOURCES = import.meta.glob<string>("./**/*", {
  base: "../../public/examples",
  query: "?raw",
  import: "default",
  eager: true,
});

const PICTURES = import.meta.glob<string>("./*.png", {
  base: "./pictures",
  query: "?url",
  import: "default",
  eager: true,
});

/** Each exists in both eras. */
const TOPICS: readonly (readonly [name: string, title: string, summary: string])[] = [
  ["hello", "A first program", "Functions, a struct and a loop."],
  ["ownership", "Ownership", "Copies, moves and destructors."],
  ["simd", "SIMD", "Arithmetic on many lanes at once."],
  ["tables", "Compile-time tables", "Functions that the compiler runs."],
  ["autotune", "Autotune", "This device picks the vector width."],
  ["python", "Python interop", "Python's modules, and your own."],
  ["mandelbrot", "Mandelbrot", "A picture from vectors and threads."],
  ["ray-tracer", "Ray tracer", "Shadows and mirrors, on every core."],
  ["animation", "Animation", "Rain on a pond, frame by frame."],
  ["matmul", "Matrix multiplication", "From Python to autotuned, charted."],
];

function examplesIn(edition: Edition, prefix: string): Example[] {
  return TOPICS.map(([name, title, summary]) => {
    const folder = `./${prefix}${name}/`;
    const files = Object.entries(SOURCES)
      .filter(([path]) => path.startsWith(folder))
      .map(([path, text]) => [path.slice(folder.length), text]);
    const project = { ...singleFileProject(""), edition, files: Object.fromEntries(files) };
    return { id: prefix + name, title, summary, picture: PICTURES[`./${name}.png`], project };
  });
}

export interface Gallery {
  readonly title: string;
  readonly examples: readonly Example[];
}

export const GALLERIES: readonly Gallery[] = [
  { title: "Today's Mojo", examples: examplesIn("1.2", "1.2/") },
  { title: "Mojo of 2023", examples: examplesIn("0.5", "") },
];

/** The first is what a new visitor sees. */
export const EXAMPLES: readonly Example[] = GALLERIES.flatMap(({ examples }) => examples);
