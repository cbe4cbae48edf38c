import { expect, test } from "vitest";
import { lineChanges } from "./line-changes.ts";
import { Rewriter } from "./rewriter.ts";

test("replacements nest, the later around the earlier, and line ends stay as the file has them", () => {
  const file = { path: "a.mojo", text: "f(a, b)\r\n", isLibrary: false };
  const at = (start, end) => ({ file, start, end });
  const rewriter = new Rewriter();
  rewriter.replace(at(0, 7), at(5, 6), ".f(", at(2, 3), ")");
  rewriter.replace(at(2, 3), "x");
  rewriter.replace(at(2, 3), "Int(", at(2, 3), ")");
  rewriter.insertBefore(at(0, 7), "var b\n");
  expect(rewriter.texts()).toEqual({ "a.mojo": "var b\r\nb.f(Int(x))\r\n" });
});

test("changes name their lines in both texts", () => {
  expect(lineChanges("a\nb\nc\nd", "a\nB\nB2\nc")).toEqual([
    { oldLine: 2, newLine: 2, removed: ["b"], added: ["B", "B2"] },
    { oldLine: 4, newLine: 5, removed: ["d"], added: [] },
  ]);
});
