/** Subscripts and attributes that are really calls: `__getitem__`, `__refitem__`, `__getattr__` and their setters. */
import { describe } from "../model/describe.ts";
import { substitute } from "../model/substitute.ts";
import { isRaw } from "../model/term.ts";
import { type Expression, invalid } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { buildCall, callMethod, chooseLeniently, methodSet } from "./calls.ts";
import type { CallArgument } from "./operand.ts";
import { type Context, fail } from "./session.ts";
import { fieldTypeAt } from "./structs.ts";
import { hasMethod } from "./traits.ts";
import { fold, isTrivial } from "./types.ts";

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
  return (
    callMethod(context, base, getter, args, span) ??
    fail(context, "not-subscriptable", span, `'${describe(base.type)}' has no '${getter}', so it cannot be subscripted`)
  );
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
  const wrapper = fold(session, substitute(choice.candidate.signature.result, choice.bindings));
  const pointerType = wrapper.kind === "struct" ? fieldTypeAt(session, wrapper, 0) : wrapper;
  if (!isRaw(pointerType, "pointer"))
    return fail(context, "invalid-method", span, `'${set.name}' must return a pointer or a reference`);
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

export function setThrough(
  context: Context,
  { kind, base, args, span }: Access,
  value: CallArgument["value"],
): Expression {
  return callMethod(context, base, `__set${kind}__`, [...args, { value, position: "last" }], span) ?? invalid(span);
}
