// Installs the packages if any is missing or out of date. This runs before TypeScript can, so it is JavaScript.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {});

const installed = packagesIn("node_modules/.package-lock.json");
const isCurrent = Object.entries(packagesIn("package-lock.json")).every(
  ([path, wanted]) => path === "" || wanted.optional || installed[path]?.version === wanted.version,
);

if (!isCurrent) {
  // Without scripts, as `prepare` would start a build. The place is spelled out, as a global install may be calling.
  const install = "npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit --no-fund";
  process.exit(spawnSync(install, { shell: true, stdio: "inherit" }).status ?? 1);
}
