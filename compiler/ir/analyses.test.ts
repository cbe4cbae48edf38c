import { expect, test } from "vitest";
import { branch, constant, edgeTo, jump } from "../optimize/edit/build.ts";
import { addBlock, declareFunction, originAtLine, straightFunction } from "../testing/ir.ts";
import { analyzeCfg, dominanceFrontiers, dominates } from "./cfg.ts";
import { exitsOf, findLoops } from "./loops.ts";
import { printProgram } from "./print.ts";
import { BOOL, I32, I64 } from "./types.ts";
import { verifyFunction } from "./verify.ts";

/** Block `i` of the function leads to the blocks `successors[i]`. */
function graph(successors) {
  const fn = declareFunction([BOOL], []);
  const blocks = successors.map((_, index) => addBlock(fn, index === 0 ? [BOOL] : [])[0]);
  successors.forEach(([first, second], index) => {
    if (first === undefined) blocks[index].terminator = { kind: "return", values: [] };
    else if (second === undefined) blocks[index].terminator = jump(blocks[first]);
    else blocks[index].terminator = branch(blocks[0].params[0], edgeTo(blocks[first]), edgeTo(blocks[second]));
  });
  return { fn, blocks, numbers: (some) => some.map((block) => blocks.indexOf(block)).sort() };
}

test("dominators and frontiers of a diamond in a loop", () => {
  const { fn, blocks, numbers } = graph([[1], [2, 3], [4], [4], [1, 5], [], [5]]);
  const cfg = analyzeCfg(fn);
  expect(blocks[6].id).toBe(-1);
  expect(numbers(cfg.blocks.filter((block) => dominates(cfg, block, blocks[5])))).toEqual([0, 1, 4, 5]);
  const frontiers = dominanceFrontiers(cfg);
  expect([2, 4, 5].map((index) => numbers(frontiers[blocks[index].id]))).toEqual([[4], [1], []]);
});

test("nested loops come inner first, with their blocks and exits", () => {
  const { fn, numbers } = graph([[1], [2, 5], [3, 5], [2, 4], [1], []]);
  const forest = findLoops(analyzeCfg(fn));
  const [inner, outer] = forest.loops;
  expect([numbers(inner.blocks), numbers(outer.blocks)]).toEqual([
    [2, 3],
    [1, 2, 3, 4],
  ]);
  expect(inner.parent).toBe(outer);
  expect(numbers(exitsOf(forest, inner).map(({ edge }) => edge.target))).toEqual([4, 5]);
});

test("a very long function takes no JavaScript stack", () => {
  const count = 50_000;
  const { fn, blocks } = graph(Array.from({ length: count }, (_, at) => (at < count - 1 ? [at + 1, count - 1] : [])));
  expect(analyzeCfg(fn).dominator[blocks[count - 1].id]).toBe(0);
});

test("the verifier names what is wrong", () => {
  expect(() => verifyFunction(graph([[1, 2], [2], [1]]).fn)).toThrow("two ways in");
  const mixed = straightFunction([I64], (b, x) => [b.binary("add", x, constant(I32, 1n))]);
  expect(() => verifyFunction(mixed)).toThrow("cannot take (i64, i32)");
  const reordered = straightFunction([I64], (b, x) => [b.binary("mul", b.binary("add", x, 1n), x)]);
  verifyFunction(reordered);
  reordered.blocks[0].instructions.reverse();
  expect(() => verifyFunction(reordered)).toThrow("does not dominate");
});

test("a listing has the user's code, and its lines", () => {
  const library = straightFunction([], () => []);
  const user = straightFunction([I64], (b, x) => {
    b.origin = originAtLine(3);
    return [b.binary("add", x, 1n)];
  });
  expect(printProgram({ exports: new Map(Object.entries({ library, user })) })).toEqual([
    { text: "fn sample(i64) -> i64", startsFunction: "sample" },
    { text: "block0(%0: i64):" },
    { text: "  %1: i64 = add %0, 1", source: { path: "main.mojo", line: 3 } },
    { text: "  return %1" },
  ]);
});
