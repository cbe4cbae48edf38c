/** Checks all of a declaration, used or not. The library's are checked only as far as programs reach. */

import { missingDefault } from "../../messages/declarations.ts";
import { repeatedMember, repeatedOverload } from "../../messages/names.ts";
import {
  fieldNotCopyable,
  forbiddenLifecycleMethod,
  invalidMember,
  memoryFieldInRegisters,
  nontrivialField,
  recursiveStruct,
} from "../../messages/structs.ts";
import {
  memberNotDeclared,
  memberOutOfBounds,
  traitMethodWithBody,
  traitNotImplemented,
} from "../../messages/traits.ts";
import type { Conformance, Lifecycle } from "../../model/conformances.ts";
import type { Entity, FunctionDecl, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import type { Argument } from "../../model/signatures.ts";
import { isWrittenInOrder } from "../../model/signatures.ts";
import { functionType } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { isInvalid, isMetatype, NEVER_TYPE, NONE_TYPE, TRUE } from "../../model/term.ts";
import { spanText } from "../../source/source-file.ts";
import { verifyDecorators } from "../expressions/decorators.ts";
import { memberContext } from "../expressions/parameters.ts";
import { extendedBy, membersAddedBy } from "../resolve/extensions.ts";
import { allMethods, isSynthesized, membersOf, methodsNamed } from "../resolve/members.ts";
import { isDocstring } from "../resolve/modules.ts";
import { assume, inNewScope, rulesOf } from "../session/context.ts";
import { observe, observeName } from "../session/observations.ts";
import { bodyOf, conformancesOf, fieldsOf, meaningOfAlias, parametersOf, signatureOf } from "../session/queries.ts";
import type { FunctionSyntax, Session } from "../session/session.ts";
import { report } from "../session/session.ts";
import { conformanceOf, meets, nonconformance } from "../types/conformance.ts";
import { fold } from "../types/fold.ts";
import { can, isTrivial, lifecycleOf } from "../types/lifecycle.ts";
import { hasDefaultBody } from "../types/methods.ts";
import { fieldTypes, findAlias, selfType } from "../types/structs.ts";
import { verifyExtension } from "./extension-blocks.ts";

/** Gives the functions whose bodies it checked. */
export function verifyDeclaration(session: Session, entity: Entity): FunctionDecl[] {
  const withBodies = session.answers.verified.get(entity, () => {
    const found: FunctionDecl[] = [];
    verifyOutline(session, entity, found);
    return found;
  });
  return withBodies.filter(
    (decl) => !session.project.skippedBodies.has(decl.syntax as FunctionSyntax) && bodyOf(session, decl),
  );
}

/** All but the bodies of its functions, which it adds to `withBodies`. */
function verifyOutline(session: Session, entity: Entity, withBodies: FunctionDecl[]): void {
  if (entity.kind === "alias") meaningOfAlias(session, entity, entity.span);
  if (entity.kind === "overloads")
    verifyOverloads(
      session,
      entity.functions.filter((decl) => !isSynthesized(decl)),
      withBodies,
    );
  if (entity.kind !== "struct" && entity.kind !== "trait") return;
  const extended = entity.kind === "struct" && extendedBy(session, entity);
  if (extended) {
    for (const member of membersAddedBy(session, entity, extended).values()) verifyOutline(session, member, withBodies);
    return;
  }
  observeName(session, entity.span, entity);
  observe(session, { kind: "scope", span: entity.syntax.span, scope: entity.innerScope });
  verifyDecorators({ session, scope: entity.scope }, entity.syntax);
  memberContext(session, entity);
  conformancesOf(session, entity);
  verifyMemberKinds(session, entity);
  if (entity.kind === "struct") {
    (entity.syntax.isExtension ? verifyExtension : verifyStruct)(session, entity);
    verifyConformances(session, entity);
  }
  for (const member of membersOf(session, entity).values()) verifyOutline(session, member, withBodies);
}

function verifyOverloads(session: Session, functions: readonly FunctionDecl[], withBodies: FunctionDecl[]): void {
  const byShape = new Map<string, FunctionDecl>();
  for (const decl of functions) {
    if (!decl.syntax) continue;
    verifyDecorators({ session, scope: decl.scope }, decl.syntax);
    const signature = signatureOf(session, decl);
    for (const { defaultValue } of [...signature.parameters, ...signature.args]) defaultValue?.();
    verifyDefaultOrder(session, decl);
    const mayRepeat = functions.length === 1 || findDecorator(decl.syntax, "__where_caught");
    const shape = mayRepeat ? undefined : shapeOf(session, decl);
    const earlier = shape === undefined ? undefined : byShape.get(shape);
    if (earlier && !(findDecorator(earlier.syntax, "adaptive") && findDecorator(decl.syntax, "adaptive"))) {
      const differsInResult = signatureOf(session, earlier).result.key !== signature.result.key;
      report(session, repeatedOverload(decl, earlier, differsInResult));
    }
    if (shape !== undefined) byShape.set(shape, decl);
    if (decl.parent?.kind === "trait" && !hasDefaultBody(session, decl)) verifyRequirement(session, decl);
    else withBodies.push(decl);
  }
}

/** What a call could tell two overloads apart by. Undefined for a broken one. */
function shapeOf(session: Session, decl: FunctionDecl): string | undefined {
  const signature = signatureOf(session, decl);
  const tellsOwned = rulesOf({ session, scope: decl.scope }).overloadTies === "closestConvention";
  const args = signature.args.map(
    (arg): Argument => (arg.convention === "own" && !tellsOwned ? { ...arg, convention: "read" } : arg),
  );
  const result = decl.lifecycle === "init" ? signature.result : NONE_TYPE;
  const type = functionType({ ...signature, args, raises: NEVER_TYPE, result, resultOrigin: undefined });
  const keywords = [...signature.parameters, ...args]
    .filter(({ passing }) => passing === "keywordOnly")
    .map(({ name }) => name);
  const names = tellsOwned
    ? [...signature.parameters.filter(isWrittenInOrder).map(({ name }) => name), decl.isStatic]
    : [];
  // Every type has one type here, so those that `type_of` tells apart go by how they are written.
  const metatypes = (decl.syntax?.signature.parameters ?? []).flatMap(({ type }) =>
    type?.kind === "call" ? spanText(type.span) : [],
  );
  return isInvalid(type)
    ? undefined
    : [
        type.key,
        ...keywords,
        ...names,
        ...metatypes,
        ...signature.constraints.map(({ condition }) => condition.key),
      ].join();
}

function verifyDefaultOrder(session: Session, decl: FunctionDecl): void {
  const { args } = signatureOf(session, decl);
  const late = args.find(
    (arg, i) => args[i - 1]?.defaultValue && !arg.defaultValue && !arg.variadic && arg.passing !== "keywordOnly",
  );
  if (late) report(session, missingDefault(late));
}

function verifyRequirement(session: Session, decl: FunctionDecl): void {
  observeName(session, decl.span, decl);
  const code = decl.syntax?.body.find(
    (statement) =>
      statement.kind !== "pass" &&
      statement.kind !== "invalid" &&
      !(statement.kind === "expression" && statement.value.kind === "ellipsis"),
  );
  if (code) report(session, traitMethodWithBody(code.span));
}

function verifyMemberKinds(session: Session, decl: StructDecl | TraitDecl): void {
  const allowed = ["function", "pass", "invalid", ...(decl.kind === "struct" ? ["variable", "alias"] : [])];
  if (rulesOf({ session, scope: decl.scope }).traitsProvide) allowed.push("alias", "import", "importFrom");
  for (const statement of decl.syntax.body) {
    if (allowed.includes(statement.kind) || isDocstring(statement)) continue;
    if (statement.kind === "expression" && statement.value.kind === "ellipsis") continue;
    report(session, invalidMember(statement.span, decl));
  }
}

function verifyStruct(session: Session, decl: StructDecl): void {
  for (const { defaultValue } of parametersOf(session, decl)) defaultValue?.();
  const { passing, granted } = lifecycleOf(session, decl);
  const passingOf = (type: Term): Lifecycle["passing"] | undefined =>
    type.kind === "struct" ? lifecycleOf(session, type.head).passing : undefined;
  const isByTraits = rulesOf({ session, scope: decl.scope }).abilities === "traits";
  const fields = fieldsOf(session, decl);
  for (const [i, { name, span, type }] of fields.entries()) {
    const earlier = fields.slice(0, i).find((other) => other.name === name) ?? methodsNamed(session, decl, name)[0];
    if (earlier) {
      report(session, repeatedMember(span, name, earlier.span));
    } else if (contains(session, type, decl, new Set())) {
      report(session, recursiveStruct(span, decl, name));
    } else if (passing !== "memory" && passingOf(type) === "memory" && !isByTraits) {
      report(session, memoryFieldInRegisters(span, type));
    } else if (passing === "trivial" && passingOf(type) === "register" && !isByTraits && !isTrivial(session, type)) {
      report(session, nontrivialField(span, type));
    } else if (
      granted.copy?.condition === TRUE &&
      lifecycleOf(session, decl).copy === "fields" &&
      !can({ session, scope: decl.innerScope }, type, "copy")
    ) {
      report(session, fieldNotCopyable(span, decl, name, type));
    }
  }
  const forbidden: readonly unknown[] = {
    memory: [],
    register: ["move"],
    trivial: ["copy", "move", "take", "destroy"],
  }[passing];
  for (const { name, span, lifecycle } of allMethods(session, decl))
    if (forbidden.includes(lifecycle)) report(session, forbiddenLifecycleMethod(span, passing === "trivial", name));
}

function verifyConformances(session: Session, decl: StructDecl): void {
  if ([...membersOf(session, decl).values()].some((member) => member.kind === "invalid")) return;
  for (const record of conformancesOf(session, decl).values())
    if (!record.isRefused) verifyConformance(session, decl, record);
}

function verifyConformance(session: Session, decl: StructDecl, { trait, condition }: Conformance): void {
  const context = inNewScope(memberContext(session, decl));
  assume(context, condition);
  const self = selfType(session, decl);
  const unmet = allMethods(session, trait)
    .filter((requirement) => !hasDefaultBody(session, requirement) || findDecorator(requirement.syntax, "__rests_on"))
    .filter((requirement) => !meets(context, self, requirement))
    .map((requirement) => ({
      requirement,
      signature: signatureOf(session, requirement),
      namesakes: methodsNamed(session, decl, requirement.name),
    }));
  if (unmet.length > 0) report(session, traitNotImplemented(decl, trait, unmet));
  for (const required of membersOf(session, trait).values()) {
    if (required.kind !== "alias" || required.syntax.value) continue;
    const own = findAlias(session, decl, required.name);
    const value = own && meaningOfAlias(session, own, own.span).value;
    const { type: bound } = meaningOfAlias(session, required, required.span);
    if (!own && !parametersOf(session, decl).some(({ name }) => name === required.name))
      report(session, memberNotDeclared(decl, trait, required));
    else if (own && value && isMetatype(bound) && conformanceOf(context, fold(session, value), bound) === "no")
      report(session, memberOutOfBounds(own, nonconformance(context, fold(session, value), bound)));
  }
}

function contains(session: Session, type: Term, decl: StructDecl, seen: Set<number>): boolean {
  if (type.kind === "raw" || type.kind === "list")
    return (
      type.head !== "pointer" &&
      type.head !== "references" &&
      type.args.some((arg) => contains(session, arg, decl, seen))
    );
  if (type.kind !== "struct" || seen.has(type.key) || seen.size > 1000) return false;
  seen.add(type.key);
  return type.head === decl || fieldTypes(session, type).some((field) => contains(session, field, decl, seen));
}
