import { expect, test } from "vitest";
import { createCompiler } from "../index.ts";

const compiler = createCompiler();

function source(extra = "", widths = "4, 8, 16") {
  return `from autotune import autotune, search
${extra}
fn kernel() -> Int:
    alias width = autotune(${widths})
    return width * 1001

fn evaluate(candidates: Pointer[fn () -> Int], count: Int) -> Int:
    return 0

fn main():
    alias best: fn () -> Int
    search[fn () -> Int, kernel, evaluate -> best]()
    print(best())
`;
}

async function compile(text, stored, options = {}) {
  const reports = [];
  let measured = 0;
  const tuning = {
    device: "test",
    cache: { get: async (key) => stored.get(key), set: async (key, value) => void stored.set(key, value) },
    onEvent: (event) => event.kind === "finished" && reports.push(event.report),
    async evaluate() {
      measured++;
      // The page goes on checking while an evaluator runs.
      expect(compiler.check({ entry: "other.mojo", files: { "other.mojo": "print(missing)" } })).toHaveLength(1);
      return { winner: 1, nanoseconds: [30, 10, undefined] };
    },
    ...options,
  };
  const result = await compiler.compile(
    { entry: "main.mojo", files: { "main.mojo": text } },
    { tuning, inspect: true },
  );
  expect(result.diagnostics).toEqual([]);
  return { measured, report: reports[0], listing: result.inspection.irBefore.map((line) => line.text).join("\n") };
}

test("reports each candidate, and keeps only the winner", async () => {
  const { report, listing } = await compile(source(), new Map());
  expect(report.candidates.map(({ choices: [{ name, value }], nanoseconds }) => [name, value, nanoseconds])).toEqual([
    ["width", "4", 30],
    ["width", "8", 10],
    ["width", "16", undefined],
  ]);
  expect(report).toMatchObject({ winner: 1, cached: false, title: "main", location: { start: { line: 12 } } });
  expect(listing).toContain("mul 8, 1001");
  expect(listing).not.toMatch(/mul (4|16), 1001/);
});

test("measures again only when the code or the device changes, or when asked", async () => {
  const stored = new Map();
  await compile(source(), stored);
  expect(await compile(source("fn unrelated():\n    pass\n"), stored)).toMatchObject({
    measured: 0,
    report: { cached: true, winner: 1 },
  });
  expect((await compile(source("", "4, 8, 32"), stored)).measured).toBe(1);
  expect((await compile(source(), stored, { device: "another" })).measured).toBe(1);
  expect((await compile(source(), stored, { retune: true })).measured).toBe(1);
  for (const key of stored.keys()) stored.set(key, '{"winner": 7}');
  expect((await compile(source(), stored)).measured).toBe(1);
});

test("checking never tunes", () => {
  expect(compiler.check({ entry: "main.mojo", files: { "main.mojo": source() } })).toEqual([]);
});
