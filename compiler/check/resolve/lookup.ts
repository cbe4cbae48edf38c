/** Finds what a name refers to: in the enclosing scopes, through their imports, and then in the prelude. */

import { unknownImport } from "../../messages/names.ts";
import type { Entity, FunctionDecl, Import, ModuleDecl, Scope } from "../../model/declarations.ts";
import { observeName } from "../session/observations.ts";
import type { Session } from "../session/session.ts";
import { dialectOf, report } from "../session/session.ts";
import { libraryHomes, searchModule } from "./foreign-names.ts";
import { bareFolder, findModule, folderOf, libraryModule, resolveModule, submodule } from "./modules.ts";

const INVALID_ENTITY: Entity = { kind: "invalid" };

export function lookup(session: Session, from: Scope, name: string): Entity | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = lookupIn(session, scope, name);
    if (found) return found;
  }
  return (
    lookupInPackage(session, from.module, name) ??
    (name.startsWith("_") ? undefined : lookupInPrelude(session, from.module, name))
  );
}

/** A user's module also sees what its package's `__init__` itself declares. */
function lookupInPackage(session: Session, module: ModuleDecl, name: string): Entity | undefined {
  if (module.isLibrary || module.isEntry) return undefined;
  const scope = session.project.modules.get(folderOf(module.location))?.scopes[0];
  // Today's prelude has names, such as `Array`, that a package of an earlier edition was free to give its own types.
  const imports = session.dialect.oldNames ? scope?.imports.get(name) : undefined;
  const imported = scope && imports && resolveImport(session, scope, imports[0]);
  return scope?.names.get(name) ?? (imported?.kind === "struct" ? imported : undefined);
}

function lookupIn(session: Session, scope: Scope, name: string, visited?: Set<Scope>): Entity | undefined {
  const own = scope.names.get(name);
  if (own && own.kind !== "overloads") return own;
  const imports = scope.imports.get(name);
  if (imports) {
    const found = imports.reduce<Entity | undefined>(
      (sofar, entry) => merge(sofar, resolveImport(session, scope, entry)),
      own,
    );
    if (found) return found;
  }
  if (own || scope.starImports.length === 0 || name.startsWith("_") || visited?.has(scope)) return own;
  const seen = visited ?? new Set();
  seen.add(scope);
  let found: Entity | undefined;
  for (const entry of scope.starImports) {
    const module = resolveImport(session, scope, entry);
    if (module?.kind === "module")
      found = merge(
        found,
        (module.isLibrary ? oldName(session, scope.module, name) : undefined) ??
          declaredIn(session, module, name, seen),
      );
  }
  return found;
}

/** Functions of one name overload each other wherever they come from. Otherwise the first meaning stands. */
function merge(first: Entity | undefined, second: Entity | undefined): Entity | undefined {
  if (first?.kind !== "overloads" || second?.kind !== "overloads") return first ?? second;
  return { kind: "overloads", functions: [...new Set([...first.functions, ...second.functions])] };
}

export function declaredIn(
  session: Session,
  module: ModuleDecl,
  name: string,
  visited?: Set<Scope>,
): Entity | undefined {
  for (const scope of module.scopes.toReversed()) {
    const found = lookupIn(session, scope, name, visited);
    if (found) return found;
  }
  return undefined;
}

export function moduleMember(session: Session, module: ModuleDecl, name: string): Entity | undefined {
  return declaredIn(session, module, name) ?? submodule(session, module, name);
}

/** As a module of some dialect sees it. The library has moved most of its names, so one that is not there is sought. */
export function memberSeenFrom(
  session: Session,
  from: ModuleDecl,
  module: ModuleDecl,
  name: string,
): Entity | undefined {
  if (!module.isLibrary || !dialectOf(session, from).oldNames) return moduleMember(session, module, name);
  const inHome = (): Entity | undefined => {
    const home = libraryHomes(session, from).get(name)?.replaceAll(".", "/");
    return home ? libraryEntity(session, home, name) : libraryModule(session, `std/${name}`);
  };
  return (
    oldName(session, from, name) ??
    moduleMember(session, module, name) ??
    lookupInPrelude(session, from, name) ??
    inHome()
  );
}

function oldName(session: Session, from: ModuleDecl, name: string): Entity | undefined {
  const { oldNames } = dialectOf(session, from);
  return oldNames ? libraryEntity(session, oldNames, name) : undefined;
}

/** Undefined while the import is itself being resolved, as when a package imports its own submodule by name. */
export function resolveImport(session: Session, scope: Scope, entry: Import): Entity | undefined {
  return session.answers.imports.get(
    entry,
    () => findImported(session, scope, entry),
    () => undefined,
  );
}

function findImported(session: Session, scope: Scope, { path, name }: Import): Entity {
  const module = resolveModule(session, scope, path);
  if (!module) return INVALID_ENTITY;
  if (!name) return module;
  if (name.text === "") {
    const root = module.isLibrary && findModule(session, scope.module, { ...path, parts: path.parts.slice(0, 1) });
    return root ? root.module : rootPackage(session, module, path.parts.length - 1);
  }
  const member = memberSeenFrom(session, scope.module, module, name.text);
  if (member) {
    observeName(session, name.span, member);
    return member;
  }
  report(session, unknownImport(module, name, searchModule(session, module, name.text)));
  return INVALID_ENTITY;
}

function rootPackage(session: Session, module: ModuleDecl, levels: number): ModuleDecl {
  let location = module.location;
  for (let i = 0; i < levels; i++) location = folderOf(location);
  const above: ModuleDecl = { ...bareFolder(folderOf(location)), isLibrary: module.isLibrary };
  return submodule(session, above, location.slice(location.lastIndexOf("/") + 1)) ?? bareFolder(location);
}

function preludeOf(session: Session, module: ModuleDecl): ModuleDecl | undefined {
  return libraryModule(session, dialectOf(session, module).prelude);
}

function lookupInPrelude(session: Session, from: ModuleDecl, name: string): Entity | undefined {
  const prelude = preludeOf(session, from);
  if (!prelude) return undefined;
  const known = session.answers.preludeNames.get(prelude, () => new Map());
  const found = known.get(name) ?? declaredIn(session, prelude, name);
  if (found) known.set(name, found);
  return found;
}

/** Every name that a module offers, for suggestions and completion. */
export function namesInModule(session: Session, module: ModuleDecl, seen: Set<Scope> = new Set()): string[] {
  return module.scopes.flatMap((scope) => namesInScope(session, scope, seen));
}

function namesInScope(session: Session, scope: Scope, seen: Set<Scope>): string[] {
  if (seen.has(scope)) return [];
  seen.add(scope);
  const starred = scope.starImports.flatMap((entry) => {
    const module = resolveImport(session, scope, entry);
    return module?.kind === "module"
      ? namesInModule(session, module, seen).filter((name) => !name.startsWith("_"))
      : [];
  });
  return [...scope.names.keys(), ...scope.imports.keys(), ...starred];
}

/** Every name that `lookup` would find, nearest first. */
export function visibleNames(session: Session, from: Scope): string[] {
  const seen = new Set<Scope>();
  let names: string[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent)
    names = names.concat(namesInScope(session, scope, seen));
  const prelude = preludeOf(session, from.module);
  return prelude ? names.concat(namesInModule(session, prelude, seen).filter((name) => !name.startsWith("_"))) : names;
}

export function libraryEntity(session: Session, location: string, name: string): Entity | undefined {
  const module = libraryModule(session, location);
  return module && declaredIn(session, module, name);
}

/** The functions of one name in a module of the library. */
export function libraryFunctions(session: Session, location: string, name: string): readonly FunctionDecl[] {
  const entity = libraryEntity(session, location, name);
  return entity?.kind === "overloads" ? entity.functions : [];
}
