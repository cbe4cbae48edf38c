/** Checks all of a user's declaration, used or not. The library's are checked only as far as programs reach. */

import { missingDefault } from "../messages/declarations.ts";
import { repeatedMember, repeatedOverload } from "../messages/names.ts";
import {
  forbiddenLifecycleMethod,
  invalidMember,
  memoryFieldInRegisters,
  nontrivialField,
  recursiveStruct,
} from "../messages/structs.ts";
import { traitMethodWithBody, traitNotImplemented } from "../messages/traits.ts";
import {
  type Entity,
  type FunctionDecl,
  findDecorator,
  type StructDecl,
  type TraitDecl,
} from "../model/declarations.ts";
import { functionType, type Term } from "../model/term.ts";
import { bodyOf } from "./bodies.ts";
import { verifyDecorators } from "./decorators.ts";
import { isDocstring } from "./modules.ts";
import { aliasValue } from "./parameter-expressions.ts";
import { observe, observeName, report, type Session } from "./session.ts";
import { signatureOf } from "./signatures.ts";
import {
  fieldsOf,
  fieldTypes,
  isSynthesized,
  memberContext,
  membersOf,
  methodsNamed,
  parametersOf,
  selfType,
} from "./structs.ts";
import { meets, requirementsOf, traitsOf } from "./traits.ts";
import { isTrivial } from "./types.ts";

/** Adds the functions whose bodies it checked to `checked`. */
export function verifyDeclaration(session: Session, entity: Entity, checked: FunctionDecl[]): void {
  if (entity.kind === "alias" && (entity.syntax.value || !entity.syntax.type)) aliasValue(session, entity, entity.span);
  if (entity.kind === "overloads")
    verifyOverloads(
      session,
      entity.functions.filter((decl) => !isSynthesized(decl)),
      checked,
    );
  if (entity.kind !== "struct" && entity.kind !== "trait") return;
  observeName(session, entity.span, entity);
  observe(session, { kind: "scope", span: entity.syntax.span, scope: entity.innerScope });
  verifyDecorators(session, entity.syntax);
  memberContext(session, entity);
  traitsOf(session, entity);
  verifyMemberKinds(session, entity);
  if (entity.kind === "struct") verifyStruct(session, entity);
  for (const member of membersOf(session, entity).values()) verifyDeclaration(session, member, checked);
}

function verifyOverloads(session: Session, functions: readonly FunctionDecl[], checked: FunctionDecl[]): void {
  const byShape = new Map<string, FunctionDecl>();
  for (const decl of functions) {
    if (!decl.syntax) continue;
    verifyDecorators(session, decl.syntax);
    const signature = signatureOf(session, decl);
    for (const { defaultValue } of [...signature.parameters, ...signature.args]) defaultValue?.();
    verifyDefaultOrder(session, decl);
    const args = signature.args.map((arg) =>
      arg.convention === "inout" ? arg : { ...arg, convention: "borrowed" as const },
    );
    const keywords = args.filter((arg) => arg.passing === "keywordOnly").map((arg) => arg.name);
    const shape =
      functionType({ ...signature, args, raises: false, result: { ...signature.result, key: "" } }).key +
      keywords.join();
    const earlier = shape.includes("!") ? undefined : byShape.get(shape);
    if (earlier && !(findDecorator(earlier.syntax, "adaptive") && findDecorator(decl.syntax, "adaptive"))) {
      const differsInResult = signatureOf(session, earlier).result.key !== signature.result.key;
      report(session, repeatedOverload(decl, earlier, differsInResult));
    }
    byShape.set(shape, decl);
    if (decl.parent?.kind === "trait") verifyRequirement(session, decl);
    else if (!session.project.skippedBodies.has(decl.syntax) && bodyOf(session, decl)) checked.push(decl);
  }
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
  for (const statement of decl.syntax.body) {
    if (allowed.includes(statement.kind) || isDocstring(statement)) continue;
    if (statement.kind === "expression" && statement.value.kind === "ellipsis") continue;
    report(session, invalidMember(statement.span, decl));
  }
}

function verifyStruct(session: Session, decl: StructDecl): void {
  for (const { defaultValue } of parametersOf(session, decl)) defaultValue?.();
  const self = selfType(session, decl);
  const fields = fieldsOf(session, decl);
  for (const [i, { name, span, type }] of fields.entries()) {
    const earlier = fields.slice(0, i).find((other) => other.name === name) ?? methodsNamed(session, decl, name)[0];
    if (earlier) {
      report(session, repeatedMember(span, name, earlier.span));
    } else if (contains(session, type, decl, new Set())) {
      report(session, recursiveStruct(span, decl, name));
    } else if (decl.passing !== "memory" && type.kind === "struct" && type.head.passing === "memory") {
      report(session, memoryFieldInRegisters(span, type));
    } else if (
      decl.passing === "trivial" &&
      type.kind === "struct" &&
      type.head.passing === "register" &&
      !isTrivial(session, type)
    ) {
      report(session, nontrivialField(span, type));
    }
  }
  const forbidden = {
    memory: [],
    register: ["__moveinit__"],
    trivial: ["__copyinit__", "__moveinit__", "__takeinit__", "__del__"],
  }[decl.passing];
  for (const { name, span } of forbidden.flatMap((method) => methodsNamed(session, decl, method))) {
    report(session, forbiddenLifecycleMethod(span, decl, name));
  }
  for (const trait of traitsOf(session, decl)) {
    const missing = requirementsOf(session, trait).filter((requirement) => !meets(session, self, requirement));
    if (missing.length === 0 || [...membersOf(session, decl).values()].some((member) => member.kind === "invalid"))
      continue;
    const unmet = missing.map((requirement) => ({
      requirement,
      signature: signatureOf(session, requirement),
      namesakes: methodsNamed(session, decl, requirement.name),
    }));
    report(session, traitNotImplemented(decl, trait, unmet));
  }
}

function contains(session: Session, type: Term, decl: StructDecl, seen: Set<string>): boolean {
  if (type.kind === "raw" || type.kind === "list")
    return type.head !== "pointer" && type.args.some((arg) => contains(session, arg, decl, seen));
  if (type.kind !== "struct" || seen.has(type.key) || seen.size > 1000) return false;
  seen.add(type.key);
  return type.head === decl || fieldTypes(session, type).some((field) => contains(session, field, decl, seen));
}
