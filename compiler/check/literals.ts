/** Literals are values of the library's structs. */
import { stringValue } from "../model/constant.ts";
import {
  ANY_TYPE,
  constant,
  isMetatype,
  list,
  NONE,
  NONE_TYPE,
  scalarConstant,
  type Term,
  UNBOUND,
} from "../model/term.ts";
import { type Expression, invalid, parameter } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { callConstructor } from "./calls.ts";
import { type Conversion, type Leniency, planConversion } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { isKnownType, knownType, type WellKnownStruct } from "./lookup.ts";
import { positional, type Value } from "./operand.ts";
import { asType, completeType } from "./parameter-expressions.ts";
import type { Context, Session } from "./session.ts";

export function scalarLiteral(
  session: Session,
  struct: WellKnownStruct,
  value: bigint | number,
  span: Span,
): Expression {
  const type = knownType(session, struct);
  return parameter(scalarConstant(type, value), type, span);
}

export function stringLiteral(session: Session, text: Uint8Array | string, span: Span): Expression {
  const type = knownType(session, "StringLiteral");
  return parameter(constant(type, stringValue(text)), type, span);
}

export function noneLiteral(span: Span): Expression {
  return parameter(NONE, NONE_TYPE, span);
}

/** `(a, b)` and `[a, b]`. With types for items they are types themselves. */
export function checkCollection(context: Context, syntax: ast.ExpressionOf<"tuple" | "list">): Expression {
  const { span } = syntax;
  const struct = syntax.kind === "tuple" ? "Tuple" : "ListLiteral";
  const items = syntax.items.map((item) => checkExpression(context, item));
  if (items.some((item) => item.kind === "invalid")) return invalid(span);
  const types = items.flatMap((item) => asType(item) ?? []);
  if (types.length === items.length && items.some((item) => isMetatype(item.type))) {
    const complete = types.map((type, i) => completeType(context, type, items[i].span));
    return parameter(knownType(context.session, struct, [list(complete)]), ANY_TYPE, span);
  }
  const made = callConstructor(context, knownType(context.session, struct, [UNBOUND]), positional(...items), span);
  if (syntax.kind === "tuple") tupleItems.set(made, items);
  return made;
}

/** A tuple is checked before the type that is wanted of it is known, so its items are kept to be converted then. */
const tupleItems = new WeakMap<Value, readonly Expression[]>();

/** `(1, 2.5)`, written out, becomes any tuple that its items convert to. */
export function planTupleConversion(
  context: Context,
  value: Value,
  type: Term,
  leniency: Leniency,
): Conversion | undefined {
  const items = tupleItems.get(value);
  const wanted = items && isKnownType(type, "Tuple") ? type.args[0] : undefined;
  if (!items || wanted?.kind !== "list" || wanted.args.length !== items.length) return undefined;
  const plans = items.flatMap((item, i) => planConversion(context, item, wanted.args[i], leniency) ?? []);
  if (plans.length < items.length) return undefined;
  return {
    cost: plans.reduce((total, { cost }) => total + cost, 0),
    build: () => callConstructor(context, type, positional(...plans.map(({ build }) => build())), value.span),
  };
}

export function checkSlice(context: Context, { start, stop, step, span }: ast.ExpressionOf<"slice">): Expression {
  const bounds = [start, stop, step].map((bound) => (bound ? checkExpression(context, bound) : noneLiteral(span)));
  return callConstructor(context, knownType(context.session, "slice"), positional(...bounds), span);
}
