/**
 * Later Mojo puts a literal's value in its type, as in `IntLiteral[7]`. Here that is the library's `_Literal[T, value]`,
 * which only signatures hold: a literal converts to it, and an expression of that type is the literal again.
 */
import { isItem } from "../../model/language-items.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { UNBOUND } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { compareTerms } from "../types/compare.ts";
import { fold } from "../types/fold.ts";
import { asTerm } from "./as-term.ts";
import type { Conversion, Leniency } from "./conversions.ts";
import { planConversion } from "./conversions.ts";
import type { Value } from "./operand.ts";

export function isNumberLiteral(type: Term): boolean {
  return isItem(type, "intLiteral") || isItem(type, "floatLiteral");
}

/** The type of literals like this one whose value is still to be given, if the dialect has such types. */
export function openLiteralType(context: Context, type: Term): TermOf<"struct"> | undefined {
  const isLiteral = isNumberLiteral(type) || isItem(type, "stringLiteral");
  return isLiteral && hasItem(context, "valuedLiteral")
    ? (itemType(context, "valuedLiteral", [type, UNBOUND]) as TermOf<"struct">)
    : undefined;
}

/** What `type_of` gives. */
export function exactTypeOf(context: Context, value: Expression): Term {
  const term = openLiteralType(context, value.type) && asTerm(value);
  return term && "key" in term
    ? itemType(context, "valuedLiteral", [value.type, fold(context.session, term)])
    : value.type;
}

/** A call that needs run-time values stays a call. */
export function asPlainLiteral(value: Expression): Expression {
  if (!isItem(value.type, "valuedLiteral") || (value.kind === "call" && !("key" in asTerm(value)))) return value;
  return parameter(value.type.args[1], value.type.args[0], value.span);
}

/** What the value would put in such a type, and what that costs. */
export function literalFor(
  context: Context,
  value: Value,
  { args: [literalType] }: Term,
  leniency: Leniency,
): { term: Term; cost: number } | undefined {
  const plan = value.kind === "pending" ? undefined : planConversion(context, value, literalType, leniency);
  const term = plan && asTerm(plan.build());
  return term && "key" in term ? { term: fold(context.session, term), cost: plan.cost } : undefined;
}

export function planValuedLiteral(
  context: Context,
  value: Value,
  type: Term,
  leniency: Leniency,
): Conversion | undefined {
  const literal = literalFor(context, value, type, leniency);
  const equality = literal && compareTerms(context.session, literal.term, type.args[1]);
  if (!literal || equality === "different" || (equality === "unknown" && !leniency.rebinds)) return undefined;
  return { cost: literal.cost, build: () => ({ kind: "aggregate", type, span: value.span, fields: [] }) };
}
