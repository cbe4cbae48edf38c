/** Finds the names that early releases let a program use without importing them. */

import { missingImport, seenThroughPackage } from "../../messages/names.ts";
import type { Entity, Scope } from "../../model/declarations.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { InScope } from "../session/context.ts";
import { dialectOf, report } from "../session/session.ts";
import { hasItem } from "./items.ts";
import { declaredIn, moduleMember } from "./lookup.ts";
import { findModule, folderOf } from "./modules.ts";

/** Warns of what it finds, unless notebooks never needed the import. */
export function leakedEntity({ session, scope }: InScope, name: string, span: Span): Entity | undefined {
  const { module } = scope;
  const { leaks } = dialectOf(session, module);
  if (module.isLibrary) return undefined;
  const shared = hasItem({ session, scope }, "origin") ? importedByPackage({ session, scope }, name) : undefined;
  if (shared) {
    report(session, seenThroughPackage(span, name, module));
    return shared;
  }
  if (!leaks) return undefined;
  const pathOf = (text: string): ast.ModulePath => ({ relativeLevel: 0, parts: [{ text, span }], span });
  if (module.syntax?.hasCellMarkers && Object.hasOwn(leaks.inNotebooks, name)) {
    const home = findModule(session, module, pathOf(leaks.inNotebooks[name]));
    return home && moduleMember(session, home.module, name);
  }
  const found =
    leaks.modules.includes(name) || importsFrom(scope, name) ? findModule(session, module, pathOf(name)) : undefined;
  if (found) report(session, missingImport(span, name, module));
  return found?.module;
}

/** Before 1.1, a module saw all that its package's `__init__` imports. */
function importedByPackage({ session, scope: { module } }: InScope, name: string): Entity | undefined {
  const parent = module.isEntry ? undefined : session.project.modules.get(folderOf(module.location));
  return parent && declaredIn(session, parent, name);
}

function importsFrom(innermost: Scope, name: string): boolean {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const entries = [...[...scope.imports.values()].flat(), ...scope.starImports];
    if (entries.some(({ path }) => path.relativeLevel === 0 && path.parts[0]?.text === name)) return true;
  }
  return false;
}
