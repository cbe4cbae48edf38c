import { readFile } from "node:fs/promises";
import { unzipSync } from "fflate";
import { expectAccessible } from "./accessibility.ts";
import { exampleAt, expect, runExample, test } from "./docs-page.ts";

test("the tour runs its examples, and is accessible in both themes", async ({ page, site }) => {
  await page.goto(`${site}tour/modules-and-python.html`);
  await expect(await runExample(exampleAt(page, 1))).toHaveText("69 12");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.getByRole("link", { name: "Next" }).click();
  await expect(exampleAt(page, 0).getByRole("textbox")).toHaveCSS("color-scheme", "dark");
  await expectAccessible(page);
});

test("a tour edit is kept through Back and a reload, until Reset", async ({ page, site }) => {
  await page.goto(`${site}tour/`);
  const editor = exampleAt(page, 1).getByRole("textbox");
  const original = await editor.inputValue();
  await editor.fill("print(1, 2)");
  await page.getByRole("link", { name: "Next" }).click();
  await page.goBack();
  await expect(editor).toHaveValue("print(1, 2)");
  await page.goto(`${site}tour/index.html`);
  await expect(editor).toHaveValue("print(1, 2)");
  await editor.focus();
  await exampleAt(page, 1).getByRole("button", { name: "Reset" }).click();
  await page.reload();
  await expect(editor).toHaveValue(original);
});

test("every page searches the library, and the best name comes first", async ({ page, site }) => {
  const search = page.getByRole("search");
  await page.goto(`${site}tour/`);
  await search.getByRole("searchbox").fill("List");
  await expect(search.getByRole("link").first()).toHaveText(/^List struct in /);
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "List", exact: true })).toBeInViewport();

  await page.waitForLoadState();
  await page.keyboard.press("/");
  await page.keyboard.type("reduce_add");
  await search.getByRole("link", { name: "SIMD.reduce_add function in builtin.simd" }).click();
  await expect(page.getByText("fn reduce_add").first()).toBeInViewport();
});

test("About leads from the playground to the licences, the docs and the source", async ({ page, site }) => {
  await page.goto(site);
  await page.getByRole("link", { name: "About" }).click();
  const link = (name) => page.getByRole("main").getByRole("link", { name });
  const [download] = await Promise.all([page.waitForEvent("download"), link("The source").click()]);
  expect(Object.keys(unzipSync(await readFile(await download.path())))).toContain("kindling/package.json");
  await expectAccessible(page);

  await link("The embedding guide").click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/embed|example/i);
  await expectAccessible(page);
  await page.goBack();

  await link("Third-party licences").click();
  const licences = {
    "monaco-editor": "Microsoft Corporation",
    dompurify: "Apache License",
    binaryen: "Apache License",
    comlink: "Apache License",
    pyodide: "Mozilla Public License",
    CPython: "PYTHON SOFTWARE FOUNDATION LICENSE",
    "@fontsource-variable/inter": "SIL OPEN FONT LICENSE",
    "@fontsource-variable/jetbrains-mono": "SIL OPEN FONT LICENSE",
  };
  for (const [work, words] of Object.entries(licences)) {
    await expect(page.locator(`h2:has-text("${work} ") + p + pre`)).toContainText(words);
  }
});

test.describe("on a phone without JavaScript", () => {
  test.use({ viewport: { width: 390, height: 800 }, javaScriptEnabled: false });

  test("the tour can be read and navigated", async ({ page, site }) => {
    await page.goto(`${site}tour/`);
    await page.getByRole("button", { name: "Contents" }).click();
    await page.getByRole("link", { name: "SIMD" }).click();
    await expect(page.getByText("let doubled = prices * 2")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test("the About pages fit", async ({ page, site }) => {
    for (const file of ["", "overview.html", "command.html", "licences.html"]) {
      await page.goto(`${site}about/${file}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), file).toBe(390);
    }
  });
});

test("today's library has a reference of its own, whose examples run", async ({ page, site }) => {
  await page.goto(`${site}reference/`);
  await page.getByRole("main").getByRole("link", { name: "Mojo 1.2" }).click();
  await page.getByRole("main").getByRole("link", { name: "TestSuite", exact: true }).click();
  const section = page.locator("#TestSuite");
  await expect(section).toContainText("from std.testing import TestSuite");
  await section.getByRole("button", { name: "Run" }).click();
  await expect(section.getByRole("log")).toContainText("1 passed");
});
