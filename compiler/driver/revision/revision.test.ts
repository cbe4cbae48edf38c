// One compiler follows a series of random edits, and must give at each step what compiling from nothing gives.
// FUZZ_PROGRAMS and FUZZ_SEED make a longer or another run, and FUZZ_REPORT names a file for the series that fails.
import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createCompiler } from "../../compiler.ts";
import { mutator, rearrange, vary } from "../../testing/mutations.ts";
import { pick, seededRandom } from "../../testing/random.ts";
import { Libraries } from "../front-end.ts";
import { Workspaces } from "../workspaces.ts";

const PROGRAMS = Number(process.env.FUZZ_PROGRAMS ?? 8);
const EDITS = 10;
const sources = import.meta.glob(
  [
    "../../{check,flow,ownership,elaborate}/fixtures/**/*.mojo",
    "../../../stdlib/earlier/fixtures/**/*.mojo",
    "!**/endless*",
  ],
  {
    query: "?raw",
    import: "default",
    eager: true,
  },
);
const paths = Object.keys(sources);
const folders = paths.filter((path) => path.endsWith("/main.mojo")).map((path) => path.slice(0, -"main.mojo".length));
const projects = [
  ...folders.map((folder) =>
    paths.filter((path) => path.startsWith(folder)).map((path) => [path.slice(folder.length), path]),
  ),
  ...paths.filter((path) => !folders.some((folder) => path.startsWith(folder))).map((path) => [["main.mojo", path]]),
]
  .map((files) => Object.fromEntries(files.map(([name, path]) => [name, sources[path]])))
  .map((files) => ({ entry: "main.mojo", files, edition: /^# edition: (.*)/m.exec(files["main.mojo"])?.[1] ?? "0.5" }));
const mutate = mutator(Object.values(sources));

const compiler = createCompiler();
let freshCount = 0;

/** A project with other paths has nothing in common with an earlier one. */
function afresh(project) {
  return { ...project, files: { ...project.files, [`unused-${freshCount++}.txt`]: "" } };
}

async function resultOf(project) {
  const { diagnostics, program } = await compiler.compile(project);
  return { diagnostics, wasm: program && Buffer.from(program.wasm).toString("base64"), ranges: program?.codeRanges };
}

test("a revised project compiles to the same bytes and messages as a fresh one", { timeout: 0 }, async () => {
  const random = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  let compiled = 0;
  for (let count = 0; count < PROGRAMS; count++) {
    const series = [pick(random, projects)];
    const results = [await resultOf(series[0])];
    let [sound] = series;
    for (let edit = 0; edit < EDITS; edit++) {
      const base = random(4) === 0 ? series.at(-1) : sound;
      const path = pick(random, Object.keys(base.files));
      const change = /\w/.test(base.files[path]) ? pick(random, [mutate, vary, vary, rearrange]) : rearrange;
      series.push({ ...base, files: { ...base.files, [path]: change(base.files[path], random) } });
      // As in the playground, some texts are only checked.
      const isRun = random(3) > 0;
      results.push(isRun ? await resultOf(series.at(-1)) : compiler.check(series.at(-1)));
      if (results.at(-1).wasm) sound = series.at(-1);
    }
    for (const [step, project] of series.entries()) {
      const fresh = Array.isArray(results[step]) ? compiler.check(afresh(project)) : await resultOf(afresh(project));
      if (process.env.FUZZ_REPORT) writeFileSync(process.env.FUZZ_REPORT, JSON.stringify(series.slice(0, step + 1)));
      expect(results[step], `program ${count}, step ${step}`).toEqual(fresh);
      if (fresh.wasm) compiled++;
    }
  }
  expect(compiled).toBeGreaterThan(PROGRAMS);
});

describe("an edit checks again", () => {
  const TEXT = `alias WIDTH = 2

struct Counter:
    var count: Int

    fn __init__(inout self):
        self.count = 0

    fn step(inout self):
        self.count += 1

fn size() -> Int:
    return 4

fn sized() -> Int:
    return len(SIMD[DType.int8, size()]())

fn widened() -> Int:
    return WIDTH

fn counted() -> Int:
    var counter = Counter()
    counter.step()
    return counter.count

fn main():
    print(counted())
`;
  const workspaces = new Workspaces(new Libraries());
  const functionsOf = (text) => workspaces.analyse({ entry: "main.mojo", files: { "main.mojo": text } }, {}).functions;
  const redone = (from, to) => {
    const before = functionsOf(TEXT);
    return functionsOf(TEXT.replace(from, to)).flatMap((flow) => (before.includes(flow) ? [] : flow.decl.name));
  };

  test("only the body that it is in", () => {
    expect(redone("+= 1", "+= 1\n        print(1)")).toEqual(["step"]);
  });

  test("no body, if it adds a declaration that none mentions", () => {
    expect(redone("fn main", "struct Unused:\n    pass\n\nfn main")).toEqual([]);
  });

  test("the bodies that mention a changed declaration", () => {
    expect(redone("WIDTH = 2", "WIDTH = 3")).toEqual(["widened"]);
    expect(redone("step(inout self)", "step(inout self, by: Int = 1)")).toEqual(["__init__", "step", "counted"]);
  });

  test("the callers of a function whose body decides its signature", () => {
    const text = "def answer():\n    pass\n\ndef main():\n    answer()\n";
    const project = (main) => ({ entry: "main.mojo", files: { "main.mojo": main }, edition: "24.6" });
    compiler.check(project(text));
    const edited = project(text.replace("pass", "return 42"));
    expect(compiler.check(edited)).toEqual(compiler.check(afresh(edited)));
  });

  test("everything, if the compiler has run the body", () => {
    expect(redone("return 4", "return 8")).toHaveLength(7);
  });
});

test("compiles that overlap each keep their own lines", async () => {
  const text = "fn main() raises:\n    print(1 // len(String(1)))\n";
  const projectOf = (blank) => ({ entry: "main.mojo", files: { "main.mojo": `fn a():\n    pass\n${blank}${text}` } });
  const results = await Promise.all(["", "\n\n"].map((blank) => resultOf(projectOf(blank))));
  expect(
    results.map(({ ranges }) => Math.max(...ranges.flatMap(({ frames }) => frames.map(({ line }) => line)))),
  ).toEqual([4, 6]);
});
