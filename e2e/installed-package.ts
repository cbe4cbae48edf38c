/** An empty project with the packed package in its `node_modules`, as `npm install` would leave it. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base } from "@playwright/test";

export { expect } from "@playwright/test";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** Gives the packed file. npm 10 runs `prepare` whatever it is told, so this packs a copy that has no scripts. */
function pack(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const path of ["cli", "dist"]) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  execFileSync("npm", ["pack", "--loglevel=error"], { cwd: folder });
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** The dependencies are linked from this checkout, as tests use no registry. */
function install(project: string): void {
  const target = join(project, "node_modules/kindling");
  mkdirSync(target, { recursive: true });
  execFileSync("tar", ["-xzf", pack(join(project, "packing")), "-C", target, "--strip-components=1"]);
  for (const name of Object.keys(JSON.parse(readFileSync(join(target, "package.json"), "utf8")).dependencies)) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link, "junction");
  }
}

export const test = base.extend<object, { project: string }>({
  project: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const project = mkdtempSync(join(tmpdir(), "kindling-package-"));
      install(project);
      await use(project);
      rmSync(project, { recursive: true });
    },
    { scope: "worker", timeout: 120_000 },
  ],
});
