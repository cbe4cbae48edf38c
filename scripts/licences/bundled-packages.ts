/** Learns from the bundler which packages a build redistributes. */
import { resolve } from "node:path";
import type { Plugin } from "vite";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Workers and scripts are bundled by builds of their own. One process makes one product, so they share this. */
const folders = new Set<string>();

/** Belongs in every build whose output is shipped. */
export function recordBundledPackages(): Plugin {
  let root: string;
  return {
    name: "kindling:record-bundled-packages",
    configResolved(config) {
      root = config.root;
    },
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        for (const source of output.type === "chunk" ? output.moduleIds : output.originalFileNames) {
          const folder = PACKAGE_FOLDER.exec(source.replaceAll("\\", "/"))?.[0];
          if (folder && !source.startsWith("\0")) folders.add(resolve(root, folder));
        }
      }
    },
  };
}

/** The folders of the packages that have been bundled so far. */
export function bundledPackages(): ReadonlySet<string> {
  return folders;
}
