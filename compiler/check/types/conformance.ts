/**
 * Decides which types conform to which traits.
 *
 * A struct conforms by a record, whose condition must hold. A trait marked `@__by_shape` also takes any type that has
 * its methods, since programs from before traits pass types that merely have `__len__` or `__str__`.
 */

import type { Nonconformance } from "../../messages/traits.ts";
import type { Ability, Conformance } from "../../model/conformances.ts";
import type { FunctionDecl, TraitDecl } from "../../model/declarations.ts";
import { decoratorText, findDecorator, type StructDecl } from "../../model/declarations.ts";
import { SYMBOLIC } from "../../model/intern.ts";
import type { LanguageItem } from "../../model/language-items.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { isInvalid, isRaw, NEVER_TYPE, partsOfBound, traitType } from "../../model/term.ts";
import { holderOfMembers } from "../resolve/items.ts";
import { allMethods, methodsNamed } from "../resolve/members.ts";
import type { Assuming } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import type { Verdict } from "../session/queries.ts";
import { conformancesOf, meaningOfAlias, signatureOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { allHold, factsOf, prove, verdictOf } from "./assumptions.ts";
import { fitFunction } from "./candidates.ts";
import { abilityOf, can, isTrivial } from "./lifecycle.ts";
import { hasDefaultBody, methodsOf } from "./methods.ts";
import { aliasesOfTraits, extensionsOf, structBindings } from "./structs.ts";
import { findCallOperator, findWitness } from "./witnesses.ts";

const ABILITIES: Readonly<Partial<Record<LanguageItem, Ability>>> = {
  copyable: "copy",
  implicitlyCopyable: "implicitCopy",
  movable: "move",
  deinitable: "destroy",
};

/** Whether it stands for a type that is not known yet. */
export function isGeneric({ kind }: Term): boolean {
  return kind !== "struct" && kind !== "raw" && kind !== "functionType" && kind !== "invalid" && kind !== "list";
}

/** The traits and function types that a generic type is declared or assumed to meet. */
export function boundsOf(context: Assuming, type: Term): Term[] {
  const assumed = factsOf(context).flatMap(({ condition, holds }) =>
    holds && condition.kind === "conforms" && condition.args[0].key === type.key ? partsOfBound(condition.args[1]) : [],
  );
  return [...declaredBounds(context, type), ...assumed];
}

function declaredBounds(context: Assuming, type: Term): readonly Term[] {
  const { session } = context;
  switch (type.kind) {
    case "reference":
      return partsOfBound(type.head.type);
    case "element":
      return boundsOf(context, type.args[0]);
    case "rebind":
      return [...partsOfBound(type.args[2]), ...boundsOf(context, type.args[0])];
    case "list":
    case "select":
      return commonTraits(context, type.kind === "list" ? type.args : type.args.slice(1)).map(traitType);
    case "reflection":
      return type.head === "reversed" || type.head === "filtered" || type.head === "sliced"
        ? boundsOf(context, type.args[0])
        : type.head === "mapped"
          ? partsOfBound(type.args[2])
          : [];
    case "member": {
      const aliases = aliasesOfTraits(session, traitsOf(context, type.args[0]), type.head);
      return aliases.flatMap((alias) => partsOfBound(meaningOfAlias(session, alias, alias.span).type));
    }
    default:
      return [];
  }
}

function commonTraits(context: Assuming, types: readonly Term[]): TraitDecl[] {
  const [first, ...others] = types;
  const isShared = (trait: TraitDecl): boolean => others.every((type) => conformsTo(context, type, trait) === "yes");
  return first ? traitsOf(context, first).filter(isShared) : [];
}

/** Every trait whose members the type may have. A struct's conditions are not looked at. */
export function traitsOf(context: Assuming, type: Term): TraitDecl[] {
  const { session } = context;
  const holder = holderOfMembers(session, type);
  if (holder.kind === "struct") return [...conformancesOf(session, holder.head).keys()];
  const named = isGeneric(type) || type.kind === "list" ? boundsOf(context, type) : [];
  return [
    ...new Set(
      named.flatMap((bound) => (bound.kind === "trait" ? [...conformancesOf(session, bound.head).keys()] : [])),
    ),
  ];
}

/** `bound` is the type of a parameter that stands for types. */
export function conformanceOf(context: Assuming, type: Term, bound: Term): Verdict {
  if (isInvalid(type)) return "yes";
  if (type.kind === "list") return allHold(type.args.map((item) => conformanceOf(context, item, bound)));
  return allHold(
    partsOfBound(bound).map((part) =>
      part.kind === "trait"
        ? conformsTo(context, type, part.head)
        : isCallableAs(context, type, part as TermOf<"functionType">),
    ),
  );
}

function conformsTo(context: Assuming, type: Term, trait: TraitDecl): Verdict {
  if (type.flags & SYMBOLIC) return decide(context, type, trait);
  const { session } = context;
  const bound = traitType(trait);
  const { typeFacts } = session.answers;
  const flags = type.flags | bound.flags;
  return typeFacts.get(type, bound.key, flags) ?? typeFacts.set(decide(context, type, trait), type, bound.key, flags);
}

function decide(context: Assuming, type: Term, trait: TraitDecl): Verdict {
  const { session } = context;
  const ability = trait.item && ABILITIES[trait.item];
  if (trait.item === "anyType") return "yes";
  if (ability) return abilityOf(context, type, ability);
  if (isGeneric(type)) {
    if (traitsOf(context, type).includes(trait)) return "yes";
    return goesByShape(session, type, trait) && hasShape(context, type, trait) ? "yes" : "unknown";
  }
  if (trait.item === "trivial") return verdictOf(isTrivial(session, type));
  if (trait.item === "registerPassable" && type.kind !== "struct") return "yes";
  const holder = holderOfMembers(session, type);
  const record = holder.kind === "struct" ? recordOf(context, holder, trait) : undefined;
  if (record && holder.kind === "struct")
    return prove(context, substitute(record.condition, structBindings(session, holder)));
  return verdictOf(goesByShape(session, type, trait) && hasShape(context, type, trait));
}

/** A type has no shape in common with a trait whose every method is a default that it does not write. */
function goesByShape(session: Session, type: Term, trait: TraitDecl): boolean {
  if (findDecorator(trait.syntax, "__by_shape")) return true;
  const allows = ({ scope }: StructDecl | TraitDecl): boolean => rulesOf({ session, scope }).conformance === "byShape";
  if (allows(trait)) return true;
  if (type.kind !== "struct" || !allows(type.head) || trait.item) return false;
  const methods = allMethods(session, trait);
  // The library has twins such as `Intable` and `IntableRaising`, of which a struct should match one.
  const raises = (decl: FunctionDecl): boolean => signatureOf(session, decl).raises !== NEVER_TYPE;
  const isWritten = (method: FunctionDecl): boolean =>
    methodsNamed(session, type.head, method.name).some((own) => raises(own) === raises(method));
  return methods.length === 0 || methods.some(isWritten);
}

function recordOf({ session }: Assuming, type: TermOf<"struct">, trait: TraitDecl): Conformance | undefined {
  const own = conformancesOf(session, type.head).get(trait);
  if (own || (trait.span.file.isLibrary && type.head.span.file.isLibrary)) return own;
  return extensionsOf(session, type).flatMap((extension) => conformancesOf(session, extension).get(trait) ?? [])[0];
}

function hasShape(context: Assuming, type: Term, trait: TraitDecl): boolean {
  const declared = traitsOf(context, type);
  return [...conformancesOf(context.session, trait).keys()].every(
    (part) =>
      declared.includes(part) ||
      (part !== trait && part.scope.module.era === "later"
        ? conformsTo(context, type, part) === "yes"
        : allMethods(context.session, part).every((method) => meets(context, type, method))),
  );
}

function isCallableAs(context: Assuming, type: Term, bound: TermOf<"functionType">): Verdict {
  const { session } = context;
  const fits = (source: Term): boolean => fitFunction(session, source, bound.head) !== undefined;
  if (isRaw(type, "closure")) return verdictOf(fits(type.args[0]));
  if (type.kind === "functionType") return verdictOf(fits(type));
  if (type.kind === "struct") return verdictOf(findCallOperator(context, type, bound.head) !== undefined);
  return boundsOf(context, type).some((own) => own.kind === "functionType" && fits(own)) ? "yes" : "unknown";
}

export function meets(context: Assuming, type: Term, requirement: FunctionDecl): boolean {
  const { lifecycle } = requirement;
  if (lifecycle === "destroy") return true;
  if (lifecycle === "copy" || lifecycle === "move") return can(context, type, lifecycle);
  const witness = findWitness(context, type, requirement);
  const other = witness?.head === requirement && findDecorator(requirement.syntax, "__rests_on");
  // Of two default methods that call each other, a struct must write one.
  if (other)
    return methodsOf(context, type, decoratorText(other) ?? "").some(({ head }) => head.parent !== requirement.parent);
  return witness !== undefined;
}

/** The facts for a message that says why a type does not meet a bound. */
export function nonconformance(context: Assuming, type: Term, bound: Term): Nonconformance {
  const { session } = context;
  const unmet = partsOfBound(bound).find((part) => conformanceOf(context, type, part) !== "yes") ?? bound;
  if (unmet.kind !== "trait") return { type, bound: unmet, missing: undefined };
  const missing = [...conformancesOf(session, unmet.head).keys()]
    .flatMap((trait) => allMethods(session, trait))
    .find((requirement) => !hasDefaultBody(session, requirement) && !meets(context, type, requirement));
  return { type, bound: unmet, missing };
}
