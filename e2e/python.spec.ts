import { serveDistribution } from "../wasm-runtime/python/fixtures/distribution.ts";
import { test as base, expect as baseExpect } from "./fixtures.ts";
import { PlaygroundPage } from "./playground-page.ts";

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

const RUN_SCRIPT = 'from python import Python\ndef main():\n    Python.import_module("script")\n';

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
  const script = `
import js

def request(address):
    request = js.XMLHttpRequest.new()
    request.open("GET", address, False)
    request.send()

attempts = {
    "drafts": lambda: js.indexedDB.open("kindling"),
    "caches": lambda: js.caches.keys(),
    "local storage": lambda: js.localStorage.length,
    "page": lambda: js.parent.document,
    "site": lambda: request("${site}"),
    "network": lambda: request("${distribution.url}/pyodide-lock.json"),
}
print("origin", js.origin)
for name, attempt in attempts.items():
    try:
        attempt()
        print(name, "reached")
    except Exception:
        print(name, "denied")
`;
  const playground = new PlaygroundPage(page, site);
  await playground.open(RUN_SCRIPT, { files: { "script.py": script } });
  await playground.button("Run").click();
  await expect(playground.output).toHaveText(
    "origin null\ndrafts denied\ncaches denied\nlocal storage denied\npage denied\nsite denied\nnetwork denied",
  );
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
  await playground.button("Run").click();
  await expect(playground.output).toContainText(/hello.*'extra' in the middle of a run/s);
  await expect(playground.output.getByRole("img", { name: "1 by 1 pixels" })).toBeVisible();
});
