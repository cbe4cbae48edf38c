import type { RunOptions } from "../api.ts";

const SOURCE_FILE = /\.(mojo|🔥|py)$/u;
const IMPORTS = /\bimport_module\(\s*["'](\w+)|\bfrom[ \t]+(\w+)[\w.]*[ \t]+import\b|\bimport[ \t]+(\w[\w., \t]*)/g;

/** The top-level modules that a project's text names in anything that looks like an import. */
export function likelyImports(files: RunOptions["files"] = {}): Set<string> {
  const modules = new Set<string>();
  for (const [path, contents] of Object.entries(files)) {
    if (!SOURCE_FILE.test(path)) continue;
    const text = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
    for (const [, quoted, from, list] of text.matchAll(IMPORTS)) {
      for (const item of (quoted ?? from ?? list).split(",")) modules.add(item.trim().split(/\W/)[0]);
    }
  }
  modules.delete("");
  return modules;
}
