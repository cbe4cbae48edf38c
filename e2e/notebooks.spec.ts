import { expectAccessible } from "./accessibility.ts";
import { expect, PlaygroundPage, test } from "./playground-page.ts";

const code = (source, outputs = []) => ({ cell_type: "code", execution_count: null, metadata: {}, outputs, source });
const text = (source, rest) => ({ cell_type: "markdown", metadata: {}, source, ...rest });
const shown = (data) => ({ output_type: "display_data", metadata: {}, data });
const notebookOf = (cells) => ({ cells, metadata: { custom: { kept: true } }, nbformat: 4, nbformat_minor: 4 });

const cell = (page, name) => page.getByRole("group", { name, exact: true });
const outputOf = (page, number) => page.getByRole("log", { name: `Output of cell ${number}`, exact: true });

async function openNotebook(playground, notebook) {
  const file = { name: "lesson.ipynb", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(notebook)) };
  await playground.page.locator("input[type=file]").setInputFiles(file);
  await cell(playground.page, "cell 1").waitFor();
}

async function exported(playground) {
  return JSON.parse((await playground.download(() => playground.fileAction("Download for Jupyter"))).bytes);
}

test("a notebook is a project of its own, whose cells run, fail and are exported with their outputs", async ({
  playground,
  page,
}) => {
  const original = notebookOf([
    text("# A *lesson*", { metadata: { tags: ["intro"] } }),
    code("let n = 6\nprint('first')", [{ output_type: "stream", name: "stdout", text: ["stored\n"] }]),
    { cell_type: "raw", metadata: { format: "text/x-rst" }, source: "*raw*" },
    code("print_no_newline('second')\nn * 7"),
    code("from display import plot, show_image\nlet p = DTypePointer[DType.uint8].alloc(6)\nshow_image(p, 3, 2)"),
    code("String('<b>') + input('name? ')"),
  ]);
  await playground.open("# other work");
  await openNotebook(playground, original);
  await expect(page).toHaveTitle(/^lesson/);
  await expect(page.getByRole("tablist", { name: "Files" }).getByRole("tab")).toHaveText(["lesson.ipynb"]);
  await expect(page.getByRole("heading", { name: "A lesson" })).toBeVisible();
  await expect(outputOf(page, 1)).toHaveText("stored");
  await expect(page.getByText("Running a cell runs the cells above it again first.")).toBeVisible();
  const metadata = { ...original.metadata, kindling: { edition: "0.5" } };
  expect(await exported(playground)).toEqual({ ...original, metadata });

  await playground.button("Run cell 2").click();
  await expect(outputOf(page, 2)).toHaveText("second42");
  await expect(outputOf(page, 1)).toHaveText("first");
  await expect(outputOf(page, 3)).toBeHidden();

  await playground.run("Waiting for input");
  await page.keyboard.type("Ada\n");
  await expect(outputOf(page, 4)).toHaveText('name? Ada "<b>Ada"');
  await expect(outputOf(page, 3).getByRole("img", { name: "3 by 2" })).toBeVisible();
  await expect(playground.progress).toContainText("Finished");
  await expectAccessible(page);
  const ran = await exported(playground);
  const withoutResults = ({ outputs, execution_count, ...rest }) => rest;
  expect({ ...ran, cells: ran.cells.map(withoutResults) }).toEqual({
    ...original,
    metadata,
    cells: original.cells.map(withoutResults),
  });
  expect(ran.cells[3]).toMatchObject({
    execution_count: 2,
    outputs: [
      { name: "stdout", text: ["second"] },
      { output_type: "execute_result", data: { "text/plain": ["42"] } },
    ],
  });
  expect(Buffer.from(ran.cells[4].outputs[0].data["image/png"], "base64").toString("latin1", 1, 4)).toBe("PNG");

  await test.step("an error lies beneath its cell, and the cell that was run leads there", async () => {
    await cell(page, "cell 2").getByRole("textbox").fill("# root\nsqrt(Float64(n + 3))");
    await playground.button("Run cell 3").click();
    await expect(cell(page, "cell 3")).toContainText("Cell 2 has an error, so nothing ran.");
    await playground.button("cell 2:2:1").click();
    await expect(cell(page, "cell 2").getByRole("textbox")).toBeFocused();
    await cell(page, "cell 2").getByRole("button", { name: "from math import sqrt" }).click();
    await playground.button("Run cell 2").click();
    await expect(outputOf(page, 2)).toHaveText("3.0");
  });

  await test.step("an uncaught error ends the run, and later cells keep their outputs", async () => {
    await cell(page, "cell 2").getByRole("textbox").fill("def f():\n    raise Error('no')\nf()");
    await playground.run("Exited with status 1");
    await expect(outputOf(page, 2).getByRole("button").first()).toHaveText("cell 2:2:5");
    await expect(cell(page, "cell 4")).toContainText("Cell 2 ended the run");
    await expect(outputOf(page, 4)).toContainText("Ada");
  });

  await page.goBack();
  await expect(playground.code).toHaveText("# other work");
});

test.describe("without the page's security policy to fall back on", () => {
  test.use({ bypassCSP: true });

  test("nothing in a stranger's Markdown or stored outputs runs, fetches or covers the page", async ({
    playground,
    page,
  }) => {
    const hostile = `<script>ran = 1</script><img src="x" onerror="ran = 1"><iframe src="/elsewhere"></iframe>
<style>body { display: none }</style><form><button>Run all</button></form><img src="/elsewhere.png" alt="far">
<a href="javascript:ran = 1">script</a> <b style="position: fixed" class="drop-zone" onclick="ran = 1">bold</b>`;
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran = 1"/>';
    const attachments = { "a.svg": { "image/svg+xml": btoa(svg) } };
    await playground.visit();
    await openNotebook(
      playground,
      notebookOf([
        text(`${hostile}\n\n![held](attachment:a.svg) [onward](#the-end) [site](https://example.org/)`, {
          attachments,
        }),
        code("", [
          shown({ "text/html": hostile }),
          shown({ "image/svg+xml": svg, "text/plain": "drawing" }),
          shown({ "application/javascript": "ran = 1" }),
          { output_type: "error", ename: "E", evalue: "", traceback: ["\u001b[31m<i>trace</i>"] },
        ]),
        text(`${"filler\n\n".repeat(60)}## The end`),
      ]),
    );
    for (const part of [cell(page, "text 1"), outputOf(page, 1)]) {
      await part.getByText("script", { exact: true }).click();
      await part.getByText("bold").click();
      await expect(part.getByText("bold")).toHaveCSS("position", "static");
      await expect(
        part.locator(".prose").locator("script, iframe, style, form, button, img:not([src^='data:'])"),
      ).toHaveCount(0);
      await expect(part.getByText("Picture: far")).toBeVisible();
    }
    for (const name of ["held", "drawing"])
      await expect(page.getByRole("img", { name })).toHaveJSProperty("naturalWidth", 9);
    await expect(outputOf(page, 1)).toContainText("does not show application/javascript.<i>trace</i>");
    await expect(page.getByRole("link", { name: "site" })).toHaveAttribute("rel", "noopener noreferrer");
    const address = page.url();
    await page.getByRole("link", { name: "onward" }).click();
    await expect(page.getByRole("heading", { name: "The end" })).toBeInViewport();
    expect([page.url(), await page.evaluate(() => "ran" in window)]).toEqual([address, false]);
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("a notebook is made, edited and shared", async ({ playground, page, browser, site }) => {
    await playground.visit();
    await playground.button("Examples and drafts").tap();
    await playground.button("New notebook").tap();
    await playground.button("Edit text 1").tap();
    await page.getByRole("textbox", { name: "Markdown of text 1" }).fill("## Mine");
    await page.keyboard.press("Shift+Enter");
    await page.keyboard.press("Shift+Enter");
    await expect(outputOf(page, 1)).toHaveText("42");
    await expect(cell(page, "cell 2").getByRole("textbox")).toBeFocused();
    await page.keyboard.type("let top = 1");
    await playground.button("Move up").tap();
    await playground.button("Delete cell").tap();
    await expect(cell(page, "cell 2")).toHaveCount(0);
    await playground.button("Undo").tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await playground.button("Share").tap();
    const link = await page.getByRole("textbox", { name: "Text to copy" }).inputValue();
    const profile = await browser.newContext({ serviceWorkers: "block" });
    const friend = new PlaygroundPage(await profile.newPage(), site);
    await friend.page.goto(link);
    await expect(friend.page.getByRole("heading", { name: "Mine" })).toBeVisible();
    await expect(cell(friend.page, "cell 1").getByRole("textbox")).toHaveValue("let top = 1");
    await expect(outputOf(friend.page, 2)).toHaveText("42");
    await profile.close();
  });
});
