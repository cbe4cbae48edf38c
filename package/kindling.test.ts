import { setTimeout as delay } from "node:timers/promises";
import { afterAll, expect, test } from "vitest";
import { createKindling, renderFailure } from "./node.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

test("checks, and runs only what has no errors", async () => {
  const wrong = "fn main():\n    print(missing)\n";
  expect(kindling.check(wrong)).toMatchObject([{ severity: "error", location: { start: { line: 2 } } }]);
  expect((await kindling.run(wrong)).outcome).toBeUndefined();
  expect(await kindling.run('fn main():\n    print("🔥")\n')).toMatchObject({ stdout: "🔥\n", outcome: { status: 0 } });
});

test.each([
  ["0.5", "testing", "fn NAME():", "_ = "],
  ["0.7", "testing", "fn NAME() raises:", ""],
  ["1.2", "std.testing", "def NAME() raises:", ""],
])(
  "each test function of edition %s runs alone, and a failure has its line and values",
  async (edition, module, head, use) => {
    const tests = { test_same: "assert_equal(2, 2)", test_other: "assert_equal(41, 42)", helper: "assert_equal(0, 1)" };
    const functions = Object.entries(tests).map(([name, call]) => `${head.replace("NAME", name)}\n    ${use}${call}\n`);
    const endless = `${head.replace("NAME", "test_endless")}\n    while True:\n        print("on")\n`;
    const project = {
      files: { "t.mojo": `from ${module} import assert_equal\n${functions.join("")}${endless}` },
      entry: "t.mojo",
      edition,
    };
    const stop = new AbortController();
    const onEvent = ({ text }) => text?.startsWith("on") && stop.abort();
    const { results } = await kindling.test(project, { onEvent, signal: stop.signal });
    expect(results).toMatchObject([
      { test: { name: "test_same", location: { start: { line: 2 } } }, passed: true },
      { test: { name: "test_other" }, passed: false },
    ]);
    const { output, outcome } = results[1];
    const said = output + (outcome.failure ? renderFailure(outcome.failure) : "");
    for (const fact of ["t.mojo:5:", "41", "42"]) expect(said).toContain(fact);
  },
);

test("a file with main, or a script, is one test, and a file that does nothing has none", async () => {
  const verdicts = async (source, options) =>
    (await kindling.test(source, options)).results?.map(({ test, outcome }) => [
      test.name,
      outcome.status ?? outcome.kind,
    ]);
  expect(await verdicts('def test_a():\n    raise Error("no")\ndef main():\n    pass\n')).toEqual([["main", 0]]);
  expect(await verdicts("while True:\n    pass\n", { timeoutSeconds: 0.01 })).toEqual([["main", "stopped"]]);
  expect(await verdicts("def test_takes(x):\n    pass\n")).toEqual([]);
  expect(await verdicts("print(missing)")).toBeUndefined();
  const counting =
    "var n = 0\ndef test_a():\n    n += 1\ndef test_b():\n    if n > 0:\n        raise Error()\ndef test_c():\n    pass\n";
  expect(await verdicts(counting, { filter: ({ name }) => name !== "test_c" })).toEqual([
    ["test_a", 0],
    ["test_b", 0],
  ]);
});

test("the prompt comes before the request for input, whose answer may be long", async () => {
  const log = [];
  const answers = ["x".repeat(100_000), "y\r\nlast"];
  await kindling.run('def main():\n    print(input(), len(input("? ")), input())\n', {
    stdin: "preset\n",
    onEvent: (event) => log.push(event.text),
    onInput: async () => {
      log.push("<asked>");
      return answers.shift();
    },
  });
  expect(log.join("")).toBe("? <asked><asked><asked>preset 100001 last\n");
});

test("files that a program changes are reported, even if it then fails", async () => {
  const source = `from os import remove, abort
def main():
    remove("old.txt")
    var file = open("data/new.txt", "w")
    file.write(open("data/in.txt").read() + "!")
    if len(open("data/in.txt").read()) > 0:
        abort()
    file.close()
`;
  const changes = [];
  const { outcome } = await kindling.run(source, {
    files: { "old.txt": "", "data/in.txt": "hi" },
    onEvent: ({ path, bytes }) => changes.push([path, bytes && new TextDecoder().decode(bytes)]),
  });
  expect(changes).toEqual([
    ["old.txt", undefined],
    ["data/new.txt", "hi!"],
  ]);
  expect(outcome).toMatchObject({ kind: "failed", failure: { cause: "aborted", frames: [{ line: 7 }] } });
});

test("a slow reader holds an endless printer back, and a signal stops it", async () => {
  const stop = new AbortController();
  const sizes = [];
  const { outcome } = await kindling.run(`fn main():\n    while True:\n        print("${"x".repeat(999)}")\n`, {
    signal: stop.signal,
    onEvent: async ({ text }) => {
      if (sizes.push(text.length) === 4) stop.abort();
      await delay(100);
    },
  });
  expect(outcome).toEqual({ kind: "stopped" });
  expect(sizes).toHaveLength(4);
  expect(Math.max(...sizes)).toBeLessThan(300_000);
});

test("a program compiled without threads gives the same result", async () => {
  const source = `from algorithm import parallelize
from runtime.llcl import num_cores
fn main():
    var total = Atomic[DType.int64](0)
    @parameter
    fn add(i: Int):
        total += len(String(i))
    parallelize[add](100, 4)
    print(total.value, num_cores())
`;
  const { program } = await kindling.compile(source, { threads: false });
  let output = "";
  await kindling.runner.run(program, { onEvent: (event) => (output += event.text) }).outcome;
  expect(output).toBe("190 1\n");
});

test("a search prints the same when its result comes from the cache", async () => {
  const source = `from autotune import autotune, search
from time import now

fn forked() -> Int:
    alias n = autotune(1, 2)
    return n

fn last(candidates: Pointer[fn () -> Int], count: Int) -> Int:
    print("measured at", now())
    return count - 1

fn main():
    alias best: fn () -> Int
    search[fn () -> Int, forked, last -> best]()
    print(best())
`;
  const stored = new Map();
  const cache = { get: async (key) => stored.get(key), set: async (key, value) => void stored.set(key, value) };
  const { stdout } = await kindling.run(source, { tuning: { cache } });
  expect(stdout).toMatch(/^measured at \d+\n2\n$/);
  expect((await kindling.run(source, { tuning: { cache } })).stdout).toBe(stdout);
  expect((await kindling.run(source, { tuning: { cache, retune: true } })).stdout).not.toBe(stdout);
});
