import { afterAll, expect, test } from "vitest";
import { createKindling, renderDiagnostic } from "../../package/node.ts";
import { seededRandom } from "../testing/random.ts";
import { randomMojoProgram } from "./testing/random-mojo.ts";
import { SPELLINGS_1_2, SPELLINGS_2023 } from "./testing/spellings.ts";

const FIRST_SEED = Number(process.env.KINDLING_FIRST_SEED ?? 1);
const SEEDS = Number(process.env.KINDLING_SEEDS ?? 8);

const kindling = createKindling();
afterAll(() => kindling.dispose());

async function linesPrinted(source, optimize) {
  const { diagnostics, outcome, stdout } = await kindling.run(source, { optimize });
  expect(diagnostics.filter(({ severity }) => severity === "error").map((error) => renderDiagnostic(error))).toEqual(
    [],
  );
  expect(outcome).toMatchObject({ kind: "exited", status: 0 });
  return stdout.trim().split("\n");
}

const seeds = Array.from({ length: SEEDS }, (_, index) => FIRST_SEED + index);
const EDITIONS = [
  ["0.5", SPELLINGS_2023],
  ["1.2", SPELLINGS_1_2],
];

test.each(seeds.flatMap((seed) => EDITIONS.map((edition) => [seed, ...edition])))(
  "random program %i of edition %s agrees interpreted, unoptimized and optimized",
  async (seed, edition, spellings) => {
    const source = randomMojoProgram(seededRandom(Math.imul(seed, 0x9e3779b1)), 4, spellings);
    const project = { entry: "main.mojo", files: { "main.mojo": source }, edition };
    const [interpreted, unoptimized] = await linesPrinted(project, false);
    const [, optimized] = await linesPrinted(project, true);
    expect(interpreted).toMatch(/^-?\d+$/);
    expect({ unoptimized, optimized }, source).toEqual({ unoptimized: interpreted, optimized: interpreted });
  },
);
