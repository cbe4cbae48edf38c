import { describe, expect, test } from "vitest";
import { createCompiler } from "../compiler.ts";

const compiler = createCompiler();
const messages = (files, options) =>
  compiler.check({ entry: "main.mojo", files }, options).map(({ message }) => message);

describe("a check after an edit", () => {
  const afterEdit = (text, from, to, others = {}) => {
    expect(messages({ "main.mojo": text, ...others })).toEqual([]);
    return messages({ "main.mojo": text.replace(from, to), ...others });
  };
  const USER =
    "fn width() -> Int:\n    return 2\nfn user():\n    let v: SIMD[DType.int8, width()] = SIMD[DType.int8, 2]()\n";

  test("sees a changed signature from an unchanged body", () => {
    expect(afterEdit("fn f(a: Int):\n    pass\nfn g():\n    f(1)\n", "a: Int", "")).toEqual([
      expect.stringMatching(/invalid call/),
    ]);
  });

  test("sees a changed body from a type that runs it, even after other edits", () => {
    const text = `${USER}fn other():\n    pass\n`;
    messages({ "main.mojo": text.replace("pass", "_ = 1") });
    expect(afterEdit(text, "return 2", "return 4")).toEqual([expect.stringMatching(/cannot convert/)]);
  });

  test("still reports what an unchanged body got wrong, or imported", () => {
    const text = "fn f():\n    from util import a\n    missing()\nfn g():\n    pass\n";
    const check = (main) => messages({ "main.mojo": main, "util.mojo": "alias a = lost\n" });
    expect([check(text), check(text.replace("pass", "_ = 1"))]).toEqual(
      Array(2).fill(["unknown name 'missing'", "unknown name 'lost'"]),
    );
  });
});

test("instantiating finds a failed constraint, without measuring a search", () => {
  const files = {
    "main.mojo": `from autotune import autotune, search
fn forked() -> Int:
    return autotune(1, 2)
fn pick(candidates: Pointer[fn () -> Int], count: Int) -> Int:
    while True:
        pass
fn positive[n: Int]():
    constrained[n > 0, "too small"]()
fn main():
    alias best: fn () -> Int
    search[fn () -> Int, forked, pick -> best]()
    print(best())
    positive[0]()
`,
  };
  expect([messages(files), messages(files, { instantiate: true })]).toEqual([[], ["constraint failed: too small"]]);
});

test("trying an overload that loses gives no warning", () => {
  const files = { "main.mojo": "def main():\n    print(String(1))\n" };
  expect(createCompiler().check({ entry: "main.mojo", files, edition: "24.6" })).toEqual([]);
});
