import { fileURLToPath } from "node:url";
import { build, type ResolvedConfig } from "vite";
import { recordBundledPackages } from "../scripts/licences/bundled-packages.ts";

/** Bundles `entry` on its own into one script that is no module, for the browsers that the site is built for. */
export async function buildClassicScript(
  entry: URL,
  site: ResolvedConfig,
  constants: Readonly<Record<string, unknown>> = {},
): Promise<string> {
  const { target, cssTarget } = site.build;
  const result = await build({
    configFile: false,
    logLevel: "warn",
    root: site.root,
    publicDir: false,
    plugins: [recordBundledPackages()],
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    build: {
      target,
      cssTarget,
      write: false,
      rolldownOptions: { input: fileURLToPath(entry), output: { format: "iife" } },
    },
  });
  if (!("output" in result)) throw new Error(`${entry} did not build to one file`);
  // A classic script is read in the encoding of the page that loads it, unless its host names one.
  return result.output[0].code.replace(/[^\0-\x7f]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
