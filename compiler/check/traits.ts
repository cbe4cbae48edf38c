/**
 * Decides which types satisfy which traits, and with which methods.
 *
 * A user's trait must be declared by the struct. The library's traits are matched by shape, since
 * programs from before traits pass types that merely have `__len__` or `__str__`.
 */

import { cyclicTrait, type Nonconformance, notATrait } from "../messages/traits.ts";
import { type FunctionDecl, freshId, type Parameter, type StructDecl, type TraitDecl } from "../model/declarations.ts";
import { substituteSignature } from "../model/substitute.ts";
import { functionTerm, isInvalid, isRaw, type Term, type TermOf, traitType, UNBOUND } from "../model/term.ts";
import { fitFunction } from "./function-values.ts";
import { scalarType } from "./lookup.ts";
import { checkType, declarationContext } from "./parameter-expressions.ts";
import { report, type Session } from "./session.ts";
import { signatureOf } from "./signatures.ts";
import { membersOf, methodsNamed } from "./structs.ts";
import { boundOf, isCopyable, isMovable } from "./types.ts";

export function selfParameter(decl: TraitDecl): Parameter {
  if (!decl.self) {
    const { span } = decl;
    decl.self = {
      id: freshId(),
      name: "Self",
      span,
      type: traitType(decl),
      isVariadic: false,
      passing: "inferredOnly",
      defaultValue: undefined,
    };
    decl.innerScope.names.set("Self", { kind: "parameter", parameter: decl.self });
  }
  return decl.self;
}

/** The traits that a struct or trait declares, with all that they inherit. A trait counts as its own. */
export function traitsOf(session: Session, decl: StructDecl | TraitDecl): readonly TraitDecl[] {
  if (decl.traits) return decl.traits;
  const traits = new Set<TraitDecl>(decl.kind === "trait" ? [decl] : []);
  decl.traits = [...traits];
  for (const syntax of decl.syntax.traits) {
    const named = checkType(declarationContext(session, decl.scope, decl.span), syntax, "partial");
    if (named.kind === "trait") {
      const inherited = traitsOf(session, named.head);
      if (decl.kind === "trait" && inherited.includes(decl)) {
        report(session, cyclicTrait(syntax.span, decl.name));
      }
      for (const trait of inherited) traits.add(trait);
    } else if (!isInvalid(named) && !isRaw(named, "type")) {
      report(session, notATrait(syntax.span, named));
    }
  }
  decl.traits = [...traits];
  return decl.traits;
}

/**
 * The methods of a type by name, with its parameters bound and theirs open. Those of a generic type are its
 * trait's.
 */
export function methodsOf(session: Session, type: Term, name: string): TermOf<"function">[] {
  const open = (decl: FunctionDecl, outer: readonly Term[]): TermOf<"function"> =>
    functionTerm(decl, [...outer, ...signatureOf(session, decl).parameters.map(() => UNBOUND)]);
  if (type.kind === "struct") return methodsNamed(session, type.head, name).map((decl) => open(decl, type.args));
  const bound = boundOf(type);
  if (bound.kind !== "trait") return [];
  return traitsOf(session, bound.head).flatMap((trait) =>
    methodsNamed(session, trait, name).map((decl) => open(decl, [type])),
  );
}

export function hasMethod(session: Session, type: Term, name: string): boolean {
  if (type.kind === "struct") return methodsNamed(session, type.head, name).length > 0;
  return methodsOf(session, type, name).length > 0;
}

export function requirementsOf(session: Session, trait: TraitDecl): FunctionDecl[] {
  return [...membersOf(session, trait).values()].flatMap((member) =>
    member.kind === "overloads" ? member.functions : [],
  );
}

/** Whether a type may be the value of a parameter whose type is `bound`: `AnyType` or a trait. */
export function satisfies(session: Session, type: Term, bound: Term): boolean {
  if (bound.kind !== "trait" || isInvalid(type)) return true;
  const key = `${type.key} is ${bound.key}`;
  const flags = type.flags | bound.flags;
  const known = session.typeFacts.get(key, flags);
  if (known !== undefined) return known;
  const declarer = type.kind === "struct" ? type : boundOf(type);
  const declared = declarer.kind === "struct" || declarer.kind === "trait" ? traitsOf(session, declarer.head) : [];
  const holds = traitsOf(session, bound.head).every(
    (trait) =>
      declared.includes(trait) ||
      (trait.span.file.isLibrary && requirementsOf(session, trait).every((required) => meets(session, type, required))),
  );
  return session.typeFacts.set(key, flags, holds);
}

export function meets(session: Session, type: Term, requirement: FunctionDecl): boolean {
  if (requirement.lifecycle === "destroy") return true;
  if (requirement.lifecycle === "copy") return isCopyable(session, type);
  if (requirement.lifecycle === "move") return isMovable(session, type);
  return findWitness(session, type, requirement) !== undefined;
}

/** The method with which a type meets one requirement of a trait. */
export function findWitness(session: Session, type: Term, requirement: FunctionDecl): Term | undefined {
  const trait = requirement.parent as TraitDecl;
  const wanted = substituteSignature(signatureOf(session, requirement), new Map([[selfParameter(trait), type]]));
  for (const result of [wanted.result, ...otherResultsFor(session, requirement)]) {
    for (const method of methodsOf(session, type, requirement.name)) {
      if (method.head.isStatic !== requirement.isStatic) continue;
      const fit = fitFunction(session, method, { ...wanted, result });
      if (fit?.equality === "equal") return fit.term;
    }
  }
  return undefined;
}

/** Comparing scalars gives a mask of one lane. That has the layout of a `Bool`, so the library's `__eq__` takes it. */
function otherResultsFor(session: Session, { name, span }: FunctionDecl): Term[] {
  return name === "__eq__" && span.file.isLibrary ? [scalarType(session, "bool")] : [];
}

export function nonconformance(session: Session, type: Term, bound: Term): Nonconformance {
  if (bound.kind !== "trait") return { type, bound, missing: undefined };
  const missing = traitsOf(session, bound.head)
    .flatMap((trait) => requirementsOf(session, trait))
    .find((requirement) => !meets(session, type, requirement));
  return { type, bound, missing };
}
