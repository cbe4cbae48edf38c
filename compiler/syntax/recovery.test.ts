import { describe, expect, test } from "vitest";
import { GRAMMAR_1_2 } from "../dialects/grammar.ts";
import { LIMITS } from "../limits.ts";
import { spanText } from "../source/source-file.ts";
import { parseModule } from "./parse.ts";

const parse = (text, grammar) => parseModule({ path: "main.mojo", text, isLibrary: false }, grammar);
const firstStatement = (text) => parse(text).module.cells[0].body[0];
const codes = (text, grammar) => parse(text, grammar).problems.map((problem) => problem.code);

describe("one mistake gives one error, and the next statement is parsed", () => {
  test.each([
    ["let a = 1 + * 2", "*", "expected an expression after '+'"],
    ["print(1", "(", "never closed"],
    ["print(1,\n      2", "(", "never closed"],
    ["f(a[1)", ")", "expected ']'"],
    ["f(a))", ")", "closes nothing"],
    ["x = [\n1\n2,\n]", "2", "expected ',' or ']'"],
    ['print("abc)', '"', "never closed"],
    ["x = 1 $ 2 $", "$", "cannot appear"],
    ["x = 1\0", "\0", "U+0000"],
    ["x = 012", "012", "'0o'"],
    ["x = 0b12", "0b12", "binary"],
    ['x = "\\x1"', '"\\x1"', "escape"],
    ["x = a if b", "", "'else'"],
    ["x = a + not b", "not", "parentheses"],
    ["let fn = 1", "fn", "backticks"],
    ["fn f(a: Int:\n  pass", ":", "expected ')'"],
    ["fn f(Int a):\n  pass", "a", "a type"],
    ["fn f(*, a, /): pass", "/", "before any '*'"],
    ["fn f() -> Int raises:\n  pass", "raises", "before '->'"],
    ["fn f(): Int:\n  pass", ":", "follows '->'"],
    ["fn f():", ":", "indented block"],
    ["fn f() {\n  if a {\n    return 1\n  }\n}", "{", "expected ':'"],
    ["func f():\n  pass", "func", "not a keyword"],
    ["if a: if b:\n  pass", "if", "line of its own"],
    ["x = 1\n  y = 2\n  z = 3", "y", "indented further"],
    ["if a:\n    x\n  y\n  z", "y", "matches none"],
    ["if a:\n    x\n  else:\n    y", "else", "no 'if'"],
    ["if a:\n    x\n\ty\n    z\nelse:\n\tw", "\t", "tabs and spaces"],
    ["try:\n  pass", "try", "'except'"],
    ["@value\nvar x: Int", "@value", "decorator"],
    ["i++", "++", "+= 1"],
    ["// note", "//", "'#'"],
    [">>> x = 1", ">>", "prompt"],
    ["%matplotlib inline", "%matplotlib", "magic"],
    ["!pip install numpy", "!pip", "shell command"],
    ["x = 1\n%%python\n# %%", "%%python", "first line"],
    ["async fn f():\n  await g()", "async", "coroutines"],
    ["fn f(out r: Int): pass", "out", "newer Mojo"],
    ["fn f(ref [o] x: Int): pass", "ref", "newer Mojo"],
    ["fn f() -> ref [o] Int: pass", "ref", "newer Mojo"],
    ["fn f[T: A, //](): pass", "//", "newer Mojo"],
    ["fn f() raises E: pass", "E", "newer Mojo"],
    ["fn f() where n > 0: pass", "where", "newer Mojo"],
    ["fn f() unified {mut x}: pass", "unified", "newer Mojo"],
    ["alias V[n: Int] = S[n]", "[", "newer Mojo"],
    ["@parameter\nfor i in r: pass", "@parameter", "newer Mojo"],
    ["comptime for i in r: pass", "comptime", "newer Mojo"],
    ["comptime assert n > 0", "comptime", "newer Mojo"],
    ["ref x = v[0]", "ref", "newer Mojo"],
    ['print(t"{x}")', 't"{x}"', "newer Mojo"],
    ["f[.float64]()", ".", "newer Mojo"],
    ["class A(B):\n  def f(self): return {}", "class", "Python"],
    ['print(f"{x}")', 'f"{x}"', "Python"],
    ["x = [i for i in r]", "for", "comprehension"],
    ["sum(i for i in r)", "for", "generator"],
    ["x = {1: 2}", "{", "dict"],
    ["x = {1, 2}", "{", "set"],
    ["f(lambda: 1)", "lambda", "Python"],
    ["assert a, 'b'", "assert", "Python"],
    ["del a", "del", "Python"],
    ["global a", "global", "Python"],
    ["yield a", "yield", "Python"],
    ["match a:\n  case 1: pass", "match", "Python"],
    ["try: pass\nexcept A as e: pass\nexcept B as e: pass", "A as e", "Python"],
    ["raise a from b", "from", "Python"],
    ["a, *b = c", "*", "Python"],
    ['print "a"', "print", "Python"],
  ])("%j", (text, place, words) => {
    const { module, problems } = parse(`${text}\nlet last = 1\n`);
    expect(problems.map(({ span, message }) => [spanText(span), message])).toEqual([
      [place, expect.stringContaining(words)],
    ]);
    expect(module.cells.at(-1).body.at(-1)).toMatchObject({ kind: "variable", target: { name: "last" } });
  });
});

describe("a fix gives the program that was meant", () => {
  test.each([
    ["fn f(mut a: A, read b: B, var c: C): pass", "fn f(inout a: A, borrowed b: B, owned c: C): pass"],
    ["fn f(out self, deinit other: Self): pass", "fn f(inout self, owned other: Self): pass"],
    ["fn f(self&): pass", "fn f(inout self): pass"],
    ["comptime n = 1", "alias n = 1"],
    ["fn f():\n  comptime if a: pass", "fn f():\n  @parameter\n  if a: pass"],
    ["from std.math import sqrt", "from math import sqrt"],
    ["@fieldwise_init\nstruct S:\n  @implicit\n  fn f(): pass", "@value\nstruct S:\n  fn f(): pass"],
    ["for var i in r: pass", "for i in r: pass"],
    ["try: pass\nexcept Exception as e: pass", "try: pass\nexcept e: pass"],
    ["if a\n  pass\nelse if b = 1: pass\nelse\n  pass", "if a:\n  pass\nelif b == 1: pass\nelse:\n  pass"],
    ["x = a&&!b || c", "x = a and  not b or c"],
    ["x = a − b ≤ c", "x = a - b <= c"],
    ['print(“a”, ‘b’)\nprint("c”)', 'print("a", \'b\')\nprint("c")'],
    ["```mojo\nprint(1)\n```\n", "print(1)\n"],
  ])("%j", (text, meant) => {
    const edits = parse(text).problems.flatMap((problem) => problem.fix.edits);
    const apply = (result, edit) => result.slice(0, edit.span.start) + edit.text + result.slice(edit.span.end);
    expect(edits.reduceRight(apply, text)).toBe(meant);
    expect(codes(meant)).toEqual([]);
  });
});

describe("the tree of broken code", () => {
  test.each([
    ["let a, b = 1 2", ["a", "b"]],
    ["a = [i for i in r]", ["a"]],
    ["from m import a, b as c d", ["a", "c"]],
    ["fn f(a b):\n  pass", ["f"]],
    ["class C:\n  pass", ["C"]],
  ])("%j still declares its names", (text, names) => {
    expect(firstStatement(text)).toMatchObject({ kind: "invalid", names: names.map((name) => ({ text: name })) });
  });

  test("a half-typed call keeps its callee and arguments", () => {
    expect(firstStatement("f(1, a.").value).toMatchObject({
      callee: { name: "f" },
      args: [
        { value: { value: 1n } },
        { value: { kind: "attribute", name: { text: "" } } },
        { value: { kind: "invalid" } },
      ],
    });
  });

  test("a newer convention keeps its meaning", () => {
    expect(firstStatement("fn f(mut a: A): pass").signature.args[0].convention).toBe("inout");
  });

  test("only the function with the mistake is marked", () => {
    const { body } = parse("fn f():\n  if a $ b:\n    pass\nfn g(): pass").module.cells[0];
    expect(body.map((statement) => statement.hasSyntaxError)).toEqual([true, false]);
  });

  test("independent mistakes are all reported, in order", () => {
    expect(codes("fn f(a b):\n  x = $\n  y = (1\n")).toEqual([
      "unexpected-token",
      "stray-character",
      "unclosed-bracket",
    ]);
  });

  test("an exception type after 'except' is a name, with a warning", () => {
    expect(parse("try: pass\nexcept ValueError: pass").problems).toMatchObject([{ severity: "warning" }]);
  });
});

describe("limits", () => {
  const many = 20_000;
  const nestedBlocks = (depth) =>
    `${Array.from({ length: depth }, (_, i) => `${" ".repeat(i)}if a:\n`).join("")}${" ".repeat(depth)}pass`;

  test.each([
    ["parentheses", `${"(".repeat(many)}1${")".repeat(many)}`],
    ["unclosed brackets", "[".repeat(many)],
    ["braces", "{".repeat(many)],
    ["signs", `${"-".repeat(many)}1`],
    ["not", `${"not ".repeat(many)}a`],
    ["powers", `${"2 ** ".repeat(many)}2`],
    ["conditionals", `${"a if b else ".repeat(many)}c`],
    ["attributes", `a${".b".repeat(many)}`],
    ["attributes of groups", `${"(".repeat(100)}a${`${".b".repeat(100)})`.repeat(100)}`],
    ["function types", `x = ${"fn() -> ".repeat(many)}Int`],
    ["patterns", `let ${"(".repeat(many)}a`],
    ["managers", `with ${"a, ".repeat(many)}a: pass`],
    ["blocks", nestedBlocks(500)],
  ])("nested %s", (_, text) => expect(codes(text)).toEqual(["nesting-too-deep"]));

  test("nesting up to the limits is accepted", () => {
    const depth = LIMITS.expressionNesting - 1;
    expect(codes(`${"f(".repeat(depth)}1${")".repeat(depth)}\n${nestedBlocks(LIMITS.blockNesting)}`)).toEqual([]);
  });

  test("sizes", () => {
    const largest = `0x${"f".repeat(LIMITS.integerLiteralBits / 4)}`;
    expect(codes(`${largest}\n${largest}0`)).toEqual(["literal-too-large"]);
    expect(codes(`${"a+".repeat(LIMITS.operatorsPerStatement + 1)}a`)).toEqual(["statement-too-long"]);
    expect(codes(" ".repeat(LIMITS.sourceLength + 1))).toEqual(["source-too-large"]);
    expect(codes("$\n)\n".repeat(500)).slice(LIMITS.syntaxErrors)).toEqual(["too-many-errors"]);
  });
});

describe("in the later grammar", () => {
  test.each([
    ["x = {1: 2, 3}", "3", "pair"],
    ["x = [a for a b]", "b", "'in'"],
    ["x = [a, b for a in c]", "for", "',' or ']'"],
    ["x = [*a]", "*a", "starred"],
    ["print(var a)", "var", "before an '='"],
    ["while ref a:\n  pass", "ref", "before an '='"],
    ["var [*a, *b] = c", "*b", "only one"],
    ["ref a", "", "refers to"],
    ['print(t"{a")', "{", "never closed"],
    ['print(t"a)', 't"', "never closed"],
    ['print(t"a}")', "}", "'}}'"],
    ['print(t"{a:>{w}}")', ":>{w}", "format specifier"],
    ['print(t"{a!r}")', "!r", "format specifier"],
    ['print(t"{}{a b}")', "}", "an expression"],
    ['print(t"{a $}")', "$", "cannot appear"],
    ['print("\\ud800")', '"\\ud800"', "escape"],
    ["x = comptime f()", "f", "'('"],
    ["x = lambda (a: A) -> B", "", "':'"],
    ["x = lambda a: a", "lambda", "typed arguments"],
    ["f(.)", ")", "a name"],
    ["f[a -> b]()", "->", "',' or ']'"],
    ["def f(a: A, //): pass", "//", "parameters"],
    ["def f() rises: pass", "rises", "an effect"],
    ["def f() -> ref A: pass", "A", "'['"],
    ["def f() {mut, var}: pass", "var", "one default"],
    ["def f() {mut a^}: pass", "mut a^", "moves"],
    ['def f() abi("D"): pass', '"D"', "abi"],
    ["def f() where a else b: pass", "b", "string literal"],
    ["def f() {\n  return 1\n}", "{", "expected ':'"],
    ["def f(a: A\ncomptime n = 1", "(", "never closed"],
    ["match a:", "match", "at least one"],
    ["match a\n  case 1: pass", "", "expected ':'"],
    ["match a: case 1: pass", "case", "line of its own"],
    ["match a:\n  default:\n    pass\n  x = 1", "default", "'case'"],
    ["match a:\n    case 1: pass\n  case 2: pass", "case", "in line"],
    ["match a:\n  case 1 + 2:\n    pass\n  case 3: pass", "1 + 2", "'=='"],
    ["match a:\n  case > 1: pass", ">", "a pattern"],
    ["match a:\n  case [*b, *c]: pass", "c", "only one"],
    ["case 1:\n  pass", "case", "no 'match'"],
    ["if case a: pass", ":", "'='"],
    ["x = __await await f", "__await", "coroutines"],
    ["comptime F = async def()", "async", "coroutines"],
    ["__enum E:\n  case a", "__enum", "not supported"],
    ['print(f"{x}")', 'f"{x}"', "t-string"],
    ["nonlocal a", "nonlocal", "capture list"],
    ["class A:\n  pass", "class", "'struct'"],
  ])("%j is one error, and the next statement is parsed", (text, place, words) => {
    const { module, problems } = parse(`${text}\nvar last = 1\n`, GRAMMAR_1_2);
    expect(problems.map(({ span, message }) => [spanText(span), message])).toEqual([
      [place, expect.stringContaining(words)],
    ]);
    expect(module.cells[0].body.at(-1)).toMatchObject({ kind: "variable", target: { name: "last" } });
  });

  test.each([
    ["ref a, [b, *c] = 1 2", ["a", "b", "c"]],
    ["var a = var b = 1 2", ["a", "b"]],
    ["__enum E:\n  case a", ["E"]],
  ])("%j still declares its names", (text, names) => {
    const [statement] = parse(text, GRAMMAR_1_2).module.cells[0].body;
    expect(statement).toMatchObject({ kind: "invalid", names: names.map((name) => ({ text: name })) });
  });

  const many = 20_000;
  test.each([
    ["braces", "{".repeat(many)],
    ["t-strings", `${'t"{'.repeat(many)}a${'}"'.repeat(many)}`],
    ["lambdas", `x = ${"lambda: ".repeat(many)}1`],
    ["clauses", `[a ${"for a in b ".repeat(many)}]`],
    ["bindings", `${"var ".repeat(many)}a`],
    ["list targets", `var ${"[*".repeat(many)}a`],
    ["patterns", `if case ${".A([".repeat(many)}a`],
    ["error types", `x = ${"def() raises (".repeat(many)}`],
    ["constraints", `x = ${"def() thin where ".repeat(many)}a`],
    [
      "cases",
      `${Array.from({ length: 500 }, (_, i) => `${" ".repeat(i)}match a:\n${" ".repeat(i)}case 1:\n`).join("")}`,
    ],
  ])("nested %s are limited", (_, text) => expect(codes(text, GRAMMAR_1_2)).toEqual(["nesting-too-deep"]));
});
