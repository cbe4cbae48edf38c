import { expect, test } from "vitest";
import { createCompiler } from "../index.ts";

const { editor } = createCompiler();

const SHAPES = `trait Shape(Writable):
    comptime sides: Int
    def area(self) -> Float64: ...
@fieldwise_init
struct Square(Copyable, Shape):
    comptime sides = 4
    var side: Float64
    def area(self) -> Float64:
        return self.side**2
`;

/** The cursor stands at the `‸`. */
function ask(query, marked, ...rest) {
  const before = marked.slice(0, marked.indexOf("‸")).split("\n");
  const project = { entry: "main.mojo", files: { "main.mojo": marked.replace("‸", "") }, edition: "1.2" };
  return editor[query](project, "main.mojo", { line: before.length, column: before.at(-1).length + 1 }, ...rest);
}

const names = (marked) => ask("completions", marked).flatMap((found) => (found.import ? [] : found.name));
const FIRST =
  "def first[T: Copyable, //](ref xs: List[T], *, at: Int = 0) raises -> ref[xs[0]] T where conforms_to(T, Sized)";

test.each([
  ["var x‸s = [1, 2]\n", "var xs: Array[Int, 2]"],
  ['var t‸able = {"a": [i for i in range(2)]}\n', "var table: Dict[String, List[Int]]"],
  ["var xs: List = [0.5]\nref r‸ = xs[0]\n", "ref r: Float64"],
  ["var xs: List = [0.5]\nfor x in xs:\n    print(x‸)\n", "ref x: Float64"],
  ["def f(mut a: Int, out b: Int):\n    b = a‸\n", "mut a: Int"],
  ["comptime n‸ = Int(6) * 7\n", "comptime n: Int = 42"],
  ["comptime Pa‸ir[T: AnyType] = Tuple[T, T]\n", "comptime Pair[T: AnyType] = Tuple[T, T]"],
  ["var n: In‸t = 1\n", "comptime Int"],
  [`${FIRST.replace("first", "fir‸st")}:\n    return xs[at]\n`, FIRST],
  ["def show(x: Some[Writable]):\n    pass\nsh‸ow(1)\n", "def show(x: Some[Writable])"],
  ['var total = 1\nprint(t"{to‸tal}")\n', "var total: Int"],
  ["def f(o: Optional[String]):\n    match o:\n    case .Some(te‸xt):\n        print(text)\n", "ref text: String"],
  ["def f():\n    var n = 1\n    def g() {n‸}:\n        print(n)\n", "var n: Int"],
  ["var f = lambda (n: Int) -> Int: n‸ + 1\n", "imm n: Int"],
  ["var v = SIMD[.floa‸t32, 2](0)\n", expect.stringMatching(/^comptime float32/)],
])("hover in %j", (marked, declaration) => expect(ask("hover", marked)?.declarations).toEqual([declaration]));

test("completion offers today's members, keywords and modules", () => {
  expect(names(`${SHAPES}Square(1).‸\n`)).toEqual(expect.arrayContaining(["side", "area", "copy", "write_to"]));
  expect(names(`${SHAPES}def f(s: Some[Shape]):\n    s.‸\n`)).toEqual(
    expect.arrayContaining(["sides", "area", "write_to"]),
  );
  expect(names("var v = SIMD[.‸, 2](0)\n")).toContain("float32");
  expect(names('var xs: List = [1]\nprint(t"{xs.‸}")\n')).toContain("append");
  expect(names('print(t"{{‸")\n')).toEqual([]);
  expect(names("var squares = [it‸ for item in range(2)]\n")).toContain("item");
  const inScope = names("‸\n");
  expect(inScope).toEqual(expect.arrayContaining(["comptime", "Array", "origin_of"]));
  expect(inScope.filter((name) => ["inout", "InlineArray", "DynamicVector"].includes(name))).toEqual([]);
  expect(names("from ‸").sort()).toEqual(expect.arrayContaining(["autotune", "display", "std"]));
  expect(names("from ‸")).not.toContain("algorithm");
  expect(names("from std.‸")).toContain("testing");
  expect(names("from std.testing import ‸")).toContain("assert_equal");
  expect(ask("completions", "assert_tr‸\n").find(({ name }) => name === "assert_true").import.module).toBe(
    "std.testing",
  );
});

test.each([
  ["def f(a: Int, mut b: Int):\n    pass\nf(1, ‸)\n", "f(a: Int, mut b: Int) -> None"],
  ["def f[T: AnyType, //, n: Int](x: T) raises String:\n    pass\nf[‸]\n", "f[n: Int](x: T) raises String -> None"],
])("signature help in %j", (marked, label) => expect(ask("signatureHelp", marked).signatures[0].label).toBe(label));

test("definitions lead into std, and on from there", () => {
  const [{ path, start }] = ask("definitions", "var xs: List = [1]\nxs.app‸end(2)\n");
  expect(editor.librarySource(path).split("\n")[start.line - 1]).toMatch(/^ +def append/);
  const project = { entry: "main.mojo", files: { "main.mojo": "" }, edition: "1.2" };
  expect(editor.hover(project, path, start).declarations[0]).toMatch(/^def append/);
});

test("renaming reaches capture lists, t-strings and patterns", () => {
  const text = 'def f(n‸: Int):\n    def g() {n}:\n        print(t"{n}")\n    match 1:\n    case == n:\n        g()\n';
  expect(ask("rename", text, "count").edits.map(({ location }) => location.start.line)).toEqual([1, 2, 3, 5]);
});

test("a reference keeps its owner alive in the lifetime hints", () => {
  const text = 'def main():\n    var a: List = [String("x")]\n    ref r = a[0]\n    print(r)\n';
  const hints = editor.lifetimeHints({ entry: "a.mojo", files: { "a.mojo": text }, edition: "1.2" }, "a.mojo");
  expect(hints.filter(({ name }) => name === "a")).toMatchObject([{ kind: "destroy", position: { line: 4 } }]);
});

test("the formatter reads the edition that it is given, or else the first that fits", () => {
  const [before, text] = ["comptime n=1\n", "comptime n = 1\n"];
  expect([editor.format("a.mojo", before, "1.2"), editor.format("a.mojo", before)]).toEqual([{ text }, { text }]);
  expect(editor.format("a.mojo", before, "0.5")).toHaveProperty("obstacle");
});
