/** Someone else's site, on another origin than Kindling's, with Mojo examples in it. */

import { readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { FrameLocator, Locator, Page } from "@playwright/test";
import { serveFolder } from "../cli/static-server.ts";
import { escapeHtml } from "../web/link/escape.ts";
import { test as base, expect } from "./playground-page.ts";

export { expect };

/** Prints "together" if it has two threads, and otherwise "one after the other". */
export const MEETING: string = readFileSync(new URL("fixtures/meeting.mojo", import.meta.url), "utf8");

export function block(code: string): string {
  return `<pre><code class="language-mojo">${escapeHtml(code)}\n</code></pre>`;
}

export function scriptTag(site: string): string {
  return `<script src="${site}embed.js" defer></script>`;
}

export function exampleAt(page: Page | FrameLocator, index: number): Locator {
  return page.locator("kindling-example").nth(index);
}

/** Gives the example's output. */
export async function runExample(example: Locator, ending: string = "Finished"): Promise<Locator> {
  await example.getByRole("button", { name: "Run" }).click();
  await expect(example.getByRole("status")).toContainText(ending);
  return example.getByRole("log", { name: "Output" });
}

interface DocsHost {
  /** Serves `scratch`, or a folder in it. The address is not of the same site as Kindling's. */
  serve(options: { folder?: string; headers?: Record<string, string> }): Promise<string>;
  /** Serves a page with this body. */
  publish(body: string, headers?: Record<string, string>): Promise<string>;
}

interface Docs extends DocsHost {
  /** Opens a page with this body. */
  open(body: string, headers?: Record<string, string>): Promise<void>;
}

export const test = base.extend<{ scratch: string; docsHost: DocsHost; docs: Docs }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const folder = await mkdtemp(join(tmpdir(), "kindling-e2e-"));
    await use(folder);
    await rm(folder, { recursive: true });
  },

  async docsHost({ scratch }, use) {
    const closers: (() => Promise<void>)[] = [];
    const serve: DocsHost["serve"] = async ({ folder = "", headers }) => {
      const server = await serveFolder(join(scratch, folder), { headers, host: "localhost" });
      closers.push(server.close);
      return server.url;
    };
    await use({
      serve,
      async publish(body, headers) {
        const head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Docs</title>';
        await writeFile(join(scratch, "index.html"), `<!doctype html><html lang="en">${head}<body>${body}`);
        return serve({ headers });
      },
    });
    await Promise.all(closers.map((close) => close()));
  },

  async docs({ page, docsHost }, use) {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await use({
      ...docsHost,
      open: async (body, headers) => void (await page.goto(await docsHost.publish(body, headers))),
    });
    expect(errors).toEqual([]);
  },
});
