import { afterAll, expect, test } from "vitest";
import { createKindling } from "./node.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

test("with a mark, a script reports each cell and its last value", async () => {
  const cells = [
    "fn loud() -> Int:\n    print('working')\n    return 42\nloud()",
    "1.5\nlet name = String('Ada')",
    "# nothing here",
    "name",
    "fn print(n: Int):\n    pass\nprint(1)",
    "@value\nstruct Point:\n    var x: Int\nPoint(1)",
    "SIMD[DType.int8, 2](1, 2)",
    "'alone'",
  ];
  const source = cells.map((cell) => `# %%\n${cell}\n`).join("");
  const { program, diagnostics } = await kindling.compile(source, { cellMark: "@" });
  expect(diagnostics).toEqual([]);
  let printed = "";
  await kindling.runner.run(program, { onEvent: ({ text }) => (printed += text ?? "") }).outcome;
  expect(printed.trimEnd().split("\n")).toEqual([
    '@{"line":2}',
    "working",
    '@{"type":"Int","isText":false}',
    "42",
    '@{"line":7}',
    '@{"line":12}',
    '@{"type":"String","isText":true}',
    "Ada",
    '@{"line":14}',
    '@{"line":19}',
    '@{"type":"Point","isText":false}',
    '@{"line":23}',
    '@{"type":"SIMD[DType.int8, 2]","isText":false}',
    "[1, 2]",
    '@{"line":25}',
    '@{"type":"StringLiteral","isText":true}',
    "alone",
  ]);
  expect((await kindling.run(source)).stdout).toBe("working\n");
});

test.each([
  ["", true],
  ["fn mian():\n    print(1)", true],
  ["fn main():\n    pass", false],
  ["print(1)", false],
  ["fn f() -> Int:\n    return 1\nlet x = f()", false],
])("whether %j is idle", async (source, isIdle) => {
  expect((await kindling.compile(source)).idleness !== undefined).toBe(isIdle);
});
