import { execFile } from "node:child_process";
import { cp, symlink } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { exampleAt, expect, runExample, test } from "./docs-page.ts";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

test("examples work in a VitePress site on another origin that sends no headers", async ({
  docs,
  page,
  site,
  scratch,
}) => {
  await cp(fromHere("fixtures"), scratch, { recursive: true });
  await symlink(fromHere("../node_modules"), join(scratch, "node_modules"), "junction");
  await promisify(execFile)(process.execPath, [fromHere("../node_modules/vitepress/bin/vitepress.js"), "build"], {
    cwd: join(scratch, "vitepress"),
    env: { ...process.env, KINDLING_EMBED_SCRIPT: `${site}embed.js` },
  });
  const address = await docs.serve({ folder: "vitepress/.vitepress/dist" });

  await page.route("**/embed.js", (route) => route.abort(), { times: 1 });
  await page.goto(address, { waitUntil: "networkidle" });
  const endWithoutScript = await page.getByText("The end.").boundingBox();
  await page.reload({ waitUntil: "networkidle" });
  await expect(page.getByRole("button", { name: "Run" })).toHaveCount(2);
  expect(await page.getByText("The end.").boundingBox()).toEqual(endWithoutScript);
  await expect(await runExample(exampleAt(page, 0))).toHaveText("Hello from VitePress");

  await page.getByRole("switch").first().click();
  await expect(exampleAt(page, 0).getByRole("textbox")).toHaveCSS("color-scheme", "dark");

  await page.evaluate(() => Object.assign(window, { survivesNavigation: true }));
  await page.getByRole("link", { name: "Threads" }).first().click();
  await expect(exampleAt(page, 0).getByRole("textbox")).toHaveValue(/parallelize/);
  await expect(await runExample(exampleAt(page, 0))).toHaveText("together");
  expect(await page.evaluate(() => [crossOriginIsolated, window.survivesNavigation])).toEqual([false, true]);

  await page.goBack();
  await expect(page.getByRole("button", { name: "Run" })).toHaveCount(2);
  await expect(page.locator("iframe")).toHaveCount(1);
});
