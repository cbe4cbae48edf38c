import { describe, expect, test } from "vitest";
import { makeValue } from "../ir/ir.ts";
import { BIGINT, I32, I64, PTR, U8, VOID } from "../ir/types.ts";
import { branch, constant, edgeTo, jump, makeSlot } from "../optimize/edit/build.ts";
import { addBlock, addressOf, dataBlock, declareFunction, originAtLine, straightFunction } from "../testing/ir.ts";
import { InterpretError, interpret } from "./interpret.ts";

const run = (fn, args = [], options = {}) => interpret(fn, args, { ensureBody() {}, ...options });
const runBody = (body, options) => run(straightFunction([], body), [], options);
const allocate = (b, size) => b.emit("compileTimeAlloc", PTR, [constant(I64, size), constant(I64, 8n)]);

/** `n == 0 ? 0 : n + self(n - 1)` */
function fillTriangular(fn) {
  const [[entry, b], [base], [step, c]] = [addBlock(fn, [I64]), addBlock(fn), addBlock(fn)];
  const [n] = entry.params;
  entry.terminator = branch(b.compare("eq", n, 0n), edgeTo(base), edgeTo(step));
  base.terminator = { kind: "return", values: [n] };
  step.terminator = { kind: "return", values: [c.binary("add", n, c.call(fn, [c.binary("sub", n, 1n)])[0])] };
}

test("asks for bodies as they are needed, and recurses without the JavaScript stack", () => {
  const fn = declareFunction([I64], [I64]);
  expect(run(fn, [[9000n]], { ensureBody: fillTriangular }).results).toEqual([[40_504_500n]]);
  expect(() => run(fn, [[-1n]])).toThrow("limit");
});

describe("results", () => {
  test("memory becomes blocks whose pointers are relocations, through copies too", () => {
    const text = dataBlock([1, 2, 3]);
    const helper = straightFunction([], () => []);
    const fn = straightFunction([PTR], (b, result) => {
      const heap = allocate(b, 12n);
      b.store(heap, addressOf(text));
      b.store(heap, makeValue("function", PTR, [], helper), 4);
      b.store(heap, b.offset(heap, 12), 8);
      b.emit("copyBytes", VOID, [result, heap, constant(I64, 12n)]);
      b.store(result, constant(U8, 5n), 4);
      return [heap, constant(PTR, 0n)];
    });
    const { results, memory } = run(fn, [], { resultMemory: { size: 12, align: 4 } });
    const [{ block }, nothing] = results;
    expect([block.kind, memory.kind, nothing]).toEqual(["heap", "constant", [0n]]);
    expect(block.relocations[0].target.block).toBe(text);
    expect(block.relocations[1].target).toBe(helper);
    expect(memory.relocations.map(({ offset, target }) => [offset, target.offset])).toEqual([
      [0, 0],
      [8, 12],
    ]);
    expect(memory.relocations[1].target.block).toBe(block);
  });

  test("an input is never changed: writing through it gives new blocks", () => {
    const [outer, inner] = [dataBlock([0, 0, 0, 0]), dataBlock([1], "heap")];
    outer.relocations.push({ offset: 0, target: { block: inner, offset: 0 } });
    const fn = straightFunction([PTR], (b, pointer) => {
      b.store(b.load(PTR, pointer), constant(U8, 2n));
      return [pointer];
    });
    const [{ block }] = run(fn, [{ block: outer, offset: 0 }]).results;
    expect([inner.bytes[0], block.relocations[0].target.block.bytes[0]]).toEqual([1, 2]);
  });

  test("an unbounded integer in memory outlives the evaluation", () => {
    const huge = -(3n ** 200n);
    const write = straightFunction([PTR], (b, result) => b.store(result, constant(BIGINT, huge)));
    const { memory } = run(write, [], { resultMemory: { size: 4, align: 4 } });
    expect(runBody((b) => [b.load(BIGINT, addressOf(memory))]).results).toEqual([[huge]]);
  });
});

describe("failures", () => {
  const afterFree = (b) => {
    const pointer = allocate(b, 8n);
    b.emit("compileTimeFree", VOID, [pointer]);
    return pointer;
  };

  test.each([
    ["division by zero", (b) => [b.binary("floorMod", constant(I32, 1n), 0n)]],
    ["null", (b) => [b.load(I32, constant(PTR, 0n))]],
    ["invalid address", (b) => [b.load(I64, makeSlot(I32))]],
    ["invalid address", (b) => [b.load(I64, afterFree(b))]],
    ["already freed", (b) => void b.emit("compileTimeFree", VOID, [afterFree(b)])],
    ["limit", (b) => [allocate(b, 1n << 40n)]],
    ["limit", (b) => [b.binary("shl", constant(BIGINT, 1n), 1n << 40n)]],
    ["global variable", (b) => [b.load(U8, addressOf(dataBlock([1], "global")))]],
    ["not available at compile time", (b) => void b.emit("callHost", VOID, [], "write")],
    ["hi", (b) => void b.emit("compileTimeFail", VOID, [addressOf(dataBlock([104, 105])), constant(I64, 2n)])],
  ])("%s", (reason, body) => {
    expect(() => runBody(body)).toThrow(reason);
  });

  test("an endless loop", () => {
    const fn = declareFunction([], []);
    const [[entry], [loop, b]] = [addBlock(fn), addBlock(fn)];
    b.emit("compileTimeFree", VOID, [allocate(b, 100_000n)]);
    entry.terminator = jump(loop);
    loop.terminator = jump(loop);
    expect(() => run(fn)).toThrow(/limit of .* steps/);
  });

  test("name their lines, innermost first", async () => {
    const inner = straightFunction([], (b) => {
      b.origin = originAtLine(1, originAtLine(2));
      return [b.load(I32, constant(PTR, 0n))];
    });
    const error = await (async () =>
      runBody((b) => {
        b.origin = originAtLine(3);
        return b.call(inner, []);
      }))().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InterpretError);
    expect(error.origins.map((origin) => origin.functionName)).toEqual(["at1", "at2", "at3"]);
  });
});

test("a host can read the interpreter's memory", () => {
  const callHost = (_, [address], memory) => BigInt(memory.getUint8(Number(address)));
  const { results } = runBody((b) => [b.emit("callHost", I32, [addressOf(dataBlock([7], "global"))], "peek")], {
    callHost,
  });
  expect(results).toEqual([[7n]]);
});
