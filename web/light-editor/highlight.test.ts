import { expect, test } from "vitest";
import { highlight } from "./highlight.ts";

const coloured = (source) =>
  highlight(source).flatMap((line) => line.flatMap((t) => (t.kind ? `${t.kind} ${t.text}` : [])));

test("words are told apart", () => {
  expect(coloured('@value\nfn f[n: Int](x1): g(a @b, 0xFF, 1.5e-3, "# no") # yes')).toEqual([
    "decorator @value",
    "keyword fn",
    "function f",
    "type Int",
    "function g",
    "number 0xFF",
    "number 1.5e-3",
    'string "# no"',
    "comment # yes",
  ]);
});

test("a word that is also a good name is a keyword only where a name could not stand", () => {
  const keywords = (source) => coloured(source).flatMap((token) => /^keyword (.*)/.exec(token)?.[1] ?? []);
  expect(keywords("def f(mut a, out b, deinit c, imm *d) {mut} -> ref[a] T where (n > 0):").join(" ")).toBe(
    "def mut out deinit imm mut ref where",
  );
  expect(keywords("comptime match x:\n  case .some(y):\n  case == 3:\n  ref r = f[def() thin]").join(" ")).toBe(
    "comptime match case case ref def thin",
  );
  expect(keywords("out = f.read (match[0], where) * out - ref[1] + {mut}; case *= thin")).toEqual([]);
  expect(keywords("out if match else read not in case")).toEqual(["if", "else", "not", "in"]);
});

test("the holes of a t-string are code", () => {
  expect(coloured('t"{{a}} {f(1)}!" "{2}"')).toEqual([
    'string t"{{a}} {',
    "function f",
    "number 1",
    'string }!"',
    'string "{2}"',
  ]);
});

test("an open string ends with its line, and a triple-quoted one does not", () => {
  expect(coloured('"a\\"b\nif')).toEqual(['string "a\\"b', "keyword if"]);
  expect(coloured('"""a\nif""" if')).toEqual(['string """a', 'string if"""', "keyword if"]);
});

test("every prefix of a program keeps its text", () => {
  const source = "fn é():\n\t'''🔥\\\n''' + `a b` # \"\n\n  r\"\\\\\" 1. \u2028 x t'{a {b}} {{ }\n'";
  for (let length = 0; length <= source.length; length++) {
    const text = source.slice(0, length);
    const lines = highlight(text).map((line) => line.map((token) => token.text).join(""));
    expect(lines).toEqual(text.split("\n"));
  }
});

test("a string of backslashes that never ends does not make the pattern backtrack", () => {
  expect(highlight(`"${"\\".repeat(5001)}\u2028`).flat()).not.toHaveLength(0);
});
