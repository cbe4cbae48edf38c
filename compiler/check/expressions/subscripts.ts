/** `base[…]`: parameters for a function or a type, an element of a pack, or a call to an accessor. */

import { negativeIndex } from "../../messages/outdated.ts";
import { resultsOfNonFunction, takesNoParameters } from "../../messages/parameters.ts";
import { needlessDereference } from "../../messages/references.ts";
import { tupleIndexOutOfRange } from "../../messages/types.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import { elementOf, integerOf, isMetatype, isRaw, scalarConstant } from "../../model/term.ts";
import type { Expression, ExpressionOf } from "../../model/typed-tree.ts";
import { invalid, parameter, type Statement, sequence } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { readThrough } from "../calls/accessors.ts";
import { asTerm, toTerm } from "../calls/as-term.ts";
import { isNegativeLiteral } from "../calls/constants.ts";
import { convert } from "../calls/conversions.ts";
import { functionValueSet } from "../calls/function-values.ts";
import type { CallArgument, FunctionSet, Operand } from "../calls/operand.ts";
import { type AliasOperand, asType, isExpression, positional } from "../calls/operand.ts";
import { evaluateOnce } from "../calls/temporaries.ts";
import { bindAliasParameters, bindStructParameters } from "../calls/type-parameters.ts";
import { openLiteralType } from "../calls/valued-literals.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail, parameterContext, rulesOf } from "../session/context.ts";
import { observe } from "../session/observations.ts";
import { signatureOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { fold } from "../types/fold.ts";
import { hasMethod, methodsOf } from "../types/methods.ts";
import { fieldTypeAt } from "../types/structs.ts";
import { builtinSubscript } from "./builtins.ts";
import { checkArguments, checkOperand, toExpression } from "./expressions.ts";
import { protocolCall } from "./iteration.ts";
import { applyArithmetic } from "./operators.ts";

export function checkSubscript(context: Context, operand: Operand, syntax: ast.ExpressionOf<"subscript">): Operand {
  const { span, results } = syntax;
  if (operand.kind === "builtin") return builtinSubscript(context, operand, syntax);
  if (operand.kind === "alias") {
    const parameters = checkParameters(context, syntax.args);
    return parameters ? applyAlias(context, operand, parameters, span) : invalid(span);
  }
  const base = operand.kind === "functions" ? operand : toExpression(context, operand);
  if (base.kind !== "functions" && isLoopItemInBrackets(context, base, syntax)) return { ...base, span };
  const set = base.kind === "functions" ? base : calleeSetOf(context, base);
  if (set) {
    observe(context.session, {
      kind: "call",
      span,
      candidates: set.candidates.filter((source) => "key" in source),
      hasSelf: false,
    });
    const parameters = checkParameters(context, syntax.args);
    if (!parameters) return invalid(span);
    return {
      ...set,
      parameters: [...(set.parameters ?? []), ...parameters],
      results: results.length > 0 ? results : undefined,
    };
  }
  if (base.kind === "functions") return invalid(span);
  if (results.length > 0) return fail(context, resultsOfNonFunction(results[0].span));
  const type = isMetatype(base.type) ? asType(base) : undefined;
  if (type) {
    observe(context.session, { kind: "call", span, candidates: [type], hasSelf: false });
    const parameters = checkParameters(context, syntax.args);
    if (!parameters || type.kind === "invalid") return invalid(span);
    if (type.kind !== "struct") return fail(context, takesNoParameters(span, type));
    return bindStructParameters(context, openLiteralType(context, type) ?? type, parameters, span);
  }
  return subscriptValue(context, base, checkArguments(context, syntax.args), span);
}

/** A library alias whose parameters changed between releases names its other form with `@__or_else`. */
function applyAlias(
  context: Context,
  alias: AliasOperand,
  parameters: readonly CallArgument[],
  span: Span,
): Expression {
  const named = findDecorator(alias.decl.syntax, "__or_else")?.args[0].value;
  const other = named && checkOperand({ ...context, scope: alias.decl.scope }, named);
  const otherwise = other?.kind === "alias" ? () => applyAlias(context, other, parameters, span) : undefined;
  return bindAliasParameters(context, alias, parameters, span, otherwise);
}

/** What calling or subscripting a value chooses among, if it is a function. A function's own type is one too. */
export function calleeSetOf(context: Context, value: Expression): FunctionSet | undefined {
  const type = isMetatype(value.type) ? asType(value) : undefined;
  if (!type) return functionValueSet(context, value);
  return type.kind === "functionType" ? undefined : functionValueSet(context, parameter(type, type, value.span));
}

/** Undefined if any is not known at compile time. */
function checkParameters(outer: Context, args: readonly ast.Argument[]): CallArgument[] | undefined {
  const context = parameterContext(outer);
  const parameters = checkArguments(context, args).map((arg): CallArgument => {
    const { value } = arg;
    if (!isExpression(value) || value.kind === "parameter") return arg;
    const term = toTerm(context, value);
    return { ...arg, value: term.kind === "invalid" ? invalid(value.span) : parameter(term, value.type, value.span) };
  });
  return parameters.some(({ value }) => value.kind === "invalid") ? undefined : parameters;
}

export function subscriptValue(
  context: Context,
  base: Expression,
  args: readonly CallArgument[],
  span: Span,
): Expression {
  const { session } = context;
  if (base.type.kind === "invalid") return invalid(span);
  if (args.length === 0 && base.kind === "variable" && isNeedlessDereference(context, base)) return base;
  const pack = isRaw(base.type, "pack")
    ? base
    : hasMethod(context, base.type, "__getitem__")
      ? undefined
      : packOf(context, base);
  const [element] = isItem(base.type, "variadicList") ? base.type.args : [];
  const holdsDeclarations =
    base.kind === "parameter" && element && (isMetatype(element) || element.kind === "functionType");
  if (args.length === 1 && (pack || holdsDeclarations)) {
    const position = convert(context, args[0].value, itemType(context, "int"), { kind: "index" });
    if (pack) return packElement(context, pack, toTerm(context, position), span);
    const index = asTerm(position);
    if (
      "key" in index &&
      base.kind === "parameter" &&
      (isMetatype(element) || base.term.kind === "list" || base.term.kind === "reference")
    ) {
      return parameter(elementOf(base.term, fold(session, index)), element, span);
    }
  }
  return countedFromEnd(context, base, args, span) ?? readThrough(context, { kind: "item", base, args, span });
}

/** Since 1.0 a negative index is an error, so one that is written out can only mean what it did before. */
function countedFromEnd(
  context: Context,
  base: Expression,
  args: readonly CallArgument[],
  span: Span,
): Expression | undefined {
  const index = args.length === 1 && !args[0].keyword ? args[0].value : undefined;
  if (!index || !isExpression(index) || !isNegativeLiteral(index) || !isSliceable(context, base.type)) return undefined;
  report(context.session, negativeIndex(index.span, base.span, base.kind === "variable" || base.kind === "field"));
  const before: Statement[] = [];
  const items = evaluateOnce(context, base, before);
  const position = applyArithmetic(context, "+", protocolCall(context, items, "__len__", span), index, span, span);
  return sequence(before, readThrough(context, { kind: "item", base: items, args: positional(position), span }));
}

/** Whether it is one of the library's sequences, in a dialect whose slices may be contiguous. */
function isSliceable(context: Context, type: Term): boolean {
  if (type.kind !== "struct" || !type.head.span.file.isLibrary || !hasItem(context, "contiguousSlice")) return false;
  return methodsOf(context, type, "__getitem__").some(({ head }) =>
    signatureOf(context.session, head).args.some(
      (arg) => arg.passing !== "keywordOnly" && isItem(arg.type, "contiguousSlice"),
    ),
  );
}

/** Where loops gave pointers, their variables name the items here, so the first `[]` has nothing left to do. */
export function isLoopItemInBrackets(
  context: Context,
  item: Expression,
  { base, args }: ast.ExpressionOf<"subscript">,
): boolean {
  if (args.length > 0 || base.kind !== "name" || rulesOf(context).loopVariables !== "pointers") return false;
  return item.kind === "dereference" && item.pointer.kind === "variable" && item.pointer.variable.takesBrackets;
}

/** `item[]` is a variadic argument itself. On any other variable the brackets once did nothing, so they only warn. */
function isNeedlessDereference(context: Context, { variable, type, span }: ExpressionOf<"variable">): boolean {
  if (!rulesOf(context).loopItemsTakeBrackets || variable.role !== "var") return false;
  const accessors = ["__getitem__", "__refitem__"].flatMap((name) => methodsOf(context, type, name));
  if (accessors.some(({ head }) => signatureOf(context.session, head).args.length === 1)) return false;
  if (!variable.takesBrackets) report(context.session, needlessDereference(span, variable));
  return true;
}

/** The elements of a tuple, a list literal or a pack of arguments. */
export function packOf(context: Context, value: Expression): Expression | undefined {
  const { type, span } = value;
  if (type.kind !== "struct" || !(isItem(type, "tuple") || isItem(type, "listLiteral") || isItem(type, "variadicPack")))
    return undefined;
  return { kind: "field", type: fieldTypeAt(context.session, type, 0), span, base: value, index: 0 };
}

export function packElement(context: Context, pack: Expression, position: Term, span: Span): Expression {
  const [types] = pack.type.args;
  let index = fold(context.session, position);
  if (index.kind === "invalid") return invalid(span);
  const known = integerOf(index);
  if (known !== undefined && types.kind === "list") {
    const count = BigInt(types.args.length);
    if (known >= count || known < -count) return fail(context, tupleIndexOutOfRange(span, known, count));
    if (known < 0n) index = scalarConstant(index.args[0], known + count);
  }
  return { kind: "element", type: fold(context.session, elementOf(types, index)), span, base: pack, index };
}
