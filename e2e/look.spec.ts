import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./playground-page.ts";

const WITH_ERROR = "fn main():\n    let count = 1\n    print(cuont)  # a slip\n";
const IF_ELSE = ["if True:", "    print(1)", "else:", "    print(2)"];

test("both themes have no serious axe findings, and the choice is kept", async ({ playground, page }) => {
  await playground.open(WITH_ERROR);
  await playground.run("Did not compile");
  await expectAccessible(page);
  await playground.button("Examples and drafts").click();
  await expectAccessible(page);
  await playground.button("SIMD").click();

  await playground.tab("Inspect").click();
  await page.getByRole("radio", { name: "Optimized", exact: true }).check();
  await playground.button("Settings").click();
  await page.getByRole("radio", { name: "Dark" }).check();
  await page.getByRole("listbox").first().waitFor();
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

test("`else:` finds its `if`, and the font size and wrapping are kept", async ({ playground, page }) => {
  await playground.open(`# ${"long ".repeat(30)}\nif True:\n    print(1)\n    \n    print(2)`);
  await playground.moveTo(4, 5);
  await page.keyboard.type("else:");
  await expect.poll(async () => (await playground.lines()).slice(1)).toEqual(IF_ELSE);

  await playground.button("Settings").click();
  await page.getByLabel("Font size").selectOption("18");
  await page.getByRole("switch", { name: "Wrap long lines" }).check();
  await page.reload();
  await expect(playground.code).toHaveCSS("font-size", "18px");
  await expect(playground.output).toHaveCSS("font-size", "18px");
  await expect.poll(async () => (await playground.lines())[1]).toContain("long");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("lines wrap, the code has the room until there is output, and the docs are in sight", async ({
    playground,
    page,
  }) => {
    await playground.open(`# ${"long ".repeat(30)}\n`);
    const editor = page.locator(".light-editor");
    const editorShare = async () => (await editor.boundingBox()).height / page.viewportSize().height;
    expect(await editor.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    expect(await editorShare()).toBeGreaterThan(0.65);
    for (const name of ["Tour", "Library"]) await expect(page.getByRole("link", { name })).toBeInViewport({ ratio: 1 });
    await playground.tab("Options").tap();
    await expect.poll(editorShare).toBeLessThan(0.5);

    await editor.tap();
    await page.setViewportSize({ width: 390, height: 420 });
    await expect.poll(editorShare).toBeGreaterThan(0.6);
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type("if True:\nprint(1)\nelse:\nprint(2)");
    expect((await editor.getByRole("textbox").inputValue()).split("\n").slice(1)).toEqual(IF_ELSE);
    await playground.button("Run").tap();
    await expect(playground.output).toHaveText("1");
    await expect(playground.output).toBeInViewport();
  });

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
