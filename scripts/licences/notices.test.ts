import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { renderNotices } from "./notices.ts";

function noticesFor(manifest, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kindling-notices-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const all = { ...files, "package.json": JSON.stringify({ name: "sample", version: "1.0.0", ...manifest }) };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return renderNotices([folder]);
}

test("each of a package's notices is given whole", () => {
  const notices = noticesFor({ license: "MIT", repository: "owner/sample" }, { LICENSE: "a\n```\nb", NOTICE: "c" });
  expect(notices).toContain("## sample 1.0.0 (MIT)\n\nSource: <https://github.com/owner/sample>");
  expect(notices).toContain("````text\na\n```\nb\n````\n\n```text\nc\n```");
});

test("a package that ships no text gets its licence's standard one", () => {
  const notices = noticesFor({ license: "MIT", author: { name: "The Authors" } });
  expect(notices).toMatch(/Copyright \(c\) The Authors\n\nMIT License\n\nPermission is hereby granted/);
});

test("a package with no known licence stops the build", () => {
  expect(() => noticesFor({})).toThrow("'sample' states no licence");
  expect(() => noticesFor({ license: "Unheard-Of" })).toThrow("Unheard-Of");
});
