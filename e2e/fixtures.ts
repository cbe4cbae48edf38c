import { fileURLToPath } from "node:url";
import { test as base } from "@playwright/test";
import { type ServeOptions, serveFolder } from "../cli/static-server.ts";
import { siteHeaders } from "../web/service-worker/headers.ts";

export { expect } from "@playwright/test";

export const SITE_FOLDER: string = process.env.KINDLING_SITE ?? fileURLToPath(new URL("../dist/site", import.meta.url));

interface Hosts {
  /** The site's address on a host that sends the isolation headers. */
  site: string;
  /** Its address on a host that sends none. */
  plainSite: string;
}

function host(options: ServeOptions): (fixtures: object, use: (url: string) => Promise<void>) => Promise<void> {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  return async ({}, use) => {
    const server = await serveFolder(SITE_FOLDER, { base: "/some/sub-path/", ...options });
    await use(server.url);
    await server.close();
  };
}

export const test = base.extend<object, Hosts>({
  site: [host({ headers: siteHeaders, port: Number(process.env.KINDLING_PORT ?? 0) }), { scope: "worker" }],
  plainSite: [host({}), { scope: "worker" }],
});
