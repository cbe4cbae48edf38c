/**
 * Writes calls. The callee's own conventions decide, so a function can stand in for a type that only resembles
 * its own.
 */

import { runtimeFunction } from "../check/resolve/items.ts";
import { allParameters, signatureOf } from "../check/session/queries.ts";
import { compareTerms } from "../check/types/compare.ts";
import { isTrivial } from "../check/types/lifecycle.ts";
import { methodsOf } from "../check/types/methods.ts";
import { fieldTypes } from "../check/types/structs.ts";
import type { Value } from "../ir/ir.ts";
import { instanceNotCallable, instanceTypeMismatch } from "../messages/instantiation.ts";
import type { FunctionItem } from "../model/language-items.ts";
import { bind, functionTerm, isRaw, type Term, type TermOf } from "../model/term.ts";
import { type Abi, abiOf, returnedTypesOf, send } from "./abi.ts";
import { placesFor } from "./callers.ts";
import { borrowConstant, writeConstant } from "./constants.ts";
import { ElaborationError } from "./failure.ts";
import { ensureBody, type Instance, instantiate } from "./instances.ts";
import { layoutOf } from "./layout.ts";
import { copyValue, destroyValue } from "./lifecycle.ts";
import type { Site } from "./site.ts";
import {
  addressOf,
  copyBits,
  type Located,
  memoryAt,
  newSlot,
  newTemporary,
  readValues,
  type Storage,
  writeValues,
} from "./storage.ts";
import { borrow } from "./views.ts";
import type { World } from "./world.ts";

export interface Passed extends Located {
  readonly mode: "read" | "refer" | "mutate" | "take";
}

/** A constant is only materialized once it is known whether the callee will own it. */
export type CallInput = Passed | { readonly mode: "constant"; readonly term: Term };

/** What a call that may raise leaves behind. */
export interface Outcome {
  readonly failed: Value;
  readonly error: Located;
}

/** `callee` is ground: a function, or a function value computed at compile time. */
export function callFunction(
  site: Site,
  callee: Term,
  args: readonly CallInput[],
  target: Located | undefined,
): Outcome | undefined {
  if (callee.kind === "constant") return callValue(site, borrowConstant(site, callee, callee.args[0]), args, target);
  if (callee.kind === "invoker") return invoke(site, callee.args[0], callee.args.slice(1), args, target);
  if (callee.kind !== "function") throw new ElaborationError(instanceNotCallable(callee));
  const instance = instantiate(site.world, callee);
  return callWithAbi(site, instance.abi, args, target, (values) => {
    const captures = instance.captures.flatMap((capture) => send(site, capture, site.captured(capture)));
    return callInstance(site, instance, [...values, ...captures]);
  });
}

/** Calls the first argument, whose type is a function's own, a function pointer's, or a struct with `__call__`. */
function invoke(
  site: Site,
  type: Term,
  values: readonly Term[],
  args: readonly CallInput[],
  target: Located | undefined,
): Outcome | undefined {
  const { world } = site;
  const [self, ...rest] = args;
  if (isRaw(type, "closure")) return callFunction(site, bind(type.args[0], values), rest, target);
  if (type.kind === "functionType") return callValue(site, borrow(site, self, type), rest, target);
  const operators = methodsOf(world, type, "__call__").filter(
    ({ head }) => signatureOf(world.session, head).args.length === args.length,
  );
  if (operators.length !== 1) throw new ElaborationError(instanceNotCallable(type));
  return callFunction(site, bind(operators[0], values), args, target);
}

/** Calls a function that the library has for the compiler. A generic one is given its first argument's type. */
export function callRuntime(site: Site, item: FunctionItem, args: readonly [Passed, ...CallInput[]]): void {
  const { session } = site.world;
  const decl = runtimeFunction(session, item);
  callFunction(
    site,
    functionTerm(
      decl,
      allParameters(session, decl).map(() => args[0].type),
    ),
    args,
    undefined,
  );
}

/** A closure's environment goes first. */
export function callValue(
  site: Site,
  callee: Located,
  args: readonly CallInput[],
  target: Located | undefined,
): Outcome | undefined {
  const abi = abiOf(site.world, (callee.type as TermOf<"functionType">).head);
  const [code, ...environment] = readValues(site, callee).slice(0, 2);
  return callWithAbi(site, abi, args, target, (values) =>
    code.op === "function"
      ? site.builder.call(code.imm, [...environment, ...values])
      : site.builder.callIndirect(code, [...environment, ...values], abi.results),
  );
}

const LARGEST_INLINED = 1000;

/** Wrappers such as `Int.__add__` vanish here, so that no later phase spends time on them. */
export function callInstance(site: Site, instance: Instance, given: Value[]): Value[] {
  const { world, builder } = site;
  if (instance.seesCaller && !instance.isInProgress) ensureBody(world, instance);
  const { placed } = instance;
  const [fn, values] = placed ? [placed.fn, [...given, ...placesFor(site, placed)]] : [instance.fn, given];
  if (fn.inline === "always" && !fn.role && !instance.isInProgress) {
    const [body, more] = fn.blocks;
    if (!more && body.terminator.kind === "return" && body.instructions.length <= LARGEST_INLINED)
      return builder.inline(body, values);
  }
  return builder.call(fn, values);
}

function callWithAbi(
  site: Site,
  abi: Abi,
  args: readonly CallInput[],
  given: Located | undefined,
  call: (values: Value[]) => Value[],
): Outcome | undefined {
  const { world } = site;
  // A method that gives a place may stand in for one that gives a value.
  const copiesResult = abi.givesPlace && given !== undefined && !isRaw(given.type, "pointer");
  const target = given && !copiesResult ? given : newTemporary(site, abi.result.type);
  const values = abi.result.byAddress ? send(site, abi.result, target.storage) : [];
  for (const [i, formal] of abi.args.entries()) values.push(...send(site, formal, prepare(site, formal, args[i])));
  const error = abi.error && newTemporary(site, abi.error.type);
  if (error && abi.error?.byAddress) values.push(addressOf(site, error));
  const results = call(values);
  const [failed, ...errorValues] = abi.error ? results.splice(0, 1 + returnedTypesOf(world, abi.error).length) : [];
  if (error && !abi.error?.byAddress) writeValues(site, error, errorValues);
  if (!abi.result.byAddress) writeValues(site, { type: abi.result.type, storage: target.storage }, results);
  if (copiesResult) copyUnless(site, failed, given, { type: given.type, storage: memoryAt(results[0]) });
  for (const [i, arg] of args.entries())
    if (arg.mode === "take" && abi.args[i].convention !== "own") destroyValue(site, arg);
  return error && { failed, error };
}

function copyUnless(site: Site, failed: Value | undefined, target: Located, source: Located): void {
  if (!failed) {
    copyValue(site, target.storage, source);
    return;
  }
  const { builder, world } = site;
  const slot = target.storage.kind === "memory" ? target.storage : newSlot(site, layoutOf(world, target.type));
  const [skipped, copying] = builder.branch(failed);
  const join = builder.newBlock();
  builder.current = copying;
  copyValue(site, slot, source);
  builder.jump(join);
  builder.current = skipped;
  builder.jump(join);
  builder.current = join;
  if (slot !== target.storage) copyBits(site, target.storage, { type: target.type, storage: slot });
}

function prepare(site: Site, formal: Abi["args"][number], arg: CallInput): Storage {
  const { type } = formal;
  const { isDirect, isTrivial } = layoutOf(site.world, type);
  const needsOwn = formal.convention === "own" && !(isDirect && isTrivial);
  if (arg.mode === "constant" && !needsOwn) return borrowConstant(site, arg.term, type).storage;
  if (arg.mode !== "constant") verifySameType(site.world, arg.type, type);
  if (arg.mode !== "constant" && (arg.mode === "take" || !needsOwn)) return arg.storage;
  const own = newTemporary(site, type);
  if (arg.mode === "constant") writeConstant(site, arg.term, own);
  else copyValue(site, own.storage, arg);
  return own.storage;
}

/** Two parameters that `check` could not prove equal must be so now, though one may be more mutable. */
export function verifySameType(world: World, given: Term, wanted: Term): void {
  if (!isSameAtRunTime(world, given, wanted)) throw new ElaborationError(instanceTypeMismatch(given, wanted));
}

function isSameAtRunTime(world: World, a: Term, b: Term): boolean {
  if (a.key === b.key) return true;
  if (a.kind === "functionType" && b.kind === "functionType") return a.head.closure === b.head.closure;
  // Each library spells the size and the element type of a raw vector with its own `Int` and `DType`.
  if (isRaw(a, "simd") && isRaw(b, "simd"))
    return layoutOf(world, a).leaves?.[0].type === layoutOf(world, b).leaves?.[0].type;
  if (isRaw(a, "pointer") && isRaw(b, "pointer")) return isSameAtRunTime(world, a.args[0], b.args[0]);
  // A raw value is the same as a struct that only wraps it.
  const [raw, wrapper] = a.kind === "raw" ? [a, b] : [b, a];
  if (raw.kind === "raw" && wrapper.kind === "struct" && isTrivial(world.session, wrapper)) {
    const fields = fieldTypes(world.session, wrapper);
    return fields.length === 1 && isSameAtRunTime(world, raw, fields[0]);
  }
  return compareTerms(world.session, a, b, "ignored") === "equal";
}
