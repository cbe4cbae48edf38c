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

test("the reference finds a method by name", async ({ page, site }) => {
  await page.goto(`${site}reference/`);
  await page.getByRole("searchbox", { name: "Find a name" }).fill("reduce_add");
  await expect(page.getByRole("link", { name: "sqrt", exact: true })).toBeHidden();
  await page.getByRole("link", { name: "SIMD.reduce_add" }).click();
  await expect(page.getByText("fn reduce_add").first()).toBeInViewport();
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
});
