/** Resolves the fields of structs, and the conformances of structs and traits. */

import { fieldWithoutType, fieldWithValue } from "../../messages/structs.ts";
import { cyclicTrait, notATrait } from "../../messages/traits.ts";
import type { Conformance } from "../../model/conformances.ts";
import type { Field, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { decoratorText, type FunctionDecl, fieldStatements, findDecorator } from "../../model/declarations.ts";
import type { Term } from "../../model/term.ts";
import {
  FALSE,
  INVALID_TERM,
  isInvalid,
  isMetatype,
  partsOfBound,
  select,
  type TermOf,
  TRUE,
} from "../../model/term.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { checkConstraints, checkType, checkValueType } from "../expressions/parameter-expressions.ts";
import { memberContext } from "../expressions/parameters.ts";
import { extensionOf } from "../resolve/extensions.ts";
import { itemType } from "../resolve/items.ts";
import { libraryEntity } from "../resolve/lookup.ts";
import { allMethods, methodsNamed } from "../resolve/members.ts";
import type { Context } from "../session/context.ts";
import { declarationContext, inNewScope, rulesOf } from "../session/context.ts";
import { once } from "../session/memo.ts";
import { observeName } from "../session/observations.ts";
import { conformancesOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { dialectOf, report } from "../session/session.ts";
import { conjunction } from "../types/assumptions.ts";

export function resolveFields(session: Session, decl: StructDecl): Field[] {
  const context = memberContext(session, decl);
  return fieldStatements(decl).map((syntax) => {
    const { target } = syntax;
    const name = target.kind === "name" ? target.name : "";
    const field: Field = { name, span: target.span, type: fieldType(context, syntax), syntax };
    observeName(session, target.span, { kind: "field", field }, field.type);
    return field;
  });
}

function fieldType(context: Context, syntax: ast.StatementOf<"variable">): Term {
  if (syntax.value) report(context.session, fieldWithValue(syntax.value.span));
  else if (!syntax.type || syntax.target.kind !== "name") report(context.session, fieldWithoutType(syntax.target.span));
  return syntax.type ? checkValueType(context, syntax.type) : INVALID_TERM;
}

/** A trait that is listed decides for itself. One that is only refined holds if any that refines it does. */
export function resolveConformances(
  session: Session,
  decl: StructDecl | TraitDecl,
): ReadonlyMap<TraitDecl, Conformance> {
  const listed = new Map<TraitDecl, Conformance>();
  const inherited = new Map<TraitDecl, Conformance[]>();
  if (decl.kind === "trait") listed.set(decl, conformanceFor(session, decl, decl, { constraints: [] }, decl.span));
  for (const syntax of decl.syntax.traits) {
    const { span } = syntax.trait;
    const named = checkType(declarationContext(session, decl.scope, decl.span), syntax.trait, "partial");
    if (!isMetatype(named) && !isInvalid(named)) report(session, notATrait(span, named));
    for (const { head: trait } of partsOfBound(named).filter((part) => part.kind === "trait")) {
      if (trait === decl || session.answers.conformances.isInProgress(trait))
        report(session, cyclicTrait(span, decl.name));
      const record = conformanceFor(session, decl, trait, syntax, span);
      listed.set(trait, record);
      for (const parent of record.isRefused ? [] : conformancesOf(session, trait).keys())
        inherited.set(parent, [...(inherited.get(parent) ?? []), record]);
    }
  }
  const extension = extensionOf(session, decl);
  const added = extension ? [...conformancesOf(session, extension).keys()] : [];
  for (const trait of [...added, ...(decl.kind === "struct" ? impliedTraits(session, decl) : [])])
    if (!listed.has(trait)) listed.set(trait, conformanceFor(session, decl, trait, { constraints: [] }, decl.span));
  for (const [trait, sources] of inherited) {
    const own = listed.get(trait);
    const isImplied = own?.isConditional && !own.isRefused && sources.some(({ isConditional }) => !isConditional);
    // A struct whose fields can move is `Movable` anyway, so a refinement's condition takes nothing away.
    if (!own && trait.item === "movable" && sources.every(({ isConditional }) => isConditional)) continue;
    if (!own || isImplied) listed.set(trait, eitherOf(trait, sources));
  }
  return listed;
}

/** Where structs conform by shape, one that can be copied is `Copyable` without saying so. */
function impliedTraits(session: Session, decl: StructDecl): TraitDecl[] {
  const context = { session, scope: decl.scope };
  if (rulesOf(context).conformance === "declared") return [];
  const copies =
    findDecorator(decl.syntax, "value") ||
    decoratorText(findDecorator(decl.syntax, "register_passable")) === "trivial" ||
    allMethods(session, decl).some(({ lifecycle }) => lifecycle === "copy");
  const cannotRaise = ({ syntax }: FunctionDecl): boolean => !syntax?.signature.raises;
  const { impliedTraits = {}, prelude } = dialectOf(session, decl.scope.module);
  const byMethods = Object.entries(impliedTraits).flatMap(([method, name]) => {
    const trait = methodsNamed(session, decl, method).some(cannotRaise)
      ? libraryEntity(session, prelude, name)
      : undefined;
    return trait?.kind === "trait" ? trait : [];
  });
  return [...(copies ? [(itemType(context, "copyable") as TermOf<"trait">).head] : []), ...byMethods];
}

function conformanceFor(
  session: Session,
  decl: StructDecl | TraitDecl,
  trait: TraitDecl,
  { constraints, refusal }: Omit<ast.Conformance, "trait">,
  span: Span,
): Conformance {
  const isRefused =
    refusal !== undefined || constraints.some(({ condition }) => condition.kind === "boolean" && !condition.value);
  const conditions = (): Term[] =>
    checkConstraints(inNewScope(memberContext(session, decl)), constraints).map(({ condition }) => condition);
  const condition = once(() => (isRefused ? FALSE : constraints.length > 0 ? conjunction(conditions()) : TRUE), TRUE);
  return {
    trait,
    get condition(): Term {
      return condition();
    },
    isConditional: isRefused || constraints.length > 0,
    isRefused,
    message: refusal?.message ?? constraints[0]?.message,
    span,
  };
}

function eitherOf(trait: TraitDecl, sources: readonly Conformance[]): Conformance {
  const isConditional = sources.every((source) => source.isConditional);
  return {
    trait,
    get condition(): Term {
      return isConditional
        ? sources.map(({ condition }) => condition).reduce((any, next) => select(any, TRUE, next))
        : TRUE;
    },
    isConditional,
    isRefused: false,
    message: undefined,
    span: sources[0].span,
  };
}
