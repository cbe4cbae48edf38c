/** The constants that the checker makes itself. They are values of the library's structs. */

import { stringValue } from "../../model/constant.ts";
import { fieldStatements } from "../../model/declarations.ts";
import type { TypeItem } from "../../model/language-items.ts";
import { isItem } from "../../model/language-items.ts";
import type { TermOf } from "../../model/term.ts";
import { constant, integerOf, NONE, NONE_TYPE, scalarConstant } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { itemType } from "../resolve/items.ts";
import type { InScope } from "../session/context.ts";

export function scalarLiteral(context: InScope, item: TypeItem, value: bigint | number, span: Span): Expression {
  const type = itemType(context, item);
  return parameter(scalarConstant(type, value), type, span);
}

export function stringLiteral(context: InScope, text: Uint8Array | string, span: Span): Expression {
  const type = itemType(context, "stringLiteral");
  return parameter(constant(type, stringValue(text)), type, span);
}

/** A library whose float literals are exact gives them a numerator and a denominator beside the nearest `f64`. */
export function floatLiteral(context: InScope, value: number, span: Span): Expression {
  const type = itemType(context, "floatLiteral") as TermOf<"struct">;
  const ratio = fieldStatements(type.head).length > 1 ? ratioOf(value).map((part) => [part]) : [];
  return parameter(constant(type, { literals: [[value], ...ratio] }), type, span);
}

/** Of the shortest decimal that gives the value, which is what was written. What is not finite has no denominator. */
function ratioOf(value: number): [numerator: bigint, denominator: bigint] {
  if (!Number.isFinite(value)) return [0n, 0n];
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const scale = Number(exponent) - fraction.length;
  const digits = BigInt(whole + fraction);
  return scale >= 0 ? [digits * 10n ** BigInt(scale), 1n] : [digits, 10n ** BigInt(-scale)];
}

export function noneLiteral(span: Span): Expression {
  return parameter(NONE, NONE_TYPE, span);
}

export function isNegativeLiteral(value: Expression): boolean {
  return value.kind === "parameter" && isItem(value.type, "intLiteral") && (integerOf(value.term) ?? 0n) < 0n;
}
