/** Checks what must be known at compile time: types, parameters and aliases. */

import { LIMITS } from "../limits.ts";
import { aliasTooLarge } from "../messages/declarations.ts";
import { cyclicAlias, unboundAlias } from "../messages/names.ts";
import { missingTypeParameters } from "../messages/parameters.ts";
import { pythonTypeName, traitAsType, unpackOfNonTypes, valueAsType } from "../messages/types.ts";
import type { AliasDecl, Scope, TypedTerm } from "../model/declarations.ts";
import { INVALID_TERM, isInvalid, isMetatype, isRaw, NONE_TYPE, type Term, UNBOUND } from "../model/term.ts";
import type { Expression } from "../model/typed-tree.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { toTerm } from "./as-term.ts";
import { convert } from "./conversions.ts";
import { makeImplicitFunction } from "./declare.ts";
import { checkExpression, checkOperand, checkValue, toExpression } from "./expressions.ts";
import { isKnownType } from "./lookup.ts";
import { type Context, observeName, report, type Session } from "./session.ts";
import { packType, parametersOf } from "./structs.ts";
import { withDefaults } from "./type-parameters.ts";
import { fold, hasUnbound } from "./types.ts";

export function declarationContext(session: Session, scope: Scope, span: Span): Context {
  return { session, scope, fn: makeImplicitFunction("", span, scope), isParameter: true, body: undefined };
}

export function parameterContext(context: Context): Context {
  return context.isParameter ? context : { ...context, isParameter: true };
}

const PYTHON_TYPES: ReadonlyMap<string, string> = new Map([
  ["int", "Int"],
  ["str", "String"],
]);

/** A `partial` type may leave parameters unbound. */
export function checkType(outer: Context, syntax: ast.Expression, mode: "complete" | "partial" = "complete"): Term {
  const context = parameterContext(outer);
  const { session } = context;
  if (syntax.kind === "unpack") {
    const types = checkExpression(context, syntax.operand);
    if (isKnownType(types.type, "VariadicList") && isMetatype(types.type.args[0]))
      return packType(toTerm(context, types));
    if (!isInvalid(types.type)) report(session, unpackOfNonTypes(syntax.span));
    return INVALID_TERM;
  }
  const operand = checkOperand(context, syntax);
  const mojoName = operand.kind === "functions" ? PYTHON_TYPES.get(spanText(syntax.span)) : undefined;
  if (mojoName) {
    report(session, pythonTypeName(syntax.span, mojoName));
    return INVALID_TERM;
  }
  const value = toExpression(context, operand);
  const type = asType(value);
  if (type) return mode === "partial" ? fold(session, type) : completeType(context, fold(session, type), syntax.span);
  if (isMetatype(value.type)) return fold(session, toTerm(context, value));
  if (!isInvalid(value.type)) report(session, valueAsType(syntax.span, value.type));
  return INVALID_TERM;
}

/** The type of something that holds a run-time value, which a trait cannot be. */
export function checkValueType(
  context: Context,
  syntax: ast.Expression,
  mode: "complete" | "partial" = "complete",
): Term {
  const type = checkType(context, syntax, mode);
  if (!isMetatype(type)) return type;
  report(context.session, traitAsType(syntax.span, type));
  return INVALID_TERM;
}

/** The type that an expression denotes, if it denotes one. `None` is both a value and its own type. */
export function asType(expression: Expression): Term | undefined {
  if (expression.kind !== "parameter") return undefined;
  return isMetatype(expression.type) ? expression.term : isRaw(expression.type, "none") ? NONE_TYPE : undefined;
}

export function completeType(context: Context, partial: Term, span: Span): Term {
  if (partial.kind !== "struct" || !hasUnbound(partial)) return partial;
  const type = withDefaults(context.session, partial);
  if (!hasUnbound(type)) return type;
  const missing = parametersOf(context.session, partial.head).filter((_, i) => type.args[i] === UNBOUND);
  report(context.session, missingTypeParameters(span, partial.head, missing));
  return INVALID_TERM;
}

export function checkParameter(outer: Context, syntax: ast.Expression, type: Term): Term {
  const context = parameterContext(outer);
  return toTerm(context, convert(context, checkValue(context, syntax), type));
}

export function checkTypedTerm(outer: Context, syntax: ast.Expression): TypedTerm {
  const context = parameterContext(outer);
  const value = checkExpression(context, syntax);
  return { term: toTerm(context, value), type: value.type };
}

/** A chain of aliases can double a term at each link, so long closed ones are computed at once. */
const LONGEST_LAZY_KEY = 2000;

/** `context` is given for an alias inside a function, which is resolved where it stands. */
export function aliasValue(session: Session, decl: AliasDecl, use: Span, context?: Context): TypedTerm {
  const broken: TypedTerm = { term: INVALID_TERM, type: INVALID_TERM };
  if (decl.value === "resolving") {
    report(session, cyclicAlias(use, decl.name));
    return broken;
  }
  if (decl.value) return decl.value;
  const { type: annotation, value } = decl.syntax;
  if (!value) {
    report(session, unboundAlias(use, decl));
    return broken;
  }
  const here = context ?? declarationContext(session, decl.scope, decl.span);
  decl.value = "resolving";
  const declared = annotation && checkType(here, annotation);
  let { term, type } = declared
    ? { term: checkParameter(here, value, declared), type: declared }
    : checkTypedTerm(here, value);
  if (term.key.length > LONGEST_LAZY_KEY) term = fold(session, term);
  if (term.key.length > LIMITS.typeDescriptionLength * 100) {
    report(session, aliasTooLarge(decl));
    ({ term, type } = broken);
  }
  decl.value = { term, type };
  observeName(session, decl.span, decl, type);
  return decl.value;
}
