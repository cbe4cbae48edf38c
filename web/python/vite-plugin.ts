import type { Plugin } from "vite";
import { OFFICIAL_DISTRIBUTION } from "../../wasm-runtime/python/source.ts";
import { SETTING_FILE } from "./setting.ts";

/** Writes the site's setting for Python packages, from `KINDLING_PYTHON_PACKAGES`. */
export function pythonPackages(): Plugin {
  const source = `${process.env.KINDLING_PYTHON_PACKAGES || OFFICIAL_DISTRIBUTION}\n`;
  return {
    name: "kindling:python-packages",
    configureServer(server) {
      server.middlewares.use(`/${SETTING_FILE}`, (_request, response) => response.end(source));
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: SETTING_FILE, source });
    },
  };
}
