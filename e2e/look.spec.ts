import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./playground-page.ts";

const WITH_ERROR = "fn main():\n    let count = 1\n    print(cuont)  # a slip\n";

test("both themes have no serious axe findings, and the choice is kept", async ({ playground, page }) => {
  await playground.open(WITH_ERROR);
  await playground.run("Did not compile");
  await expectAccessible(page);
  await playground.button("Examples and drafts").click();
  await expectAccessible(page);
  await playground.button("SIMD").click();

  await playground.tab("Inspect").click();
  await playground.button("Settings").click();
  await page.getByRole("radio", { name: "Dark" }).check();
  await page.getByRole("listbox").waitFor();
  await expectAccessible(page);
  await page.reload();
  await expect(page.locator(".monaco-editor").first()).toHaveCSS("background-color", "rgb(27, 25, 23)");
  await playground.tab("Options").click();
  await expectAccessible(page);
});

test("the keyboard gets out of the editor and resizes the panes, as the mouse does", async ({ playground, page }) => {
  await playground.visit();
  await playground.moveTo(1);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  const splitter = page.getByRole("separator", { name: "Size of the editor" });
  await expect(splitter).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await expect(splitter).toHaveAttribute("aria-valuenow", "54");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByText("No problems found.")).toBeVisible();

  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  expect((await page.getByRole("region", { name: "Editor" }).boundingBox()).width).toBeCloseTo(392, -1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("one can read, edit and run, without Monaco", async ({ playground, page }) => {
    await playground.open(WITH_ERROR);
    await playground.button("Run").tap();
    await playground.button("main.mojo:3:11").tap();
    await expectAccessible(page);
    for (const _ of "cuont") await page.keyboard.press("Delete");
    await page.keyboard.type("count + 1");
    await playground.button("Run").tap();
    await expect(playground.output).toHaveText("2");

    for (const name of ["Run", "Stop", "Share", "Settings"])
      await expect(playground.button(name)).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, "MonacoEnvironment" in window])).toEqual([
      390,
      false,
    ]);
  });
});
