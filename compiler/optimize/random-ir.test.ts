import { expect, test } from "vitest";
import { dumpProgram } from "../ir/print.ts";
import { I64 } from "../ir/types.ts";
import { verifyProgram } from "../ir/verify.ts";
import { addressOf, dataBlock, instantiate, straightFunction } from "../testing/ir.ts";
import { seededRandom } from "../testing/random.ts";
import { Optimizer } from "./optimize.ts";
import { ARRAY_BYTES, randomFunction } from "./testing/random-ir.ts";

const FIRST_SEED = Number(process.env.KINDLING_FIRST_SEED ?? 1);
const SEEDS = Number(process.env.KINDLING_SEEDS ?? 60);

/** `run` passes arrays that are apart, the same or overlapping. `addresses` says where they are. */
function randomProgram(seed) {
  const random = seededRandom(Math.imul(seed, 0x9e3779b1));
  const bytes = () => Array.from({ length: 2 * ARRAY_BYTES }, () => (random(3) ? random(64) : 0));
  const arrays = [0, 1, 2].map(() => addressOf(dataBlock(bytes(), "global")));
  const fn = randomFunction(random);
  const run = straightFunction([I64], (b, number) => {
    const pointer = () => b.offset(arrays[random(3)], [0, 0, 8, 16, 512][random(5)]);
    return b.call(fn, [pointer(), pointer(), pointer(), number]);
  });
  const addresses = straightFunction([], () => arrays);
  return { exports: new Map(Object.entries({ run, addresses })) };
}

async function outcomeOf(program) {
  const { exports, view } = await instantiate(Object.fromEntries(program.exports), { optimize: false });
  const results = [0n, 5n, 1234567n, -77n].map((number) => exports.run(number));
  const memory = exports.addresses().map((start) => Buffer.from(view.buffer, start, 2 * ARRAY_BYTES).toString("hex"));
  return { results, memory };
}

test("random IR computes the same, and leaves the same memory, when optimized", { timeout: SEEDS * 5000 }, async () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const program = randomProgram(seed);
    verifyProgram(program);
    const before = dumpProgram(program);
    const optimized = new Optimizer().optimize(program);
    expect(() => verifyProgram(optimized), `seed ${seed}`).not.toThrow();
    expect(dumpProgram(program), `seed ${seed} changed its input`).toBe(before);
    expect(await outcomeOf(optimized), `seed ${seed}`).toEqual(await outcomeOf(program));
  }
});
