/** Resolves the fields of structs, and the conformances of structs and traits. */

import { fieldWithoutType, fieldWithValue } from "../../messages/structs.ts";
import { cyclicTrait, notATrait } from "../../messages/traits.ts";
import type { Conformance } from "../../model/conformances.ts";
import type { Field, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { fieldStatements } from "../../model/declarations.ts";
import type { Term } from "../../model/term.ts";
import { FALSE, INVALID_TERM, isInvalid, isMetatype, partsOfBound, select, TRUE } from "../../model/term.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { checkConstraints, checkType, checkValueType } from "../expressions/parameter-expressions.ts";
import { memberContext } from "../expressions/parameters.ts";
import type { Context } from "../session/context.ts";
import { declarationContext, inNewScope } from "../session/context.ts";
import { once } from "../session/memo.ts";
import { observeName } from "../session/observations.ts";
import { conformancesOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { report } from "../session/session.ts";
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
  for (const [trait, sources] of inherited) {
    const own = listed.get(trait);
    const isImplied = own?.isConditional && !own.isRefused && sources.some(({ isConditional }) => !isConditional);
    // A struct whose fields can move is `Movable` anyway, so a refinement's condition takes nothing away.
    if (!own && trait.item === "movable" && sources.every(({ isConditional }) => isConditional)) continue;
    if (!own || isImplied) listed.set(trait, eitherOf(trait, sources));
  }
  return listed;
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
