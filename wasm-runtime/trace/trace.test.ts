import { afterEach, beforeEach, expect, test } from "vitest";
import { createCompiler } from "../../compiler/index.ts";
import { adaptToJavaScriptCore } from "../browser/adapt.ts";
import { renderFailure } from "../failure.ts";
import { serve } from "../program/worker.ts";
import { createRunner } from "../runner.ts";
import { WorkerSupervisor } from "../supervisor.ts";

const compiler = createCompiler();
const { prepareStackTrace, stackTraceLimit } = Error;

/** Has V8 word its traces as JavaScriptCore does. */
function dropOffsets() {
  Error.prepareStackTrace = (_, calls) => calls.map((call) => String(call).replace(/:0x\w+\)?$/, "")).join("\n");
}

afterEach(() => Object.assign(Error, { prepareStackTrace, stackTraceLimit }));
beforeEach(() => {
  Error.prepareStackTrace = undefined;
});

/** Runs the program on this thread, where the wording of traces can be changed. */
async function failureOf(program, adapt = adaptToJavaScriptCore) {
  const spawn = ({ onMessage }) => ({
    post: (job) => serve(job, { post: onMessage, compile: (wasm) => new WebAssembly.Module(wasm) }),
    terminate() {},
  });
  const supervisor = new WorkerSupervisor({ sharedMemory: false, cores: 1, keepWarm: false, spawn });
  const runner = createRunner({
    supervisor: async () => supervisor,
    pauseMilliseconds: 0,
    python: { connect() {} },
    adapt,
  });
  return (await runner.run(program).outcome).failure;
}

async function compile(source, options) {
  const files = { "main.mojo": `from sys import argv\n${source}` };
  const { program, diagnostics } = await compiler.compile(
    { files, entry: "main.mojo" },
    { threads: false, ...options },
  );
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return program;
}

const PROGRAMS = {
  "a division": `@no_inline
fn ratio(a: Int, b: Int) -> Int:
    let first = a // (b + 1)
    return first // b
fn main():
    print(ratio(1, len(argv())))
    print(ratio(1, len(argv()) - 1))
    print(ratio(2, len(argv())))`,
  "an abort": `from os import abort
fn main():
    print("before")
    if len(argv()) == 1:
        abort()
    print("after")`,
  "an allocation": `fn main():
    let small = Pointer[Int].alloc(len(argv()))
    let large = Pointer[Int].alloc(len(argv()) << 40)
    print(small.load(0), large.load(0))`,
  "a call through a pointer": `fn invert(a: Int) -> Int:
    return 1 // a
fn same(a: Int) -> Int:
    return a
fn main():
    var chosen: fn (Int) -> Int = same
    if len(argv()) == 1:
        chosen = invert
    print(chosen(1))
    print(chosen(0))`,
};

test.each(
  Object.entries(PROGRAMS).flatMap(([name, source]) =>
    [{ optimize: true }, { optimize: false }, { inspect: true }].map((options) => [name, options, source]),
  ),
)("without offsets, %s has the same lines, given %j", async (_, options, source) => {
  const program = await compile(source, options);
  const exact = await failureOf(program, null);
  expect(exact.frames).not.toEqual([]);
  expect(await failureOf(program)).toEqual(exact);
  dropOffsets();
  expect(await failureOf(program)).toEqual(exact);
});

const STRAY = `@no_inline
fn peek(p: Pointer[Int], i: Int) -> Int:
    print(1 // len(argv()))
    return p.load(i)
fn main():
    let p = Pointer[Int].alloc(2)
    print(peek(p, len(argv())))
    print(peek(p, len(argv()) << 27))`;

test("without offsets, the engine's own check of an address names the function, and checked mode the line", async () => {
  dropOffsets();
  const places = async (options) => renderFailure(await failureOf(await compile(STRAY, options))).match(/ at .*\)/g);
  expect(await places({})).toEqual([" at peek (main.mojo)", " at main (main.mojo:9:11)"]);
  expect((await places({ checked: true })).slice(0, 2)).toEqual([
    " at peek (main.mojo:5:12)",
    " at main (main.mojo:9:11)",
  ]);
});

test("without offsets, no line is taken from another call of the same function", async () => {
  dropOffsets();
  const source = `@no_inline
fn inner(n: Int) -> Int:
    if n == 2:
        _ = outer(False)
    return 1 // (n - 2)
@no_inline
fn outer(first: Bool) -> Int:
    if first:
        return inner(2)
    return inner(1)
fn main():
    print(outer(True))`;
  const text = renderFailure(await failureOf(await compile(source, { optimize: false })));
  expect(text.match(/ at .*\)/g)).toEqual([
    " at inner (main.mojo:6:12)",
    " at outer (main.mojo)",
    " at main (main.mojo:13:11)",
  ]);
});
