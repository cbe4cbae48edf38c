import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copySite } from "./copy-site.ts";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "kindling-site-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "assets"));
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  return folder;
}

test("a second copy replaces the first, and keeps what the user added", () => {
  const target = join(folderWith({}), "public/kindling");
  copySite(folderWith({ "embed.js": "old", "assets/old.js": "" }), target);
  writeFileSync(join(target, "assets/mine.txt"), "");
  copySite(folderWith({ "embed.js": "new", "assets/new.js": "" }), target);
  expect(readFileSync(join(target, "embed.js"), "utf8")).toBe("new");
  expect(readdirSync(join(target, "assets"))).toEqual(["mine.txt", "new.js"]);
});

test("a folder with someone else's files is left alone", () => {
  const target = folderWith({ "index.html": "mine" });
  expect(() => copySite(folderWith({ "index.html": "site" }), target)).toThrow("holds other files");
  expect(readFileSync(join(target, "index.html"), "utf8")).toBe("mine");
});
