/** Checks a statement by its kind. */

import { nestedTypeDeclaration } from "../../messages/declarations.ts";
import { closureOutlivesCaptures } from "../../messages/ownership.ts";
import { wrongParamReturnCount } from "../../messages/parameters.ts";
import { unusedResult } from "../../messages/patterns.ts";
import { resultOutsideOrigin } from "../../messages/references.ts";
import { outsideLoop, returnOutsideFunction } from "../../messages/statements.ts";
import { initializerReturnsValue } from "../../messages/structs.ts";
import { cannotConvert } from "../../messages/types.ts";
import { findDecorator } from "../../model/declarations.ts";
import type { Term } from "../../model/term.ts";
import { isInvalid, isRaw, NEVER_TYPE, NONE_TYPE } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { addressOf, evaluate, isPlace, variableAt } from "../../model/typed-tree.ts";
import { joinSpans } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { noneLiteral } from "../calls/constants.ts";
import { convert, givenOf, materialize, retyped } from "../calls/conversions.ts";
import { isCapturing } from "../calls/function-values.ts";
import { isExpression } from "../calls/operand.ts";
import { conditionalPlace, originOf } from "../calls/place-origins.ts";
import { assignTo } from "../calls/places.ts";
import { returnedField } from "../calls/transfer.ts";
import { checkAssignment, checkAugmentedAssignment } from "../expressions/assignments.ts";
import { checkClosure } from "../expressions/captures.ts";
import { checkForEffect, checkValue, toExpression } from "../expressions/expressions.ts";
import { checkParameter } from "../expressions/parameter-expressions.ts";
import { checkDeclaration, checkReference } from "../expressions/variables.ts";
import { addName, declareImports, declareInvalid, makeAlias } from "../resolve/declare.ts";
import { hasItem } from "../resolve/items.ts";
import { resolveImport } from "../resolve/lookup.ts";
import type { InBody } from "../session/context.ts";
import { fail, inNewScope, parameterContext, rulesOf } from "../session/context.ts";
import { meaningOfAlias, signatureOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { compareTerms, covers } from "../types/compare.ts";
import { checkAssertion, checkFor, checkIf, checkWhile } from "./control-flow.ts";
import { checkRaise, checkTry, checkWith } from "./error-handling.ts";
import { checkMatch } from "./match.ts";
import { checkPackVisit } from "./pack-visits.ts";

export function nested(context: InBody, statements: readonly ast.Statement[]): InBody {
  const last = statements.at(-1);
  return inNewScope(context, last && joinSpans(statements[0].span, last.span));
}

export function checkBlock(context: InBody, statements: readonly ast.Statement[]): Statement[] {
  return checkStatements(nested(context, statements), statements);
}

export function checkStatements(context: InBody, statements: readonly ast.Statement[]): Statement[] {
  return statements.flatMap((statement) => checkStatement(context, statement));
}

/** The library marks `@__discardable` a type that calls give whether or not they have a result. */
function mayBeIgnored(type: Term): boolean {
  if (type.kind === "struct") return findDecorator(type.head.syntax, "__discardable") !== undefined;
  return type === NONE_TYPE || type === NEVER_TYPE;
}

export function checkStatement(context: InBody, syntax: ast.Statement): Statement[] {
  const { session, scope } = context;
  const { span } = syntax;
  switch (syntax.kind) {
    case "pass":
      return [];
    case "invalid":
      declareInvalid(scope.names, syntax);
      return [];
    case "expression": {
      if (syntax.value.kind === "ellipsis" || syntax.value.kind === "string") return [];
      const visits = checkPackVisit(context, syntax.value);
      if (visits) return visits;
      const value = materialize(context, checkForEffect(context, syntax.value));
      const isDropped = syntax.value.kind !== "walrus" && !mayBeIgnored(value.type);
      if (isDropped && rulesOf(context).unusedResults === "warning" && !isInvalid(value.type) && context.fn.syntax)
        report(session, unusedResult(span, value.type));
      return value.type === NEVER_TYPE ? [evaluate(value), { kind: "unreachable", span }] : [evaluate(value)];
    }
    case "reference":
      return checkReference(context, syntax);
    case "assert":
      return checkAssertion(context, syntax);
    case "match":
      return checkMatch(context, syntax);
    case "variable":
      return checkDeclaration(context, syntax);
    case "assign":
      return checkAssignment(context, syntax);
    case "augmentedAssign":
      return checkAugmentedAssignment(context, syntax);
    case "alias": {
      const alias = makeAlias(syntax, scope);
      meaningOfAlias(session, alias, span, parameterContext(context));
      addName(session, scope.names, syntax.name, alias);
      return [];
    }
    case "break":
    case "continue":
      if (context.body.inLoop) return [{ kind: syntax.kind, span }];
      report(session, outsideLoop(span, syntax.kind));
      return [];
    case "return":
      return checkReturn(context, syntax);
    case "parameterReturn":
      return checkParameterReturn(context, syntax);
    case "raise":
      return checkRaise(context, syntax);
    case "if":
      return checkIf(context, syntax);
    case "while":
      return checkWhile(context, syntax);
    case "for":
      return checkFor(context, syntax);
    case "try":
      return checkTry(context, syntax);
    case "with":
      return checkWith(context, syntax);
    case "import":
    case "importFrom":
      for (const entry of declareImports(scope, syntax)) if (!span.file.isLibrary) resolveImport(session, scope, entry);
      return [];
    case "function":
      return checkClosure(context, syntax, scope)[1];
    case "struct":
    case "trait":
      report(session, nestedTypeDeclaration(syntax.name.span, syntax.kind));
      scope.names.set(syntax.name.text, { kind: "invalid" });
      return [];
  }
}

function checkReturn(context: InBody, { value, span }: ast.StatementOf<"return">): Statement[] {
  const { session, fn, body } = context;
  if (!fn.syntax) {
    report(session, returnOutsideFunction(span));
    return [];
  }
  const given = value ? checkValue(context, value) : noneLiteral(span);
  const returned = given.kind === "parameter" && given.term.kind === "function" ? given.term.head : undefined;
  if (returned?.parent === fn && isCapturing(session, returned) && findDecorator(returned.syntax, "parameter")) {
    report(session, closureOutlivesCaptures(given.span, returned, fn));
  }
  if (body.resultOrigin)
    return [{ kind: "return", span, value: returnedAddress(context, toExpression(context, given), body.resultOrigin) }];
  const isNone = isExpression(given) && (isRaw(given.type, "none") || given.kind === "invalid");
  if (body.namedResult && !isNone && (!fn.lifecycle || hasItem(context, "origin"))) {
    const isItself =
      given.kind === "transfer" && given.place.kind === "variable" && given.place.variable === body.namedResult;
    const assignment =
      isItself || (given.kind === "variable" && given.variable === body.namedResult)
        ? []
        : assignTo(context, variableAt(body.namedResult, span), given);
    return [...assignment, { kind: "return", span, value: undefined }];
  }
  if (!body.namedResult) {
    return [
      {
        kind: "return",
        span,
        value: returnedField(context, convert(context, given, body.resultType, { kind: "result", fn })),
      },
    ];
  }
  if (!isNone) report(session, initializerReturnsValue(given.span, fn));
  return [...(isNone ? [evaluate(given)] : []), { kind: "return", span, value: undefined }];
}

function returnedAddress(context: InBody, value: Expression, promised: Term): Expression {
  const { resultType } = context.body;
  const place = value.kind === "parameter" ? materialize(context, value) : (conditionalPlace(value) ?? value);
  if (isInvalid(place.type)) return place;
  if (compareTerms(context.session, place.type, resultType, "widened") === "different")
    return fail(context, cannotConvert(givenOf(context, place), resultType, { kind: "result", fn: context.fn }));
  const actual = isPlace(place) ? originOf(place) : undefined;
  if (!actual || !covers(promised, actual))
    return fail(context, resultOutsideOrigin(place.span, context.fn, actual, promised));
  return addressOf(retyped(place, resultType));
}

function checkParameterReturn(context: InBody, { values, span }: ast.StatementOf<"parameterReturn">): Statement[] {
  const declared = signatureOf(context.session, context.fn).resultParameters;
  if (declared.length === values.length) {
    return [
      {
        kind: "parameterReturn",
        span,
        values: values.map((value, i) => checkParameter(context, value, declared[i].type)),
      },
    ];
  }
  report(context.session, wrongParamReturnCount(span, context.fn, declared.length, values.length));
  return [];
}
