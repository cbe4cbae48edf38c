import { describe, expect, test } from "vitest";
import { GRAMMAR_1_2, GRAMMAR_2023 } from "../dialects/grammar.ts";
import { toDiagnostic } from "../source/locate.ts";
import { renderDiagnostic } from "../source/render.ts";
import { parseModule } from "./parse.ts";
import { KEYWORDS, PUNCTUATION } from "./tokens.ts";
import { walk } from "./walk.ts";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 3000);

const PROGRAM_2023 = `"""A bit of everything."""
from a.b import (c as d, e)
import f.g
alias n: Int = 0x1f << 2

@register_passable("trivial")
struct Box[T: AnyType, size: Int = 4](Sized):
    var items: *Ts
    fn __init__(a: T, /, inout *values: T, **named: Int) raises -> Self:
        return Self {items: values^, other: __mlir_op.\`pop.add\`[_type : T](1.5e3)}

trait Shape:
    fn area[f: fn (Int) capturing -> None -> r: Int](self)
        -> Float64: ...
# %%
def main():
    let (a, b) = [1, "two\\n🔥"], x[1:2, ::3]
    @parameter
    if a < b <= 3 and not c or
        d is not None: pass
    elif (k := -2 ** 3): a += 1; b = a if k else ~a
    else:
        @unroll
        for i in range(3): continue
    try:
        with open(p) as f, g[() -> r]():
            while True: break
    except e:
        raise e
    finally:
        param_return[a.b(c=1)]
# %%
%%python
x = '''{1: 2}'''
`;

const LATER_PROGRAM = `from std.a import b
comptime V[n: Int, //, m: Int]: T where n > 0 else "small" = S[n, ...]
comptime a, (b, _) = 1, (2, 3)

@value
struct Box[T: A & def(Int) thin -> Int](B where conforms_to(T, B), not Movable else "pinned") where c:
    @doc_hidden
    var items: List[Self.T]
    fn __copyinit__(inout self, other: Self): self.items = other.items
    def get(ref[o] self, var **named: Int) raises E -> ref[self.items] T where (c, "m"): ...

def main():
    var [a, *b], ref c = {1: t"x{f("y", t"{z}")}{{"}, {k: v for k, var v in s[byte=1:] if k}
    ref d = var e = {.red, n=comptime(1)}
    def f() unified {mut a, var b^, imm} -> Int: return g(**k^, h=lambda (x: Int) {} -> Int: x)
    comptime match a, b:
        case .Some(P(x=0 | -1, y=var y)) as p if y: assert p, rt"""{
            p}"""
        case [== a, *rest], {x = _}:
            comptime for i in [j for j in r]: comptime assert i
    @parameter
    if case (1, n) = f(): let match = fn(Int) capturing[_] -> None
`;

const SNIPPETS = [
  ...KEYWORDS,
  ...PUNCTUATION,
  ...[
    "\n",
    "\n    ",
    "\r",
    "\t",
    " ",
    '"',
    "'",
    '"""',
    "`",
    "```",
    "\\",
    "#",
    "\n# %%\n",
    "%%python\n",
    "“",
    "🔥",
    "\ud83d",
  ],
  ...[
    "mut ",
    "ref ",
    "out ",
    "comptime ",
    "class ",
    "async ",
    "lambda ",
    "match ",
    "raises ",
    "where ",
    'f"',
    't"{',
    "case ",
    "assert ",
    "thin ",
    "0x",
    "!",
    "\u00a0",
  ],
];

function seededRandom(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function mutate(text, random) {
  const at = random(text.length);
  const from = random(text.length);
  const insertion = ["", SNIPPETS[random(SNIPPETS.length)], text.slice(from, from + random(40))][random(3)];
  return text.slice(0, at) + insertion + text.slice(at + random(2) * random(12));
}

/** What the parser promises of any text. */
function brokenPromises(text, grammar) {
  const { module, problems } = parseModule({ path: "main.mojo", text, isLibrary: false }, grammar);
  const hasError = problems.some((problem) => problem.severity === "error");
  const broken = [];
  const checkSpan = ({ start, end }) => {
    if (!(start >= 0 && start <= end && end <= text.length)) broken.push(`span ${start}..${end}`);
  };
  walk(
    module.cells.flatMap((cell) => cell.body),
    (node) => {
      checkSpan(node.span);
      if (node.kind === "invalid" && !hasError) broken.push("an invalid node without an error");
    },
  );
  for (const problem of problems) {
    checkSpan(problem.span);
    for (const edit of problem.fix?.edits ?? []) checkSpan(edit.span);
    if (!/^main\.mojo:\d+:\d+: /.test(renderDiagnostic(toDiagnostic(problem)))) broken.push(problem.message);
  }
  return broken.length > 0 ? [{ text, broken }] : [];
}

describe.each([
  ["2023", GRAMMAR_2023, PROGRAM_2023],
  ["later", GRAMMAR_1_2, LATER_PROGRAM],
])("in the %s grammar", (_, grammar, program) => {
  test("the program that is mutated is valid", () => {
    const { problems } = parseModule({ path: "main.mojo", text: program, isLibrary: false }, grammar);
    expect(problems.filter(({ code }) => code !== "outdated-spelling")).toEqual([]);
  });

  test("every truncation gives a tree", () => {
    const truncations = Array.from({ length: program.length }, (_, length) => program.slice(0, length));
    expect(truncations.flatMap((text) => brokenPromises(text, grammar))).toEqual([]);
  });

  test("every mutation gives a tree", { timeout: ROUNDS * 20 }, () => {
    const random = seededRandom(1);
    for (let round = 0; round < ROUNDS; round++) {
      let text = random(10) > 0 ? program : PROGRAM_2023 + LATER_PROGRAM;
      for (let edits = 1 + random(6); edits > 0; edits--) text = mutate(text, random);
      expect(brokenPromises(text, grammar)).toEqual([]);
    }
  });
});
