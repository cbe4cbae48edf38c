/** Kindling's source as a zip, for the site to offer. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Zippable, zipSync } from "fflate";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Named one by one, so that whatever else lies in a checkout is never published. */
const SOURCES: readonly string[] = [
  ...[
    ".ci",
    "bench",
    "cli",
    "compiler",
    "docs",
    "e2e",
    "package",
    "public",
    "scripts",
    "stdlib",
    "wasm-runtime",
    "web",
  ],
  ...[".gitignore", "LICENSE", "README.md", "biome.json", "package-lock.json", "package.json"],
  ...["playwright.config.ts", "tsconfig.json", "vite.config.ts"],
];
const GENERATED = /^(node_modules|__pycache__|\.DS_Store|\.env.*)$/;
/** The same source gives the same bytes. */
const FIXED_TIME = new Date(2000, 0, 1);
const UNIX = 3;

export function sourceFiles(): string[] {
  return SOURCES.flatMap(filesAt);
}

export function sourceArchive(): Uint8Array {
  const entries: Zippable = {};
  for (const path of sourceFiles()) {
    const file = join(ROOT, path);
    entries[`kindling/${path}`] = [readFileSync(file), { os: UNIX, attrs: statSync(file).mode * 2 ** 16 }];
  }
  return zipSync(entries, { mtime: FIXED_TIME });
}

function filesAt(path: string): string[] {
  if (statSync(join(ROOT, path)).isFile()) return [path];
  const names = readdirSync(join(ROOT, path)).filter((name) => !GENERATED.test(name));
  return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
}
