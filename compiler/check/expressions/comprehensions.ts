/** A comprehension is a loop that adds to an empty collection of the expected type. */

import { literalWithoutType } from "../../messages/patterns.ts";
import type { Term } from "../../model/term.ts";
import { isInvalid, NONE_TYPE } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { evaluate, invalid, sequence, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import { makeVariable } from "../../model/variables.ts";
import type * as ast from "../../syntax/ast.ts";
import { callConstructor, callMethod, callWith, methodSet } from "../calls/calls.ts";
import type { FunctionSet, Value } from "../calls/operand.ts";
import { positional, typeOfValue } from "../calls/operand.ts";
import { chooseLeniently } from "../calls/overloads.ts";
import { release } from "../calls/temporaries.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { checkCondition } from "./conditions.ts";
import { checkExpression, checkValue } from "./expressions.ts";
import { checkIteration } from "./iteration.ts";
import { withExpectedTypeNamed } from "./leading-dots.ts";
import { collectionType, naturalTypeOf } from "./literals.ts";

const ADDERS = { list: "append", set: "add", dict: "__setitem__" } as const;

export function checkComprehension(outer: Context, syntax: ast.ExpressionOf<"comprehension">): Value {
  const { collection, span } = syntax;
  let context = outer;
  let soleIterator: Expression | undefined;
  const layers = syntax.clauses.map((clause): ((body: Statement[]) => Statement[]) => {
    if (clause.kind === "if") {
      const condition = checkCondition(context, clause.condition);
      return (body) => [
        { kind: "if", span: clause.span, isParameter: false, branches: [{ condition, body }], otherwise: [] },
      ];
    }
    const { inner, iterator, assemble } = checkIteration(context, clause.target, clause.iterable, span);
    context = inner;
    if (syntax.clauses.length === 1) soleIterator = iterator;
    return (body) => assemble(body, []);
  });
  const items = [...(syntax.key ? [syntax.key] : []), syntax.value].map((item) => checkValue(context, item));
  if (items.some((item) => isInvalid(typeOfValue(item) ?? NONE_TYPE))) return invalid(span);

  const adderOf = (result: Expression): FunctionSet => methodSet(context, result, ADDERS[collection], span);
  const resultOf = (type: Term): Variable => makeVariable(outer.fn, "temporary", "", span, type);
  const build = (type: Term): Expression => {
    if (outer.isParameter) return callAtCompileTime(outer, syntax, type);
    const variable = resultOf(type);
    const result = variableAt(variable, span);
    const innermost = [evaluate(callWith(context, adderOf(result), positional(...items), span))];
    const start: Statement = { kind: "declare", span, variable, value: callConstructor(outer, type, [], span) };
    // The items may point into what the outermost loop goes over, so that is made before their collection.
    const outermost = layers.reduceRight((body, layer) => layer(body), innermost);
    return sequence(outermost.toSpliced(-1, 0, start, ...reservation(outer, result, soleIterator)), release(result));
  };
  const naturalType = collectionType(
    outer,
    collection,
    items.map((item) => naturalTypeOf(context, [item])),
  );
  return {
    kind: "pending",
    span,
    naturalType,
    natural: () => (naturalType ? build(naturalType) : fail(outer, literalWithoutType(span, undefined))),
    plan(type) {
      const choice = chooseLeniently(context, adderOf(variableAt(resultOf(type), span)), positional(...items));
      return choice.kind === "match" ? { cost: Number(type !== naturalType), build: () => build(type) } : undefined;
    },
  };
}

/** Lets a list make room for an item a turn. Only the library's iterators are trusted to say how many are left. */
function reservation(context: Context, result: Expression, iterator: Expression | undefined): Statement[] {
  const isLibrarys = ({ type }: Expression): boolean => type.kind === "struct" && type.head.span.file.isLibrary;
  if (!iterator || !isLibrarys(iterator) || !isLibrarys(result)) return [];
  const call = callMethod(context, result, "_reserve_for", positional(iterator), result.span);
  return call ? [evaluate(call)] : [];
}

/** A term has no loops, so the comprehension becomes the body of a function that the compiler runs. */
function callAtCompileTime(outer: Context, value: ast.Expression, type: Term): Expression {
  const { span } = value;
  const [context, result] = withExpectedTypeNamed(outer, type, span);
  const effects = { raises: true, capturing: false, escaping: false, thin: false };
  const lists = { parameters: [], resultParameters: [], args: [], constraints: [] };
  const syntax: ast.StatementOf<"function"> = {
    kind: "function",
    span,
    name: { text: "<comprehension>", span },
    decorators: [],
    signature: { keyword: "def", ...effects, ...lists, result, argsEnd: span },
    body: [{ kind: "return", span, value }],
    hasSyntaxError: false,
  };
  return checkExpression(context, { kind: "call", span, callee: { kind: "lambda", span, function: syntax }, args: [] });
}
