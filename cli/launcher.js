#!/usr/bin/env node
// What npm installs as `kindling`. It is kept in the repository because npm 12 does not run `prepare`, and leaves out
// a command whose file is missing without a word.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const command = new URL("dist/node/kindling.js", root);

if (!existsSync(command)) await build();
await import(command.href);

async function build() {
  const folder = fileURLToPath(root);
  if (!existsSync(new URL("vite.config.ts", root))) {
    fail(
      `the copy in ${folder} was installed without being built, as npm did not run its \`prepare\` script. ` +
        "Clone the repository, and in the clone run `npm install --global .`",
    );
  }
  process.stderr.write(`kindling: building ${folder} for its first use\n`);
  const { spawnSync } = await import("node:child_process");
  // Standard input and output belong to the program that is about to run.
  const { status } = spawnSync("npm run build", { cwd: folder, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) fail(`the build failed. Mend what is reported above, then run \`npm run build\` in ${folder}`);
}

/** @type {(message: string) => never} */
function fail(message) {
  process.stderr.write(`kindling: ${message}\n`);
  process.exit(1);
}
