/** `let` and `var`, and the unpacking of tuples into several targets. */

import { invalidDeclarationTarget, patternWithoutValue, variableWithoutType } from "../messages/declarations.ts";
import { invalidUnpacking } from "../messages/statements.ts";
import { typeAsValue } from "../messages/types.ts";
import { makeVariable, type Scope, type Variable } from "../model/declarations.ts";
import { INVALID_TERM, isInvalid, isMetatype, scalarConstant, type Term } from "../model/term.ts";
import { type Expression, invalid, type Statement, variableAt } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { convert, materialize } from "./conversions.ts";
import { addName } from "./declare.ts";
import { checkValue, toExpression } from "./expressions.ts";
import { knownType } from "./lookup.ts";
import type { Value } from "./operand.ts";
import { checkValueType } from "./parameter-expressions.ts";
import { type Context, fail, observeName, report } from "./session.ts";
import { packElement, packOf } from "./subscripts.ts";
import { hold } from "./temporaries.ts";

export interface Declaring {
  readonly role: "let" | "var";
  readonly keywordSpan?: Span;
}

export function declareVariable(
  context: Context,
  scope: Scope,
  name: ast.Identifier,
  type: Term,
  how: Declaring,
  startsEmpty: boolean,
): Variable {
  const isTopLevel = scope.module.scopes.includes(scope);
  const variable = makeVariable(context.fn, how.role, name.text, name.span, type, {
    startsEmpty,
    isTopLevel,
    keywordSpan: how.keywordSpan,
  });
  if (name.text !== "_") addName(context.session, scope.names, name, { kind: "variable", variable });
  observeName(context.session, name.span, { kind: "variable", variable }, type);
  return variable;
}

export function checkDeclaration(context: Context, syntax: ast.StatementOf<"variable">): Statement[] {
  const { target, span } = syntax;
  const how: Declaring = { role: syntax.mutable ? "var" : "let", keywordSpan: syntax.keywordSpan };
  const type = syntax.type && checkValueType(context, syntax.type, syntax.value ? "partial" : "complete");
  if (syntax.value)
    return declarePattern(
      context,
      target,
      initialValue(context, checkValue(context, syntax.value), type, syntax.type),
      how,
    );
  if (target.kind !== "name") return declarePattern(context, target, fail(context, patternWithoutValue(span)), how);
  if (!type) report(context.session, variableWithoutType(target.span, target.name));
  const variable = declareVariable(
    context,
    context.scope,
    { text: target.name, span: target.span },
    type ?? INVALID_TERM,
    how,
    true,
  );
  return [{ kind: "declare", span, variable, value: undefined }];
}

/** The value as its variable will hold it. An annotation may leave parameters for the value to fill in. */
export function initialValue(
  context: Context,
  value: Value,
  annotated: Term | undefined,
  annotation?: ast.Expression,
): Expression {
  const given = annotated?.kind === "functionType" ? undefined : toExpression(context, value);
  if (annotated && !(hasOpenParameters(annotated) && annotated.head === given?.type.head)) {
    const type = hasOpenParameters(annotated) && annotation ? checkValueType(context, annotation) : annotated;
    const converted = convert(context, given ?? value, type);
    return converted.kind === "invalid" ? { ...converted, type } : converted;
  }
  const held = materialize(context, given ?? invalid(value.span));
  if (!isMetatype(held.type)) return held;
  return fail(context, typeAsValue(held.span));
}

function hasOpenParameters(type: Term): boolean {
  return type.kind === "struct" && type.args.some((arg) => arg.kind === "unbound");
}

export function declarePattern(
  context: Context,
  target: ast.Expression,
  value: Expression,
  how: Declaring,
): Statement[] {
  if (target.kind === "tuple" || target.kind === "list") {
    return unpack(context, target, value, (item, element) => declarePattern(context, item, element, how));
  }
  if (target.kind !== "name") {
    if (target.kind !== "invalid") report(context.session, invalidDeclarationTarget(target.span));
    return [];
  }
  const variable = declareVariable(
    context,
    context.scope,
    { text: target.name, span: target.span },
    value.type,
    how,
    false,
  );
  return [{ kind: "declare", span: target.span, variable, value }];
}

export function unpack(
  context: Context,
  target: ast.ExpressionOf<"tuple" | "list">,
  value: Expression,
  store: (target: ast.Expression, element: Expression) => Statement[],
): Statement[] {
  const statements: Statement[] = [];
  const pack = packOf(context, variableAt(hold(context, value, statements), value.span));
  const types = pack?.type.args[0];
  const fits = types?.kind === "list" && types.args.length === target.items.length;
  if (!fits && !isInvalid(value.type)) {
    report(context.session, invalidUnpacking(value.span, value.type, target.items.length));
  }
  for (const [i, item] of target.items.entries()) {
    const index = scalarConstant(knownType(context.session, "Int"), BigInt(i));
    statements.push(...store(item, pack && fits ? packElement(context, pack, index, item.span) : invalid(item.span)));
  }
  return statements;
}
