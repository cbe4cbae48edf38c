/** Resolves what an alias stands for. */

import { LIMITS } from "../../limits.ts";
import { aliasTooLarge, aliasWithoutValue } from "../../messages/declarations.ts";
import type { AliasDecl } from "../../model/declarations.ts";
import { bindingsOf, substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { hasUnbound, INVALID_TERM, isMetatype } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { convert } from "../calls/conversions.ts";
import type { Value } from "../calls/operand.ts";
import { asType } from "../calls/operand.ts";
import { checkValue, toExpression } from "../expressions/expressions.ts";
import { checkConstraints, checkType } from "../expressions/parameter-expressions.ts";
import { declareParameters, memberContext } from "../expressions/parameters.ts";
import { initialValue } from "../expressions/variables.ts";
import { isAdded } from "../resolve/extensions.ts";
import type { Context } from "../session/context.ts";
import { declarationContext, inNewScope, rulesOf } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import type { AliasMeaning } from "../session/queries.ts";
import { conformancesOf, meaningOfAlias, parametersOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { report } from "../session/session.ts";
import { fold } from "../types/fold.ts";
import { aliasesOfTraits, selfType } from "../types/structs.ts";

/** A chain of aliases can double a term at each link, so large closed ones are computed at once. */
const LARGEST_LAZY_TERM = 300;

export function resolveAlias(session: Session, decl: AliasDecl, local: Context | undefined): AliasMeaning {
  const { syntax, parent } = decl;
  const outer =
    local ??
    (parent && !isAdded(decl) ? memberContext(session, parent) : declarationContext(session, decl.scope, decl.span));
  const context = syntax.parameters.length + syntax.constraints.length > 0 ? inNewScope(outer, syntax.span) : outer;
  const parameters = declareParameters(context, syntax.parameters);
  const constraints = checkConstraints(context, syntax.constraints);
  const declared = syntax.type
    ? checkType(context, syntax.type, syntax.value ? "partial" : "complete")
    : requiredType(context, decl);
  if (!syntax.value && !declared) report(session, aliasWithoutValue(syntax.span, decl.name));
  const given = syntax.value && checkValue(context, syntax.value);
  // A member may rest on the condition of the conformance that it serves, which is where its bound is verified.
  const isKept = given && parent && declared && isMetatype(declared) && asType(given);
  const value =
    given &&
    (isKept
      ? parameter(isKept, declared, given.span)
      : declared
        ? typedValue(context, given, declared, syntax.type)
        : toExpression(context, given));
  let term = value && toTerm(context, value);
  if (term && term.size > LARGEST_LAZY_TERM) term = fold(session, term);
  if (term && term.size > LIMITS.termSize * 100) {
    report(session, aliasTooLarge(decl));
    term = INVALID_TERM;
  }
  const type = term === INVALID_TERM && !declared ? INVALID_TERM : (value?.type ?? declared ?? INVALID_TERM);
  observeName(session, decl.span, decl, type);
  return { parameters, constraints, type, value: term ?? (declared ? undefined : INVALID_TERM) };
}

function typedValue(context: Context, value: Value, type: Term, annotation: ast.Expression | undefined): Expression {
  return hasUnbound(type) ? initialValue(context, value, type, annotation) : { ...convert(context, value, type), type };
}

/** The type that one of its struct's traits declares for a value of this name. */
function requiredType(context: Context, { parent, name, syntax }: AliasDecl): Term | undefined {
  const { session } = context;
  if (parent?.kind !== "struct" || syntax.parameters.length > 0 || !rulesOf(context).traitsProvide) return undefined;
  const required = aliasesOfTraits(session, [...conformancesOf(session, parent).keys()], name).find(
    (alias) => alias.syntax.type,
  );
  if (!required?.parent) return undefined;
  const { type } = meaningOfAlias(session, required, syntax.span);
  const bindings = bindingsOf(parametersOf(session, required.parent), [selfType(session, parent)]);
  return isMetatype(type) ? undefined : fold(session, substitute(type, bindings));
}
