/** The members of a list of types or values, which no struct could declare, as they need the list itself. */

import { isItem } from "../../model/language-items.ts";
import { hiddenParameter, plainSignature } from "../../model/signatures.ts";
import { functionType } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import {
  ANY_TYPE,
  conforms,
  I1,
  isMetatype,
  list,
  operation,
  reference,
  reflection,
  scalarConstant,
  traitSet,
} from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { convert, materialize } from "../calls/conversions.ts";
import type { Builtin, Operand } from "../calls/operand.ts";
import { positional } from "../calls/operand.ts";
import { bindAliasParameters } from "../calls/type-parameters.ts";
import { itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { parameterContext } from "../session/context.ts";
import { boundsOf } from "../types/conformance.ts";
import { fold } from "../types/fold.ts";
import { conditionOf } from "./conditions.ts";
import { checkExpression, checkOperand } from "./expressions.ts";
import { boolOf } from "./intrinsics.ts";
import { checkParameter, checkType } from "./parameter-expressions.ts";

/** A list, with the type that says which bound its items meet. */
type List = Extract<Expression, { kind: "parameter" }>;
/** `args` are what stands in the brackets, or else in the parentheses. Undefined if they do not fit. */
type Query = (context: Context, items: List, args: readonly ast.Argument[]) => Expression | undefined;
type Maker = (context: Context, args: readonly ast.Argument[], span: Span) => Expression | undefined;

/** Makes a query of one operand. */
const unary =
  (ask: (context: Context, items: List, operand: ast.Expression) => Expression | undefined): Query =>
  (context, items, args) =>
    args.length === 1 ? ask(context, items, args[0].value) : undefined;

const quantifier = (question: "all" | "any"): Query =>
  unary((context, items, predicate) => {
    const each = forEach(context, predicate, [items.type.args[0]], (value) => conditionOf(context, value));
    return each && boolOf(context, reflection(question, [items.term, each.mapping]), items.span);
  });

const MAP = unary((context, { term, type, span }, alias) => {
  const each = forEach(context, alias, [type.args[0]], (value) => materialize(context, value));
  return each && listOf(context, reflection("mapped", [term, each.mapping, each.type]), each.type, span);
});

const reducer =
  (takesIndex: boolean): Query =>
  (context, { term, type, span }, args) => {
    if (args.length !== 2) return undefined;
    const initial = materialize(context, checkExpression(context, args[0].value));
    const taken = [initial.type, type.args[0], ...(takesIndex ? [itemType(context, "int")] : [])];
    const each = forEach(context, args[1].value, taken, (value) => convert(context, value, initial.type));
    const result = each && reflection("reduced", [term, each.mapping, toTerm(context, initial)]);
    return result && parameter(fold(context.session, result), initial.type, span);
  };

const QUERIES: ReadonlyMap<string, Query> = new Map<string, Query>(
  Object.entries({
    all_conforms_to: unary((context, { term, span }, bound) =>
      boolOf(context, conforms(term, checkType(context, bound)), span),
    ),
    contains: unary(
      (
        context,
        {
          term,
          type: {
            args: [bound],
          },
          span,
        },
        sought,
      ) => {
        const head = { name: "kindling.contains_type", attributeNames: ["types", "type"] };
        const item = isMetatype(bound) ? checkType(context, sought) : checkParameter(context, sought, bound);
        return boolOf(context, operation(head, [I1, term, item]), span);
      },
    ),
    all: quantifier("all"),
    all_satisfies: quantifier("all"),
    any: quantifier("any"),
    any_satisfies: quantifier("any"),
    map: MAP,
    map_to_type: MAP,
    map_to_values: MAP,
    filter_idx: unary(
      (
        context,
        {
          term,
          type: {
            args: [bound],
          },
          span,
        },
        predicate,
      ) => {
        const each = forEach(context, predicate, [bound, itemType(context, "int")], (value) =>
          conditionOf(context, value),
        );
        return each && listOf(context, reflection("filtered", [term, each.mapping]), bound, span);
      },
    ),
    reduce: reducer(false),
    reduce_idx: reducer(true),
    slice(context, { term, type, span }, args) {
      const int = itemType(context, "int");
      const limits = [scalarConstant(int, 0n), scalarConstant(int, 2n ** 31n)];
      for (const [i, { keyword, value }] of args.entries()) {
        const position = keyword ? ["start", "end"].indexOf(keyword.text) : i;
        if (!limits[position]) return undefined;
        limits[position] = checkParameter(context, value, int);
      }
      return listOf(context, reflection("sliced", [term, ...limits]), type.args[0], span);
    },
    reverse: (context, { term, type, span }, args) =>
      args.length > 0 ? undefined : listOf(context, reflection("reversed", [term]), type.args[0], span),
    _concat: unary((context, { term, span }, other) =>
      listOf(context, reflection("joined", [term, toTerm(context, checkExpression(context, other))]), ANY_TYPE, span),
    ),
  } satisfies Record<string, Query>),
);

/** The others are methods, which need a call. */
const WITHOUT_CALL: readonly string[] = ["reduce", "reduce_idx", "slice"];

/** The members of `TypeList` and `ParameterList`. */
const MAKERS: ReadonlyMap<string, Maker> = new Map<string, Maker>(
  Object.entries({
    of(context, args, span) {
      const bound = args[0]?.keyword?.text === "Trait" ? checkType(context, args[0].value) : undefined;
      const written = args.slice(bound ? 1 : 0);
      if (written.some(({ keyword }) => keyword) || (!bound && written.length === 0)) return undefined;
      const first = bound ?? materialize(context, checkExpression(context, written[0].value)).type;
      const type = bound ?? (isMetatype(first) ? itemType(context, "anyType") : first);
      const items = list(written.map(({ value }) => checkParameter(context, value, type)));
      return listOf(context, items, bound ?? boundOfItems(context, items, type), span);
    },
    empty_of: (context, args, span) =>
      args.length === 1 ? listOf(context, list([]), checkType(context, args[0].value), span) : undefined,
    splat(context, args, span) {
      if (args.length !== 2) return undefined;
      const item = materialize(context, checkExpression(context, args[1].value));
      const term = toTerm(context, item);
      const parameters = [hiddenParameter("i", span, itemType(context, "int"))];
      const mapping = functionType({ ...plainSignature(term), parameters });
      const type = boundOfItems(context, list([term]), item.type);
      return listOf(context, reflection("mapped", [indices(context, args[0].value), mapping, type]), type, span);
    },
    tabulate: (context, [count, ...alias], span) =>
      count && MAP(context, listOf(context, indices(context, count.value), itemType(context, "int"), span), alias),
  } satisfies Record<string, Maker>),
);

export function isListMaker(name: string): boolean {
  return name === "TypeList" || name === "ParameterList";
}

export function typeListQuery(value: Expression, { text: name }: ast.Identifier, span: Span): Operand | undefined {
  if (value.kind !== "parameter" || !isItem(value.type, "variadicList")) return undefined;
  if (name === "values") return value;
  return QUERIES.has(name) ? { kind: "builtin", name, span, subject: value } : undefined;
}

/** What a member gives once it has its brackets, if it needs no call. */
export function subscriptList(context: Context, builtin: Builtin): Expression | undefined {
  const { name, member, subject, parameters = [], span } = builtin;
  if (subject && WITHOUT_CALL.includes(name)) return askTypeList(context, builtin, subject, [], span);
  return member && isListMaker(name)
    ? MAKERS.get(member.text)?.(parameterContext(context), parameters, span)
    : undefined;
}

export function askTypeList(
  context: Context,
  { name, parameters = [] }: Builtin,
  items: List,
  args: readonly ast.Argument[],
  span: Span,
): Expression | undefined {
  return QUERIES.get(name)?.(parameterContext(context), { ...items, span }, [...parameters, ...args]);
}

function listOf(context: Context, items: Term, bound: Term, span: Span): List {
  const type = itemType(context, "variadicList", [bound]);
  return { kind: "parameter", type, span, term: fold(context.session, items) };
}

/** Types that are listed without a bound have the traits that they share. */
function boundOfItems(context: Context, items: Term, type: Term): Term {
  return isMetatype(type) ? traitSet([itemType(context, "anyType"), ...boundsOf(context, items)]) : type;
}

function indices(context: Context, count: ast.Expression): Term {
  return reflection("indices", [checkParameter(context, count, itemType(context, "int"))]);
}

/** Applies a parametric alias to any values of some types. A function type holds the outcome, as that binds them. */
function forEach(
  context: Context,
  syntax: ast.Expression,
  types: readonly Term[],
  finish: (value: Expression) => Expression,
): { mapping: Term; type: Term } | undefined {
  const { span } = syntax;
  const alias = checkOperand(context, syntax);
  if (alias.kind !== "alias") return undefined;
  const parameters = types.map((type) => hiddenParameter("T", span, type));
  const given = positional(...parameters.map((item) => parameter(reference(item), item.type, span)));
  const value = finish(bindAliasParameters(context, alias, given, span));
  return { mapping: functionType({ ...plainSignature(toTerm(context, value)), parameters }), type: value.type };
}
