/** How the static site is built and served. */

import { fileURLToPath } from "node:url";
import type { Plugin, UserConfig } from "vite";
import { splitBinaryen } from "../scripts/split-binaryen.ts";
import { CONTENT_SECURITY_POLICY } from "./content-security-policy.ts";
import { docsSite } from "./docs-site/vite-plugin.ts";
import { embeds } from "./embed/vite-plugin.ts";
import { pythonPackages } from "./python/vite-plugin.ts";
import { siteHeaders } from "./service-worker/headers.ts";
import { serviceWorker } from "./service-worker/vite-plugin.ts";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export function siteConfig(): UserConfig {
  return {
    root: fromRoot("web"),
    publicDir: fromRoot("public"),
    base: "./",
    plugins: [contentSecurityPolicy(), embeds(), docsSite(), pythonPackages(), serviceWorker()],
    server: { headers: siteHeaders },
    resolve: {
      alias: [
        // monaco-vim offers browsers only a bundle that wants a global Monaco, and names Monaco's files by old paths.
        { find: /^monaco-vim$/, replacement: fromRoot("node_modules/monaco-vim/dist/index.mjs") },
        { find: /^monaco-editor\/esm\/vs\//, replacement: "monaco-editor/" },
      ],
    },
    oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
    worker: { format: "es", plugins: () => [splitBinaryen("browser")] },
    build: {
      outDir: fromRoot("dist/site"),
      emptyOutDir: true,
      rolldownOptions: { input: { playground: fromRoot("web/index.html") } },
      target: "es2023",
      // Lowering `light-dark()` would break a theme that is chosen at run time.
      cssTarget: ["chrome123", "firefox128", "safari17.5"],
      // The policy allows no fonts or scripts from data URLs.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      // Monaco is one file of this size. It loads in the background.
      chunkSizeWarningLimit: 4000,
    },
  };
}

/** In the page itself, so that it holds on hosts that send no headers. The development server needs inline scripts. */
function contentSecurityPolicy(): Plugin {
  const attrs = { "http-equiv": "Content-Security-Policy", content: CONTENT_SECURITY_POLICY };
  return {
    name: "kindling:content-security-policy",
    apply: "build",
    transformIndexHtml: () => [{ tag: "meta", attrs }],
  };
}
