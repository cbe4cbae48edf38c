import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative, resolve, sep } from "node:path";
import type { Plugin, ResolvedConfig } from "vite";
import { buildClassicScript } from "../classic-script.ts";
import type { Release } from "./release.ts";

/** Files that configure a host. Hosts do not serve them, so asking for them would fail every install. */
const HOST_FILES = /^(\.|_headers$|vercel\.json$|sw\.js$)/;
/** Python, the source, the docs' pictures, and the fonts of scripts other than Latin. */
const ON_DEMAND = /pyodide|python_stdlib|^about\/.*\.(zip|png)$|-(cyrillic|greek|vietnamese|latin-ext)-.*\.woff2$/;

/** Writes `sw.js` last, when it can list every file of the site. */
export function serviceWorker(): Plugin {
  let site: ResolvedConfig;
  return {
    name: "kindling:service-worker",
    apply: "build",
    configResolved(config) {
      site = config;
    },
    writeBundle: {
      order: "post",
      sequential: true,
      async handler() {
        const folder = resolve(site.root, site.build.outDir);
        const constants = { RELEASE: await describeRelease(folder) };
        const worker = await buildClassicScript(new URL("worker.ts", import.meta.url), site, constants);
        await writeFile(join(folder, "sw.js"), worker);
      },
    },
  };
}

async function describeRelease(folder: string): Promise<Release> {
  const core: Record<string, string> = {};
  const onDemand: Record<string, string> = {};
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  for (const file of entries.flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name) : [])).sort()) {
    const path = relative(folder, file).replaceAll(sep, "/");
    if (HOST_FILES.test(path)) continue;
    const hash = createHash("sha256").update(await readFile(file));
    (ON_DEMAND.test(path) ? onDemand : core)[path] = hash.digest("hex").slice(0, 12);
  }
  return { core, onDemand };
}
