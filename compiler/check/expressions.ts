/** Checks an expression by its kind. */

import { misplacedSpread, notCallable, positionalAfterKeyword } from "../messages/calls.ts";
import { moduleAsValue } from "../messages/names.ts";
import { misplacedEllipsis } from "../messages/statements.ts";
import { makeScope } from "../model/declarations.ts";
import { ANY_TYPE, functionType, isInvalid, isMetatype } from "../model/term.ts";
import { type Expression, invalid, parameter, sequence } from "../model/typed-tree.ts";
import type * as ast from "../syntax/ast.ts";
import { assignTo, checkWalrus } from "./assignments.ts";
import { checkAttribute } from "./attributes.ts";
import { callBuiltin, misused } from "./builtins.ts";
import { callConstructor, callMethod, callWith } from "./calls.ts";
import { checkConditional } from "./conditions.ts";
import { onlyFunction } from "./function-values.ts";
import { checkCollection, checkSlice, noneLiteral, scalarLiteral, stringLiteral } from "./literals.ts";
import { checkName } from "./names.ts";
import type { CallArgument, Operand, Value } from "./operand.ts";
import { checkBinaryChain, checkComparison, checkUnary } from "./operators.ts";
import { asType, parameterContext } from "./parameter-expressions.ts";
import { type Context, fail, observe } from "./session.ts";
import { resolveSignature } from "./signatures.ts";
import { checkStructLiteral } from "./struct-literals.ts";
import { checkSubscript, functionValueSet } from "./subscripts.ts";
import { methodsOf } from "./traits.ts";
import { checkTransfer } from "./transfer.ts";

export function checkExpression(context: Context, syntax: ast.Expression): Expression {
  return toExpression(context, checkOperand(context, syntax));
}

/** Overloaded functions are left for the expected type to choose among. */
export function checkValue(context: Context, syntax: ast.Expression): Value {
  const operand = checkOperand(context, syntax);
  return operand.kind === "functions" && operand.candidates.length > 1 && !operand.self
    ? operand
    : toExpression(context, operand);
}

export function toExpression(context: Context, operand: Operand): Expression {
  switch (operand.kind) {
    case "functions":
      return onlyFunction(context, operand);
    case "builtin":
      return misused(context, operand);
    case "module":
      return fail(context, moduleAsValue(operand.span, operand.module));
    default:
      return operand;
  }
}

export function checkOperand(context: Context, syntax: ast.Expression): Operand {
  const { session } = context;
  const { span } = syntax;
  switch (syntax.kind) {
    case "invalid":
      return invalid(span);
    case "name":
      return checkName(context, syntax.name, span);
    case "integer":
      return scalarLiteral(session, "IntLiteral", syntax.value, span);
    case "float":
      return scalarLiteral(session, "FloatLiteral", syntax.value, span);
    case "boolean":
      return scalarLiteral(session, "Bool", BigInt(syntax.value), span);
    case "string":
      return stringLiteral(session, syntax.bytes, span);
    case "none":
      return noneLiteral(span);
    case "tuple":
    case "list":
      return checkCollection(context, syntax);
    case "slice":
      return checkSlice(context, syntax);
    case "unary":
      return checkUnary(context, syntax);
    case "binary":
    case "logical":
      return checkBinaryChain(context, syntax);
    case "comparison":
      return checkComparison(context, syntax);
    case "conditional":
      return checkConditional(context, syntax);
    case "walrus":
      return checkWalrus(context, syntax);
    case "attribute":
      return checkAttribute(context, checkOperand(context, syntax.base), syntax.name, span);
    case "subscript":
      return checkSubscript(context, checkOperand(context, syntax.base), syntax);
    case "call":
      return checkCall(context, syntax);
    case "transfer":
      return checkTransfer(context, checkExpression(context, syntax.operand), span);
    case "structLiteral":
      return checkStructLiteral(context, syntax);
    case "functionType": {
      const inner = { ...parameterContext(context), scope: makeScope(context.scope.module, context.scope) };
      return parameter(functionType(resolveSignature(inner, syntax.signature)), ANY_TYPE, span);
    }
    case "ellipsis":
      return fail(context, misplacedEllipsis(span));
    case "unpack":
      return fail(context, misplacedSpread(span));
  }
}

export function checkArguments(context: Context, args: readonly ast.Argument[]): CallArgument[] {
  return args.map(({ keyword, value }, i): CallArgument => {
    if (!keyword && args[i - 1]?.keyword && value.kind !== "invalid") {
      return {
        value: fail(context, positionalAfterKeyword(value.span)),
      };
    }
    return value.kind === "unpack"
      ? { value: checkValue(context, value.operand), position: "spread" }
      : { keyword, value: checkValue(context, value) };
  });
}

function checkCall(context: Context, syntax: ast.ExpressionOf<"call">): Expression {
  const { session } = context;
  const { span } = syntax;
  const operand = checkOperand(context, syntax.callee);
  if (operand.kind === "builtin") return callBuiltin(context, operand, syntax);
  const callee = operand.kind === "functions" ? operand : toExpression(context, operand);
  const args = checkArguments(context, syntax.args);
  if (callee.kind === "functions" || callee.type.kind === "functionType") {
    const set = callee.kind === "functions" ? callee : functionValueSet(callee);
    const candidates = set.candidates.map((source) => ("key" in source ? source : source.type));
    observe(session, { kind: "call", span, candidates, hasSelf: set.self !== undefined });
    const call = callWith(context, set, args, span);
    // `self.__init__(…)` builds the new value in place of `self`.
    const reinitializes =
      set.self &&
      candidates.some((source) => source.kind === "function" && source.head.lifecycle && source.head.isStatic);
    return set.self && reinitializes ? sequence(assignTo(context, set.self, call), noneLiteral(span)) : call;
  }
  const type = isMetatype(callee.type) ? asType(callee) : undefined;
  if (type) {
    if (session.project.observations)
      observe(session, { kind: "call", span, candidates: methodsOf(session, type, "__init__"), hasSelf: false });
    return callConstructor(context, type, args, span, callee.span);
  }
  if (isInvalid(callee.type)) return invalid(span);
  return callMethod(context, callee, "__call__", args, span) ?? fail(context, notCallable(callee.span, callee.type));
}
