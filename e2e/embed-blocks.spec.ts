import { readdirSync, readFileSync } from "node:fs";
import { block, exampleAt, expect, runExample, scriptTag, test } from "./docs-page.ts";

/** Each holds a line of settings and then the same code, with its third line emphasized, as far as it can. */
const SAMPLES = new URL("fixtures/generators/", import.meta.url);
const PLAIN = ["commonmark.html", "mdbook.html", "pandoc-unknown-language.html"];
const sample = (name) => readFileSync(new URL(name, SAMPLES), "utf8");

test("every generator's block is one example, with its line numbers and emphasized lines", async ({
  docs,
  page,
  site,
}) => {
  const names = readdirSync(SAMPLES);
  await docs.open(scriptTag(site) + names.map((name) => `<section id="${name}">${sample(name)}</section>`).join(""));
  for (const name of names) {
    await test.step(name, async () => {
      const section = page.locator(`[id="${name}"]`);
      await expect(section.getByRole("textbox")).toHaveValue("a\n\n  b\nc");
      expect((await section.locator("kindling-example").boundingBox()).width).toBeGreaterThan(1000);
      await expect(section.locator("pre:visible")).toHaveCount(0);
      await expect(section.locator(".numbered")).toHaveCount([...PLAIN, "astro.html"].includes(name) ? 0 : 1);
      await expect(section.locator(".emphasized")).toHaveText([...PLAIN, "pandoc.html"].includes(name) ? [] : ["b"]);
    });
  }

  await test.step("emphasis moves with its line, goes when that is edited, and comes back on a reset", async () => {
    const example = page.locator('[id="sphinx.html"] kindling-example');
    await example.getByRole("textbox").fill("new\na\n\n  b\nc");
    await expect(example.locator(".emphasized")).toHaveText(["b"]);
    await example.getByRole("textbox").fill("other");
    await expect(example.locator(".emphasized")).toHaveCount(0);
    await example.getByRole("button", { name: "Reset" }).click();
    await expect(example.locator(".emphasized")).toHaveText(["b"]);
  });
});

test("a cell in a numbered block of Jekyll's runs once", async ({ docs, page, site }) => {
  const cell = (code) => sample("jekyll-fence.html").replace(/(?<="rouge-code"><pre>).*?(?=<\/pre>)/s, code);
  const cells = ["var total = 1", "# kindling: continue\ntotal += 10", "# kindling: continue\nprint(total)"];
  await docs.open(scriptTag(site) + cells.map(cell).join(""));
  await expect(page.locator("kindling-example")).toHaveCount(3);
  await expect(await runExample(exampleAt(page, 2))).toHaveText("11");
});

/** The controls that lie over any text that can be seen. */
function coveringControls(example) {
  return example.evaluate(({ shadowRoot }) => {
    const editor = shadowRoot.querySelector(".editor");
    const texts = [...editor.shadowRoot.querySelectorAll(".line")].map((line) => {
      const range = new Range();
      range.selectNodeContents(line);
      return range.getBoundingClientRect();
    });
    const edge = editor.getBoundingClientRect().right;
    const covers = ({ left, top, bottom, width }) =>
      width > 0 && texts.some((text) => left < Math.min(text.right, edge) && top < text.bottom && bottom > text.top);
    const controls = [...shadowRoot.querySelectorAll("button, a, .file")];
    return controls.filter((control) => covers(control.getBoundingClientRect())).map((control) => control.textContent);
  });
}

test("no control covers the code, whatever its length and the page's width", async ({ docs, page, site }) => {
  const line = (length) => `print("${"x".repeat(length)}")`;
  const codes = [line(1), line(75), line(200), `pass\n${line(200)}`, `# kindling: file=some_module.mojo\n${line(200)}`];
  await docs.open(`${scriptTag(site)}<style>pre { padding: 12px; overflow: auto }</style>${codes.map(block).join("")}`);
  for (const width of [800, 360]) {
    await page.setViewportSize({ width, height: 800 });
    for (const index of codes.keys()) await expect.poll(() => coveringControls(exampleAt(page, index))).toEqual([]);
  }

  await page.setViewportSize({ width: 800, height: 800 });
  const edited = exampleAt(page, 0);
  await edited.getByRole("textbox").fill(line(200));
  await expect(edited.getByRole("button", { name: "Copy" })).toBeVisible();
  await expect.poll(() => coveringControls(edited)).toEqual([]);
});
