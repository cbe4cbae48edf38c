import { readdirSync, readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { createKindling } from "../../package/node.ts";
import { examplesIn } from "./examples.ts";
import { errorMatches, outputMatches } from "./matching.ts";
import { testDocument } from "./test-document.ts";

const kindling = createKindling({ pythonPackages: import.meta.dirname });
afterAll(() => kindling.dispose());

async function verdictsOn(url) {
  const document = { path: url.pathname.replace(/.*\//, ""), text: readFileSync(url, "utf8") };
  const verdicts = [];
  for await (const verdict of testDocument(document, kindling, { settings: new Map(), timeoutSeconds: 60 })) {
    verdicts.push(verdict);
  }
  return verdicts;
}

test("right examples pass, and wrong ones are reported at their lines in the document", async () => {
  const verdicts = await verdictsOn(new URL("fixtures/verdicts.md", import.meta.url));
  expect(verdicts.map(({ complaint }) => complaint)).toEqual([
    ...Array(4).fill(undefined),
    "the output is not what is stated\n  stated:\n    1\n  printed:\n    2",
    expect.stringContaining("verdicts.md:66:11: error:"),
    expect.stringContaining("another error than is stated"),
    expect.stringContaining("should have an error"),
    expect.stringContaining("printed over"),
  ]);
  expect(verdicts[4].line).toBe(56);
});

test.each([
  ["a\nb\n", "a  \nb\n\n", true],
  ["a", "a\nb", false],
  ["a ... d", "a b\nc d", true],
  ["ab...ba", "aba", false],
  ["...b...a...", "ab", false],
  [".", "a", false],
])("stated output %j against %j", (stated, actual, result) => expect(outputMatches(stated, actual)).toBe(result));

test("a stated error is part of the real one, however it is wrapped", () => {
  expect(errorMatches("cannot\nbe changed\n", "'a' cannot be changed here")).toBe(true);
  expect(errorMatches("cannot be moved", "'a' cannot be changed here")).toBe(false);
});

describe.each(["learn", "tour"])("the tour in docs/%s", (tour) => {
  const folder = new URL(`../../docs/${tour}/`, import.meta.url);
  test.each(readdirSync(folder))("%s does what it says", async (name) => {
    const verdicts = await verdictsOn(new URL(name, folder));
    expect(verdicts.length).toBeGreaterThan(0);
    expect(verdicts.filter(({ complaint }) => complaint !== undefined)).toEqual([]);
  });
});

test.each(readdirSync(new URL("../../docs/learn/", import.meta.url)))(
  "%s ends in an unsolved exercise",
  async (name) => {
    const text = readFileSync(new URL(`../../docs/learn/${name}`, import.meta.url), "utf8");
    const [start, solution] = examplesIn(text, new Map()).slice(-2);
    expect([start.source.settings.has("exercise"), solution.source.settings.has("solution")]).toEqual([true, true]);
    const { stdout } = await kindling.run({
      entry: "main.mojo",
      files: { "main.mojo": start.source.visible },
      edition: "1.2",
    });
    expect(outputMatches(solution.stated.output, stdout)).toBe(false);
  },
);
