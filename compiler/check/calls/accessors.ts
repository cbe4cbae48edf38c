import { invalidReferenceAccessor } from "../../messages/structs.ts";
import { notSubscriptable } from "../../messages/types.ts";
import { isItem } from "../../model/language-items.ts";
import { INTERIOR, origin, partsOf, UNTRACKED } from "../../model/origins.ts";
import { isRaw, TRUE } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { invalid, parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { isTrivial } from "../types/lifecycle.ts";
import { hasMethod } from "../types/methods.ts";
import { fieldTypeAt } from "../types/structs.ts";
import { asTerm } from "./as-term.ts";
import { buildCall, callWith, finishCall, methodSet, resultTypeOf } from "./calls.ts";
import { tryConvert } from "./conversions.ts";
import type { CallArgument, Value } from "./operand.ts";
import { isExpression } from "./operand.ts";
import { chooseLeniently } from "./overloads.ts";
import { originOf, withPlace } from "./place-origins.ts";

export interface Accessor {
  readonly kind: "item" | "attr";
  readonly base: Expression;
  readonly args: readonly CallArgument[];
  readonly span: Span;
}

/** An expression that reads through an accessor says so, so that a change to it can be written back. */
type Accessed = Expression & { readonly accessor?: Accessor };

export function accessorOf(expression: Accessed): Accessor | undefined {
  return expression.accessor;
}

export function withoutAccessor(expression: Accessed): Expression {
  return { ...expression, accessor: undefined } as Accessed;
}

export function readThrough(context: Context, accessor: Accessor): Expression {
  const value: Accessed = referenceThrough(context, accessor, false) ?? getThrough(context, accessor);
  return value.kind === "invalid" || value.kind === "parameter" ? value : ({ ...value, accessor } as Accessed);
}

export function getThrough(context: Context, { kind, base, args, span }: Accessor): Expression {
  if (base.type.kind === "invalid") return invalid(span);
  const set = methodSet(context, base, `__get${kind}__`, span);
  const choice = chooseLeniently(context, set, args);
  // A getter may take what is in the brackets as its parameters.
  const parameters = choice.kind === "match" ? undefined : asParameters(args);
  for (const name of parameters ? [`__get${kind}_param__`, set.name] : []) {
    const byParameters = { ...methodSet(context, base, name, span), parameters };
    const other = chooseLeniently(context, byParameters, []);
    if (other.kind === "match") return buildCall(context, byParameters, other, span);
  }
  return set.candidates.length > 0
    ? finishCall(context, set, choice, args, span)
    : fail(context, notSubscriptable(span, base.type, set.name));
}

function asParameters(args: readonly CallArgument[]): CallArgument[] | undefined {
  const parameters = args.flatMap(({ value, keyword }) => {
    const term = isExpression(value) ? asTerm(value) : undefined;
    return term && "key" in term && isExpression(value)
      ? { keyword, value: parameter(term, value.type, value.span) }
      : [];
  });
  return parameters.length === args.length && args.length > 0 ? parameters : undefined;
}

/**
 * The element itself, where `__refitem__` gives its address. Plain bits are better read and written whole, since then
 * no pointer is held while other code runs.
 */
export function referenceThrough(context: Context, accessor: Accessor, evenIfTrivial: boolean): Expression | undefined {
  const { session } = context;
  const { kind, args, span } = accessor;
  if (!hasMethod(context, accessor.base.type, `__ref${kind}__`)) return undefined;
  const hasGetter = hasMethod(context, accessor.base.type, `__get${kind}__`);
  if (hasGetter && context.isParameter) return undefined;
  const base = withPlace(context, accessor.base);
  const set = { ...methodSet(context, base, `__ref${kind}__`, span), givesPlace: true };
  const choice = chooseLeniently(context, set, args);
  if (choice.kind !== "match") return hasGetter ? undefined : finishCall(context, set, choice, args, span);
  const wrapper = resultTypeOf(context, choice);
  const pointerType = wrapper.kind === "struct" ? fieldTypeAt(session, wrapper, 0) : wrapper;
  const isReference = isItem(wrapper, "reference");
  if (!isReference && !isRaw(pointerType, "pointer")) return fail(context, invalidReferenceAccessor(span, set.name));
  const [type] = (isReference ? wrapper : pointerType).args;
  if (hasGetter && !evenIfTrivial && isTrivial(session, type)) return undefined;
  const call = buildCall(context, set, choice, span);
  const lies = origin(TRUE, partsOf(originOf(base) ?? UNTRACKED, INTERIOR));
  if (isReference)
    return {
      ...referenceThrough(context, { kind: "item", base: call, args: [], span }, true),
      origin: lies,
    } as Expression;
  const pointer: Expression =
    wrapper.kind === "struct" ? { kind: "field", type: pointerType, span, base: call, index: 0 } : call;
  return { kind: "dereference", type, span, pointer, mode: "live", origin: lies };
}

export function hasSetter(context: Context, { kind, base }: Pick<Accessor, "kind" | "base">): boolean {
  return hasMethod(context, base.type, `__set${kind}__`);
}

/** Where several setters could take the value, it is first converted to what the getter gives. */
export function setThrough(context: Context, accessor: Accessor, given: Value): Expression {
  const { kind, base, args, span } = accessor;
  const set = methodSet(context, base, `__set${kind}__`, span);
  const withValue = (value: Value): CallArgument[] => [...args, { value, position: "last" }];
  const choice = chooseLeniently(context, set, withValue(given));
  const getter =
    choice.kind === "ambiguous"
      ? chooseLeniently(context, methodSet(context, base, `__get${kind}__`, span), args)
      : undefined;
  const converted = getter?.kind === "match" ? tryConvert(context, given, resultTypeOf(context, getter)) : undefined;
  return converted
    ? callWith(context, set, withValue(converted), span)
    : finishCall(context, set, choice, withValue(given), span);
}

/**
 * What a library `Reference` refers to. Where the reference itself will not do, it stands for that, as if `[]`
 * followed.
 */
export function referent(context: Context, value: Expression): Expression | undefined {
  const { type, span } = value;
  return isItem(type, "reference") ? readThrough(context, { kind: "item", base: value, args: [], span }) : undefined;
}
