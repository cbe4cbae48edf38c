// The order in which the compiler's folders rest on each other.
import { posix } from "node:path";

/** Lowest first, relative to `compiler/`. Each imports only from itself and those before it. */
const LAYERS = [
  "limits.ts",
  "source/",
  "binary/",
  "ir/",
  "dialects/",
  "model/",
  "messages/",
  "syntax/",
  "format/",
  "reference/",
  "primitives/",
  "check/session/",
  "check/resolve/",
  "check/types/",
  "check/calls/",
  "check/expressions/",
  "check/statements/",
  "check/declarations/",
  "check/tests.ts",
  "check/check.ts",
  "flow/",
  "ownership/",
  "interpret/",
  "elaborate/",
  "optimize/",
  "emit/",
  "instrument/",
  "driver/",
  "autotune/",
  "editor/",
  "upgrade/",
  "compiler.ts",
  "prebuild.ts",
  "index.ts",
];

/** Types without code, which any layer may name: the public ones, and the vocabulary that lower layers describe. */
const TYPES_FOR_ALL = [
  "api.ts",
  "autotune/api.ts",
  "editor/api.ts",
  "upgrade/api.ts",
  "syntax/ast.ts",
  "model/language-items.ts",
];

/** Those that give text its meaning, and those that choose an edition for them. */
const DIALECT_READERS = [
  "dialects/",
  "syntax/",
  "check/",
  "format/",
  "reference/",
  "driver/",
  "upgrade/",
  "compiler.ts",
  "index.ts",
];
/** The ways to a dialect that do not lead through its folder. */
const DIALECT_GETTERS = ["dialectOf", "rulesOf"];

const IMPORT = /^(?:import|export) (type )?([^;"]*?)(?:from )?"(\.[^"]*)";/gm;

/** @type {(path: string) => number} */
const layerOf = (path) => LAYERS.findIndex((layer) => path.startsWith(layer));

/** @type {(path: string) => boolean} */
const isForTests = (path) => path.endsWith(".test.ts") || path.split("/").includes("testing");

/**
 * @param {string} path relative to `compiler/`
 * @param {string} text
 * @returns {string[]} what is wrong with the file's imports
 */
export function breachesIn(path, text) {
  if (isForTests(path)) return [];
  const isPublicTypes = TYPES_FOR_ALL.includes(path) && posix.basename(path) === "api.ts";
  if (layerOf(path) < 0 && !isPublicTypes) return ["its folder has no place in scripts/layers.js"];
  return [...text.matchAll(IMPORT)].flatMap(([, onlyTypes, names, specifier]) => {
    const target = posix.join(posix.dirname(path), specifier);
    if (target.startsWith("../") || (onlyTypes && (isPublicTypes || TYPES_FOR_ALL.includes(target)))) return [];
    if (isForTests(target) || layerOf(target) > layerOf(path)) return `it imports ${target}, which lies above it`;
    const readsDialect =
      target.startsWith("dialects/") || names.split(/\W+/).some((name) => DIALECT_GETTERS.includes(name));
    return readsDialect && !DIALECT_READERS.some((reader) => path.startsWith(reader))
      ? `it reads a dialect, through ${target}`
      : [];
  });
}
