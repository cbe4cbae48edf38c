import { describe, expect, test } from "vitest";
import { spanText } from "../source/source-file.ts";
import { parseModule } from "./parse.ts";
import { walk } from "./walk.ts";

function parseClean(text) {
  const { module, problems } = parseModule({ path: "main.mojo", text, isLibrary: false });
  expect(problems.map((problem) => problem.message)).toEqual([]);
  return module;
}

const statements = (text) => parseClean(text).cells[0].body;
const expression = (text) => statements(`_ = ${text}`)[0].value;

/** A node as an S-expression: its operator or kind, then each field that is set. */
function show(node) {
  if (Array.isArray(node)) return `[${node.map(show).join(" ")}]`;
  if (node instanceof Uint8Array) return JSON.stringify(new TextDecoder().decode(node));
  if (typeof node !== "object") return String(node);
  if (node.kind === "name") return node.name;
  if ("text" in node) return node.text || "?";
  const fields = Object.entries(node).flatMap(([key, value]) => {
    const isUnset = value === undefined || value === false || (Array.isArray(value) && value.length === 0);
    if (isUnset || /span$|^argsEnd$/i.test(key) || (key === "kind" && node.operator)) return [];
    return value === true ? key : show(value);
  });
  if (["integer", "float", "string"].includes(node.kind)) return fields[1];
  return fields.length === 1 ? fields[0] : `(${fields.join(" ")})`;
}

describe("expressions", () => {
  test.each([
    ["a + b * c - d", "(- (+ a (* b c)) d)"],
    ["a | b ^ c & d << e + f", "(| a (^ b (& c (<< d (+ e f)))))"],
    ["-a ** -b ** c", "(- (** a (- (** b c))))"],
    ["not a == b and c or d", "(or (and (not (comparison a [(== b)])) c) d)"],
    ["a < b <= c is not d not in e", "(comparison a [(< b) (<= c) (is not d) (not in e)])"],
    ["a if b else c if d else e", "(conditional b a (conditional d c e))"],
    ["(n := f(1, k=2))", "(walrus n (call f [1 (k 2)]))"],
    ["(a), (b,), (), [c]", "(tuple [a (tuple [b]) tuple (list [c])])"],
    ["a ^ b", "(^ a b)"],
    ["a^b", "(^ a b)"],
    ["a ^ -b", "(^ a (- b))"],
    ["a ^ (b)", "(^ a b)"],
    ["a ^", "(transfer a)"],
    ["a^ - b", "(- (transfer a) b)"],
    ["a^ ^ b^", "(^ (transfer a) (transfer b))"],
    ["f(a^, b ^)", "(call f [(transfer a) (transfer b)])"],
    ["a^.go()", "(call (attribute (transfer a) go))"],
    ["a^[0]", "(subscript (transfer a) [0])"],
    ["p[]", "(subscript p)"],
    ["a[1:2, ::3, :]", "(subscript a [(slice 1 2) (slice 3) slice])"],
    ["f[4 -> five, six]()", "(call (subscript f [4] [five six]))"],
    ["f[() -> r]", "(subscript f [r])"],
    ["Tuple[*Ts](*args)", "(call (subscript Tuple [(unpack Ts)]) [(unpack args)])"],
    ["Box[T] {a: 1, b: 2,}", "(structLiteral (subscript Box [T]) [(a 1) (b 2)])"],
    ["__mlir_op.`index.add`[_type : T]", "(subscript (attribute __mlir_op index.add) [(_type T)])"],
    ["np.var(from=1)", "(call (attribute np var) [(from 1)])"],
    [
      "fn[n: Int](Int, inout x: T, /) capturing raises -> R",
      "(functionType (fn [(n Int)] [(? Int positionalOnly) (x inout T positionalOnly)] raises capturing R))",
    ],
    ["search[fn(Int) -> None, best -> r]", "(subscript search [(functionType (fn [(? Int)] none)) best] [r])"],
    ["0x_ff, 0o17, 0b11, 1_000, 00, 0xe+1", "(tuple [255 15 3 1000 0 (+ 14 1)])"],
    ["1., .5, 1e3, 2.5E-1, 1.e1", "(tuple [1 0.5 1000 0.25 10])"],
    ["340282366920938463463374607431768211456", "340282366920938463463374607431768211456"],
    [String.raw`"a\n" 'b\'' r"\n" """c"d""" "\q\u00e9"`, String.raw`"a\nb'\\nc\"d\\qé"`],
    ["größe + 变量", "(+ größe 变量)"],
  ])("%s", (text, tree) => expect(show(expression(text))).toBe(tree));

  test("hexadecimal and octal escapes give one byte each", () => {
    expect([...expression(String.raw`"\xff\101\0é"`).bytes]).toEqual([0xff, 65, 0, 0xc3, 0xa9]);
  });

  test("a span takes in the parentheses of its operands", () => {
    expect(spanText(expression("(a + b) * (c)  # note").span)).toBe("(a + b) * (c)");
  });
});

describe("statements", () => {
  test.each([
    ["a = b = 1; c: Int = 2; d //= 3;", "(assign [a b] 1) (assign [c] Int 2) (// d 3)"],
    ["var a, b = 1, 2", "(variable mutable (tuple [a b]) (tuple [1 2]))"],
    ["let (a, (b, `if`)) = t", "(variable (tuple [a (tuple [b if])]) t)"],
    ["var s: *Ts", "(variable mutable s (unpack Ts))"],
    ['@__when("x")\nalias a: Int = 1', '(alias a [(__when ["x"])] Int 1)'],
    ["param_return[1, 2]", "(parameterReturn [1 2])"],
    ["@parameter\nif a: b\nelif c: pass\nelse: return", "(if [parameter] [(a [(expression b)]) (c [pass])] [return])"],
    ["@unroll(2)\nfor i, j in a:\n  break\nelse:\n  pass", "(for [(unroll [2])] (tuple [i j]) a [break] [pass])"],
    ["while a:\n  if b: continue\nelse: raise e", "(while a [(if [(b [continue])])] [(raise e)])"],
    ["try: pass\nexcept e: raise\nelse: break\nfinally: return", "(try [pass] (e [raise]) [break] [return])"],
    ["with a as b, c: pass", "(with a b [(with c [pass])])"],
    ["with (a as b, c,): pass", "(with a b [(with c [pass])])"],
    ["import a.b as c, d", "(import [((0 [a b]) c) (0 [d])])"],
    ["from ..a import (b as c,\nd,)", "(importFrom (2 [a]) [(b c) d])"],
    ["from . import *", "(importFrom 1 all)"],
    ["fn f[n: Int -> r: Int](): ...", "(function f (fn [(n Int)] [(r Int)]) [(expression ellipsis)])"],
    ["def f(a, /, b=1, *, c): pass", "(function f (def [(a positionalOnly) (b 1) (c keywordOnly)]) [pass])"],
    [
      "fn f(inout *a: *Ts, **k: T): pass",
      "(function f (fn [(a inout (unpack Ts) positional) (k T keyword keywordOnly)]) [pass])",
    ],
    ["@value\nstruct S[T: A](B, C):\n  var x: T", "(struct S [value] [(T A)] [B C] [(variable mutable x T)])"],
    ["trait T(U): pass", "(trait T [U] [pass])"],
    ["fn read(out: Int, mut: Int, owned: Int): pass", "(function read (fn [(out Int) (mut Int) (owned Int)]) [pass])"],
    [
      "trait = match + ref[lambda]; del(comptime)",
      "(assign [trait] (+ match (subscript ref [lambda]))) (expression (call del [comptime]))",
    ],
  ])("%j", (text, tree) => expect(statements(text).map(show).join(" ")).toBe(tree));

  test("docstrings are dedented and leave the body", () => {
    const module = parseClean(
      '"Module."\nstruct S:\n  """One.\n\n  Two:\n    C:\\xyz\n  """\n  var x: Int\n  "Field."\n',
    );
    const [struct] = module.cells[0].body;
    expect([module.doc, struct.doc]).toEqual(["Module.", "One.\n\nTwo:\n  C:\\xyz"]);
    expect(struct.body.map((member) => member.doc)).toEqual(["Field."]);
  });
});

describe("continuation lines", () => {
  test.each([
    ["x = a or\n    b", "x = a or b"],
    ["x = a\n    + b\n    .c()", "x = a + b.c()"],
    ["x = a + \\\nb", "x = a + b"],
    ["x = f(\na,  # first\n\n  b\n)", "x = f(a, b)"],
    ['x = "a"\n    "b"', 'x = "ab"'],
    ["x = a ^\n    b", "x = a ^ b"],
    ["x = a ^\nb", "x = a^; b"],
    ["fn f()\n    -> Int:\n  pass", "fn f() -> Int: pass"],
    ["fn f[n: Int]\n    (a: Int)\n    raises:\n  pass", "fn f[n: Int](a: Int) raises: pass"],
  ])("%j", (text, plain) => expect(show(statements(text))).toBe(show(statements(plain))));
});

describe("source as people save and paste it", () => {
  const clean = 'fn main():\n    # é\n    if a:\n        print("""🔥\nb""")\n\n    x = 1 + \\\n        2\n';

  test.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["a byte order mark", `\ufeff${clean}`],
    ["tabs", clean.replaceAll("    ", "\t")],
    ["one space", clean.replaceAll("    ", " ")],
    ["a uniform indent", clean.replace(/^(?=.)/gm, "   ")],
    ["no final newline", clean.trimEnd()],
    ["non-breaking spaces", clean.replaceAll(" ", "\u00a0")],
    ["some non-breaking spaces", clean.replaceAll("  ", " \u00a0")],
    ["zero-width spaces", clean.replace("    if", "\u200b    if\u200b")],
  ])("%s", (_, text) => expect(show(statements(text))).toBe(show(statements(clean))));
});

describe("cells", () => {
  test("start at markers in column 0, outside strings", () => {
    const module = parseClean('# %% one\na = """\n# %%\n"""\n # %%\n# %%%%\nb\n# %%\n    c\n    d\n# %%');
    expect(module.hasCellMarkers).toBe(true);
    expect(module.cells.map((cell) => cell.body.length)).toEqual([2, 2, 0]);
  });

  test("a file without markers is one cell", () => {
    expect(parseClean("")).toMatchObject({ hasCellMarkers: false, cells: [{ body: [] }] });
  });

  test("a Python cell is kept as text", () => {
    const source = "# it's Python\nx = {1: '''\n# %%\n'''}\n";
    const [python, mojo] = parseClean(`# %%\n%%python\n${source}# %%\nprint(x)`).cells;
    expect([python.python.source, spanText(python.python.span), mojo.body.length]).toEqual([source, source, 1]);
  });
});

describe("long but flat code", () => {
  test("2,000 branches", () => {
    expect(statements(`if a: pass\n${"elif a: pass\n".repeat(1999)}`)[0].branches).toHaveLength(2000);
  });

  test("a table of 10,000 elements", () => {
    expect(expression(`[${"f(-1).x,\n".repeat(10_000)}]`).items).toHaveLength(10_000);
  });

  test("a sum of 50,000 terms, which can be walked", () => {
    let count = 0;
    walk([expression(Array(50_000).fill("a").join(" + "))], () => count++);
    expect(count).toBe(99_999);
  });
});

test("walk goes in source order, and can skip children", () => {
  const names = [];
  walk(statements("fn f[p: a](x: b = c) -> d:\n  for e in g(h[i:j]): return k if l else -m"), (node) => {
    if (node.kind === "name") names.push(node.name);
    return node.kind !== "unary";
  });
  expect(names.join("")).toBe("abcdeghijkl");
});
