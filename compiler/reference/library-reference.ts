/** The library's documentation as plain data, read from its declarations and docstrings. */

import { librarySources } from "../../stdlib/index.ts";
import type { Edition } from "../api.ts";
import type { Statement } from "../syntax/ast.ts";
import { entryOf, membersOf } from "./entries.ts";
import { type Export, libraryModules } from "./exports.ts";
import { importPathOf, libraryOf } from "./libraries.ts";
import { packageOf } from "./packages.ts";
import type { ReferenceItem, ReferenceModule } from "./types.ts";

/** Sorted by name. `sources` holds the libraries' text by path, and is the standard ones' unless given. */
export function libraryReference(
  edition: Edition,
  sources: ReadonlyMap<string, string> = librarySources,
): ReferenceModule[] {
  const library = libraryOf(edition);
  const modules = libraryModules(library, sources);
  const preludeName = importPathOf(library, library.dialect.prelude) ?? "";
  const prelude = modules.get(preludeName)?.exports;
  // A name goes to the first module that has it. The prelude comes last, or it would take half of the library.
  const preference = (module: string): number =>
    module === preludeName ? Number.MAX_SAFE_INTEGER : module.split(".").length;
  const listed = new Map<string, Set<Statement | undefined>>();

  const itemFor = (name: string, { statements, mixins }: Export): ReferenceItem[] => {
    const seen = listed.get(name) ?? new Set();
    if (seen.has(statements[0])) return [];
    listed.set(name, seen.add(statements[0]));
    const entry = entryOf(library, name, statements);
    const needsImport = prelude?.get(name)?.statements[0] !== statements[0];
    return entry ? [{ ...entry, needsImport, members: membersOf(library, [...statements, ...mixins]) }] : [];
  };

  return [...modules]
    .sort(([a], [b]) => preference(a) - preference(b))
    .map(([module, { doc, exports }]) => ({
      name: module,
      doc,
      items: [...exports]
        .filter(([name]) => packageOf(module) !== preludeName || prelude?.has(name))
        .flatMap(([name, found]) => itemFor(name, found))
        .sort(byName),
    }))
    .filter(({ items }) => items.length > 0)
    .sort(byName);
}

function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  return a.name.localeCompare(b.name, "en");
}
