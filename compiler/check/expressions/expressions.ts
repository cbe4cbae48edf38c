/** Checks an expression by its kind. */

import { misplacedSpread, notCallable, positionalAfterKeyword } from "../../messages/calls.ts";
import { moduleAsValue } from "../../messages/names.ts";
import { misplacedBinding } from "../../messages/patterns.ts";
import { misplacedEllipsis } from "../../messages/statements.ts";
import { isItem } from "../../model/language-items.ts";
import { origin } from "../../model/origins.ts";
import { functionType } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { ANY_TYPE, isInvalid, isMetatype, UNBOUND } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { invalid, parameter, sequence } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { callConstructor, callMethod, callWith, methodSet } from "../calls/calls.ts";
import { floatLiteral, noneLiteral, scalarLiteral, stringLiteral } from "../calls/constants.ts";
import { ellipsis } from "../calls/explicit-parameters.ts";
import { onlyFunction } from "../calls/function-values.ts";
import type { CallArgument, Operand, Value } from "../calls/operand.ts";
import { asType, isExpression } from "../calls/operand.ts";
import { originValue } from "../calls/place-origins.ts";
import { assignTo } from "../calls/places.ts";
import { checkTransfer } from "../calls/transfer.ts";
import { bindAliasParameters } from "../calls/type-parameters.ts";
import { asPlainLiteral } from "../calls/valued-literals.ts";
import { hasItem } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail, inNewScope, parameterContext } from "../session/context.ts";
import { observe } from "../session/observations.ts";
import { fold } from "../types/fold.ts";
import { methodsOf } from "../types/methods.ts";
import { checkWalrus } from "./assignments.ts";
import { checkAttribute } from "./attributes.ts";
import { callBuiltin, misused } from "./builtins.ts";
import { checkLambda } from "./captures.ts";
import { checkComprehension } from "./comprehensions.ts";
import { checkConditional } from "./conditions.ts";
import { checkDisabling, disabledBy } from "./disabled-destructors.ts";
import { checkLeadingDot, leadingDotOf } from "./leading-dots.ts";
import { checkBraces, checkDict, checkList, checkSlice, checkTemplate, checkTuple } from "./literals.ts";
import { checkName } from "./names.ts";
import { checkBinaryChain, checkComparison, checkUnary } from "./operators.ts";
import { checkTypedTerm } from "./parameter-expressions.ts";
import { resolveHeading } from "./signatures.ts";
import { checkStructLiteral } from "./struct-literals.ts";
import { calleeSetOf, checkSubscript } from "./subscripts.ts";
import { awaitedResult, withTasksStarted } from "./tasks.ts";

export function checkExpression(context: Context, syntax: ast.Expression): Expression {
  return toExpression(context, checkOperand(context, syntax));
}

/** Overloaded functions and pending literals are left for the expected type to decide. */
export function checkValue(context: Context, syntax: ast.Expression): Value {
  const operand = checkOperand(context, syntax);
  const isOpen =
    operand.kind === "pending" || (operand.kind === "functions" && operand.candidates.length > 1 && !operand.self);
  return isOpen ? operand : toExpression(context, operand);
}

export function toExpression(context: Context, operand: Operand): Expression {
  switch (operand.kind) {
    case "functions":
      return onlyFunction(context, operand);
    case "pending":
      return operand.natural();
    case "alias":
      return bindAliasParameters(context, operand, [], operand.span);
    case "builtin":
      return misused(context, operand);
    case "module":
      return fail(context, moduleAsValue(operand.span, operand.module));
    default:
      return operand;
  }
}

/** `isApplied` is set where parentheses or brackets follow. */
export function checkOperand(context: Context, syntax: ast.Expression, isApplied: boolean = false): Operand {
  const { session } = context;
  const operand = checkByKind(context, syntax, isApplied);
  if (!isExpression(operand)) return operand;
  const value = asPlainLiteral(operand);
  if (session.project.observations) observe(session, { kind: "value", span: syntax.span, value });
  return value;
}

function checkByKind(context: Context, syntax: ast.Expression, isApplied: boolean): Operand {
  const { span } = syntax;
  const dot = leadingDotOf(syntax);
  if (dot) return checkLeadingDot(context, syntax, dot);
  switch (syntax.kind) {
    case "leadingDot":
    case "invalid":
      return invalid(span);
    case "name":
      return checkName(context, syntax.name, span, isApplied);
    case "integer":
      return scalarLiteral(context, "intLiteral", syntax.value, span);
    case "float":
      return floatLiteral(context, syntax.value, span);
    case "boolean":
      return scalarLiteral(context, "bool", BigInt(syntax.value), span);
    case "string":
      return stringLiteral(context, syntax.bytes, span);
    case "none":
      return noneLiteral(span);
    case "tuple":
      return checkTuple(context, syntax);
    case "list":
      return checkList(context, syntax);
    case "dict":
      return checkDict(context, syntax);
    case "braces":
      return checkBraces(context, syntax);
    case "comprehension":
      return checkComprehension(context, syntax);
    case "template":
      return checkTemplate(context, syntax);
    case "lambda":
      return checkLambda(context, syntax);
    case "comptime": {
      const { term, type } = checkTypedTerm(context, syntax.operand);
      return parameter(term, type, span);
    }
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
      return checkSubscript(context, checkOperand(context, syntax.base, true), syntax);
    case "call":
      return checkCall(context, syntax);
    case "transfer":
      return checkTransfer(context, checkExpression(context, syntax.operand), span);
    case "structLiteral":
      return checkStructLiteral(context, syntax);
    case "functionType":
      return parameter(
        functionType(resolveHeading(inNewScope(parameterContext(context)), syntax.signature).signature),
        ANY_TYPE,
        span,
      );
    case "ellipsis":
      return context.isParameter ? ellipsis(span) : fail(context, misplacedEllipsis(span));
    case "binding":
    case "caseTest":
      return fail(context, misplacedBinding(span));
    case "unpackKeywords":
    case "unpack":
      return fail(context, misplacedSpread(span));
  }
}

export function checkArguments(context: Context, args: readonly ast.Argument[]): CallArgument[] {
  return args.map(({ keyword, value }, i): CallArgument => {
    if (
      !keyword &&
      args[i - 1]?.keyword &&
      value.kind !== "invalid" &&
      value.kind !== "unpackKeywords" &&
      !(context.isParameter && hasItem(context, "origin"))
    ) {
      return {
        value: fail(context, positionalAfterKeyword(value.span)),
      };
    }
    // `*_` and `**_` are how `...` was spelled at first.
    const starred = value.kind === "unpack" || value.kind === "unpackKeywords" ? value.operand : undefined;
    if (starred?.kind === "name" && starred.name === "_") return { value: ellipsis(value.span) };
    if (value.kind === "unpackKeywords") return { value: checkValue(context, value.operand), position: "keywords" };
    return value.kind === "unpack"
      ? { value: checkValue(context, value.operand), position: "spread" }
      : { keyword, value: checkValue(context, value) };
  });
}

/** Where a field's earlier name is now that of a method, a call means the method. */
function asCalled(context: Context, operand: Operand, syntax: ast.Expression): Operand {
  if (operand.kind !== "field" || syntax.kind !== "attribute") return operand;
  const methods = methodSet(context, operand.base, syntax.name.text, syntax.span);
  return methods.candidates.length > 0 ? methods : operand;
}

/** An expression whose value is not used. */
export function checkForEffect(context: Context, syntax: ast.Expression): Expression {
  return syntax.kind === "call" && !leadingDotOf(syntax)
    ? checkCall(context, syntax, true)
    : checkExpression(context, syntax);
}

function checkCall(context: Context, syntax: ast.ExpressionOf<"call">, isStatement: boolean = false): Expression {
  const { session } = context;
  const { span } = syntax;
  const disabled = disabledBy(syntax);
  if (disabled && hasItem(context, "forget")) return checkDisabling(context, disabled);
  const operand = asCalled(context, checkOperand(context, syntax.callee, true), syntax.callee);
  if (operand.kind === "builtin") return callBuiltin(context, operand, syntax);
  const callee = operand.kind === "functions" ? operand : toExpression(context, operand);
  const args = checkArguments(context, withTasksStarted(callee, syntax.args));
  const set = callee.kind === "functions" ? callee : calleeSetOf(context, callee);
  if (set) {
    const candidates = set.candidates.map((source) => ("key" in source ? source : source.type));
    observe(session, { kind: "call", span, candidates, hasSelf: set.self !== undefined });
    const call = callWith(context, syntax.isAwaited ? { ...set, isAwaited: true } : set, args, span);
    if (syntax.isAwaited) return awaitedResult(context, callee, call);
    // `self.__init__(…)` builds the new value in place of `self`. Later Mojo also takes it for the new value.
    const reinitializes = candidates.some(
      (source) => source.kind === "function" && source.head.lifecycle && source.head.isStatic,
    );
    return set.self && reinitializes && (isStatement || !hasItem(context, "origin"))
      ? sequence(assignTo(context, set.self, call), noneLiteral(span))
      : call;
  }
  if (callee.kind === "functions" || isInvalid(callee.type)) return invalid(span);
  const denoted = isMetatype(callee.type) ? asType(callee) : undefined;
  if (denoted) return callType(context, fold(session, denoted), args, span, callee.span);
  // A function cannot return types, so what the library offers as one is the list itself.
  if (callee.kind === "parameter" && isItem(callee.type, "variadicList") && args.length === 0) return callee;
  return callMethod(context, callee, "__call__", args, span) ?? fail(context, notCallable(callee.span, callee.type));
}

function callType(context: Context, type: Term, args: readonly CallArgument[], span: Span, nameSpan: Span): Expression {
  const { session } = context;
  if (session.project.observations)
    observe(session, { kind: "call", span, candidates: methodsOf(context, type, "__init__"), hasSelf: false });
  if (!isItem(type, "origin") || args.length !== 1 || !isExpression(args[0].value))
    return callConstructor(context, type, args, span, nameSpan);
  const given = toTerm(context, args[0].value);
  return originValue(context, type.args[0] === UNBOUND ? given : origin(type.args[0], [given]), span);
}
