import { expect, test } from "vitest";
import { createCompiler } from "../index.ts";

const compiler = createCompiler();
const projectOf = (source, rest = {}) => ({
  entry: "main.mojo",
  ...rest,
  files: { "main.mojo": source, ...rest.files },
});
const HALF = "def main():\n    var n = 7\n    print(n / 2)\n";

test.each([
  ["0.5", HALF],
  ["0.7", "fn main():\n    let xs = List[Int](1)\n    for i in range(2):\n        print(i[])\n"],
  [
    "0.7",
    "fn main():\n    for i in range(2):\n        print(i[])\n    var xs = DynamicVector[Int]()\n    xs.push_back(1)\n",
  ],
  ["0.7", 'fn main():\n    for i in range(2):\n        print(i[])\n    var text: String = len("a")\n    print(text)\n'],
  ["24.6", "fn add(mut xs: List[Int]):\n    for x in xs:\n        x[] += 1\n"],
  ["25.7", "fn main():\n    var total = 0\n    totl = 1\n    print(total, totl)\n"],
  ["25.7", "fn main():\n    var total = 0\n    totl = 1\n    @parameter\n    fn f():\n        print(totl)\n"],
  ["24.6", "fn floor(mut n: Int):\n    n = int(2.5)\n"],
  ["25.7", "fn twice(mut n: Int):\n    n *= 2\n"],
  ["25.7", "from math import sqrt\n\ndef root(out x: Float64):\n    x = sqrt(2.0)\n"],
  ["1.2", "def twice(mut n: Int):\n    n *= 2\n"],
  ["1.2", "from std.math import sqrt\n\nfn main():\n    print(sqrt(2.0))\n"],
  ["1.2", "fn main():\n    comptime if True:\n        pass\n"],
])("%s is chosen for %j", (edition, source) => {
  expect(compiler.chooseEdition(projectOf(source))).toEqual({ edition, reason: "fits" });
  expect(compiler.check(projectOf(source)).filter(({ severity }) => severity === "error")).toEqual([]);
});

test("the nearest manifest that pins a version decides, unless an edition is named", async () => {
  const files = { "pixi.toml": '[dependencies]\nmojo = "1.0"', "src/pyproject.toml": "", "src/a.mojo": HALF };
  expect(compiler.chooseEdition({ entry: "src/a.mojo", files })).toEqual({ edition: "1.2", reason: "pinned" });
  const { edition } = await compiler.compile({ entry: "src/a.mojo", files, edition: "0.7" }, { optimize: false });
  expect(edition).toEqual({ edition: "0.7", reason: "named" });
});

test.each([
  ["0.5", "fn main():\n    let n = 1\n    n = 2\n", "immutable"],
  ["0.5", "fn main():\n    var total = 0\n    totl = 1\n", "undeclared-variable"],
  [
    "0.5",
    "fn main():\n    var total = 0\n    totl = 1\n    totl = 2\nfn f(totl: Int):\n    pass\n",
    "undeclared-variable",
  ],
  ["0.5", "fn main():\n    print(nothing)\n", "unknown-name"],
  ["1.2", "def f(mut n: Int):\n    print(nothing)\n", "unknown-name"],
])("a program that fits none has the errors of %s, which is named", (edition, source, code) => {
  expect(compiler.check(projectOf(source))).toMatchObject([
    { code, notes: [expect.stringContaining(`Mojo ${edition}`)] },
  ]);
});

test("a named edition stays only while the program is at home in it", () => {
  expect(compiler.chooseEdition(projectOf(HALF, { edition: "1.2" }))).toEqual({ edition: "1.2", reason: "named" });
  expect(compiler.chooseEdition(projectOf("let n = 1\n", { edition: "1.2" })).edition).toBe("0.5");
});

test("an edition is a rival only if the program could do something else there", () => {
  expect(compiler.rivalEdition(projectOf(HALF))).toBe("1.2");
  expect(compiler.rivalEdition(projectOf('def main():\n    print("a", 1 < 2)\n'))).toBeUndefined();
  expect(compiler.rivalEdition(projectOf("let n = 7\nprint(n / 2)\n"))).toBeUndefined();
});

test("the editor answers in the chosen edition", () => {
  const hover = compiler.editor.hover(projectOf("def f(mut n: Int):\n    n += 1\n"), "main.mojo", {
    line: 2,
    column: 5,
  });
  expect(JSON.stringify(hover)).toContain("n: Int");
});
