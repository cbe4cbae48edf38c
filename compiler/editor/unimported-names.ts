/** Completions that bring their own import. */
import { libraryHomes } from "../check/resolve/foreign-names.ts";
import { libraryEntity } from "../check/resolve/lookup.ts";
import { projectModules } from "../check/resolve/project-modules.ts";
import { placeForImports } from "../messages/name-hints.ts";
import type { Entity } from "../model/declarations.ts";
import { locationOf } from "../source/locate.ts";
import type { Completion, SymbolKind } from "./api.ts";
import type { Document } from "./document.ts";

const KINDS: Partial<Record<Entity["kind"], SymbolKind>> = {
  overloads: "function",
  struct: "struct",
  trait: "trait",
  alias: "alias",
};

/** They have no signatures, as giving those would mean checking the whole library. */
export function unimportedNames({ session, module, file }: Document): Completion[] {
  const { path, start, end } = locationOf(placeForImports(module, { file, start: 0, end: 0 }));
  const imported = (name: string, kind: SymbolKind, home: string): Completion => {
    const text = `from ${home} import ${name}\n`;
    return {
      name,
      kind,
      detail: text.trimEnd(),
      import: { module: home, edit: { location: { path, start, end }, text } },
    };
  };
  const own = projectModules(session)
    .filter((other) => other.path !== file.path)
    .flatMap(({ name: home, declared }) => [...declared].map(([name, kind]) => imported(name, kind, home)));
  const library = [...libraryHomes(session, module)].flatMap(([name, home]) => {
    // The edition may lack it.
    const entity = libraryEntity(session, home.replaceAll(".", "/"), name);
    const kind = entity && KINDS[entity.kind];
    return kind ? imported(name, kind, home) : [];
  });
  return [...own, ...library];
}
