import { expect, test } from "vitest";
import { excerptOf, tokensOf } from "./listings.ts";

test.each([
  ["ir", "fn f[2](f32x4) -> i64", "operation:fn function:f[2] type:f32x4 type:i64"],
  ["ir", "  %14: i64 = add %3, -1.5e3", "type:i64 operation:add number:-1.5e3"],
  ["ir", "  branch %2, block2(slot1), block3", "operation:branch label:block2 label:block3"],
  ["wasm", " (br_if $label1 (i32.const 8))", "operation:br_if label:$label1 operation:i32.const number:8"],
  ["wasm", "(func $f.0 (param $0 i32)", "operation:func function:$f.0 operation:param type:i32"],
])("%s: %s", (notation, row, coloured) => {
  const tokens = tokensOf(row, notation);
  expect(tokens.map(({ text }) => text).join("")).toBe(row);
  expect(tokens.flatMap(({ text, kind }) => (kind ? `${kind}:${text}` : [])).join(" ")).toBe(coloured);
});

test("a function that was inlined is shown where it went", () => {
  const fn = (name, ...lines) => [
    { text: name, startsFunction: name },
    ...lines.map((line) => ({ text: "", source: { path: "main.mojo", line } })),
  ];
  const before = [...fn("main", 1), ...fn("small", 2), ...fn("unused", 3), ...fn("large", 4)];
  const after = [...fn("start", 1, 2), ...fn("large", 4)];
  expect(excerptOf(after, "large", before)).toEqual({ rows: fn("large", 4) });
  expect(excerptOf(after, "small", before)).toEqual({ rows: fn("start", 1, 2), note: "inlined into start" });
  expect(excerptOf(after, "unused", before)).toEqual({ rows: [], note: "no code of its own" });
});
