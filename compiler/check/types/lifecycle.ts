/** What can be done with the values of a type: one record for each struct, and the questions that rest on it. */

import type { Ability, Conformance, Lifecycle } from "../../model/conformances.ts";
import type { StructDecl } from "../../model/declarations.ts";
import { decoratorText, findDecorator } from "../../model/declarations.ts";
import type { TraitItem } from "../../model/language-items.ts";
import { isItem } from "../../model/language-items.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { ANY_TYPE, FALSE, isMetatype, isRaw, NONE_TYPE } from "../../model/term.ts";
import type { TermCache } from "../../model/term-cache.ts";
import { allMethods } from "../resolve/members.ts";
import type { Assuming } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import type { Verdict } from "../session/queries.ts";
import { conformancesOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { allHold, prove, verdictOf } from "./assumptions.ts";
import { isGeneric, traitsOf } from "./conformance.ts";
import { fieldTypes, overFields, structBindings } from "./structs.ts";

export function lifecycleOf(session: Session, decl: StructDecl): Lifecycle {
  const { lifecycles, conformances } = session.answers;
  const known = lifecycles.peek(decl);
  if (known) return known;
  const lifecycle = resolveLifecycle(session, decl);
  return conformances.isInProgress(decl) ? lifecycle : lifecycles.set(decl, lifecycle);
}

function resolveLifecycle(session: Session, decl: StructDecl): Lifecycle {
  const methods = allMethods(session, decl);
  const [copy, move, take, destroy] = (["copy", "move", "take", "destroy"] as const).map((role) =>
    methods.find(({ lifecycle }) => lifecycle === role),
  );
  const isByTraits = rulesOf({ session, scope: decl.scope }).abilities === "traits";
  const records = isByTraits ? [...conformancesOf(session, decl).values()] : [];
  const declared = (item: TraitItem): Conformance | undefined => records.find(({ trait }) => trait.item === item);
  // The library marks `@__in_registers` what is passed that way, though Mojo does not count it `RegisterPassable`.
  const inRegisters =
    findDecorator(decl.syntax, "register_passable") ??
    (session.dialect.rules.keepsAddresses ? undefined : findDecorator(decl.syntax, "__in_registers"));
  const isPlain = decoratorText(inRegisters) === "trivial" || declared("trivial")?.isConditional === false;
  const passing = isPlain
    ? "trivial"
    : inRegisters || declared("registerPassable")?.isConditional === false
      ? "register"
      : "memory";
  const isFieldwise = isPlain || findDecorator(decl.syntax, "value") !== undefined;
  const refused = isByTraits && !isFieldwise ? { condition: FALSE, message: undefined } : undefined;
  const explicitDestroy = findDecorator(decl.syntax, "explicit_destroy");
  const linear = explicitDestroy && { condition: FALSE, message: decoratorText(explicitDestroy) };
  const deinitable = declared("deinitable");
  return {
    passing,
    copy: copy ?? (isFieldwise || declared("copyable") ? "fields" : undefined),
    move: move ?? (isFieldwise || isByTraits || passing === "register" ? "fields" : undefined),
    take,
    destroy: destroy ?? "fields",
    granted: {
      copy: declared("copyable") ?? refused,
      implicitCopy: declared("implicitlyCopyable") ?? refused,
      move: declared("movable"),
      destroy:
        deinitable && linear && !deinitable.message
          ? { ...linear, condition: deinitable.condition }
          : (deinitable ?? linear),
    },
  };
}

/** Instantiation settles what is left open for a struct. A generic type must be known to be able. */
export function can(context: Assuming, type: Term, ability: Ability): boolean {
  const verdict = abilityOf(context, type, ability);
  return verdict === "yes" || (verdict === "unknown" && type.kind !== "reference");
}

/** Before 1.0, an array was copied as its elements are. */
export function wasCopiedImplicitly(context: Assuming, type: Term): boolean {
  if (!isItem(type, "array") && !isItem(type, "optional")) return false;
  return can(context, type.args[0], "implicitCopy") || wasCopiedImplicitly(context, type.args[0]);
}

export function abilityOf(context: Assuming, type: Term, asked: Ability): Verdict {
  const { session } = context;
  const ability = asked === "implicitCopy" && session.dialect.rules.implicitCopies === "all" ? "copy" : asked;
  const eachOf = (types: readonly Term[]): Verdict => allHold(types.map((part) => abilityOf(context, part, ability)));
  if (isGeneric(type)) return boundOffers(context, type, ability) ? "yes" : "unknown";
  if (type.kind !== "struct") return eachOf(heldTypes(type));
  if (isTrivial(session, type)) return "yes";
  const { granted, copy, move, take, destroy } = lifecycleOf(session, type.head);
  const grant = granted[ability];
  if (grant) return prove(context, substitute(grant.condition, structBindings(session, type)));
  // A type without a move constructor moves by taking or copying, and then destroying the source.
  const method = { copy, implicitCopy: copy, move: move ?? take ?? copy, destroy }[ability];
  return method === "fields" ? overFields(session, type, eachOf) : verdictOf(method !== undefined);
}

function boundOffers(context: Assuming, type: Term, ability: Ability): boolean {
  const { session } = context;
  const traits = traitsOf(context, type);
  // An `AnyType` of 2023 may be copied and moved, as it could before there were traits.
  if (ability === "destroy" || isAnyType(type)) return true;
  if (traits.length === 0) return ability === "move" || isUnbounded(type);
  return traits.some((trait) => {
    const { abilities, conformance } = rulesOf({ session, scope: trait.scope });
    if (
      abilities === "traits" &&
      (ability === "move" || trait.item === (ability === "copy" ? "copyable" : "implicitlyCopyable"))
    )
      return true;
    if (abilities === "traits" && conformance === "declared") return false;
    const roles: readonly unknown[] = ability === "move" ? ["move", "take", "copy"] : ["copy"];
    return allMethods(session, trait).some(({ lifecycle }) => roles.includes(lifecycle));
  });
}

function isAnyType(type: Term): boolean {
  return type.kind === "element" ? isAnyType(type.args[0]) : type.kind === "reference" && type.head.type === ANY_TYPE;
}

function isUnbounded(type: Term): boolean {
  if (type.kind === "element") return isUnbounded(type.args[0]);
  return type.kind !== "reference" || type.head.type.kind === "functionType";
}

/** Plain bits, whatever its parameters turn out to be: no code runs to copy, move or destroy it. */
export function isTrivial(session: Session, type: Term): boolean {
  if (type.kind === "functionType") return type.head.closure === "thin" || type.head.closure === "trait";
  if (type.kind === "raw") return heldTypes(type).every((held) => isTrivial(session, held));
  if (type.kind !== "struct") return type.kind === "invalid" || isMetatype(type);
  return remembered(session, session.answers.trivialTypes, type, () => {
    if (lifecycleOf(session, type.head).passing !== "trivial") return false;
    return overFields(session, type, (fields) => fields.every((field) => isTrivial(session, field)));
  });
}

/** A register-passable struct that holds only plain bits, but offers no copy. A pointer reads and writes it anyway. */
export function isBareRegisters(session: Session, type: Term): boolean {
  if (type.kind !== "struct") return false;
  const { passing, copy, granted } = lifecycleOf(session, type.head);
  return passing === "register" && !copy && !granted.copy && !hasDestructor(session, type);
}

/**
 * Whether its values may point into variables that the type itself does not name, so that `ownership` must find out
 * which. The library marks such a struct `@__view`.
 */
export function isView(session: Session, type: Term): boolean {
  if (type.kind === "functionType") return type.head.closure === "capturing" || type.head.closure === "escaping";
  if (type.kind === "raw" && (type.head === "references" || type.head === "pointer")) return type.head === "references";
  const holdsView = (parts: readonly Term[]): boolean => parts.some((part) => isView(session, part));
  if (type.kind !== "struct") return (type.kind === "raw" || type.kind === "list") && holdsView(type.args);
  return remembered(session, session.answers.viewTypes, type, () => {
    if (findDecorator(type.head.syntax, "__view")) return true;
    // A container holds its elements behind a pointer; a pointer holds nothing.
    return (!isTrivial(session, type) && holdsView(type.args)) || overFields(session, type, holdsView);
  });
}

/** An answer that was given while some struct's fields or traits were still being found may not be final. */
function remembered(session: Session, cache: TermCache<boolean>, type: TermOf<"struct">, ask: () => boolean): boolean {
  const known = cache.get(type);
  if (known !== undefined) return known;
  const answer = ask();
  const { fields, conformances } = session.answers;
  return fields.isInProgress(type.head) || conformances.isInProgress(type.head) ? answer : cache.set(answer, type);
}

function heldTypes(type: Term): readonly Term[] {
  if (isRaw(type, "array")) return [type.args[1]];
  if (!isRaw(type, "pack")) return [];
  return type.args[0].kind === "list" ? type.args[0].args : type.args;
}

/** Whether destroying a value may run code. */
export function hasDestructor(session: Session, type: Term): boolean {
  if (isTrivial(session, type)) return false;
  if (type.kind !== "struct" || lifecycleOf(session, type.head).destroy !== "fields") return true;
  return overFields(session, type, (fields) => fields.some((field) => hasDestructor(session, field)));
}

/** The author's words on how a value of this type, or the first field of it that cannot be destroyed, must end. */
export function adviceOnDestroying(context: Assuming, type: Term): string | undefined {
  if (type.kind !== "struct") return undefined;
  const field = (): Term | undefined =>
    fieldTypes(context.session, type).find((part) => !can(context, part, "destroy"));
  return (
    lifecycleOf(context.session, type.head).granted.destroy?.message ??
    adviceOnDestroying(context, field() ?? NONE_TYPE)
  );
}
