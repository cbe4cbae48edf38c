/** Finds the names that early releases let a program use without importing them. */

import { missingImport, seenThroughPackage } from "../../messages/names.ts";
import type { Entity, ModuleDecl, Scope } from "../../model/declarations.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { InScope } from "../session/context.ts";
import { dialectOf, report, type Session } from "../session/session.ts";
import { moduleMember } from "./lookup.ts";
import { bareFolder, findModule, folderOf, submodule } from "./modules.ts";

/** Warns of a module that it finds, and of all that it finds for a dialect that has no leaks. */
export function leakedEntity({ session, scope }: InScope, name: string, span: Span): Entity | undefined {
  const { module } = scope;
  const { leaks } = dialectOf(session, module);
  if (module.isLibrary) return undefined;
  const shared = inEnclosingPackages(session, module, name);
  if (shared && !leaks) report(session, seenThroughPackage(span, name, module));
  if (shared || !leaks) return shared;
  const pathOf = (text: string): ast.ModulePath => ({ relativeLevel: 0, parts: [{ text, span }], span });
  if (module.syntax?.hasCellMarkers && Object.hasOwn(leaks.inNotebooks, name)) {
    const home = findModule(session, module, pathOf(leaks.inNotebooks[name]));
    return home && moduleMember(session, home.module, name);
  }
  const inner = submoduleOfImported({ session, scope }, name) ?? lastOfImportedPath({ session, scope }, name);
  if (inner) {
    report(session, missingImport(span, `${inner.name} as ${name}`, name, module));
    return inner;
  }
  const found =
    leaks.modules.includes(name) || importsFrom(scope, name) || session.project.modules.get(name)?.isPackage
      ? findModule(session, module, pathOf(name))
      : undefined;
  if (found) report(session, missingImport(span, name, name, module));
  return found?.module;
}

/** Before 1.1, what the `__init__` of a package imports was visible to its modules. */
function inEnclosingPackages(session: Session, module: ModuleDecl, name: string): Entity | undefined {
  for (let folder = folderOf(module.location); folder !== "" && !module.isEntry; folder = folderOf(folder)) {
    const enclosing = submodule(session, bareFolder(folderOf(folder)), folder.slice(folder.lastIndexOf("/") + 1));
    const found = enclosing && moduleMember(session, enclosing, name);
    if (found) return found;
  }
  return undefined;
}

/** What a module sees through its packages could be reached as its attribute too. */
export function leakedMember(session: Session, module: ModuleDecl, name: string): Entity | undefined {
  return module.isLibrary || !session.dialect.leaks ? undefined : inEnclosingPackages(session, module, name);
}

function importsFrom(scope: Scope, name: string): boolean {
  return pathsImportedIn(scope).some(({ parts, relativeLevel }) => relativeLevel === 0 && parts[0]?.text === name);
}

/** A module inside one of the project's packages that something is imported from. */
function submoduleOfImported({ session, scope }: InScope, name: string): ModuleDecl | undefined {
  const packages = pathsImportedIn(scope).flatMap((path) => findModule(session, scope.module, path)?.module ?? []);
  return packages.map((outer) => (outer.isLibrary ? undefined : submodule(session, outer, name))).find(Boolean);
}

/** `import outer.inner` bound `inner` too. */
function lastOfImportedPath({ session, scope }: InScope, name: string): ModuleDecl | undefined {
  const path = pathsImportedIn(scope).find(({ parts }) => parts.length > 1 && parts.at(-1)?.text === name);
  return path && scope.module.era === "later" ? findModule(session, scope.module, path)?.module : undefined;
}

function pathsImportedIn(scope: Scope | undefined): ast.ModulePath[] {
  if (!scope) return [];
  const entries = [...[...scope.imports.values()].flat(), ...scope.starImports];
  return [...entries.map(({ path }) => path), ...pathsImportedIn(scope.parent)];
}
