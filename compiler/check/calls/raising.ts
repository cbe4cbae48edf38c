/** Sends errors to what catches them. */

import { unhandledError } from "../../messages/statements.ts";
import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import { NEVER_TYPE } from "../../model/term.ts";
import type { Expression, Raised } from "../../model/typed-tree.ts";
import { variableAt } from "../../model/typed-tree.ts";
import { makeVariable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { Context, ErrorSink } from "../session/context.ts";
import { report } from "../session/session.ts";
import { compareTerms } from "../types/compare.ts";
import { materializedType } from "../types/structs.ts";
import { buildCall, initializersOf } from "./calls.ts";
import { convert, tryConvert } from "./conversions.ts";
import type { Value } from "./operand.ts";
import { positional, typeOfValue } from "./operand.ts";
import { chooseLeniently } from "./overloads.ts";
import { release } from "./temporaries.ts";

/** At compile time an error stops the compilation, so parameter expressions may always raise. */
function sinkOf(context: Context, span: Span, callee: string | undefined): ErrorSink | undefined {
  if (context.isParameter || !context.body) return undefined;
  const { errors } = context.body;
  if (!errors) report(context.session, unhandledError(span, context.fn, callee));
  return errors;
}

/** What becomes of the errors of a call. */
export function raisedByCall(context: Context, type: Term, span: Span, callee: string): Raised | undefined {
  if (type === NEVER_TYPE) return undefined;
  const sink = sinkOf(context, span, callee);
  if (sink) sink.type ??= type;
  if (!sink?.type || compareTerms(context.session, type, sink.type) === "equal") return { type };
  const variable = makeVariable(context.fn, "temporary", "", span, type);
  return {
    type,
    conversion: { variable, converted: asError(context, release(variableAt(variable, span)), sink.type) },
  };
}

/** The value of a `raise`, as the type that is caught. Text alone makes an `Error`. */
export function raisedValue(context: Context, value: Value, span: Span): Expression {
  const sink = sinkOf(context, span, undefined);
  const given = typeOfValue(value);
  const isText = !given || isItem(given, "stringLiteral") || isItem(given, "string");
  const type =
    sink?.type ??
    (isText || !hasItem(context, "stopIteration")
      ? itemType(context, "error")
      : materializedType(context.session, given));
  if (sink) sink.type = type;
  return asError(context, value, type);
}

/** Where errors have types, any that the `Error` can be made of becomes one. */
function asError(context: Context, value: Value, type: Term): Expression {
  const converted = tryConvert(context, value, type);
  if (converted) return converted;
  const set = initializersOf(context, type, value.span);
  const erases = isItem(type, "error") && hasItem(context, "stopIteration");
  const choice = erases ? chooseLeniently(context, set, positional(value)) : undefined;
  return choice?.kind === "match"
    ? buildCall(context, set, choice, value.span)
    : convert(context, value, type, { kind: "raise" });
}
