import { expect, test } from "vitest";
import { GRAMMAR_1_2 } from "../dialects/grammar.ts";
import { parseModule } from "./parse.ts";

const problemsOf = (text, outdated = GRAMMAR_1_2.outdated) =>
  parseModule({ path: "main.mojo", text, isLibrary: false }, { era: "later", outdated }).problems;
const method = (text) => `struct S:\n  ${text}`;

const FIXES = [
  ["fn", "fn f(): pass", "def f(): pass"],
  ["fn", "var f: fn(A) raises -> B", "var f: def(A) thin raises -> B"],
  ["fn", "var f: fn(A) capturing", "var f: def(A) capturing"],
  ["let", "let (a, b) = c", "var (a, b) = c"],
  ["alias", "alias n = 1", "comptime n = 1"],
  ["borrowed", "def f(borrowed a: A): pass", "def f(imm a: A): pass"],
  ["read", "def f(read a: A) {read b}: pass", "def f(imm a: A) {imm b}: pass"],
  ["inout", "def f(inout a: A): pass", "def f(mut a: A): pass"],
  ["owned", "def f(owned a: A): pass", "def f(var a: A): pass"],
  ["inout self initializer", method("def __init__(inout self): pass"), method("def __init__(out self): pass")],
  ["@parameter if", "def f():\n  @parameter\n  if a: pass", "def f():\n  comptime if a: pass"],
  ["@parameter for", "@parameter  # why\nfor a in b: pass", "# why\ncomptime for a in b: pass"],
  ["@parameter closure", "@parameter\ndef f(): pass", "@__parameter\ndef f(): pass"],
  ["@unroll", "@unroll(2)\nfor a in b: pass", "for a in b: pass"],
  ["@value", "@value\nstruct S: pass", "@fieldwise_init\nstruct S(ImplicitlyCopyable): pass"],
  [
    "@value",
    "@value\nstruct S[n: A[1], //,  # ]\n](B): pass",
    "@fieldwise_init\nstruct S[n: A[1], //,  # ]\n](ImplicitlyCopyable, B): pass",
  ],
  ["@value", "@value\nstruct S(ImplicitlyCopyable): pass", "@fieldwise_init\nstruct S(ImplicitlyCopyable): pass"],
  [
    "@register_passable",
    "@register_passable\nstruct S[n: A = (1)]: pass",
    "struct S[n: A = (1)](RegisterPassable): pass",
  ],
  [
    "@register_passable",
    '@register_passable("trivial")\ntrait T(\n  A,\n): pass',
    "trait T(\n  TrivialRegisterPassable,\n  A,\n): pass",
  ],
  [
    "__copyinit__",
    method('def __copyinit__(out self, o: Self): self.o = f(o=o.o.copy(), t"{o}")'),
    method('def __init__(out self, *, copy: Self): self.o = f(o=copy.o.copy(), t"{copy}")'),
  ],
  [
    "__moveinit__",
    method("def __moveinit__(out self, deinit o: Self): self.a = o.a^"),
    method("def __init__(out self, *, deinit move: Self): self.a = move.a^"),
  ],
  [
    "take initializer",
    method("def __init__(out self, *, deinit take: Self): f(take)"),
    method("def __init__(out self, *, deinit move: Self): f(move)"),
  ],
  ["__del__", method("def __del__(deinit self): pass"), method("def __deinit__(deinit self): pass")],
  ["unified", "def f() unified register_passable {mut}: pass", "def f() {mut}: pass"],
  ["__match", "__match a:\n  case 1: pass", "match a:\n  case 1: pass"],
  ["__comptime_assert", "__comptime_assert a", "comptime assert a"],
  ["**kwargs without var", "def f(**k: A): pass", "def f(var **k: A): pass"],
];

const UNCERTAIN = [
  ["where in a list", "def f[n: A where n](): pass"],
  ["@value", "@value\nstruct S:\n  var a: A\n  def __init__(out self, a: A): pass"],
  ["__copyinit__", method("def __copyinit__(out self, o: Self): var copy = o")],
  ["__copyinit__", method("def __copyinit__(out self, o: Self):\n    with a as o: f(o)")],
  ["__copyinit__", method("def __copyinit__(out self, o: Self, /): pass")],
  ["__del__", method("def __del__(deinit self): pass\ns^.__del__()")],
  ["take initializer", method("def __init__(out self, *, deinit take: Self): pass\nS(take=s^)")],
];

function fixed(text) {
  const edits = problemsOf(text).flatMap(({ fix }) => fix.edits);
  edits.sort((a, b) => b.span.start - a.span.start || b.span.end - a.span.end);
  return edits.reduce(
    (result, edit) => result.slice(0, edit.span.start) + edit.text + result.slice(edit.span.end),
    text,
  );
}

test.each(FIXES)("%s: the fix for %j gives what 1.2 writes", (_, text, current) => {
  expect(fixed(text)).toBe(current);
  expect(problemsOf(current)).toEqual([]);
});

test("the fixes of one method add up", () => {
  expect(fixed(method("fn __moveinit__(inout self, owned o: Self): f(o)\n  fn __del__(owned self): pass"))).toBe(
    method("def __init__(out self, *, deinit move: Self): f(move)\n  def __deinit__(deinit self): pass"),
  );
});

test.each(UNCERTAIN)("%s: %j has no certain fix", (_, text) => {
  expect(problemsOf(text).map(({ fix }) => fix)).toEqual([undefined]);
});

test.each([...FIXES, ...UNCERTAIN])("%s: %j warns only where the spelling is outdated", (spelling, text) => {
  expect(problemsOf(text, new Set([spelling]))[0]).toMatchObject({ severity: "warning", code: "outdated-spelling" });
  expect(problemsOf(text, new Set([...GRAMMAR_1_2.outdated].filter((other) => other !== spelling)))).toEqual([]);
});

test("every spelling is tried", () => {
  expect(new Set([...FIXES, ...UNCERTAIN].map(([spelling]) => spelling))).toEqual(GRAMMAR_1_2.outdated);
});
