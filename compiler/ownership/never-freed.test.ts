// Generated programs without a raw pointer: each is rejected, or runs in checked mode and prints what a model does.
// FUZZ_SEED and FUZZ_PROGRAMS make another or a longer run.
import { afterAll, expect, test } from "vitest";
import { createKindling } from "../../package/node.ts";
import { seededRandom } from "../testing/random.ts";
import { PRELUDE } from "./testing/case-prelude.ts";
import { randomCase } from "./testing/random-cases.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

const CASES_IN_A_PROGRAM = 50;
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.FUZZ_PROGRAMS ?? 2) }, (_, i) => FIRST_SEED + i);

function programOf(cases, edition) {
  const calls = cases.map(({ call }) => `    print("==")\n    ${call}\n`);
  const text = `${PRELUDE}${cases.map(({ source }) => source).join("")}fn main() raises:\n${calls.join("")}`;
  return { entry: "main.mojo", files: { "main.mojo": text }, edition };
}

/** The errors in each case. */
async function errorsIn(cases, edition) {
  const project = programOf(cases, edition);
  const errors = (await kindling.check(project)).filter(({ severity }) => severity === "error");
  let end = PRELUDE.split("\n").length;
  return cases.map(({ source }) => {
    const start = end;
    end += source.split("\n").length - 1;
    return errors.filter(({ location }) => location.start.line >= start && location.start.line < end);
  });
}

test.each(seeds)("seed %i", { timeout: 0 }, async (seed) => {
  const random = seededRandom(seed * 7919);
  const edition = seed % 2 ? "0.5" : "0.7";
  const cases = Array.from({ length: CASES_IN_A_PROGRAM }, (_, i) => randomCase(`case${i}`, random));
  const errors = await errorsIn(cases, edition);
  for (const [i, { source, mayDangle, mustBeRejected }] of cases.entries()) {
    const unexpected = errors[i].filter(({ code }) => !(mayDangle && code === "dangling-reference"));
    expect
      .soft(
        unexpected.map(({ message, location }) => `${message}: ${location.lineText}`),
        source,
      )
      .toEqual([]);
    if (mustBeRejected) expect.soft(errors[i].length, `a reference dangles in\n${source}`).toBeGreaterThan(0);
  }

  const accepted = cases.filter(({ mustBeRejected }, i) => errors[i].length === 0 && !mustBeRejected);
  expect(accepted.length).toBeGreaterThan(cases.length / 2);
  const { stdout, stderr, outcome, diagnostics } = await kindling.run(programOf(accepted, edition), {
    checked: true,
    optimize: false,
  });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const printed = stdout.split("==\n").slice(1);
  for (const [i, text] of printed.entries()) expect.soft(text, accepted[i].source).toBe(accepted[i].output ?? text);
  expect(outcome, stderr).toMatchObject({ kind: "exited", status: 0 });
  expect(printed.length).toBe(accepted.length);
});
