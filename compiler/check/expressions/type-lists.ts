/** The members of a list of types, which no struct could declare, as they need the list itself. */

import { isItem } from "../../model/language-items.ts";
import { hiddenParameter, plainSignature } from "../../model/signatures.ts";
import { functionType } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { ANY_TYPE, conforms, I1, isMetatype, operation, reference, reflection } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import type { Builtin, Operand } from "../calls/operand.ts";
import { positional } from "../calls/operand.ts";
import { bindAliasParameters } from "../calls/type-parameters.ts";
import { itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { parameterContext } from "../session/context.ts";
import { fold } from "../types/fold.ts";
import { conditionOf } from "./conditions.ts";
import { checkExpression, checkOperand } from "./expressions.ts";
import { boolOf } from "./intrinsics.ts";
import { checkType } from "./parameter-expressions.ts";

/** A list, with the type that says which bound its items meet. */
type TypeList = Extract<Expression, { kind: "parameter" }>;
/** `operand` is what stands in the brackets, or else in the parentheses. */
type Query = (context: Context, types: TypeList, operand: ast.Expression | undefined) => Expression | undefined;

const quantifier =
  (question: "all" | "any"): Query =>
  (context, types, predicate) => {
    const each = predicate && forEach(context, types, predicate, (value) => conditionOf(context, value));
    return each && boolOf(context, reflection(question, [types.term, each.mapping]), types.span);
  };

const QUERIES: ReadonlyMap<string, Query> = new Map<string, Query>(
  Object.entries({
    all_conforms_to: (context, { term, span }, bound) =>
      bound && boolOf(context, conforms(term, checkType(context, bound)), span),
    contains(context, { term, span }, type) {
      const head = { name: "kindling.contains_type", attributeNames: ["types", "type"] };
      return type && boolOf(context, operation(head, [I1, term, checkType(context, type)]), span);
    },
    all: quantifier("all"),
    all_satisfies: quantifier("all"),
    any: quantifier("any"),
    any_satisfies: quantifier("any"),
    map(context, types, alias) {
      const each = alias && forEach(context, types, alias, (value) => value);
      return (
        each && listOf(context, reflection("mapped", [types.term, each.mapping, each.type]), each.type, types.span)
      );
    },
    reverse: (context, { term, type, span }) => listOf(context, reflection("reversed", [term]), type.args[0], span),
    _concat: (context, { term, span }, other) =>
      other &&
      listOf(context, reflection("joined", [term, toTerm(context, checkExpression(context, other))]), ANY_TYPE, span),
  } satisfies Record<string, Query>),
);

export function typeListQuery(value: Expression, { text: name }: ast.Identifier, span: Span): Operand | undefined {
  if (value.kind !== "parameter" || !isItem(value.type, "variadicList") || !isMetatype(value.type.args[0]))
    return undefined;
  if (name === "values") return value;
  return QUERIES.has(name) ? { kind: "builtin", name, span, subject: value } : undefined;
}

export function askTypeList(
  context: Context,
  { name, parameters = [] }: Builtin,
  types: TypeList,
  args: readonly ast.Expression[],
  span: Span,
): Expression | undefined {
  const [operand, further] = [...parameters.map(({ value }) => value), ...args];
  return further ? undefined : QUERIES.get(name)?.(parameterContext(context), { ...types, span }, operand);
}

function listOf(context: Context, types: Term, bound: Term, span: Span): Expression {
  return parameter(fold(context.session, types), itemType(context, "variadicList", [bound]), span);
}

/** Applies a parametric alias to any one item. A function type holds the outcome, as that binds its own parameter. */
function forEach(
  context: Context,
  types: TypeList,
  syntax: ast.Expression,
  finish: (value: Expression) => Expression,
): { mapping: Term; type: Term } | undefined {
  const { span } = syntax;
  const alias = checkOperand(context, syntax);
  if (alias.kind !== "alias") return undefined;
  const item = hiddenParameter("T", span, types.type.args[0]);
  const given = positional(parameter(reference(item), item.type, span));
  const value = finish(bindAliasParameters(context, alias, given, span));
  return { mapping: functionType({ ...plainSignature(toTerm(context, value)), parameters: [item] }), type: value.type };
}
