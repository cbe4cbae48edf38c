import { describe, expect, test } from "vitest";
import { createCompiler } from "../index.ts";

const { editor } = createCompiler();

/** The cursor stands at the `‸`. */
function ask(query, marked, ...rest) {
  const before = marked.slice(0, marked.indexOf("‸")).split("\n");
  const files = {
    "main.mojo": marked.replace("‸", ""),
    "shapes.mojo": 'fn area(side: Int) -> Int:\n    """Squares it."""\n    return side * side\n',
  };
  return editor[query](
    { entry: "main.mojo", files },
    "main.mojo",
    { line: before.length, column: before.at(-1).length + 1 },
    ...rest,
  );
}

const names = (marked) => ask("completions", marked).map(({ name }) => name);
const places = (locations) => locations.map(({ path, start }) => `${path}:${start.line}:${start.column}`);
const POINT =
  '@value\nstruct Point:\n    var x: Int\n    """Across."""\n    fn norm(self) -> Int:\n        return self.x\n';

describe("hover", () => {
  test.each([
    ["fn main():\n    let t‸otal = 1.5 * Float32(2)\n", "let total: Float32"],
    ["alias y = 0.5\nlet x = Float32(1) + ‸y\n", "alias y: FloatLiteral = 0.5"],
    ["alias n = 6\nalias s‸ize = n * 7\n", "alias size: IntLiteral = 42"],
    ["fn f[dt: DType, w: Int](v: SIMD[dt, w]):\n    let h = v.join(v)\n    print(h‸)\n", "let h: SIMD[dt, 2 * w]"],
    ["fn f(a: Int):\n    pass\nfn f(a: String):\n    pass\nfn main():\n    f‸(1)\n", "fn f(a: Int) -> None"],
    [`${POINT}fn main():\n    let p = Point(1)\n    print(p.x‸, broken(\n`, "var x: Int"],
  ])("%j", (marked, declaration) => expect(ask("hover", marked).declarations).toEqual([declaration]));

  test("gives default values as they are written", () => {
    const source = 'fn f[n: Int = 2 * 3](a: Int, b: String = "x"):\n    pass\nf‸(1)\n';
    expect(ask("hover", source).declarations).toEqual(['fn f[n: Int = 2 * 3](a: Int, b: String = "x") -> None']);
    expect(ask("hover", "struct B‸ox[n: Int = 4]:\n    pass\n").declarations).toEqual(["struct Box[n: Int = 4]"]);
  });

  test("gives docstrings, from other files and the library", () => {
    expect(ask("hover", "from shapes import area\nprint(ar‸ea(2))\n").documentation).toBe("Squares it.");
    expect(ask("hover", "from math import sqrt\nprint(sq‸rt(Float64(2)))\n").documentation).toMatch(/square root/i);
  });
});

describe("completion", () => {
  test("a name that needs an import brings it, below the docstring", () => {
    const found = ask("completions", '"""Text."""\nfrom math import sin\nprint(‸)\n');
    const importOf = (wanted) => found.find(({ name }) => name === wanted).import;
    expect(importOf("sqrt").edit).toMatchObject({
      text: "from math import sqrt\n",
      location: { start: { line: 2, column: 1 } },
    });
    expect(importOf("area").module).toBe("shapes");
    expect([importOf("sin"), importOf("print")]).toEqual([undefined, undefined]);
  });

  test("every import that is offered works", () => {
    const lines = ask("completions", "‸").flatMap((completion) => completion.import?.edit.text ?? []);
    expect(lines.length).toBeGreaterThan(100);
    const files = { "main.mojo": lines.join(""), "shapes.mojo": "alias area = 1" };
    expect(createCompiler().check({ entry: "main.mojo", files })).toEqual([]);
  });

  test("members, on half-typed lines", () => {
    expect(names(`${POINT}fn main():\n    let p = Point(1)\n    p.‸\n`).slice(0, 2)).toEqual(["x", "norm"]);
    expect(names("fn f[w: Int](v: SIMD[DType.int8, w]):\n    print(v.red‸\n")).toContain("reduce_add");
    expect(names("trait Shape:\n    fn area(self) -> Int: ...\nfn f[T: Shape](s: T):\n    s.‸\n")).toEqual(["area"]);
    expect(names("alias d = DType.‸\n")).toContain("float32");
    expect(names("import math\nmath.‸\n")).toContain("sqrt");
  });

  test("names in scope, nearest first, and only those declared so far", () => {
    const found = names(
      "fn f(arg: Int):\n    let early = 1\n    if arg:\n        let inner = 2\n    ‸\n    let late = 3\n",
    );
    expect(found.slice(0, 2)).toEqual(["early", "arg"]);
    expect(found).toEqual(expect.arrayContaining(["f", "print", "while"]));
    expect(found.filter((name) => name === "late" || name === "inner")).toEqual([]);
  });

  test("imports, keywords of a call, and nothing in text", () => {
    expect(names("from ‸")).toEqual(expect.arrayContaining(["shapes", "math", "algorithm"]));
    expect(names("from math.‸")).toContain("limit");
    expect(names("from shapes import ‸")).toEqual(["area"]);
    expect(names("fn f(scale: Int):\n    pass\nf(‸)\n")).toContain("scale=");
    expect(names("alias V = SIMD[‸]\n")).toContain("size=");
    expect(names('print("a ‸")')).toEqual([]);
  });
});

test.each([
  ["fn f(a: Int, b: String = 'x'):\n    pass\nfn main():\n    f(1, ‸\n", "b: String = 'x'"],
  ["fn f(a: Int, b: Int):\n    pass\nf(b=1, a=len(‸'x'))\n", undefined],
  ["fn f(a: Int, b: Int):\n    pass\nf(b=1, a=‸2)\n", "a: Int"],
  ["alias V = SIMD[DType.int8, ‸]\n", "size: Int = simdwidthof[type]()"],
  [`${POINT}let p = Point(‸)\n`, "owned x: Int"],
])("signature help in %j", (marked, slot) => {
  const { signatures, activeSignature } = ask("signatureHelp", marked);
  const { label, slots, activeSlot } = signatures[activeSignature];
  if (slot) expect(label.slice(...slots[activeSlot])).toBe(slot);
  else expect(label).toMatch(/^len/);
});

test("no answer shows the library's private names", () => {
  const shown = [
    ...ask("hover", "fn main():\n    let st‸eps = range(1, 9, 2)\n").declarations,
    ...ask("hover", "for i in ra‸nge(3):\n    pass\n").declarations,
    ...["String", "Int", "range"].flatMap((name) =>
      ask("signatureHelp", `_ = ${name}(‸)\n`).signatures.map(({ label }) => label),
    ),
  ];
  expect(shown.length).toBeGreaterThan(8);
  expect(shown.filter((text) => /__mlir|!\w+<|\b_[A-Za-z]/.test(text))).toEqual([]);
});

test("definitions reach other files and the library", () => {
  expect(places(ask("definitions", "from shapes import area\nprint(ar‸ea(2))\n"))).toEqual(["shapes.mojo:1:4"]);
  const [{ path, start }] = ask("definitions", "let s = Str‸ing('a')\n");
  expect(editor.librarySource(path).split("\n")[start.line - 1]).toMatch(/^struct String/);
});

describe("references and rename", () => {
  const program = `${POINT}fn main():\n    let x = 2\n    print(Point(x=x).x‸)\n`;

  test("follow the symbol, not the spelling", () => {
    expect(places(ask("references", program))).toEqual([
      "main.mojo:3:9",
      "main.mojo:6:21",
      "main.mojo:9:17",
      "main.mojo:9:22",
    ]);
    const { edits } = ask("rename", "from shapes import area\nprint(ar‸ea(2))\n", "surface");
    expect(places(edits.map(({ location }) => location))).toEqual([
      "main.mojo:1:20",
      "main.mojo:2:7",
      "shapes.mojo:1:4",
    ]);
  });

  test.each([
    ["pr‸int(1)\n", "say", /standard library/],
    ["fn main():\n    let a = 1\n    let b‸ = 2\n    print(a, b)\n", "a", /error/],
    ["let a = 1\nfn f():\n    let b‸ = 2\n    print(a, b)\n", "a", /already means/],
    ["let a‸ = 1\n", "while", /error/],
  ])("refuse %j", (marked, newName, reason) => expect(ask("rename", marked, newName).refusal).toMatch(reason));
});

test("outline", () => {
  const tree = (items) => items.map(({ kind, name, children }) => [kind, name, ...tree(children)]);
  expect(tree(editor.outline({ entry: "a.mojo", files: { "a.mojo": `alias n = 1\n${POINT}` } }, "a.mojo"))).toEqual([
    ["alias", "n"],
    ["struct", "Point", ["field", "x"], ["method", "norm"]],
  ]);
});

test("lifetime hints come from ownership", () => {
  const text =
    "fn keep(owned s: String):\n    pass\nfn main():\n    let a = String('x')\n    let b = a\n    let c = a\n    print(b)\n    keep(c^)\n";
  const hints = editor.lifetimeHints({ entry: "a.mojo", files: { "a.mojo": text } }, "a.mojo");
  expect(hints.map(({ kind, name, position }) => `${position.line}:${position.column} ${kind} ${name}`)).toEqual([
    "1:25 destroy s",
    "5:14 copy a",
    "6:14 move a",
    "7:13 destroy b",
    "8:12 move c",
  ]);
});

test("a file that the entry does not import has problems of its own", () => {
  const files = {
    "a.mojo": "import b\nlost()\n",
    "b.mojo": "alias b = lost\n",
    "c.mojo": "import b\nalias c = gone\n",
  };
  const problemsOf = (path) =>
    editor.problemsIfUnimported({ entry: "a.mojo", files }, path).map(({ message }) => message);
  expect(Object.keys(files).map(problemsOf)).toEqual([[], [], ["unknown name 'gone'"]]);
});
