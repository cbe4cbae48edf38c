import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compilerOver } from "./compiler.ts";
import { analyse, Libraries } from "./driver/front-end.ts";
import { elaborateProject } from "./elaborate/elaborate.ts";
import { dumpProgram } from "./ir/print.ts";
import { prebuildLibrary } from "./prebuild.ts";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

test.each([
  ["0.5", "bench/kernels/string_building/kernel.mojo", "fn main():\n    print(string_building(9), 0.5)\n"],
  ["1.2", "bench/kernels/word_count/today.mojo", "def main() raises:\n    print(word_count(9), 0.5)\n"],
])("a prebuilt library of %s changes no program, and spares the parsing of modules", async (edition, path, main) => {
  const sample = read(`scripts/prebuild/samples/${edition}.mojo`);
  const prebuilt = { [edition]: prebuildLibrary(edition, sample) };
  const projectOf = (text) => ({ entry: "main.mojo", files: { "main.mojo": text }, edition });
  const [plain, quick] = [new Libraries({}), new Libraries(prebuilt)];
  const elaborate = (libraries, text) => {
    const { world, project } = analyse(libraries, projectOf(text), {});
    return { ir: dumpProgram(elaborateProject(world, project)), modules: world.session.libraryModules.size };
  };

  const [without, withIt] = [plain, quick].map((libraries) =>
    elaborate(libraries, 'def main():\n    print("Hello")\n'),
  );
  expect(withIt.ir).toBe(without.ir);
  expect(withIt.modules).toBeLessThan(without.modules);
  for (const text of [sample, `${read(path)}\n${main}`]) {
    const [expected, found] = await Promise.all(
      [plain, quick].map((libraries) => compilerOver(libraries).compile(projectOf(text))),
    );
    expect(found.diagnostics).toEqual([]);
    expect(Buffer.compare(found.program.wasm, expected.program.wasm)).toBe(0);
  }
});
