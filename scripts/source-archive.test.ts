import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { sourceFiles } from "./source-archive.ts";

test.runIf(existsSync(".git"))("the archive holds every file of the repository", () => {
  const tracked = execFileSync("git", ["ls-files", "-z"], { encoding: "utf8" }).split("\0").filter(existsSync);
  const archived = new Set(sourceFiles());
  expect(tracked).toContain("package.json");
  expect(tracked.filter((path) => !archived.has(path))).toEqual([]);
});
