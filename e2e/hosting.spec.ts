import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { serveFolder } from "../cli/static-server.ts";
import { block, exampleAt, expect, MEETING, runExample, scriptTag, test } from "./docs-page.ts";
import { SITE_FOLDER } from "./fixtures.ts";
import { PlaygroundPage } from "./playground-page.ts";

/** The service worker stores the playground's page last. */
const storedPages = (page) =>
  page.evaluate(async () => {
    const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    const keys = (await Promise.all(stores.map((store) => store.keys()))).flat();
    return keys.map(({ url }) => url).filter((url) => url.includes("/project/index.html"));
  });

test("a host that sends the headers gives threads with no service worker", async ({ playground }) => {
  await playground.open(MEETING);
  await playground.run();
  await expect(playground.output).toContainText("together");
});

test.describe("on a host that sends no headers", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site gets threads, works offline after one visit, and gives way to a new release", async ({
    page,
    scratch,
  }) => {
    await cp(SITE_FOLDER, scratch, { recursive: true });
    let host = await serveFolder(scratch, { base: "/project/" });
    const port = Number(new URL(host.url).port);
    const playground = new PlaygroundPage(page, host.url);

    await playground.open(MEETING);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await expect.poll(() => storedPages(page)).toHaveLength(1);
    const [firstRelease] = await storedPages(page);

    await test.step("with the host gone", async () => {
      await host.close();
      await page.goto(`${host.url}tour/`);
      await expect(await runExample(exampleAt(page, 0))).toHaveText("Hello from WebAssembly");
      await playground.open(MEETING);
      await playground.run();
      await expect(playground.output).toContainText("together");
    });

    await test.step("after a new release", async () => {
      const rewrite = async (path, from, to) =>
        writeFile(join(scratch, path), (await readFile(join(scratch, path), "utf8")).replace(from, to));
      await rewrite("index.html", "<head>", '<head><meta name="second-release">');
      await rewrite("sw.js", new URL(firstRelease).searchParams.get("revision"), "second");
      host = await serveFolder(scratch, { base: "/project/", port });
      await page.reload();
      await expect(page.locator('meta[name="second-release"]')).toBeAttached();
      await expect.poll(() => storedPages(page)).toEqual([`${host.url}index.html?revision=second`]);

      await host.close();
      await page.reload();
      await expect(page.locator('meta[name="second-release"]')).toBeAttached();
      await expect(playground.button("Run")).toBeVisible();
    });
  });

  test("an example in another origin's page gets threads too", async ({ docs, page, plainSite }) => {
    await docs.open(scriptTag(plainSite) + block(MEETING));
    await expect(await runExample(exampleAt(page, 0))).toHaveText("together");
  });
});
