import { fileURLToPath } from "node:url";
import type { Plugin, ResolvedConfig } from "vite";
import { buildClassicScript } from "../classic-script.ts";

/** Their addresses are public, so they carry no hash. */
const SCRIPTS: ReadonlyMap<string, URL> = new Map([
  ["embed.js", new URL("embed.ts", import.meta.url)],
  ["embed/running.js", new URL("running.ts", import.meta.url)],
]);

/** Adds `embed.js` and `embed/` to the site. */
export function embeds(): Plugin {
  let site: ResolvedConfig;
  const input = {
    "embed-frame": fileURLToPath(new URL("frame.html", import.meta.url)),
    "embed-page": fileURLToPath(new URL("index.html", import.meta.url)),
  };
  return {
    name: "kindling:embeds",
    config: () => ({ build: { rolldownOptions: { input } } }),
    configResolved(config) {
      site = config;
    },

    async generateBundle() {
      for (const [fileName, entry] of SCRIPTS) {
        this.emitFile({ type: "asset", fileName, source: await buildClassicScript(entry, site) });
      }
    },

    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const entry = SCRIPTS.get(request.url?.slice(1) ?? "");
        if (entry === undefined) return next();
        const headers = { ...site.server.headers, "Content-Type": "text/javascript" };
        buildClassicScript(entry, site).then((script) => response.writeHead(200, headers).end(script), next);
      });
    },
  };
}
