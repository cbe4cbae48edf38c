/** Finds the methods of a type: a struct's own and its traits' defaults, or those that a generic type's bounds promise. */

import type { FunctionDecl, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import { SYMBOLIC } from "../../model/intern.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { functionTerm, hasUnbound, UNBOUND } from "../../model/term.ts";
import type * as ast from "../../syntax/ast.ts";
import { addedMembersOf, extensionsSeenBy } from "../resolve/extensions.ts";
import { holderOfMembers, itemType } from "../resolve/items.ts";
import { allMethods, methodsNamed } from "../resolve/members.ts";
import type { Assuming } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import { conformancesOf, signatureOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { traitsOf } from "./conformance.ts";
import { extensionsOf, mostRefinedFirst } from "./structs.ts";

/** Each has the type's parameters bound and its own open. */
export function methodsOf(context: Assuming, type: Term, name: string): readonly TermOf<"function">[] {
  const own = declaredMethods(context, type, name);
  if (context.session.project.extensions.length === 0) return own;
  const added = extensionMethods(context, type, name).filter(
    (decl) => decl.parent?.kind !== "trait" || !own.some(({ head }) => looksAlike(context.session, head, decl)),
  );
  return added.length === 0 ? own : [...own, ...added.map((decl) => openMethod(context.session, decl, type))];
}

/** Those of the first `__extension` that has any. The library, which is shared between projects, sees none. */
function extensionMethods({ session, scope }: Assuming, type: Term, name: string): readonly FunctionDecl[] {
  if (session.project.extensions.length === 0 || type.kind !== "struct" || scope?.module.isLibrary) return [];
  const found = extensionsOf(session, type).map((extension) => structMethods(session, extension, name));
  return found.find((methods) => methods.length > 0) ?? [];
}

function declaredMethods(context: Assuming, type: Term, name: string): readonly TermOf<"function">[] {
  const { session } = context;
  const holder = holderOfMembers(session, type);
  if (holder.kind !== "struct")
    return withAdded(context, type, name, methodsOfTraits(session, traitsOf(context, type), name)).map((decl) =>
      openMethod(session, decl, type),
    );
  const { methods, conformances, headings } = session.answers;
  const question = extensionsSeenBy(context) ? `+${name}` : name;
  const known = methods.get(type, question);
  if (known) return known;
  const decls = withAdded(context, type, name, structMethods(session, holder.head, name));
  const found = decls.map((decl) => openMethod(session, decl, type));
  const isFinal = !conformances.isInProgress(holder.head) && !decls.some((decl) => headings.isInProgress(decl));
  return isFinal ? methods.set(found, type, question) : found;
}

export function hasMethod(context: Assuming, type: Term, name: string): boolean {
  const { session } = context;
  if (withAdded(context, type, name, []).length > 0) return true;
  if (type.kind !== "struct") return methodsOfTraits(session, traitsOf(context, type), name).length > 0;
  if (extensionMethods(context, type, name).length > 0) return true;
  return methodsNamed(session, type.head, name).length > 0 || structMethods(session, type.head, name).length > 0;
}

/** One that is marked `@__replaces` hides the type's own. */
export function withAdded(
  context: Assuming,
  type: Term,
  name: string,
  own: readonly FunctionDecl[],
): readonly FunctionDecl[] {
  if (!extensionsSeenBy(context)) return own;
  const addedTo = (decl: StructDecl | TraitDecl): readonly FunctionDecl[] => {
    const member = addedMembersOf(context, decl).get(name);
    return member?.kind === "overloads" ? member.functions : [];
  };
  const added = [...(type.kind === "struct" ? [type.head] : []), ...traitsOf(context, type)].flatMap(addedTo);
  return added.some(({ syntax }) => findDecorator(syntax, "__replaces")) ? added : [...added, ...own];
}

export function openMethod(session: Session, decl: FunctionDecl, type: Term): TermOf<"function"> {
  // In `Span.__ne__(a, b)`, the arguments say which span a trait's default is for.
  const outer = decl.parent?.kind === "trait" ? [hasUnbound(type) ? UNBOUND : type] : type.args;
  // A signature may mention the type whose methods are asked for; while it is resolved, its syntax gives the count.
  const own = session.answers.headings.isInProgress(decl) ? decl.syntax?.signature : signatureOf(session, decl);
  return functionTerm(decl, [...outer, ...(own?.parameters ?? []).map(() => UNBOUND)]);
}

/** A trait may repeat a method that it refines; only the most refined counts. */
function methodsOfTraits(session: Session, traits: readonly TraitDecl[], name: string): FunctionDecl[] {
  const all = mostRefinedFirst(session, traits).flatMap((trait) => methodsNamed(session, trait, name));
  return all.filter(
    (decl, i) =>
      !all.slice(0, i).some((earlier) => earlier.parent !== decl.parent && looksAlike(session, earlier, decl)),
  );
}

function structMethods(session: Session, decl: StructDecl, name: string): readonly FunctionDecl[] {
  const own = methodsNamed(session, decl, name);
  if (!rulesOf({ session, scope: decl.scope }).traitsProvide) return own;
  const all = [...own];
  for (const method of defaultMethods(session, decl).get(name) ?? [])
    if (!all.some((other) => other.parent !== method.parent && looksAlike(session, other, method))) all.push(method);
  return all;
}

/** What the struct's traits provide, by name, with the most refined first. */
function defaultMethods(session: Session, decl: StructDecl): ReadonlyMap<string, readonly FunctionDecl[]> {
  const known = session.answers.defaultMethods.peek(decl);
  if (known) return known;
  const records = [...conformancesOf(session, decl).values()];
  const traits = records.filter(({ isRefused }) => !isRefused).map(({ trait }) => trait);
  // A struct is this without saying so.
  const automatic = itemType({ session, scope: decl.scope }, "deinitable");
  if (automatic.kind === "trait" && !records.some(({ trait }) => trait === automatic.head)) traits.push(automatic.head);
  const defaults = new Map<string, FunctionDecl[]>();
  for (const method of mostRefinedFirst(session, traits).flatMap((trait) => allMethods(session, trait)))
    if (hasDefaultBody(session, method)) defaults.set(method.name, [...(defaults.get(method.name) ?? []), method]);
  const isFinal = [decl, ...traits].every((each) => !session.answers.conformances.isInProgress(each));
  return isFinal ? session.answers.defaultMethods.set(decl, defaults) : defaults;
}

/** Whether two methods are written with the same arguments, as far as that shows without resolving them. */
function looksAlike(session: Session, a: FunctionDecl, b: FunctionDecl): boolean {
  const formals = ({ syntax }: FunctionDecl): readonly ast.Formal[] => syntax?.signature.args ?? [];
  const shape = (decl: FunctionDecl): string =>
    formals(decl)
      .map(({ name, passing, variadic }) => (passing === "keywordOnly" ? name.text : (variadic ?? "")))
      .join();
  if (formals(a).length !== formals(b).length || shape(a) !== shape(b)) return false;
  if (takeOtherStructs(session, a, b)) return false;
  if (a.parent?.kind !== "trait" || b.parent?.kind !== "trait") return true;
  const types = (decl: FunctionDecl): string =>
    signatureOf(session, decl)
      .args.map(({ type, convention }) => `${convention} ${type.flags & SYMBOLIC ? type.kind : type.key}`)
      .join();
  return types(a) === types(b) && signatureOf(session, a).raises.key === signatureOf(session, b).raises.key;
}

function takeOtherStructs(session: Session, a: FunctionDecl, b: FunctionDecl): boolean {
  if ([a, b].some((decl) => session.answers.headings.isInProgress(decl))) return false;
  const others = signatureOf(session, b).args;
  return signatureOf(session, a).args.some(
    ({ type }, i) => type.kind === "struct" && others[i]?.type.kind === "struct" && type.head !== others[i].type.head,
  );
}

/** Whether a trait's method comes with a body that its structs may use. */
export function hasDefaultBody(session: Session, { syntax, scope }: FunctionDecl): boolean {
  if (!syntax || !rulesOf({ session, scope }).traitsProvide) return false;
  const { result, args } = syntax.signature;
  const returnsNothing = (!result || result.kind === "none") && !args.some(({ convention }) => convention === "out");
  return syntax.body.some((statement) =>
    statement.kind === "pass"
      ? returnsNothing
      : !(statement.kind === "expression" && statement.value.kind === "ellipsis"),
  );
}
