/** `let`, `var` and `ref`, and the unpacking of tuples and sequences into several targets. */

import { invalidDeclarationTarget, patternWithoutValue, variableWithoutType } from "../../messages/declarations.ts";
import { literalUsedAsList } from "../../messages/outdated.ts";
import { invalidUnpacking } from "../../messages/statements.ts";
import { typeAsValue } from "../../messages/types.ts";
import type { Scope } from "../../model/declarations.ts";
import { origin } from "../../model/origins.ts";
import type { Term } from "../../model/term.ts";
import {
  closureType,
  FALSE,
  hasUnbound,
  INVALID_TERM,
  isInvalid,
  isMetatype,
  pointerTo,
  UNBOUND,
} from "../../model/term.ts";
import type { Expression, Statement, StatementOf } from "../../model/typed-tree.ts";
import { addressOf, evaluate, invalid, isPlace, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import { makeVariable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { callConstructor, callMethod, callWith, itemSet } from "../calls/calls.ts";
import { scalarLiteral } from "../calls/constants.ts";
import { convert, materialize } from "../calls/conversions.ts";
import { completeFrom } from "../calls/evidence.ts";
import { isCallableType } from "../calls/function-values.ts";
import type { Value } from "../calls/operand.ts";
import { positional } from "../calls/operand.ts";
import { conditionalPlace, originOf } from "../calls/place-origins.ts";
import { evaluateOnce, explicitCopy, hold } from "../calls/temporaries.ts";
import { takenImplicitly } from "../calls/transfer.ts";
import { addName } from "../resolve/declare.ts";
import { hasItem, intConstant, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail, rulesOf } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { report } from "../session/session.ts";
import { can } from "../types/lifecycle.ts";
import { checkValue, toExpression } from "./expressions.ts";
import { applyArithmetic } from "./operators.ts";
import { checkValueType, completeType } from "./parameter-expressions.ts";
import { packElement, packOf, subscriptValue } from "./subscripts.ts";

export interface Declaring {
  /** `ref` names a place, and `imm` does so read-only. Either owns a value that has no place. */
  readonly mode: "let" | "var" | "ref" | "imm";
  readonly keywordSpan?: Span;
  /** Asking for a copy there is explicit enough. */
  readonly isLoopItem?: boolean;
  readonly takesBrackets?: boolean;
}

export function declareVariable(
  context: Context,
  scope: Scope,
  name: ast.Identifier,
  type: Term,
  how: Declaring,
  startsEmpty: boolean,
  lies?: Term,
): Variable {
  const isTopLevel = scope.module.scopes.includes(scope);
  const variable = makeVariable(
    context.fn,
    lies ? "binding" : how.mode === "let" ? "let" : "var",
    name.text,
    name.span,
    lies ? pointerTo(type) : type,
    {
      origin: lies,
      takesBrackets: how.takesBrackets,
      startsEmpty,
      isTopLevel,
      keywordSpan: how.keywordSpan,
    },
  );
  const mayReplace = isTopLevel && scope.module.syntax?.hasCellMarkers;
  if (mayReplace && scope.names.get(name.text)?.kind === "variable") scope.names.delete(name.text);
  if (name.text !== "_") addName(context.session, scope.names, name, { kind: "variable", variable });
  observeName(context.session, name.span, { kind: "variable", variable }, type);
  return variable;
}

export function checkDeclaration(context: Context, syntax: ast.StatementOf<"variable">): Statement[] {
  const { target, span } = syntax;
  const how: Declaring = { mode: syntax.mutable ? "var" : "let", keywordSpan: syntax.keywordSpan };
  const type = syntax.type && checkValueType(context, syntax.type, syntax.value ? "partial" : "complete");
  if (syntax.value && context.body?.earlier?.lists?.includes(syntax))
    return declarePattern(context, target, literalAsList(context, target, syntax.value), how);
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

export function literalAsList(context: Context, target: ast.Expression, literal: ast.Expression): Expression {
  const list = initialValue(context, checkValue(context, literal), itemType(context, "list"), literal);
  report(context.session, literalUsedAsList(target.span, list.type));
  return list;
}

export function checkReference(
  context: Context,
  { target, type, value, keywordSpan }: ast.StatementOf<"reference">,
): Statement[] {
  const given = checkValue(context, value);
  const place = initialValue(context, given, type && checkValueType(context, type, "partial"), type);
  return declarePattern(context, target, conditionalPlace(place) ?? place, { mode: "ref", keywordSpan });
}

/** The value as its variable will hold it. An annotation may leave parameters for the value to fill in. */
export function initialValue(
  context: Context,
  value: Value,
  annotated: Term | undefined,
  annotation?: ast.Expression,
): Expression {
  if (annotated) {
    const inferred =
      annotated.kind === "struct" && hasUnbound(annotated) ? completeFrom(context, annotated, value) : annotated;
    const type = hasUnbound(inferred) && annotation ? completeType(context, inferred, annotation.span) : inferred;
    const converted = convert(
      context,
      value.kind === "functions" && !isCallableType(type) ? toExpression(context, value) : value,
      type,
    );
    return converted.kind === "invalid" ? { ...converted, type } : converted;
  }
  const held = materialize(context, toExpression(context, value));
  // A function with parameters of its own has no address, so its variable has the function's own type.
  const isGenericFunction =
    held.kind === "parameter" && held.term.kind === "function" && held.term.args.includes(UNBOUND);
  if (isGenericFunction && rulesOf(context).captures === "listed") return { ...held, type: closureType(held.term) };
  return isMetatype(held.type) ? fail(context, typeAsValue(held.span)) : held;
}

export function declarePattern(
  context: Context,
  target: ast.Expression,
  value: Expression,
  how: Declaring,
): Statement[] {
  if (target.kind === "binding")
    return declarePattern(context, target.target, value, {
      ...how,
      mode: target.mode,
      keywordSpan: target.keywordSpan,
    });
  if (target.kind === "tuple" || target.kind === "list") {
    const store = (item: ast.Expression, element: Expression): Statement[] =>
      declarePattern(context, item, element, how);
    return unpack(context, target, value, hasItem(context, "origin"), store, how.mode === "var");
  }
  if (target.kind !== "name") {
    if (target.kind !== "invalid") report(context.session, invalidDeclarationTarget(target.span));
    return [];
  }
  if (target.name === "_" && isPlace(value) && hasItem(context, "origin")) return [evaluate(value)];
  return [declareName(context, { text: target.name, span: target.span }, value, how)];
}

export function declareName(
  context: Context,
  name: ast.Identifier,
  value: Expression,
  how: Declaring,
): StatementOf<"declare"> {
  const { mode } = how;
  const lies = (mode === "ref" || mode === "imm") && isPlace(value) ? originOf(value) : undefined;
  const variable = declareVariable(
    context,
    context.scope,
    name,
    value.type,
    how,
    false,
    lies && mode === "imm" ? origin(FALSE, [lies]) : lies,
  );
  return {
    kind: "declare",
    span: name.span,
    variable,
    value: lies ? addressOf(value) : how.isLoopItem ? explicitCopy(value) : takenImplicitly(context, value),
  };
}

/** With `sharesPlace`, a value that has a place is not copied first. With `mayMove`, one that has none is taken apart. */
export function unpack(
  context: Context,
  target: ast.ExpressionOf<"tuple" | "list">,
  value: Expression,
  sharesPlace: boolean,
  store: (target: ast.Expression, element: Expression) => Statement[],
  mayMove: boolean = true,
): Statement[] {
  const { span } = value;
  const statements: Statement[] = [];
  if (target.kind === "list" && hasItem(context, "verifyLength") && !packOf(context, value)) {
    const rest = target.items.findIndex(({ kind }) => kind === "unpack");
    const { length, parts } = sequenceParts(
      context,
      evaluateOnce(context, value, statements),
      target.items.length,
      rest,
      statements,
    );
    const counts = [
      scalarLiteral(context, "int", BigInt(target.items.length - Number(rest >= 0)), span),
      scalarLiteral(context, "bool", BigInt(rest >= 0), span),
    ];
    statements.push(
      evaluate(
        callWith(
          context,
          itemSet(context, "verifyLength", "unpacking", target.span),
          positional(length, ...counts),
          target.span,
        ),
      ),
    );
    return [
      ...statements,
      ...target.items.flatMap((item, i) => store(item.kind === "unpack" ? item.operand : item, parts[i])),
    ];
  }
  const types = packOf(context, value)?.type.args[0];
  const fits = types?.kind === "list" && types.args.length === target.items.length;
  if (!fits && !isInvalid(value.type)) report(context.session, invalidUnpacking(span, value.type, target.items.length));
  const moves = mayMove && fits && !isPlace(value) && !can(context, value.type, "implicitCopy");
  const held = makeVariable(context.fn, moves ? "dismantle" : "temporary", "", span, value.type);
  const isShared = sharesPlace && isPlace(value);
  if (!isShared) statements.push({ kind: "declare", span, variable: held, value });
  const pack = packOf(context, isShared ? evaluateOnce(context, value, statements) : variableAt(held, span));
  for (const [i, item] of target.items.entries()) {
    const element =
      pack && fits ? packElement(context, pack, intConstant(context, BigInt(i)), item.span) : invalid(item.span);
    statements.push(
      ...store(item, moves ? { kind: "transfer", type: element.type, span: item.span, place: element } : element),
    );
  }
  return statements;
}

/** The items of a sequence for so many targets, of which the one at `rest`, if any, takes a slice. */
export function sequenceParts(
  context: Context,
  subject: Expression,
  count: number,
  rest: number,
  into: Statement[],
): { length: Expression; parts: Expression[] } {
  const { span } = subject;
  const measured =
    callMethod(context, subject, "__len__", [], span) ?? fail(context, invalidUnpacking(span, subject.type, count));
  const length = context.isParameter ? measured : variableAt(hold(context, measured, into), span);
  const number = (value: number): Expression => scalarLiteral(context, "int", BigInt(value), span);
  const position = (i: number): Expression =>
    rest < 0 || i <= rest ? number(i) : applyArithmetic(context, "-", length, number(count - i), span, span);
  const parts = Array.from({ length: count }, (_, i) => {
    const index =
      i === rest
        ? callConstructor(
            context,
            itemType(context, hasItem(context, "contiguousSlice") ? "contiguousSlice" : "slice"),
            positional(position(i), position(i + 1)),
            span,
          )
        : position(i);
    return measured.kind === "invalid" ? measured : subscriptValue(context, subject, positional(index), span);
  });
  return { length, parts };
}
