/** `base[…]`: parameters for a function or a type, an element of a pack, or a call to an accessor. */

import { resultsOfNonFunction, takesNoParameters } from "../messages/parameters.ts";
import { tupleIndexOutOfRange } from "../messages/types.ts";
import { describe } from "../model/describe.ts";
import { elementOf, integerOf, isMetatype, isRaw, scalarConstant, type Term } from "../model/term.ts";
import { type Expression, invalid, parameter } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { readThrough } from "./accessors.ts";
import { asTerm, toTerm } from "./as-term.ts";
import { builtinSubscript } from "./builtins.ts";
import { convert } from "./conversions.ts";
import { checkArguments, toExpression } from "./expressions.ts";
import { isKnownType, knownType } from "./lookup.ts";
import type { CallArgument, Operand } from "./operand.ts";
import { asType, parameterContext } from "./parameter-expressions.ts";
import { type Context, fail, observe, type Session } from "./session.ts";
import { signatureOf } from "./signatures.ts";
import { fieldTypeAt } from "./structs.ts";
import { hasMethod, methodsOf } from "./traits.ts";
import { bindStructParameters } from "./type-parameters.ts";
import { fold } from "./types.ts";

export function checkSubscript(context: Context, operand: Operand, syntax: ast.ExpressionOf<"subscript">): Operand {
  const { span, results } = syntax;
  if (operand.kind === "builtin") return builtinSubscript(context, operand, syntax);
  const base = operand.kind === "functions" ? operand : toExpression(context, operand);
  if (base.kind === "functions" || base.type.kind === "functionType") {
    const set = base.kind === "functions" ? base : functionValueSet(base);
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
  if (results.length > 0) return fail(context, resultsOfNonFunction(results[0].span));
  const type = isMetatype(base.type) ? asType(base) : undefined;
  if (type) {
    observe(context.session, { kind: "call", span, candidates: [type], hasSelf: false });
    const parameters = checkParameters(context, syntax.args);
    if (!parameters || type.kind === "invalid") return invalid(span);
    if (type.kind !== "struct") return fail(context, takesNoParameters(span, type));
    return bindStructParameters(context, type, parameters, span);
  }
  return subscriptValue(context, base, checkArguments(context, syntax.args), span);
}

export function functionValueSet(value: Expression): Operand & { kind: "functions" } {
  const name =
    value.kind === "parameter"
      ? describe(value.term)
      : value.kind === "variable"
        ? value.variable.name
        : "this function";
  return { kind: "functions", name, span: value.span, candidates: [value] };
}

/** Undefined if any is not known at compile time. */
function checkParameters(outer: Context, args: readonly ast.Argument[]): CallArgument[] | undefined {
  const context = parameterContext(outer);
  const parameters = checkArguments(context, args).map((arg): CallArgument => {
    const { value } = arg;
    if (value.kind === "functions" || value.kind === "parameter") return arg;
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
  // From 0.7 a loop over variadic arguments gave references, read as `item[]`. Here it gives the values.
  const isLoopItem = args.length === 0 && base.kind === "variable" && base.variable.role === "var";
  if (isLoopItem && session.features.has("loops_give_references") && !takesEmptySubscript(session, base.type))
    return base;
  const pack = isRaw(base.type, "pack")
    ? base
    : hasMethod(session, base.type, "__getitem__")
      ? undefined
      : packOf(context, base);
  const [element] = isKnownType(base.type, "VariadicList") ? base.type.args : [];
  const holdsDeclarations =
    base.kind === "parameter" && element && (isMetatype(element) || element.kind === "functionType");
  if (args.length === 1 && (pack || holdsDeclarations)) {
    const position = convert(context, args[0].value, knownType(session, "Int"), { kind: "index" });
    if (pack) return packElement(context, pack, toTerm(context, position), span);
    const index = asTerm(position);
    if ("key" in index && base.kind === "parameter" && (base.term.kind === "list" || base.term.kind === "reference")) {
      return parameter(elementOf(base.term, fold(session, index)), element, span);
    }
  }
  return readThrough(context, { kind: "item", base, args, span });
}

function takesEmptySubscript(session: Session, type: Term): boolean {
  const accessors = ["__getitem__", "__refitem__"].flatMap((name) => methodsOf(session, type, name));
  return accessors.some(({ head }) => signatureOf(session, head).args.length === 1);
}

/** The elements of a tuple or a list literal. */
export function packOf(context: Context, value: Expression): Expression | undefined {
  const { type, span } = value;
  if (type.kind !== "struct" || !(isKnownType(type, "Tuple") || isKnownType(type, "ListLiteral"))) return undefined;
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
  return { kind: "element", type: elementOf(types, index), span, base: pack, index };
}
