import { afterAll, describe, expect, test } from "vitest";
import { createKindling } from "../../package/node.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");

describe("long but flat code runs", () => {
  test.each([
    [
      "an elif of 2,000 branches",
      `fn f(n: Int) -> Int:\n    if n < 0:\n        return -1\n${lines(2000, (i) => `    elif n == ${i}:\n        return ${i * 3}\n`)}    return 0\nprint(f(1999))`,
      "5997",
    ],
    ["a sum of 5,000 variables", `fn f(n: Int) -> Int:\n    return n${" + n".repeat(4999)}\nprint(f(2))`, "10000"],
    ["a sum of 5,000 literals", `print(1${" + 1".repeat(4999)})`, "5000"],
    [
      "2,000 conditions",
      `fn f(n: Int) -> Bool:\n    return n == 0${lines(2000, (i) => ` or n == ${i}`)}\nprint(f(1999), f(-1))`,
      "True False",
    ],
    [
      "a table of 10,000 elements",
      `alias table = StaticTuple[10000, Int](${lines(10_000, (i) => `${i * 2}, `)})\nvar i = 9999\nprint(table[i])`,
      "19998",
    ],
    [
      "a run-time table of 10,000 elements",
      `fn main():\n    let table = VariadicList[Float32](${lines(10_000, (i) => `${i}.5, `)})\n    print(table[9999])`,
      "9999.5",
    ],
    [
      "a chain of 2,000 functions",
      `${lines(2000, (i) => `fn f${i}() -> Int:\n    return f${i + 1}() + 1\n`)}fn f2000() -> Int:\n    return 0\nprint(f0())`,
      "2000",
    ],
    [
      "a chain of 2,000 aliases",
      `alias a0 = 0\n${lines(2000, (i) => `alias a${i + 1} = a${i} + 1\n`)}print(a2000)`,
      "2000",
    ],
  ])("%s", async (_, source, output) => {
    const { diagnostics, stdout } = await kindling.run(source);
    expect(diagnostics.map(({ message }) => message)).toEqual([]);
    expect(stdout).toBe(`${output}\n`);
  });
});

describe("past a limit comes a refusal that has a place", () => {
  test.each([
    ["compile-time recursion", "fn f(n: Int) -> Int:\n    return f(n + 1) + 1\nalias a = f(0)\nprint(a)"],
    ["compile-time memory", "fn f() -> Int:\n    return Pointer[Int].alloc(1 << 27).load()\nalias a = f()\nprint(a)"],
    [
      "aliases that instantiate for ever",
      "\nfn f[n: Int]() -> Int:\n    alias a = f[n + 1]()\n    return a\nprint(f[0]())",
    ],
    ["inlining for ever", "@always_inline\nfn f[n: Int]() -> Int:\n    return f[n + 1]()\nprint(f[0]())"],
    ["types that double for ever", "\nfn f[T: AnyType](x: T):\n    f((x, x))\nf(1)"],
    [
      "a struct that nests for ever",
      "struct S[n: Int]:\n    var p: Pointer[S[n + 1]]\n    @staticmethod\n    fn f():\n        S[n + 1].f()\nS[0].f()",
    ],
    ["a literal", "\nalias a = 2 ** 1000000\nprint(a)"],
    ["a SIMD width", "\nprint(SIMD[DType.int8, 1 << 20](1))"],
    ["a value", "\nvar a = StaticTuple[1 << 30, Int]()\nprint(a[0])"],
    ["an unroll factor", "fn main():\n    @unroll(1 << 20)\n    for i in range(9):\n        print(i)"],
    ["unrolling by parameter", "from algorithm import unroll\nfn f[i: Int]():\n    pass\nunroll[100_000_000, f]()"],
  ])("%s", async (_, source) => {
    const [problem] = (await kindling.compile(source)).diagnostics;
    expect(problem.message).toMatch(/limit/);
    expect(problem.location.start.line).toBeGreaterThan(1);
  });
});
