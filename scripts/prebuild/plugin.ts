import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Plugin, runnerImport } from "vite";
import type { Edition } from "../../compiler/api.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CACHE = join(ROOT, "node_modules/.cache/kindling-prebuilt");
const SAMPLES = "scripts/prebuild/samples";
/** Each has a sample named after it. */
const EDITIONS: readonly Edition[] = ["0.5", "1.2"];

/** Puts the library's most used instances into the compiler. `KINDLING_PREBUILD=0` saves a build the time. */
export function prebuiltLibraries(): Plugin {
  return {
    name: "kindling:prebuilt-libraries",
    apply: (_, { command }) => command === "build" && process.env.KINDLING_PREBUILD !== "0",
    load: {
      filter: { id: /compiler[/\\]driver[/\\]prebuilt-libraries\.ts$/ },
      handler: async () => `export const PREBUILT_LIBRARIES = ${await cachedLibraries()};`,
    },
  };
}

/** The site and the two packages are built one after another, from the same sources. */
async function cachedLibraries(): Promise<string> {
  const [digest, path] = [digestOfSources(), join(CACHE, "libraries")];
  mkdirSync(CACHE, { recursive: true });
  const cached = readFileSync(path, { encoding: "utf8", flag: "a+" });
  if (cached.startsWith(digest) && cached.endsWith("\n")) return cached.slice(digest.length);
  const { module } = await runnerImport<typeof import("../../compiler/prebuild.ts")>(
    join(ROOT, "compiler/prebuild.ts"),
  );
  const sampleOf = (edition: Edition): string => readFileSync(join(ROOT, SAMPLES, `${edition}.mojo`), "utf8");
  const libraries = EDITIONS.map((edition) => [edition, module.prebuildLibrary(edition, sampleOf(edition))]);
  const text = `${JSON.stringify(Object.fromEntries(libraries))}\n`;
  writeFileSync(path, digest + text);
  return text;
}

function digestOfSources(): string {
  const hash = createHash("sha256");
  for (const folder of ["compiler", "stdlib", SAMPLES]) {
    const files = readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true }).filter((item) =>
      item.isFile(),
    );
    for (const path of files.map(({ parentPath, name }) => join(parentPath, name)).sort())
      hash.update(path).update(readFileSync(path));
  }
  return hash.digest("hex");
}
