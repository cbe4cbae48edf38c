import { serveDistribution } from "../wasm-runtime/python/fixtures/distribution.ts";
import { test as base, expect as baseExpect } from "./fixtures.ts";
import { PlaygroundPage } from "./playground-page.ts";
import { probeFromScript, RUN_SCRIPT, SANDBOX_VERDICT, sandboxProbe } from "./sandbox-probe.ts";

// Each test has a fresh page, and so waits for the compiler and for a full start of Python.
const expect = baseExpect.configure({ timeout: 80_000 });

const test = base.extend({
  /** The site's setting names a distribution on loopback, and so on another origin. */
  distribution: [
    async ({ context }, use) => {
      const distribution = await serveDistribution();
      await context.route("**/python-packages.txt", (route) => route.fulfill({ body: distribution.url }));
      await use(distribution);
      await distribution.close();
    },
    { auto: true },
  ],
});

test("Python loads when a program first reaches it, shows progress, and is not fetched again", async ({
  page,
  site,
  distribution,
}) => {
  const fetched = [];
  page
    .context()
    .on("request", (request) => /pyodide\.asm|python_stdlib/.test(request.url()) && fetched.push(request.url()));
  const playground = new PlaygroundPage(page, site);
  await playground.open('from python import Python\nfn main():\n    print("alone")\n');
  await playground.run();
  await expect(playground.output).toHaveText("alone");
  expect(fetched).toEqual([]);

  const script = "import sys, tiny\nprint(tiny.GREETING, hasattr(sys, 'mark'))\nsys.mark = 1\nwhile True: pass\n";
  await playground.open(RUN_SCRIPT, { files: { "script.py": script } });
  await playground.button("Run").click();
  await expect(playground.progress).toContainText("Python");
  await expect(playground.output).toHaveText("hello False");
  await playground.button("Stop").click();
  await expect(playground.progress).toContainText("Stopped");
  expect(fetched.length > 0 && fetched.every((address) => address.startsWith(site))).toBe(true);

  const counts = [fetched.length, distribution.requests.length];
  await playground.open(RUN_SCRIPT, { files: { "script.py": script.replace("while True: pass", "print('again')") } });
  await playground.run();
  await expect(playground.output).toHaveText("hello False\nagain");
  expect([fetched.length, distribution.requests.length]).toEqual(counts);
});

test("`import js` reaches neither the page, its storage nor the network", async ({ page, site, distribution }) => {
  const script = sandboxProbe(site, `${distribution.url}/pyodide-lock.json`);
  const playground = new PlaygroundPage(page, site);
  await playground.open(RUN_SCRIPT, { files: { "script.py": script } });
  await playground.button("Run").click();
  await expect(playground.output).toHaveText(SANDBOX_VERDICT);
  expect(await page.evaluate(probeFromScript, `${distribution.url}/pyodide-lock.json`)).toEqual(["nothing"]);
  expect(distribution.requests).toEqual([]);
});

test("without isolation, the packages that a project names load beforehand", async ({ page, plainSite }) => {
  const source = `from python import Python
def main():
    print(Python.import_module("tiny").GREETING)
    Python.import_module("script")
    Python.import_module("ex" + "tra")
`;
  // One red pixel, shown as the back ends show theirs.
  const script = `
import base64
from _kindling.pictures import show_png
show_png(base64.b64decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC"))
`;
  const playground = new PlaygroundPage(page, plainSite);
  await playground.open(source, { files: { "script.py": script } });

  await test.step("after a try whose download worker could not start", async () => {
    await page.route("**/download-worker-*.js", (route) => route.abort(), { times: 1 });
    await playground.run("Failed");
    await expect(playground.output).toContainText("could not start: its script did not arrive");
  });
  await playground.button("Run").click();
  await expect(playground.output).toContainText(/hello.*'extra' in the middle of a run/s);
  await expect(playground.output.getByRole("img", { name: "1 by 1 pixels" })).toBeVisible();
});
