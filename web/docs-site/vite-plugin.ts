import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { type Plugin, runnerImport } from "vite";
import { bundledPackages } from "../../scripts/licences/bundled-packages.ts";
import { renderNotices } from "../../scripts/licences/notices.ts";
import { aboutFiles } from "./about-files.ts";

/** From the site's root. It lies one folder down, as the pages do, so its relative addresses suit them. */
const TEMPLATE = "docs-site/page.html";

const besideThisFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Adds `learn/`, `tour/`, `reference/` and `about/` to the site. It comes last, when all that needs a notice has been bundled. */
export function docsSite(): Plugin {
  return {
    name: "kindling:docs-site",
    enforce: "post",
    config: () => ({ build: { rolldownOptions: { input: { docs: besideThisFile("page.html") } } } }),

    async generateBundle(_, bundle) {
      const template = bundle[TEMPLATE];
      if (template?.type !== "asset") return this.error(`${TEMPLATE} was not built`);
      delete bundle[TEMPLATE];
      for (const [fileName, source] of await renderPages(String(template.source))) {
        this.emitFile({ type: "asset", fileName, source });
      }
      for (const [fileName, make] of aboutFiles()) this.emitFile({ type: "asset", fileName, source: make() });
    },

    configureServer(server) {
      server.middlewares.use(async (request, response, next) => {
        const [, folder, file] = /^\/(learn|tour|reference|about)\/([^?]*)/.exec(request.url ?? "") ?? [];
        if (folder === undefined) return next();
        const make = aboutFiles().get(`${folder}/${file}`);
        if (make) return void response.end(make());
        const source = (await readFile(besideThisFile("page.html"), "utf8")).replaceAll('"./', '"/docs-site/');
        const pages = await renderPages(await server.transformIndexHtml(`/${TEMPLATE}`, source));
        const page = pages.get(`${folder}/${file || "index.html"}`);
        if (page === undefined) return next();
        response.writeHead(200, { ...server.config.server.headers, "Content-Type": "text/html" }).end(page);
      });
    },
  };
}

async function renderPages(template: string): Promise<Map<string, string>> {
  const { module } = await runnerImport<typeof import("./pages.ts")>(besideThisFile("pages.ts"), { logLevel: "warn" });
  return module.renderPages(template, renderNotices(bundledPackages()));
}
