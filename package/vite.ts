/** How the installable package is built. */
import type { UserConfig } from "vite";
import { noticesFile } from "../scripts/licences/notices.ts";
import { splitBinaryen } from "../scripts/split-binaryen.ts";

/** The command and the API for Node, which share their chunks. */
export function nodeConfig(): UserConfig {
  return {
    publicDir: false,
    plugins: [splitBinaryen("node"), noticesFile()],
    ssr: { noExternal: true, external: ["pyodide"] },
    build: {
      ssr: true,
      emitAssets: true,
      target: "node20",
      outDir: "dist/node",
      emptyOutDir: true,
      reportCompressedSize: false,
      rolldownOptions: {
        input: { kindling: "cli/main.ts", index: "package/node.ts" },
        output: { chunkFileNames: "[name]-[hash].js" },
      },
    },
  };
}

export function browserConfig(): UserConfig {
  return {
    publicDir: false,
    plugins: [noticesFile()],
    build: {
      target: "es2023",
      outDir: "dist/browser",
      emptyOutDir: true,
      reportCompressedSize: false,
      lib: { entry: { index: "package/browser.ts" }, formats: ["es"] },
      rolldownOptions: { external: ["binaryen", "pyodide"] },
    },
  };
}
