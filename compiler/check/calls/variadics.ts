/** Gathers the values for a variadic argument into its list, pack or dictionary. */

import type { Mismatch } from "../../messages/forms.ts";
import { spreadAmongArguments, wrongPackLength } from "../../messages/mismatches.ts";
import { isItem } from "../../model/language-items.ts";
import type { Argument, Convention } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import { isInvalid } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { evaluate, isPlace, sequence, variableAt } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fold } from "../types/fold.ts";
import { can } from "../types/lifecycle.ts";
import { fieldTypeAt } from "../types/structs.ts";
import { callConstructor, callWith, methodSet } from "./calls.ts";
import { stringLiteral } from "./constants.ts";
import type { Conversion } from "./conversions.ts";
import { elementsReached, mayChange } from "./interference.ts";
import type { CallArgument, Value } from "./operand.ts";
import { positional } from "./operand.ts";
import { ownedPlace } from "./place-origins.ts";
import { mutableArgument } from "./places.ts";
import { explicitCopy, hold, release } from "./temporaries.ts";

export function planVariadic(
  context: Context,
  formal: Argument,
  type: Term,
  args: readonly CallArgument[],
  planItem: (value: Value, wanted: Term) => Conversion | Mismatch,
  span: Span,
): Conversion | Mismatch {
  const element = fold(context.session, type.args[0] ?? type);
  const itemTypes =
    formal.variadic === "pack" ? (element.kind === "list" ? element.args : undefined) : args.map(() => element);
  if (itemTypes?.length !== args.length && !isInvalid(type)) return wrongPackLength(span, element);
  const plans: Conversion[] = [];
  for (const [i, { value, position }] of args.entries()) {
    if (position === "spread" || position === "keywords") return spreadAmongArguments(value.span);
    const plan = planItem(value, itemTypes?.[i] ?? element);
    if ("reason" in plan) return plan;
    plans.push(plan);
  }
  const build = (): Expression => {
    const values = plans.map((plan) => plan.build());
    if (formal.variadic === "keywords") return gatherKeywords(context, type, args, values, span);
    return (formal.variadic === "pack" ? gatherPack : gatherList)(context, type, values, formal.convention, span);
  };
  return { cost: plans.reduce((sum, plan) => sum + plan.cost, 0), build };
}

function view(type: Term, values: readonly Expression[], convention: Convention, span: Span): Expression {
  return { kind: "view", type, span, items: values.map((value) => ({ value, convention })) };
}

/** Copies each element whose container a later item may change. */
function outOfReachOfLater(context: Context, values: readonly Expression[]): Expression[] {
  return values.map((value, i) => {
    const elements = i < values.length - 1 && isPlace(value) ? elementsReached(value) : [];
    const isAtRisk = elements.length > 0 && values.slice(i + 1).some((later) => mayChange(context, later, elements));
    return isAtRisk && can(context, value.type, "copy") ? explicitCopy(value) : value;
  });
}

function gatherList(
  context: Context,
  type: Term,
  values: readonly Expression[],
  convention: Convention,
  span: Span,
): Expression {
  if (isItem(type, "variadicOwned")) return view(type, values, "own", span);
  if (!isItem(type, "variadicPlaces")) return view(type, outOfReachOfLater(context, values), "read", span);
  const places = values.map((value) =>
    convention === "own" ? ownedPlace(context, value) : mutableArgument(context, value, false),
  );
  return view(type, places, "mutate", span);
}

/** `type` is a raw pack, or a struct whose one field is that or a pack of references. */
export function gatherPack(
  context: Context,
  type: Term,
  values: readonly Expression[],
  convention: Convention,
  span: Span,
): Expression {
  if (type.kind === "struct") {
    const pack = gatherPack(context, fieldTypeAt(context.session, type, 0), values, convention, span);
    return { kind: "aggregate", type, span, fields: [pack] };
  }
  if (convention === "own") return { kind: "aggregate", type, span, fields: values };
  if (convention !== "mutate") return view(type, outOfReachOfLater(context, values), "read", span);
  const places = values.map((value) => mutableArgument(context, value, false));
  return view(type, places, "mutate", span);
}

function gatherKeywords(
  context: Context,
  type: Term,
  args: readonly CallArgument[],
  values: readonly Expression[],
  span: Span,
): Expression {
  const names = args.map(({ keyword }) => stringLiteral(context, keyword?.text ?? "", keyword?.span ?? span));
  if (isItem(type, "keywordArguments")) {
    const lists = [
      view(itemType(context, "variadicList", [itemType(context, "stringLiteral")]), names, "read", span),
      view(itemType(context, "variadicList", [type.args[0]]), values, "read", span),
    ];
    return { kind: "aggregate", type, span, fields: lists };
  }
  const statements: Statement[] = [];
  const dict = variableAt(hold(context, callConstructor(context, type, [], span), statements), span);
  for (const [i, value] of values.entries())
    statements.push(
      evaluate(callWith(context, methodSet(context, dict, "__setitem__", span), positional(names[i], value), span)),
    );
  return sequence(statements, release(dict));
}
