import { expect, test } from "./playground-page.ts";

test("errors come as you type, and a fix is one click", async ({ playground, page }) => {
  await playground.open("");
  await playground.moveTo(1);
  for (const [index, line] of ["fn main():", "let count = 1", "count += 1", "if count > 1:", "return"].entries()) {
    await page.keyboard.type(line);
    // Monaco indents only after lines that it has had a moment to colour.
    await expect(playground.code.locator(".view-line:has([class^=mtk]:not(.mtk1))")).toHaveCount(index + 1);
    await page.keyboard.press("Enter");
  }
  await page.keyboard.type("print(count)");
  await page.keyboard.press("ControlOrMeta+/");
  const typed = [
    "fn main():",
    "    let count = 1",
    "    count += 1",
    "    if count > 1:",
    "        return",
    "    # print(count)",
  ];
  await expect.poll(() => playground.lines()).toEqual(typed);
  await expect(page.locator(".squiggly-error")).toHaveCount(1);

  await playground.tab("Problems 1").click();
  await page.getByRole("tabpanel", { name: "Problems" }).getByRole("button", { name: "var" }).click();
  await expect(playground.code).toContainText("var count = 1");
  await expect(page.getByText("No problems found.")).toBeVisible();

  await test.step("the fix can be undone, and is offered in the editor too", async () => {
    await playground.moveTo(3, 5);
    await page.keyboard.press("ControlOrMeta+z");
    await expect(page.locator(".squiggly-error")).toHaveCount(1);
    await playground.moveTo(3, 5);
    await page.keyboard.press("ControlOrMeta+.");
    await expect(page.locator(".action-widget").first()).toContainText("var");
    await page.keyboard.press("Enter");
    await expect(playground.code).toContainText("var count = 1");
  });

  await test.step("Vim keys", async () => {
    await playground.button("Settings").click();
    await page.getByRole("switch", { name: "Vim keys" }).check();
    await page.keyboard.press("Escape");
    await expect(page.getByText("--NORMAL--")).toBeVisible();
    await page.getByRole("textbox", { name: "Source code" }).focus();
    await page.keyboard.type("ggj4dd");
    await expect.poll(() => playground.lines()).toEqual([typed[0], typed[5]]);
  });
});

test("hover shows default values, and a completion brings its import", async ({ playground, page }) => {
  await playground.open('fn greet(name: String = "you"):\n    pass\n\n');
  await expect(page.getByRole("status", { name: "Compiler" })).toHaveText("Ready");
  await playground.code.getByText("greet").hover();
  await expect(page.locator(".monaco-hover").first()).toContainText('name: String = "you"');
  await playground.moveTo(4);
  await page.keyboard.type("paralleliz");
  await expect(page.locator(".suggest-widget .focused")).toHaveText(/^parallelize.*algorithm/);
  await page.keyboard.press("Tab");
  await expect.poll(() => playground.lines()).toContain("from algorithm import parallelize");
});

const SHAPES = `@value
struct Square:
    var side: Int

    fn scaled(self, factor: Int) -> Square:
        """Makes it <b>bigger</b>, *not* smaller."""
        return Square(self.side * factor)
`;

const MAIN = `from shapes import Square

fn main():
    let small = Square(2)
    print(small.scaled(3).side)
`;

test("the compiler answers hover, completion, signatures, definitions, references and rename", async ({
  playground,
  page,
}) => {
  await playground.open(MAIN, { files: { "shapes.mojo": SHAPES } });

  // Until it is coloured, the whole line is one element.
  await playground.code.getByText("scaled", { exact: true }).hover();
  const hover = page.locator(".monaco-hover:visible");
  await expect(hover).toContainText("factor: Int) -> Square");
  await expect(hover).toContainText("Makes it <b>bigger</b>, *not* smaller.");

  await playground.moveTo(6);
  await page.keyboard.type("    _ = small.");
  await expect(page.locator(".suggest-widget")).toContainText("side");
  await page.keyboard.type("sca");
  await page.keyboard.press("Tab");
  await page.keyboard.type("(");
  await expect(page.locator(".parameter-hints-widget .parameter.active")).toHaveText("factor: Int");
  await page.keyboard.type("4)");

  await playground.moveTo(5, 18);
  await page.keyboard.press("Shift+F12");
  await expect(page.locator(".peekview-title")).toContainText("References (3)");
  await page.keyboard.press("Escape");

  await page.keyboard.press("F2");
  await page.locator("input.rename-input").fill("grown");
  await page.keyboard.press("Enter");
  await expect(playground.code).toContainText("small.grown(4)");
  await page.keyboard.press("F12");
  await expect(playground.code).toContainText("fn grown(self");

  await playground.button("Outline").click();
  await expect(page.locator(".quick-input-list")).toContainText(/Square.*side.*grown/s);
  await page.keyboard.press("Escape");

  await playground.moveTo(3, 16);
  await page.keyboard.press("F12");
  await expect(playground.tab("std:builtin/int.mojo")).toHaveAttribute("aria-selected", "true");
  await page.keyboard.type("x");
  await expect(page.locator(".monaco-editor-overlaymessage")).toContainText("read-only");
});

test("a file that the entry does not import is checked while it is in view", async ({ playground }) => {
  await playground.open("fn main():\n    pass\n", { files: { "spare.mojo": "alias size = missing\n" } });
  await playground.tab("spare.mojo").click();
  await playground.tab("Problems 1").click();
  await expect(playground.button("spare.mojo:1:14")).toBeVisible();
});

test("a file is formatted from the menu or by a key, unless it has a syntax error", async ({ playground, page }) => {
  await playground.open("def main( ):\n  print(1+2)");
  await playground.fileAction("Format file");
  await expect.poll(() => playground.lines()).toEqual(["def main():", "    print(1 + 2)", ""]);
  await playground.typeAtStart("alias  n=1\n");
  await page.keyboard.press(process.platform === "linux" ? "Control+Shift+I" : "Shift+Alt+F");
  await expect.poll(async () => (await playground.lines()).slice(0, 4)).toEqual(["alias n = 1", "", "", "def main():"]);
  await playground.typeAtStart("= ");
  await playground.fileAction("Format file");
  await expect(playground.notices).toContainText("Could not format main.mojo. Line 1:");
});

test("today's Mojo is coloured, explained, formatted and inspected", async ({ playground, page }) => {
  const heading = "def scale[T: Intable, //](mut out_of: Int, by: T) raises";
  const main =
    'def main() raises:\n    comptime n=3\n    var total = 2\n    scale(total, n)\n    print(t"is {total}")\n';
  await playground.open(`${heading}:\n    out_of *= Int(by)\n${main}`, { edition: "1.2" });
  await expect(page.getByRole("status", { name: "Compiler" })).toHaveText("Ready");
  const colourOf = (text) =>
    playground.code
      .getByText(text, { exact: true })
      .first()
      .evaluate((token) => getComputedStyle(token).color);
  for (const keyword of ["mut", "comptime"]) await expect.poll(() => colourOf(keyword)).toBe(await colourOf("def"));
  await playground.code.getByText("scale", { exact: true }).last().hover();
  await expect(page.locator(".monaco-hover").first()).toContainText(heading);
  await playground.fileAction("Format file");
  await expect.poll(() => playground.lines()).toContain("    comptime n = 3");
  await playground.run();
  await expect(playground.output).toContainText("is 6");
  await playground.tab("Inspect").click();
  await expect(page.getByRole("listbox").first()).toContainText("mul");
});

test("a program can be read and run before the editor has arrived", async ({ playground, page, site }) => {
  await page.route("**/mount-*.js", () => {});
  await page.goto(`${site}#code=${encodeURIComponent("print(6 * 7)")}`);
  await expect(page.getByRole("region", { name: "Editor" })).toContainText("print(6 * 7)");
  await playground.run();
  await expect(playground.output).toHaveText("42");
});

test("a switch shows where values are copied, moved and destroyed", async ({ playground, page }) => {
  await playground.open(`fn take(owned text: String):
    print(text)

fn main():
    let word = String("hi")
    take(word)
    take(word^)
`);
  await page.getByRole("switch", { name: "Lifetimes" }).check();
  await expect(playground.code).toContainText("copied");
  const lines = await playground.lines();
  expect([lines[1], lines[5], lines[6]]).toEqual([
    expect.stringContaining("text destroyed"),
    expect.stringContaining("copied"),
    expect.stringContaining("moved"),
  ]);
  await page.getByRole("switch", { name: "Lifetimes" }).uncheck();
  await expect(playground.code).not.toContainText("copied");
});
