/**
 * The members that a dialect adds to the library's structs and traits. Only its own modules see them, so they can give
 * an operator its old meaning while the library goes on using today's.
 */

import type { AliasDecl, Entity, FunctionDecl, Member, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { findDecorator, makeScope } from "../../model/declarations.ts";
import type { Assuming } from "../session/context.ts";
import { dialectOf, type Session } from "../session/session.ts";
import { addFunction, addName, isInEdition, makeAlias, makeFunction } from "./declare.ts";
import { libraryEntity, lookup } from "./lookup.ts";

const NONE: ReadonlyMap<string, Member> = new Map();

/** Names the members that the context sees, for the keys of caches. */
export function extensionsSeenBy({ session, scope }: Assuming): string | undefined {
  return scope && dialectOf(session, scope.module).extensions;
}

export function addedMembersOf(context: Assuming, decl: StructDecl | TraitDecl): ReadonlyMap<string, Member> {
  const { session } = context;
  if (!extensionsSeenBy(context)) return NONE;
  return session.answers.addedMembers.get(decl, () => {
    const extension = extensionOf(session, decl);
    return extension ? membersAddedBy(session, extension, decl) : NONE;
  });
}

/** In the project's dialect. The traits that it lists hold for the library too, since that changes no meaning. */
export function extensionOf(session: Session, decl: StructDecl | TraitDecl): StructDecl | undefined {
  const { extensions } = session.dialect;
  const isExtensible = extensions && decl.span.file.isLibrary && decl.scope.module.era !== "2023";
  const extension = isExtensible ? libraryEntity(session, extensions, decl.name) : undefined;
  return extension?.kind === "struct" && extendedBy(session, extension) === decl ? extension : undefined;
}

/** What a struct that is marked `@__extension(Name)` holds members for. */
export function extendedBy(session: Session, { syntax, scope }: StructDecl): StructDecl | TraitDecl | undefined {
  const named = scope.module.isLibrary ? findDecorator(syntax, "__extension")?.args[0]?.value : undefined;
  const entity = named?.kind === "name" ? lookup(session, scope, named.name) : undefined;
  return entity?.kind === "struct" || entity?.kind === "trait" ? entity : undefined;
}

/** Whether it is one of these, and not what its struct or trait declares. */
export function isAdded({ parent, scope }: FunctionDecl | AliasDecl): boolean {
  return parent !== undefined && parent.scope.module !== scope.module;
}

export function membersAddedBy(
  session: Session,
  extension: StructDecl,
  decl: StructDecl | TraitDecl,
): ReadonlyMap<string, Member> {
  const scope = makeScope(extension.scope.module, extension.scope);
  scope.names.set("Self", { kind: "self", decl });
  const members = new Map<string, Entity>();
  for (const statement of extension.syntax.body) {
    if (statement.kind === "function" && isInEdition(session, statement))
      addFunction(session, members, makeFunction(session, statement, scope, decl));
    else if (statement.kind === "alias" && isInEdition(session, statement))
      addName(session, members, statement.name, makeAlias(statement, scope, decl));
  }
  return members as Map<string, Member>;
}
