/** Builds the benchmark page, serves it on loopback and opens it in Chromium. */
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Browser, chromium } from "@playwright/test";
import { build } from "vite";
import { serveFolder } from "../cli/static-server.ts";
import { CHROMIUM_ARGS, findChromium } from "../scripts/browsers.js";
import { prebuiltLibraries } from "../scripts/prebuild/plugin.ts";
import { scriptImports } from "../scripts/script-imports.ts";
import { siteHeaders } from "../web/service-worker/headers.ts";
import { benchPath } from "./kernels.ts";
import type { PageApi } from "./page/page.ts";

export interface Session {
  readonly browser: Browser;
  /** Temporary. The page can fetch what is put here. */
  readonly folder: string;
  call<Name extends keyof PageApi>(name: Name, ...args: Parameters<PageApi[Name]>): ReturnType<PageApi[Name]>;
}

export async function withSession(use: (session: Session) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "kindling-bench-"));
  const server = await serveFolder(folder, { headers: siteHeaders });
  let browser: Browser | undefined;
  try {
    await buildPage(folder);
    browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
    const page = await browser.newPage();
    await page.goto(server.url);
    const call = (name: string, ...args: unknown[]): Promise<unknown> =>
      page.evaluate(`bench.${name}(...${JSON.stringify(args)})`);
    await call("warmUp");
    await use({ browser, folder, call: call as Session["call"] });
  } finally {
    await browser?.close();
    await server.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function buildPage(folder: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: "error",
    root: benchPath("page"),
    base: "./",
    plugins: [scriptImports()],
    worker: { format: "es", plugins: () => [scriptImports(), prebuiltLibraries()] },
    build: { outDir: folder, emptyOutDir: true, target: "es2023", reportCompressedSize: false },
  });
  cpSync(benchPath("../node_modules/pyodide"), join(folder, "pyodide"), { recursive: true });
}
