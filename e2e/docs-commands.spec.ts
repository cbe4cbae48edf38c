import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { block, exampleAt, expect, runExample, test } from "./docs-page.ts";

const COMMAND = join(import.meta.dirname, "../dist/node/kindling.js");

const kindling = (cwd, ...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: "utf8" });

test("kindling site and kindling serve give a docs folder runnable examples", async ({ page, scratch }) => {
  const copied = kindling(scratch, "site", "kindling");
  const [tag] = /<script.*/.exec(copied.stdout);
  await writeFile(join(scratch, "index.html"), `<!doctype html>${tag}${block("print(6 * 7)")}`);
  expect(kindling(scratch, "site", ".")).toMatchObject({ status: 2, stderr: expect.stringContaining("other files") });

  const server = spawn(process.execPath, [COMMAND, "serve", scratch, "--port", "0"]);
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, "data")));
    await page.goto(address);
    await expect(await runExample(exampleAt(page, 0), "threads")).toHaveText("42");
    expect(kindling(scratch, "serve", "--port", new URL(address).port).stderr).toContain("in use");
  } finally {
    server.kill();
  }
});

test("kindling test reads Markdown as Windows saves it, and its status tells the result", async ({ scratch }) => {
  const example = (code, output) => `\`\`\`mojo\n${code}\n\`\`\`\n\`\`\`output\n${output}\n\`\`\`\n`;
  const text = example('if True:\n\u00a0\u00a0print("é🔥")', "é🔥") + example("print(1)", "2");
  await writeFile(join(scratch, "guide.md"), `\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(kindling(scratch, "test", ".")).toMatchObject({
    status: 1,
    stdout: "1 passed, 1 failed\n",
    stderr: expect.stringMatching(/^guide\.md:8:1: error: the output is not what is stated/),
  });
  expect(kindling(scratch, "test", "missing.md").status).toBe(2);
});

test("kindling test runs a folder's Mojo tests, and names each failure", async ({ scratch }) => {
  await mkdir(join(scratch, "src"));
  await writeFile(join(scratch, "src/sums.mojo"), "def total() -> Int:\n    return 41\n");
  const header = "from std.testing import assert_equal\nfrom sums import total\n";
  const tests = [41, 42].map((n) => `def test_${n}() raises:\n    assert_equal(total(), ${n})\n`);
  await writeFile(join(scratch, "test_sums.mojo"), header + tests.join(""));
  const options = ["test", "--edition", "1.2", "-I", "src"];
  expect(kindling(scratch, ...options, ".")).toMatchObject({
    status: 1,
    stdout: "PASS test_sums.mojo::test_41\nFAIL test_sums.mojo::test_42\n1 passed, 1 failed\n",
    stderr: expect.stringMatching(/test_sums\.mojo:6:17.*left: 41\s+right: 42/s),
  });
  expect(kindling(scratch, ...options, "--filter", "41", "test_sums.mojo").status).toBe(0);
});
