/** Checks what must be known at compile time: types, parameters and conditions. */

import { missingTypeParameters } from "../../messages/parameters.ts";
import { pythonTypeName, traitAsType, unpackOfNonTypes, valueAsType } from "../../messages/types.ts";
import { isItem } from "../../model/language-items.ts";
import type { Constraint, TypedTerm } from "../../model/signatures.ts";
import { functionType } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { hasUnbound, INVALID_TERM, isInvalid, isMetatype, list, packType, UNBOUND } from "../../model/term.ts";
import type { Span } from "../../source/source-file.ts";
import { spanText } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { convert } from "../calls/conversions.ts";
import { asType } from "../calls/operand.ts";
import { withDefaults } from "../calls/type-parameters.ts";
import { itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { assume, parameterContext } from "../session/context.ts";
import { parametersOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { fold } from "../types/fold.ts";
import { checkCondition } from "./conditions.ts";
import { checkExpression, checkOperand, checkValue, toExpression } from "./expressions.ts";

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
    if (isItem(types.type, "variadicList") && isMetatype(types.type.args[0])) return packType(toTerm(context, types));
    if (!isInvalid(types.type)) report(session, unpackOfNonTypes(syntax.span));
    return INVALID_TERM;
  }
  if (syntax.kind === "tuple" && syntax.items.length === 0) return itemType(context, "tuple", [list([])]);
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
  if (type.kind === "functionType") return functionType({ ...type.head, closure: "thin" });
  report(context.session, traitAsType(syntax.span, type));
  return INVALID_TERM;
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

/** An `i1`. */
export function checkParameterCondition(outer: Context, syntax: ast.Expression): Term {
  const context = parameterContext(outer);
  return toTerm(context, checkCondition(context, syntax));
}

/** Each is assumed from there on, in the context's scope. */
export function checkConstraints(context: Context, clauses: readonly ast.Constraint[]): Constraint[] {
  return clauses.map(({ condition: syntax, message }) => {
    const condition = checkParameterCondition(context, syntax);
    assume(context, condition);
    return { condition, message, span: syntax.span };
  });
}
