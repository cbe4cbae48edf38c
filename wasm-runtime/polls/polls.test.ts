import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createCompiler } from "../../compiler/index.ts";
import { adaptToJavaScriptCore } from "../browser/adapt.ts";
import { createNodeRunner } from "../node/index.ts";
import { allocateMemory } from "../program/guest-memory.ts";
import { connectPolls } from "./connect.ts";
import { withPolls } from "./insert.ts";

const compiler = createCompiler();
const compile = async (source, options) =>
  (await compiler.compile({ files: { "main.mojo": source }, entry: "main.mojo" }, options)).program;

test.each([
  ["an empty loop", "fn main():\n    while True:\n        pass"],
  [
    "a loop around short ones",
    "@no_inline\nfn step(n: Int) -> Int:\n    var x = n\n    for i in range(n & 7):\n        x = x * x + i\n    return x\nfn main():\n    var n = 1\n    while True:\n        n = step(n) + 1",
  ],
  [
    "a recursion",
    "fn fib(n: Int) -> Int:\n    return n if n < 2 else fib(n - 1) ^ fib(n - 2) * 3\nfn main():\n    print(fib(200))",
  ],
])("%s keeps polling", async (_, source) => {
  const program = await compile(source, { threads: false });
  const memory = allocateMemory(program.memory);
  const kindling = new Proxy({}, { get: (_, name) => (name === "memory" ? memory : () => {}) });
  const { exports } = (await WebAssembly.instantiate(withPolls(program.wasm), { kindling })).instance;
  let polls = 0;
  connectPolls(exports, () => {
    if (++polls === 3) throw new Error("terminated");
  });
  exports.initialize();
  expect(() => exports.main()).toThrow("terminated");
});

test.each(["simd", "mandelbrot", "ownership"])("the example %s stays valid with markers and polls", async (name) => {
  const source = readFileSync(new URL(`../../public/examples/${name}/main.mojo`, import.meta.url), "utf8");
  const program = await compile(source, { threads: true });
  expect(() => new WebAssembly.Module(adaptToJavaScriptCore(program))).not.toThrow();
});

test("a program with polls computes what it did", async () => {
  const source = `from algorithm import parallelize
from os.atomic import Atomic
fn main():
    var total = Atomic[DType.int64](0)
    @parameter
    fn add(task: Int):
        var x = task
        for i in range(200_000):
            x = (x * 31 + i) % 1000003
        total += x
    parallelize[add](8)
    print(total.value)`;
  const program = await compile(source, { threads: true });
  const runner = createNodeRunner({ threadCount: 2, keepWarm: false });
  const outputOf = async (wasm) => {
    let text = "";
    await runner.run({ ...program, wasm }, { onEvent: (event) => (text += event.text) }).outcome;
    return text;
  };
  const plain = await outputOf(program.wasm);
  expect(plain).toMatch(/^\d+\n$/);
  expect(await outputOf(withPolls(program.wasm))).toBe(plain);
  runner.dispose();
});
