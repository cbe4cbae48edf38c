import { afterEach, expect, test, vi } from "vitest";
import { locateFailure, renderFailure } from "./failure.ts";
import { describeFailure } from "./program/faults.ts";
import { allocateMemory } from "./program/guest-memory.ts";

const frame = (functionName, line) => ({ path: "main.mojo", line, column: 5, functionName });
const RANGES = [
  { offset: 0x10, frames: [] },
  { offset: 0x40, frames: [frame("ratio", 2), frame("step", 6)] },
  { offset: 0x80, frames: [frame("main", 9)] },
];

const explain = (message, stack) =>
  renderFailure(locateFailure(describeFailure(Object.assign(new Error(message), { stack })), { codeRanges: RANGES }));

afterEach(() => vi.unstubAllGlobals());

test.each([
  [
    "V8",
    "divide by zero",
    `RuntimeError: divide by zero
    at wasm://wasm/5d1c:wasm-function[2]:0x1f
    at step (wasm://wasm/5d1c:wasm-function[3]:0x40)
    at wasm://wasm/5d1c:wasm-function[4]:0x9a
    at run (blob:null/1:1:200)`,
  ],
  [
    "SpiderMonkey",
    "integer divide by zero",
    `@blob:null/1 line 1 > WebAssembly.Module:wasm-function[2]:0x1f
step@blob:null/1 line 1 > WebAssembly.Module:wasm-function[3]:0x40
@blob:null/1 line 1 > WebAssembly.Module:wasm-function[4]:0x9a
run@blob:null/1:1:200
`,
  ],
])("a trap in %s's words names its cause and the user's lines", (_, message, stack) => {
  expect(explain(message, stack).split("\n")).toEqual([
    "Run-time error: integer division by zero",
    "  at ratio (main.mojo:2:5)",
    "  at step (main.mojo:6:5)",
    "  at main (main.mojo:9:5)",
  ]);
});

test("recursion is told once", () => {
  const text = explain("too much recursion", "@x:wasm-function[4]:0x9a\n".repeat(100));
  expect(text).toMatch(/^Run-time error: stack overflow.*\n {2}at main \(main.mojo:9:5\), repeatedly$/);
});

test("a recursion through several functions is told once, before what led to it", () => {
  const text = explain("too much recursion", `${"@x:wasm-function[3]:0x40\n".repeat(50)}@x:wasm-function[4]:0x9a`);
  expect(text.split("\n").slice(1)).toEqual([
    "  at ratio (main.mojo:2:5), repeatedly",
    "  at step (main.mojo:6:5), repeatedly",
    "  at main (main.mojo:9:5)",
  ]);
});

test("a device that refuses a large shared memory gets a smaller one", () => {
  class FrugalMemory {
    constructor({ maximum }) {
      if (maximum > 5000) throw new RangeError("could not allocate memory");
      this.maximum = maximum;
    }
  }
  vi.stubGlobal("WebAssembly", { Memory: FrugalMemory });
  expect(allocateMemory({ initialPages: 200, shared: true }).maximum).toBe(4096);
  expect(() => allocateMemory({ initialPages: 6000, shared: true })).toThrow("out of memory");
});
