import { describe, expect, test } from "vitest";
import { GRAMMAR_1_2 } from "../dialects/grammar.ts";
import { spanText } from "../source/source-file.ts";
import { parseModule } from "./parse.ts";
import { walk } from "./walk.ts";

function parseClean(text, grammar) {
  const { module, problems } = parseModule({ path: "main.mojo", text, isLibrary: false }, grammar);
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
    if (isUnset || /span$|^(args|heading)End$/i.test(key) || (key === "kind" && node.operator)) return [];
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

describe("the later grammar", () => {
  const EVERY_SPELLING = { ...GRAMMAR_1_2, outdated: new Set() };
  const later = (text) => parseClean(text, EVERY_SPELLING).cells[0].body;

  test.each([
    ["{a: 1, b: 2,}", "(dict [(a 1) (b 2)])"],
    ["{}, {a, n=b}", "(tuple [braces (braces [a (n b)])])"],
    [
      "[a for a, b in s if c for ref d in b]",
      "(comprehension list a [(for (tuple [a b]) s) (if c) (for (binding ref d) b)])",
    ],
    ["{a if b else c for a in s}", "(comprehension set (conditional b a c) [(for a s)])"],
    ["{k: v for k in s}", "(comprehension dict k v [(for k s)])"],
    ['t"a{b + 1}{{c}}\\n" "d"', '(template ["a" (+ b 1) "{c}\\n" "d"])'],
    [
      't"{f("}", t"{x}")}{ {1: 2}[a != b] }"',
      '(template [(call f ["}" (template [x])]) (subscript (dict [(1 2)]) [(comparison a [(!= b)])])])',
    ],
    ['Rt"""\\{a +\n b}"\n"""', '(template ["\\\\" (+ a b) "\\"\\n"])'],
    [String.raw`"\xe9\351\u00e9\U000000e9"`, '"éééé"'],
    [
      "f[.a](.b(1).c, k=.None)",
      "(call (subscript f [(leadingDot a)]) [(attribute (call (leadingDot b) [1]) c) (k (leadingDot None))])",
    ],
    ["a ^ .b, a^.b, a ^ {b}", "(tuple [(^ a (leadingDot b)) (attribute (transfer a) b) (^ a (braces [b]))])"],
    [
      "lambda [n: A](x: B) raises {mut} -> R: x if n else 0",
      "(lambda (function lambda (def [(n A)] [(x B)] raises [mut] R) [(return (conditional n x 0))]))",
    ],
    ["lambda: f()", "(lambda (function lambda def [(return (call f))]))"],
    ["comptime(a) + 1", "(+ (comptime a) 1)"],
    ["f(*a, **k^)", "(call f [(unpack a) (unpackKeywords (transfer k))])"],
    [
      "s[byte=1:3], T[_, ...], T[]",
      "(tuple [(subscript s [(byte (slice 1 3))]) (subscript T [_ ellipsis]) (subscript T)])",
    ],
    ["A & def(Int) -> B & C", "(& (& A (functionType (def [(? Int)] B))) C)"],
    [
      "def(var *a: *Ts) raises E thin -> R where c",
      "(functionType (def [(a owned (unpack Ts) positional)] raises thin E R [c]))",
    ],
    ['def(mut A) abi("C")', "(functionType (def [(? inout A)] thin))"],
    [
      "fn(A), fn(A) capturing[_], fn(A) unified",
      "(tuple [(functionType (fn [(? A)] thin)) (functionType (fn [(? A)] capturing)) (functionType (fn [(? A)]))])",
    ],
    [
      "a.def.in + let * alias - match[case]",
      "(- (+ (attribute (attribute a def) in) (* let alias)) (subscript match [case]))",
    ],
  ])("%j", (text, tree) => expect(show(later(`_ = ${text}`)[0].value)).toBe(tree));

  test.each([
    [
      "def f(imm a: A, read b: A, mut c: A, var d: A, out e: A, deinit g: A): pass",
      "(function f (def [(a borrowed A) (b borrowed A) (c inout A) (d owned A) (e out A) (g deinit A)]) [pass])",
    ],
    [
      "def f(ref a: A, ref[o, p] b: A) -> ref[a] R: pass",
      "(function f (def [(a ref A) (b ref [o p] A)] [a] R) [pass])",
    ],
    [
      "def f[mut: A, //, b: A, /, *, c: A](): pass",
      "(function f (def [(mut A inferred) (b A positionalOnly) (c A keywordOnly)]) [pass])",
    ],
    ["def f() raises E {} -> R: pass", "(function f (def raises E R) [pass])"],
    ["def f() {a, mut b, var c^, d^, ref}: pass", "(function f (def [(imm a) (mut b) (move c) (move d) ref]) [pass])"],
    [
      'def f[n: A where a]() where (b, "x") where c else "y": pass',
      "(function f (def [(n A)] [a (b x) (c y)]) [pass])",
    ],
    ["def f() -> def() -> R where c: pass", "(function f (def (functionType (def R)) [c]) [pass])"],
    [
      "fn __init__(inout self, inout a: A, **k: A): pass",
      "(function __init__ (fn [(self out) (a inout A) (k owned A keyword)]) [pass])",
    ],
    ["def import(self): pass", "(function import (def [self]) [pass])"],
    [
      'struct S[T: A](B & C, D where e, not F else "g") where h: pass',
      "(struct S [(T A)] [(& B C) (D [e]) (F g)] [h] [pass])",
    ],
    ["@a.b(.c)\n@__parameter\ndef f(): pass", "(function f [(a.b [(leadingDot c)]) parameter] def [pass])"],
    ["@doc_hidden\nvar x: A", "(variable mutable x A [doc_hidden])"],
    ["comptime V[n: A]: T where c = e", "(alias V [(n A)] T [c] e)"],
    ["comptime a, _, b = e", "(alias a, … e) (alias a (subscript a, … [0])) (alias b (subscript a, … [2]))"],
    ["comptime if a: pass\nelif b: pass", "(if [parameter] [(a [pass]) (b [pass])])"],
    ["comptime for var a, b in s: pass", "(for [parameter] (binding var (tuple [a b])) s [pass])"],
    ["comptime assert a, m; assert b", "(assert isComptime a m) (assert b)"],
    ["ref a: T = b", "(reference a T b)"],
    ["let a = 1", "(variable mutable a 1)"],
    ["var [a, *b], ref c = e", "(variable mutable (tuple [(list [a (unpack b)]) (binding ref c)]) e)"],
    ["[a, *b], var c = e", "(assign [(tuple [(list [a (unpack b)]) (binding var c)])] e)"],
    ["ref a = var b = c = e", "(assign [(binding ref a) (binding var b) c] e)"],
    ["if var a := e: pass", "(if [((walrus (binding var a) e) [pass])])"],
    ["with a as x, b as y: pass", "(with a x [(with b y [pass])])"],
    [
      "comptime match a, b:\n  case 1, _ if c: pass",
      "(match isComptime (tuple [a b]) [((tuple [(value 1) wildcard]) c [pass])])",
    ],
    [
      "match (a):\ncase 1: pass\ncase _:\n  pass\ncase = 1",
      "(match a [((value 1) [pass]) (wildcard [pass])]) (assign [case] 1)",
    ],
    ["while case .Some(a) = f() if a: pass", "(while (caseTest (case Some [(capture a)]) (call f) a) [pass])"],
    ["if case == a = b if c else d: pass", "(if [((caseTest (value a) (conditional c b d)) [pass])])"],
    ["if case == a: match(b)", "(if [((comparison case [(== a)]) [(expression (call match [b]))])])"],
    ["var fn = where; fn(out)", "(variable mutable fn where) (expression (call fn [out]))"],
    ["from std.a import b", "(importFrom (0 [std a]) [b])"],
  ])("%j", (text, tree) => expect(later(text).map(show).join(" ")).toBe(tree));

  test.each([
    ["-1 | 'a' | None as n", '(as (either [(value (- 1)) (value "a") (value none)]) n)'],
    ["== a + 1 | B.c", "(either [(value (+ a 1)) (value (attribute B c))])"],
    ["(a), (b,), ()", "(tuple [(capture a) (tuple [(capture b)]) tuple])"],
    ["var (a, ref b)", "(tuple [(capture a var) (capture b ref)])"],
    ["[a, *b, _]", "(sequence [(capture a) (capture b) wildcard] 1)"],
    ["P[T](x=ref x, y=.None)", "(fields (subscript P [T]) [(x (capture x ref)) (y (case None))])"],
    ["{x = 0}", "(fields [(x (value 0))])"],
  ])("case %s", (text, tree) => expect(show(later(`match a:\n  case ${text}: pass`)[0].cases[0].pattern)).toBe(tree));

  test.each([
    [
      "def f()\n    {mut a}\n    -> R\n    where b\n    else 'c':\n  pass",
      "def f() {mut a} -> R where b else 'c': pass",
    ],
    ["comptime V[n: A]: T\n    where c = e", "comptime V[n: A]: T where c = e"],
    ["x = a\n    if b[1:]\n    else c", "x = a if b[1:] else c"],
    ["return\n    f\n    (a)\n    not in b", "return f(a) not in b"],
  ])("%j is one statement", (text, joined) => expect(show(later(text))).toBe(show(later(joined))));

  test("a t-string is no docstring", () => expect(later('t"{a}"')[0].value.kind).toBe("template"));

  test("a walk finds every name, in order", () => {
    const text = `struct S[_: a](b where c) where d:
  def F(ref[e] X: f) raises g -> ref[h] i where j:
    comptime V[_: k]: l where m = {n: o for p in q if r}
    ref s = {t: u}, {v}, t"{w}", lambda -> x: comptime(y)
    match z:
      case == a | b(F= == c) if d: assert e, f(**g)
    if case == h = i if j: _0, var k = l`;
    const names = [];
    walk(later(text), (node) => names.push(node.kind === "name" ? node.name : ""));
    expect(names.join("")).toBe("abcdefghijklmnopqrstuvwxyzabcdefghij_0kl");
  });
});
