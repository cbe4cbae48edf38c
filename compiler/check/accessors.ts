import { invalidReferenceAccessor } from "../messages/structs.ts";
import { notSubscriptable } from "../messages/types.ts";
import { isRaw } from "../model/term.ts";
import { type Expression, invalid } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { buildCall, callMethod, callWith, finishCall, methodSet, resultTypeOf } from "./calls.ts";
import { tryConvert } from "./conversions.ts";
import { isKnownType } from "./lookup.ts";
import type { CallArgument, Value } from "./operand.ts";
import { chooseLeniently } from "./overloads.ts";
import { type Context, fail } from "./session.ts";
import { fieldTypeAt } from "./structs.ts";
import { hasMethod } from "./traits.ts";
import { isTrivial } from "./types.ts";

export interface Access {
  readonly kind: "item" | "attr";
  readonly base: Expression;
  readonly args: readonly CallArgument[];
  readonly span: Span;
}

/** Which expressions read through an accessor, so that a mutation of one can be written back. */
const accesses = new WeakMap<Expression, Access>();

export function accessOf(expression: Expression): Access | undefined {
  return accesses.get(expression);
}

export function readThrough(context: Context, access: Access): Expression {
  const value = referenceThrough(context, access, false) ?? getThrough(context, access);
  if (value.kind !== "invalid") accesses.set(value, access);
  return value;
}

export function getThrough(context: Context, { kind, base, args, span }: Access): Expression {
  const getter = `__get${kind}__`;
  return callMethod(context, base, getter, args, span) ?? fail(context, notSubscriptable(span, base.type, getter));
}

/**
 * The element itself, with no copy. Plain bits are better read and written whole, since then no
 * pointer is held while other code runs and perhaps reallocates the container.
 */
export function referenceThrough(
  context: Context,
  { kind, base, args, span }: Access,
  evenIfTrivial: boolean,
): Expression | undefined {
  const { session } = context;
  if (!hasMethod(session, base.type, `__ref${kind}__`)) return undefined;
  const hasGetter = hasMethod(session, base.type, `__get${kind}__`);
  if (hasGetter && context.isParameter) return undefined;
  const set = methodSet(context, base, `__ref${kind}__`, span);
  const choice = chooseLeniently(context, set, args);
  if (choice.kind !== "match")
    return hasGetter ? undefined : (callMethod(context, base, set.name, args, span) ?? invalid(span));
  const wrapper = resultTypeOf(context, choice);
  const pointerType = wrapper.kind === "struct" ? fieldTypeAt(session, wrapper, 0) : wrapper;
  if (!isRaw(pointerType, "pointer")) return fail(context, invalidReferenceAccessor(span, set.name));
  const [type] = pointerType.args;
  if (hasGetter && !evenIfTrivial && isTrivial(session, type)) return undefined;
  const call = buildCall(context, set, choice, span);
  const pointer: Expression =
    wrapper.kind === "struct" ? { kind: "field", type: pointerType, span, base: call, index: 0 } : call;
  return { kind: "dereference", type, span, pointer, mode: "borrowed" };
}

export function hasSetter(context: Context, { kind, base }: Pick<Access, "kind" | "base">): boolean {
  return hasMethod(context.session, base.type, `__set${kind}__`);
}

/** Where several setters could take the value, it is first converted to what the getter gives. */
export function setThrough(context: Context, access: Access, given: Value): Expression {
  const { kind, base, args, span } = access;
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
  return isKnownType(type, "Reference")
    ? readThrough(context, { kind: "item", base: value, args: [], span })
    : undefined;
}
