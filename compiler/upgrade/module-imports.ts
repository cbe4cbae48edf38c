/** Adds the imports of whole modules that a rewritten program needs. */
import { placeForImports } from "../messages/name-hints.ts";
import type { Span } from "../source/source-file.ts";
import type { Rewriter } from "./rewriter.ts";
import type { TypedPlaces } from "./typed-places.ts";

/** Lets the file of `use` name a module of `std`, unless it already can. */
export function importModule({ modules, syntax }: TypedPlaces, rewriter: Rewriter, use: Span, name: string): void {
  const isBound = syntax.some(
    (node) =>
      node.span.file === use.file &&
      ((node.kind === "import" && node.modules.some(({ path, alias }) => (alias ?? path.parts[0]).text === name)) ||
        (node.kind === "importFrom" &&
          node.names !== "all" &&
          node.names.some((each) => (each.alias ?? each.name).text === name))),
  );
  const module = modules.find((each) => each.syntax?.file === use.file);
  if (module && !isBound) rewriter.insertOnce(placeForImports(module, use), `import std.${name} as ${name}\n`);
}
