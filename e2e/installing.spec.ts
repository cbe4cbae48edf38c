import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { expect, ROOT, test } from "./installed-package.ts";

const run = (cwd, command, ...args) => spawnSync(command, args, { cwd, encoding: "utf8" });

/** Installs the source that the site offers, running no scripts, as npm 12 does. Gives the command. */
function installUnbuilt(folder) {
  const archive = readFileSync(join(ROOT, "dist/site/about/kindling-source.zip"));
  for (const [path, bytes] of Object.entries(unzipSync(archive))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  const source = join(folder, "kindling");
  // npm 10 runs a linked folder's `prepare` whatever it is told.
  expect(run(source, "npm", "pkg", "delete", "scripts.prepare").status).toBe(0);
  const flags = ["--global", "--prefix", join(folder, "global"), "--offline", "--no-audit"];
  expect(run(source, "npm", "install", ...flags, ".")).toMatchObject({ status: 0 });
  // Tests use no registry.
  symlinkSync(join(ROOT, "node_modules"), join(source, "node_modules"), "junction");
  writeFileSync(join(folder, "hello.mojo"), "fn main():\n    print(6 * 7)\n");
  return join(folder, "global/bin/kindling");
}

test("a command that npm did not build builds itself once, or says why it cannot", ({ project }) => {
  test.slow();
  const folder = join(project, "unbuilt");
  const kindling = installUnbuilt(folder);

  const entry = join(folder, "kindling/web/index.html");
  renameSync(entry, `${entry}.away`);
  const failed = { status: 1, stdout: "", stderr: expect.stringContaining("kindling: the build failed") };
  expect(run(folder, kindling, "hello.mojo")).toMatchObject(failed);
  renameSync(`${entry}.away`, entry);

  const built = { status: 0, stdout: "42\n", stderr: expect.stringContaining("for its first use") };
  expect(run(folder, kindling, "hello.mojo")).toMatchObject(built);
  expect(run(folder, kindling, "hello.mojo")).toMatchObject({ status: 0, stdout: "42\n", stderr: "" });
});

test("a copy with neither a build nor the source says how to get one", ({ project }) => {
  const launcher = join(project, "bare/cli/launcher.mjs");
  mkdirSync(dirname(launcher), { recursive: true });
  writeFileSync(launcher, readFileSync(join(project, "node_modules/kindling/cli/launcher.js")));
  expect(run(project, process.execPath, launcher, "--version")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/without being built.*npm install --global \./),
  });
});

test("each build carries the notices of what it bundles", ({ project }) => {
  const notices = (build) =>
    readFileSync(join(project, "node_modules/kindling/dist", build, "THIRD-PARTY-LICENSES.md"), "utf8");
  expect(notices("node")).toMatch(/## pyodide [^#]*Mozilla Public License Version 2.0/);
  expect(notices("node")).toMatch(/## sirv [^#]*Permission is hereby granted/);
  expect(notices("node")).toMatch(/## binaryen [^#]*Apache License/);
  expect(notices("browser")).toMatch(/## @jridgewell\/sourcemap-codec [^#]*Permission is hereby granted/);
});
