/** The library's documentation as plain data, read from its declarations and docstrings. */

import { librarySources } from "../../stdlib/index.ts";
import { dialectOfLibrary } from "../dialects/editions.ts";
import type { Statement } from "../syntax/ast.ts";
import { entryOf, membersOf } from "./entries.ts";
import { type Export, libraryModules, packageOf } from "./exports.ts";
import type { ReferenceItem, ReferenceModule } from "./types.ts";

const PRELUDE = "builtin";
const SOURCES_OF_2023 = new Map([...librarySources].filter(([path]) => dialectOfLibrary(path).prelude === PRELUDE));

/** Sorted by name. `sources` holds a library's text by path, and is the standard library unless given. */
export function libraryReference(sources: ReadonlyMap<string, string> = SOURCES_OF_2023): ReferenceModule[] {
  const modules = libraryModules(sources, PRELUDE);
  const prelude = modules.get(PRELUDE)?.exports;
  const listed = new Map<string, Set<Statement | undefined>>();

  const itemFor = (name: string, { statements }: Export): ReferenceItem[] => {
    const seen = listed.get(name) ?? new Set();
    if (seen.has(statements[0])) return [];
    listed.set(name, seen.add(statements[0]));
    const entry = entryOf(name, statements);
    const needsImport = prelude?.get(name)?.statements[0] !== statements[0];
    return entry ? [{ ...entry, needsImport, members: membersOf(statements) }] : [];
  };

  return [...modules]
    .sort(([a], [b]) => preference(a) - preference(b))
    .map(([module, { doc, exports }]) => ({
      name: module,
      doc,
      items: [...exports]
        .filter(([name]) => packageOf(module) !== PRELUDE || prelude?.has(name))
        .flatMap(([name, found]) => itemFor(name, found))
        .sort(byName),
    }))
    .filter(({ items }) => items.length > 0)
    .sort(byName);
}

/** A name goes to the first module that has it. The prelude comes last, or it would take half of the library. */
function preference(module: string): number {
  return module === PRELUDE ? Number.MAX_SAFE_INTEGER : module.split(".").length;
}

function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  return a.name.localeCompare(b.name, "en");
}
