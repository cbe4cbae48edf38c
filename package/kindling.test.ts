import { setTimeout as delay } from "node:timers/promises";
import { afterAll, expect, test } from "vitest";
import { createKindling } from "./node.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

test("checks, and runs only what has no errors", async () => {
  const wrong = "fn main():\n    print(missing)\n";
  expect(kindling.check(wrong)).toMatchObject([{ severity: "error", location: { start: { line: 2 } } }]);
  expect((await kindling.run(wrong)).outcome).toBeUndefined();
  expect(await kindling.run('fn main():\n    print("🔥")\n')).toMatchObject({ stdout: "🔥\n", outcome: { status: 0 } });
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
