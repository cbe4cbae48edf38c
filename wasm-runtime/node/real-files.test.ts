import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { realFiles } from "./real-files.ts";

test("links are made, told apart and followed from the current folder", () => {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "kindling-links-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(join(folder, "note"), "four");
  const files = realFiles();
  files.changeDirectory(folder);
  files.link("note", "soft", true);
  files.link("note", "hard", false);

  expect(files.status("soft", true)).toMatchObject({ size: 4n, nlink: 2n, uid: BigInt(files.userId()) });
  expect(Number(files.status("soft", false).mode) & fs.constants.S_IFMT).toBe(fs.constants.S_IFLNK);
  expect(files.realPath("soft")).toBe(join(folder, "note"));
});
