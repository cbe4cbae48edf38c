import { expect, test } from "vitest";
import { toDiagnostic } from "../source/locate.ts";
import { renderDiagnostic } from "../source/render.ts";
import { parseModule } from "./parse.ts";
import { KEYWORDS, PUNCTUATION } from "./tokens.ts";
import { walk } from "./walk.ts";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 3000);

const PROGRAM = `"""A bit of everything."""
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
function brokenPromises(text) {
  const { module, problems } = parseModule({ path: "main.mojo", text, isLibrary: false });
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
    if (!/^main\.mojo:\d+:\d+: /.test(renderDiagnostic(toDiagnostic(problem)))) broken.push(problem.message);
  }
  return broken.length > 0 ? [{ text, broken }] : [];
}

test("the program that is mutated is valid", () => {
  expect(parseModule({ path: "main.mojo", text: PROGRAM, isLibrary: false }).problems).toEqual([]);
});

test("every truncation gives a tree", () => {
  const truncations = Array.from({ length: PROGRAM.length }, (_, length) => PROGRAM.slice(0, length));
  expect(truncations.flatMap(brokenPromises)).toEqual([]);
});

test("every mutation gives a tree", { timeout: ROUNDS * 20 }, () => {
  const random = seededRandom(1);
  for (let round = 0; round < ROUNDS; round++) {
    let text = PROGRAM;
    for (let edits = 1 + random(6); edits > 0; edits--) text = mutate(text, random);
    expect(brokenPromises(text)).toEqual([]);
  }
});
