import { serveFolder } from "../cli/static-server.ts";
import { SANDBOX_SCRIPT_HASH } from "../wasm-runtime/browser/sandbox-document.ts";
import { SITE_FOLDER } from "./fixtures.ts";
import { expect, PlaygroundPage, test } from "./playground-page.ts";

const PARALLEL_SUM = `from algorithm import parallelize
from os.atomic import Atomic
from runtime.llcl import num_cores

fn main():
    var total = Atomic[DType.int64](0)

    @parameter
    fn add(i: Int):
        total += i

    parallelize[add](100)
    print("sum", total.value, "threads", num_cores())
`;

test("a link waits to be run, and output stays text", async ({ playground, page }) => {
  await playground.visit(`#code=${encodeURIComponent('fn main():\n    print("<b>bold</b> 🔥")')}`);
  await expect(page.getByRole("status", { name: "Compiler" })).toHaveText("Ready");
  await expect(playground.output).toBeEmpty();
  await expect(playground.button("Stop")).toBeDisabled();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(playground.output).toHaveText("<b>bold</b> 🔥");

  await test.step("threads", async () => {
    await playground.open(PARALLEL_SUM);
    await expect(playground.output).toBeEmpty();
    await playground.run();
    const cores = await page.evaluate(() => navigator.hardwareConcurrency);
    await expect(playground.output).toHaveText(cores > 1 ? /^sum 4950 threads (?!1\n)/ : "sum 4950 threads 1");
  });

  await test.step("a failure keeps earlier output and links to its line", async () => {
    await playground.open('from util import divide\n\nfn main():\n    print("before")\n    print(divide(1, 0))\n', {
      files: { "util.mojo": "fn divide(a: Int, b: Int) -> Int:\n    return a // b\n" },
    });
    await playground.run("Failed");
    await expect(playground.output).toHaveText(/^before\s+error: .*zero/);
    await playground.button("util.mojo:2").click();
    await expect(playground.tab("util.mojo")).toHaveAttribute("aria-selected", "true");
    await expect(page.getByText("Line 2, column")).toBeVisible();
  });

  await test.step("a misspelled main says that nothing ran", async () => {
    await playground.open('fn mian():\n    print("found")\n');
    await playground.run("Nothing ran");
    await expect(playground.output).toContainText("there is no 'main' function");
    await playground.button("Change it to 'main'").click();
    await expect(page.getByRole("textbox", { name: "Source code" })).toBeFocused();
    await playground.run();
    await expect(playground.output).toHaveText("found");
  });

  await test.step("checked mode", async () => {
    await playground.open("fn main():\n    let p = Pointer[Int].alloc(2)\n    p.store(2, 1)\n    p.free()\n");
    await page.getByRole("switch", { name: "Checked" }).check();
    await playground.run("Failed");
    await expect(playground.output).toContainText("main.mojo:3");
  });
});

test("without isolation a program runs on one thread, and the page says so", async ({ page, plainSite }) => {
  const playground = new PlaygroundPage(page, plainSite);
  await playground.open(PARALLEL_SUM);
  await playground.run();
  await expect(playground.output).toHaveText("sum 4950 threads 1");
  await expect(page.getByRole("contentinfo")).toContainText("not cross-origin isolated");
});

test("an endless program streams, stays bounded and stops", async ({ playground, page }) => {
  await playground.open('fn main():\n    print("started")\n    while True:\n        pass\n');
  await playground.run("Running");
  await expect(playground.output).toHaveText("started");
  await playground.button("Stop").click();
  await expect(playground.progress).toHaveText("Stopped");

  await playground.open('fn main():\n    var i = 0\n    while True:\n        print("line", i)\n        i += 1\n');
  await playground.run("Running");
  await expect
    .poll(() => playground.output.evaluate((log) => log.firstChild?.textContent ?? ""))
    .toContain("was dropped");
  await playground.typeAtStart("# still typing");
  await expect(playground.code).toContainText("# still typing");
  await page.keyboard.press("ControlOrMeta+Shift+Enter");
  await expect(playground.progress).toHaveText("Stopped");
  const numbers = [...(await playground.output.textContent()).matchAll(/line (\d+)\n/g)].map(([, digits]) =>
    Number(digits),
  );
  expect(numbers.length).toBeLessThan(11_000);
  expect(numbers.at(-1) - numbers[0]).toBe(numbers.length - 1);
});

test("a program gets arguments, input and files, and shows pictures", async ({ playground, page }) => {
  const source = `from sys import argv

fn main() raises:
    print(argv()[1], open("data.txt", "r").read())
    let line = input("name? ")
    print("hello", line)
    with open("out.txt", "w") as file:
        file.write(line)
`;
  await playground.open(source, { files: { "data.txt": "from a file" } });
  await playground.tab("Options").click();
  await page.getByLabel("Arguments").fill('"two words"');
  await playground.run("Waiting for input");
  await page.keyboard.type("Ada\n");
  await expect(playground.output).toContainText("two words from a file name? Ada hello Ada");
  await playground.tab("out.txt").click();
  await expect.poll(() => playground.lines()).toEqual(["Ada"]);

  await playground.tab("Options").click();
  await page.getByLabel("Standard input").fill("Grace\n");
  await playground.run();
  await expect(playground.output).toContainText("hello Grace");
  await expect.poll(() => playground.lines()).toEqual(["Grace"]);
  await expect(playground.notices).not.toContainText("replaced");

  await test.step("a program that writes over the visitor's files loses none of them", async () => {
    const writer = 'def main():\n    open("main.mojo", "w").write("gone")\n    open("data.txt", "w").write("new")';
    await playground.open(writer, { files: { "data.txt": "mine" } });
    await playground.run();
    await expect(playground.button("Replace in project")).toBeVisible();
    await expect(playground.code).toContainText("def main");
    await playground.button("Show").click();
    await expect.poll(() => playground.lines()).toEqual(["new"]);
    await playground.button("Undo").click();
    await expect.poll(() => playground.lines()).toEqual(["mine"]);
  });

  await playground.open(`from display import plot, show_image

fn main():
    let pixels = DTypePointer[DType.uint8].alloc(6)
    var values = DynamicVector[Int]()
    for frame in range(5):
        for i in range(6):
            pixels.store(i, frame * 50)
        show_image(pixels, 3, 2, replace=True)
        values.push_back(frame * frame)
    plot(values, title="Squares")
`);
  await playground.run();
  const image = playground.output.getByRole("img", { name: "3 by 2 pixels" });
  expect(await image.evaluate((canvas) => [...canvas.getContext("2d").getImageData(0, 0, 1, 1).data])).toEqual([
    200, 200, 200, 255,
  ]);
  await expect(playground.output.getByRole("img", { name: "Squares" })).toBeVisible();
});

test("the listings are coloured, compared, picked from and linked to the source both ways, and the module downloads", async ({
  playground,
  page,
}) => {
  await playground.open(
    "from time import now\n\nfn main():\n    let v = SIMD[DType.float32, 4](1, 2, 3, unit())\n    let w = v * v\n    print(w)\n\nfn unit() -> Int:\n    return now() + 1\n",
  );
  await playground.tab("Inspect").click();
  await expect(page.getByRole("tabpanel", { name: "Inspect" })).toContainText(
    /Compiled in .*Module of .*thread.*elaborate/,
  );
  await playground.moveTo(5);
  for (const notation of ["IR", "Wasm"]) {
    await page.getByRole("radio", { name: notation, exact: true }).check();
    for (const name of [`Unoptimized ${notation}`, `Optimized ${notation}`]) {
      const row = page.getByRole("listbox", { name, exact: true }).locator(".linked", { hasText: "mul" }).first();
      await expect(row.locator(".token-operation", { hasText: "mul" })).toBeVisible();
      const tint = await row.evaluate((element) => getComputedStyle(element).backgroundColor);
      await expect(page.locator(".monaco-editor .tint-5")).toHaveCSS("background-color", tint);
      await expect(page.locator(".monaco-editor .tint-4")).not.toHaveCSS("background-color", tint);
    }
  }
  await page.getByLabel("Function").selectOption("unit");
  await expect(page.getByRole("listbox", { name: "Unoptimized" }).getByRole("option", { name: "func" })).toHaveText(
    /unit/,
  );
  await expect(page.getByText(/^Optimized inlined into/)).toBeVisible();
  await page.getByLabel("Function").selectOption("All functions");
  await page.getByRole("radio", { name: "Optimized", exact: true }).check();
  await expect(page.getByRole("listbox")).toHaveCount(1);
  await playground.moveTo(5);
  await playground.moveTo(1);
  await page.getByRole("option", { name: "f32x4.mul" }).first().click();
  await expect(page.locator(".spotlight")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page.getByText("Line 5, column 1")).toBeVisible();

  const { name, bytes } = await playground.download(() => playground.button("Download .wasm").click());
  expect([name, bytes.toString("latin1", 0, 4)]).toEqual(["main.wasm", "\0asm"]);
});

async function failDownloadOnce(playground, address) {
  const { page } = playground;
  await page.route(address, (route) => route.abort());
  await playground.open('fn main():\n    print("recovered")\n');
  await playground.run("did not finish");
  await expect(playground.output).toContainText("could not be downloaded");
  await page.unrouteAll();
}

test("a failed download can be tried again, and a crashed compiler is replaced", async ({ playground, page }) => {
  await failDownloadOnce(playground, "**/compiler-worker-*.js");
  await playground.button("Try again").click();
  await expect(page.getByRole("status", { name: "Compiler" })).toHaveText("Ready");

  const compiler = page.workers().findLast((worker) => worker.url().includes("compiler-worker"));
  await compiler.evaluate(() => {
    performance.now = () => {
      throw new Error("planted fault");
    };
  });
  await playground.run("did not finish");
  const report = await playground.download(() => playground.output.getByRole("button", { name: "bug report" }).click());
  expect(report.bytes.toString()).toMatch(/planted fault.*Browser: .*Project: http/s);
  await playground.run();
  await expect(playground.output).toHaveText("recovered");
});

test("a failed download of the code generator can be tried again", async ({ playground }) => {
  await failDownloadOnce(playground, "**/binaryen-*.wasm");
  await playground.run();
  await expect(playground.output).toHaveText("recovered");
});

for (const [policy, cause] of [
  ["worker-src 'self'", "must allow blob: and data: in worker-src"],
  ["script-src 'self' 'wasm-unsafe-eval'", `must list ${SANDBOX_SCRIPT_HASH} in script-src`],
]) {
  test(`under ${policy}, the sandbox says why it cannot start`, async ({ page }) => {
    const host = await serveFolder(SITE_FOLDER, { headers: { "Content-Security-Policy": policy } });
    const playground = new PlaygroundPage(page, host.url);
    await playground.open("print(1)");
    await expect(page.getByRole("status", { name: "Compiler" })).toContainText(cause);
    await playground.run("Failed");
    await expect(playground.output).toContainText(cause);
    await host.close();
  });
}

test("an uncaught error links its frames, output is copied and cleared, and the focus is never dropped", async ({
  playground,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await playground.open('from util import check\n\ndef main():\n    check(input("word? "))\n', {
    files: { "util.mojo": "fn check(word: String) raises:\n    raise Error(word)\n" },
  });
  await playground.run("Waiting for input");
  await playground.button("Stop").focus();
  await page.keyboard.press("Enter");
  await expect(playground.button("Run")).toBeFocused();

  await playground.run("Waiting for input");
  await page.keyboard.type("oops\n");
  await expect(playground.progress).toHaveText("Exited with status 1");
  await expect(playground.output).toBeFocused();
  await expect(playground.output.getByRole("button")).toHaveText(["util.mojo:2:5", "main.mojo:4:5"]);
  await playground.button("util.mojo:2:5").click();
  await expect(playground.tab("util.mojo")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByText("Line 2, column 5")).toBeVisible();

  await playground.button("Copy output").click();
  await expect(playground.button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^word\? oops\nUnhandled .*: oops\n {2}at check \(util.mojo:2:5\)\n/,
  );
  await playground.button("Clear output").click();
  await expect(playground.output).toBeEmpty();
  await expect(playground.output).toBeFocused();
});
