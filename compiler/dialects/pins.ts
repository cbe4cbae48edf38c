/** The edition that a project's manifest asks for, through the version of Mojo that it depends on. */
import type { Edition } from "../api.ts";

const MANIFESTS: readonly string[] = ["pixi.toml", "mojoproject.toml", "pyproject.toml"];

/** The packages that hold the compiler, in the order in which they are believed. */
const PACKAGES = ["mojo", "mojo-compiler", "max", "modular"];

/** Each with the first release that is too new for it. Since 2025, Mojo's `0.26.1` is MAX's `26.1`. */
const SPANS: readonly (readonly [Edition, number, number])[] = [
  ["0.5", 0, 6],
  ["0.7", 1, 0],
  ["1.2", 24, 0],
  ["24.6", 25, 4],
  ["25.7", 26, 2],
];

/** Asks the manifests beside the file, and then those of each folder above. The top folder is its own parent. */
export function editionPinnedAbove(
  file: string,
  parentOf: (path: string) => string,
  read: (path: string) => string | undefined,
): Edition | undefined {
  for (let folder = parentOf(file); ; folder = parentOf(folder)) {
    const start = /(^|[/\\])$/.test(folder) ? folder : `${folder}/`;
    const edition = MANIFESTS.map((name) => editionPinnedBy(read(start + name) ?? "")).find(Boolean);
    if (edition || folder === parentOf(folder)) return edition;
  }
}

/** The lowest version that the manifest allows decides, as that is the one that the project was written for. */
export function editionPinnedBy(manifest: string): Edition | undefined {
  const requirements = requirementsOf(manifest);
  for (const name of PACKAGES) {
    const bounds = requirements.get(name)?.split(",") ?? [];
    const [, lowest] = bounds.map((bound) => /^\s*[=>~^]*\s*(\d+\.\d+(?:\.\d+)?)/.exec(bound)).find(Boolean) ?? [];
    if (lowest) return editionOfRelease(lowest.split(".").map(Number));
  }
  return undefined;
}

function editionOfRelease(version: readonly number[]): Edition {
  const [major, minor = 0] = version[0] === 0 && version[1] >= 24 ? version.slice(1) : version;
  return SPANS.find(([, year, month]) => major < year || (major === year && minor < month))?.[0] ?? "1.2";
}

/** By package: `name = "range"` in a table of dependencies, or `"name range"` in a list. */
function requirementsOf(manifest: string): Map<string, string> {
  const found = new Map<string, string>();
  let isInDependencies = false;
  for (const line of manifest.split("\n").map((text) => text.replace(/#.*/, "").trim())) {
    if (line.startsWith("[")) isInDependencies = /dependencies\]$/.test(line);
    const entries = isInDependencies
      ? line.matchAll(/^["']?([\w-]+)["']?\s*=\s*(?:\{.*\bversion\s*=\s*)?["']([^"']*)/g)
      : line.matchAll(/["']([\w-]+)(?:\[[^\]]*\])?\s*([=<>~][^"']*)["']/g);
    for (const [, name, range] of entries) if (!found.has(name)) found.set(name, range);
  }
  return found;
}
