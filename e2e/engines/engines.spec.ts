/** The short suite: what depends most on the engine, in those that the full suite does not use. */

import { serveFolder } from "../../cli/static-server.ts";
import { serveDistribution } from "../../wasm-runtime/python/fixtures/distribution.ts";
import { encodeLink } from "../../web/link/link.ts";
import { singleFileProject } from "../../web/project/project.ts";
import { siteHeaders } from "../../web/service-worker/headers.ts";
import { block, expect, MEETING, scriptTag } from "../docs-page.ts";
import { SITE_FOLDER } from "../fixtures.ts";
import { probeFromScript, RUN_SCRIPT, SANDBOX_VERDICT, sandboxProbe } from "../sandbox-probe.ts";
import { test } from "./fixtures.ts";

const OUTPUT = '[role="log"]';
const PROGRESS = '[aria-label="Progress"]';
const RUN = ".toolbar .primary";

/** Follows a link. The page stays loaded from one to the next, as only the fragment changes. */
async function run(tab, site, source, files = {}) {
  const project = singleFileProject(source);
  await tab.open(site + encodeLink({ ...project, files: { ...project.files, ...files } }));
  await tab.expectText(PROGRESS, /^$/);
  await tab.click(RUN);
}

/** An engine may report a worker as terminated and let it compute on. */
async function stop(tab) {
  const canTell = process.platform === "linux";
  if (canTell) await expect.poll(() => tab.busyThreads()).toBeGreaterThan(0);
  await tab.click(".toolbar button:has(+ .primary)");
  await tab.expectText(PROGRESS, "Stopped");
  if (canTell) await expect.poll(() => tab.busyThreads(), { intervals: [100] }).toBe(0);
}

test("the first example runs, and an edit in Monaco is kept as a draft", async ({ tab, site }) => {
  await tab.open(site);
  await tab.click(RUN);
  await tab.expectText(OUTPUT, "Hello");
  await tab.click(".view-line");
  await tab.type("zebra");
  await tab.expectText(".status-bar", "Saved");
  await tab.open("about:blank");
  await tab.open(site);
  await tab.expectText(".view-lines", "zebra");
});

test("a dialog closes on a click outside it, but not on a drag that ends there", async ({ tab, site }) => {
  await tab.open(`${site}#code=pass`);
  await tab.click(".project-button");
  await tab.expectText("dialog[open]", "A browser may clear drafts");
  await tab.drag(await tab.middleOf("dialog h2"), [5, 5]);
  expect(await tab.text("dialog[open]")).not.toBeNull();
  await tab.drag([5, 5], [5, 5]);
  await expect.poll(() => tab.text("dialog[open]")).toBeNull();
});

test("a link's program gets threads", async ({ tab, site }) => {
  await run(tab, site, MEETING);
  await tab.expectText(OUTPUT, "together");
});

test("an endless program stops, and the next one runs", async ({ tab, site }) => {
  await run(tab, site, 'fn main():\n    print("started")\n    while True:\n        pass\n');
  await tab.expectText(OUTPUT, "started");
  await stop(tab);
  await run(tab, site, 'fn main():\n    print("next 🔥")\n');
  await tab.expectText(OUTPUT, "next 🔥");
});

test("a failure names its lines", async ({ tab, site }) => {
  await run(tab, site, "from util import divide\n\nfn main():\n    print(divide(1, 1))\n    print(divide(1, 0))\n", {
    "util.mojo": "@no_inline\nfn divide(a: Int, b: Int) -> Int:\n    return a // b\n",
  });
  await tab.expectText(OUTPUT, /division by zero\s+at util.mojo:3 in divide\s+at main.mojo:5 in main/);

  await test.step("on any thread", async () => {
    const failing = MEETING.replace("met += 1", "met += 1 // (arrived.load() - 2)");
    await run(tab, site, failing);
    await tab.expectText(OUTPUT, /division by zero\s+at main.mojo:17 in meet/);
  });
  await test.step("or at least its functions", async () => {
    await run(
      tab,
      site,
      "fn dive(n: Int) -> Int:\n    return dive(n + 1) // dive(n + 2)\nfn main():\n    print(dive(0))\n",
    );
    await tab.expectText(OUTPUT, /stack overflow.*in dive, repeatedly/s);
  });
});

test("Python runs and stops, and the sandbox keeps it from the page, its storage and the network", async ({
  tab,
  site,
}) => {
  const elsewhere = await serveDistribution();
  const address = `${elsewhere.url}/pyodide-lock.json`;
  try {
    await run(tab, site, RUN_SCRIPT, { "script.py": `${sandboxProbe(site, address)}while True: pass\n` });
    await tab.expectText(OUTPUT, /eval \w+|error/);
    expect(await tab.text(OUTPUT)).toContain(SANDBOX_VERDICT.trim());
    await stop(tab);
    expect(await tab.evaluate(probeFromScript, address)).toEqual(["nothing"]);
    expect(elsewhere.requests).toEqual([]);
  } finally {
    await elsewhere.close();
  }
});

test("a sandbox that cannot start says why", async ({ tab }) => {
  const host = await serveFolder(SITE_FOLDER, {
    headers: { ...siteHeaders, "Content-Security-Policy": "worker-src 'self'" },
  });
  await tab.open(host.url);
  await tab.expectText('[aria-label="Compiler"]', "must allow blob: and data: in worker-src").finally(host.close);
});

test("an example runs in another site's page, on one thread", async ({ tab, site, docsHost }) => {
  await tab.open(await docsHost.publish(scriptTag(site) + block(MEETING)));
  await tab.click(".run");
  await tab.expectText('[role="status"]', "one thread available");
  await tab.expectText(OUTPUT, "one after the other");
});

test("a host that sends no headers gives threads through the service worker", async ({ tab, plainSite }) => {
  await run(tab, plainSite, MEETING);
  await tab.expectText(OUTPUT, "together");
});
