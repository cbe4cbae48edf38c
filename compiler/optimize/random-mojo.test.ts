import { afterAll, expect, test } from "vitest";
import { createKindling, renderDiagnostic } from "../../package/node.ts";
import { seededRandom } from "../testing/random.ts";
import { randomMojoProgram } from "./testing/random-mojo.ts";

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

test.each(Array.from({ length: SEEDS }, (_, index) => FIRST_SEED + index))(
  "random program %i agrees interpreted, unoptimized and optimized",
  async (seed) => {
    const source = randomMojoProgram(seededRandom(Math.imul(seed, 0x9e3779b1)), 4);
    const [interpreted, unoptimized] = await linesPrinted(source, false);
    const [, optimized] = await linesPrinted(source, true);
    expect(interpreted).toMatch(/^-?\d+$/);
    expect({ unoptimized, optimized }, source).toEqual({ unoptimized: interpreted, optimized: interpreted });
  },
);
