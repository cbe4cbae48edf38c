/** The library's documentation as plain data, read from its declarations and docstrings. */

import { librarySources } from "../../stdlib/index.ts";
import type { Edition } from "../api.ts";
import type { Statement } from "../syntax/ast.ts";
import { entryOf, membersOf } from "./entries.ts";
import { type Export, type LibraryModule, libraryModules } from "./exports.ts";
import { importPathOf, libraryOf } from "./libraries.ts";
import { packageOf } from "./packages.ts";
import type { ReferenceItem, ReferenceModule } from "./types.ts";

/** Sorted by name. An edition that rests on `std` lists only what it adds. `sources` holds the libraries' text by path, and is the standard ones' unless given. */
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

  const { extensions } = library.dialect;
  if (extensions) {
    const itemsOf = (exports: LibraryModule["exports"] | undefined): ReferenceItem[] =>
      [...(exports ?? [])].flatMap(([name, found]) => itemFor(name, found)).sort(byName);
    const extended = itemsOf(modules.get(importPathOf(library, extensions) ?? "")?.exports);
    return [
      { name: "builtin", doc: "The names that these editions have beside those of `std`.", items: itemsOf(prelude) },
      {
        name: "members",
        doc: "What these editions add to the structs and traits of `std`.",
        items: extended.map((item) => ({ ...item, needsImport: false, declarations: [] })),
      },
    ];
  }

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
