import { gzipSync } from "node:zlib";
import { decodeLink } from "../web/link/link.ts";
import { block, exampleAt, expect, MEETING, runExample, scriptTag, test } from "./docs-page.ts";

const boxes = (page, selector) =>
  page.locator(selector).evaluateAll((nodes) => nodes.map((node) => Math.round(node.getBoundingClientRect().top)));

test("until someone acts, one small script loads and nothing moves", async ({ docs, page, site }) => {
  const loaded = [];
  page.on("response", (response) => response.url().startsWith(site) && loaded.push(response));
  await docs.open(`
    <style>.themed pre { margin: 2em; padding: 1em 0; border: 2px solid; line-height: 2 } .themed code { display: block; padding: 4px 1em }</style>
    ${block("print(1)")}<p>a</p>
    <div class="themed">${block(`fn main():\n\n    print("${"long ".repeat(80)}")`)}</div><p>b</p>
    ${block("# kindling: continue\nlet a = 1  # hide\nprint(a)")}<p>c</p>
    <kindling-example>${block("print(2)")}</kindling-example><p>d</p>`);
  const before = await boxes(page, "body > p");
  await page.addScriptTag({ url: `${site}embed.js` });

  await expect(page.getByRole("button", { name: "Run" })).toHaveCount(4);
  expect(await boxes(page, "body > p")).toEqual(before);
  expect(loaded.map((response) => response.url())).toEqual([`${site}embed.js`]);
  expect(gzipSync(await loaded[0].body()).length).toBeLessThan(15_000);
});

test("the blocks of common generators are found and read, and others are left alone", async ({ docs, page, site }) => {
  const marked = [
    '<div class="language-mojo highlight"><pre><span></span><button>Copy</button><code><span>a</span>\n  b\n</code></pre></div>',
    '<div class="highlight-mojo"><div class="highlight"><pre><span class="linenos">1</span>a\n<span class="linenos">2</span>  b\n</pre></div></div>',
    '<div class="language-mojo"><table><tr><td class="linenos"><pre>1\n2</pre><td><pre><code>a\n  b</code></pre></table></div>',
    '<pre class="prism-code language-mojo"><code><span class="token-line">a<br></span><span class="token-line">  b<br></span></code></pre>',
    '<pre data-language="mojo"><code><div class="ec-line"><div>a</div></div><div class="ec-line"><div>  b</div></div></code></pre>',
    '<pre class="sourceCode mojo"><code class="sourceCode"><span>a</span>\n<span>  b</span></code></pre>',
    "<kindling-example>\n    a\n      b\n</kindling-example>",
  ];
  const others = [
    '<pre><code class="language-python">a</code></pre>',
    '<pre><code class="language-mojo ignore">a</code></pre>',
    `<div data-kindling="ignore">${block("a")}</div>`,
    block("# kindling: ignore\na"),
  ];
  await docs.open(scriptTag(site) + scriptTag(site) + [...marked, ...others].join(""));
  const codes = await page.locator("kindling-example").evaluateAll((examples) => examples.map(({ code }) => code));
  expect(codes).toEqual(marked.map(() => "a\n  b"));
});

test("examples run, continue one another, show errors and pictures, and share one compiler", async ({
  docs,
  page,
  site,
}) => {
  const workers = [];
  page.on("request", (request) => request.url().includes("compiler-worker") && workers.push(request.url()));
  await docs.open(
    [
      scriptTag(site),
      block('var total = 40\nprint("<b>first</b>")'),
      block("# kindling: continue\nprint(total + 2)"),
      block("fn main():  # hide\n    let a = 1\n    print(missing)"),
      block("from sys import argv  # hide\nlet zero = len(argv()) - 1\nprint(1 // zero)"),
      block("from display import show_image\nfrom tensor import Tensor\nshow_image(Tensor[DType.uint8](20, 30))"),
      block('print("hello", input())'),
      block("while True:\n    pass"),
      ...Array.from({ length: 13 }, (_, index) => block(`print(${index})`)),
    ].join(""),
  );

  await test.step("output is text", async () => {
    await expect(await runExample(exampleAt(page, 0))).toHaveText("<b>first</b>");
  });
  await test.step("a later cell sees the reader's edits, and shows only its own output", async () => {
    await exampleAt(page, 0).getByRole("textbox").fill('var total = 100\nprint("first")');
    await expect(await runExample(exampleAt(page, 1))).toHaveText("102");
  });
  await test.step("errors are on the lines that the reader sees", async () => {
    await expect(await runExample(exampleAt(page, 2), "Did not compile")).toContainText("main.mojo:2:7: error:");
    await expect(exampleAt(page, 2).locator(".line").nth(1).locator(".mark u")).toHaveText("missing");
    await exampleAt(page, 2).getByRole("textbox").fill("print(other)");
    await expect(exampleAt(page, 2).locator(".mark u")).toHaveText("other");
    await expect(await runExample(exampleAt(page, 3), "Failed")).toContainText("main.mojo:2");
  });
  await test.step("a fix is one click", async () => {
    await exampleAt(page, 2).getByRole("textbox").fill("let a = 1\na = 2");
    await (await runExample(exampleAt(page, 2), "Did not compile")).getByRole("button", { name: "with 'var'" }).click();
    await expect(exampleAt(page, 2).getByRole("textbox")).toHaveValue("var a = 1\na = 2");
  });
  await test.step("a picture", async () => {
    await expect((await runExample(exampleAt(page, 4))).getByRole("img", { name: "30 by 20" })).toBeVisible();
  });
  await test.step("input", async () => {
    const output = await runExample(exampleAt(page, 5), "Running");
    await output.getByRole("textbox", { name: "Input" }).fill("Ada");
    await page.keyboard.press("Enter");
    await expect(output).toContainText("hello Ada");
  });
  await test.step("an endless example holds up no other, and stops", async () => {
    await runExample(exampleAt(page, 6), "Running");
    await expect(await runExample(exampleAt(page, 19))).toHaveText("12");
    await exampleAt(page, 6).getByRole("button", { name: "Stop" }).click();
    await expect(exampleAt(page, 6).getByRole("status")).toHaveText("Stopped");
  });
  await expect(page.locator("iframe")).toHaveCount(1);
  expect(workers).toHaveLength(1);
});

test("editing keeps the colours and the undo history, and the buttons act on the edit", async ({
  docs,
  page,
  site,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await docs.open(`${scriptTag(site)}<a href="#">before</a>${block("let hidden = 1  # hide\nif True:")}`);
  const example = exampleAt(page, 0);
  const editor = example.getByRole("textbox", { name: "Mojo example" });

  await page.getByRole("link", { name: "before" }).focus();
  for (const name of ["Run", "Mojo example", "Reset"]) {
    await page.keyboard.press("Tab");
    await expect(example.locator(":focus").last()).toHaveAccessibleName(name);
  }

  await editor.press("ControlOrMeta+End");
  await page.keyboard.type('\nprint("hi")');
  await page.keyboard.press("Shift+Tab");
  await expect(editor).toHaveValue('if True:\nprint("hi")');
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(editor).toHaveValue('if True:\n    print("hi")');
  await expect(example.locator(".string")).toHaveText('"hi"');

  await example.getByRole("button", { name: "Copy" }).click();
  await expect(example.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('if True:\n    print("hi")\n');

  const open = example.getByRole("link", { name: "Open in playground" });
  await open.hover();
  const address = new URL(await open.getAttribute("href"));
  expect(address.href.replace(address.hash, "")).toBe(site);
  expect(decodeLink(address.hash).project.files["main.mojo"]).toBe('# %%\nlet hidden = 1\nif True:\n    print("hi")\n');

  await example.getByRole("button", { name: "Reset" }).click();
  await expect(editor).toHaveValue("if True:");
});

test("styles do not leak, and the theme and the content are followed", async ({ docs, page, site }) => {
  await docs.open(`${scriptTag(site)}
    <style>* { text-transform: uppercase } button { display: none !important } .night pre { background: oklch(0.2 0 0) }</style>
    <p class="keyword run">text</p><main>${block("if True: pass")}</main>`);
  const keyword = exampleAt(page, 0).locator(".keyword").first();
  await expect(page.getByRole("button", { name: "Run" })).toBeVisible();
  await expect(keyword).toHaveCSS("text-transform", "none");
  await expect(page.getByText("text", { exact: true })).toHaveCSS("color", "rgb(0, 0, 0)");

  await expect(keyword).toHaveCSS("color-scheme", "light");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(keyword).toHaveCSS("color-scheme", "dark");

  // A framework that reuses the element for another page's code.
  await page.evaluate(() => document.querySelector("code").replaceChildren("print(2)"));
  await expect(page.getByRole("textbox")).toHaveValue("print(2)");
});

test("a download that failed can be tried again, under the page's strict policy", async ({ docs, page, site }) => {
  const origin = new URL(site).origin;
  await docs.open(scriptTag(site) + block("print(6 * 7)"), {
    "Content-Security-Policy": `default-src 'none'; script-src ${origin}; frame-src ${origin}`,
  });
  await page.route("**/running.js", (route) => route.abort(), { times: 1 });
  await runExample(exampleAt(page, 0), "could not be loaded");
  await expect(await runExample(exampleAt(page, 0))).toHaveText("42");

  await test.step("and a script can make an example and run it at once", async () => {
    await page.evaluate(async () => {
      const example = document.body.appendChild(document.createElement("kindling-example"));
      example.textContent = "print(7)";
      await example.run();
    });
    await expect(exampleAt(page, 1).getByRole("log")).toHaveText("7");
  });
});

test("without isolation from the page or the host, an example runs on one thread", async ({
  docs,
  page,
  plainSite,
}) => {
  await docs.open(scriptTag(plainSite) + block(MEETING));
  await expect(await runExample(exampleAt(page, 0), "one thread")).toHaveText("one after the other");
});

test("a page that is isolated itself can load examples, and they get threads", async ({ docs, page, site }) => {
  await docs.open(scriptTag(site) + block(MEETING), {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  });
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await expect(await runExample(exampleAt(page, 0))).toHaveText("together");
});
