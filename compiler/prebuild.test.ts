import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse, Libraries } from "./driver/front-end.ts";
import { elaborateProject } from "./elaborate/elaborate.ts";
import { dumpFunctions } from "./ir/print.ts";
import { reachableFunctions } from "./ir/references.ts";
import { prebuildLibrary } from "./prebuild.ts";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

function elaborate(libraries, edition, text) {
  const { world, project } = analyse(libraries, { entry: "main.mojo", files: { "main.mojo": text }, edition }, {});
  const functions = reachableFunctions(elaborateProject(world, project));
  const data = functions
    .flatMap(({ blocks }) => blocks.flatMap(({ instructions }) => instructions.flatMap(({ args }) => args)))
    .flatMap(({ op, imm }) => (op === "data" ? imm.block : []));
  return {
    code: functions.map((fn) => dumpFunctions([fn]).replaceAll(/data\d+/g, "data")),
    bytes: data.map(({ bytes }) => Buffer.from(bytes).toString("hex")),
    // The prebuilt functions and the others must mean one variable by each of the library's globals.
    globalCount: new Set(data.filter(({ kind }) => kind === "global")).size,
  };
}

test.each([
  ["0.5", "string_building/kernel.mojo", "fn main():\n    print(string_building(9), 0.5)\n"],
  ["1.2", "word_count/today.mojo", "def main() raises:\n    print(word_count(9), 0.5)\n"],
])(
  "a prebuilt library of %s changes no program, and spares the parsing of modules",
  { timeout: 0 },
  (edition, kernel, main) => {
    const sample = read(`scripts/prebuild/samples/${edition}.mojo`);
    const [plain, prebuilt] = [new Libraries({}), new Libraries({ [edition]: prebuildLibrary(edition, sample) })];
    for (const text of [`${read(`bench/kernels/${kernel}`)}\n${main}`, sample])
      expect(elaborate(prebuilt, edition, text)).toEqual(elaborate(plain, edition, text));
    const modulesOf = (libraries) => libraries.worldFor({ edition }, false).session.libraryModules.size;
    expect(modulesOf(prebuilt)).toBeLessThan(modulesOf(plain));
  },
);
