/**
 * Writes calls. The callee's own conventions decide, so a function can stand in for a type that only resembles
 * its own.
 */
import { libraryFunctions } from "../check/lookup.ts";
import type { Value } from "../ir/ir.ts";
import { instanceNotCallable, instanceTypeMismatch } from "../messages/instantiation.ts";
import { functionTerm, type Term, type TermOf } from "../model/term.ts";
import { type Abi, abiOf, irTypesOf, send } from "./abi.ts";
import { borrowConstant, writeConstant } from "./constants.ts";
import { ElaborationError } from "./failure.ts";
import { ensureBody, type Instance, instantiate } from "./instances.ts";
import { layoutOf } from "./layout.ts";
import { copyValue, destroyValue } from "./lifecycle.ts";
import type { Site } from "./site.ts";
import { type Located, newTemporary, readValues, type Storage, writeValues } from "./storage.ts";

export interface Passed extends Located {
  readonly mode: "read" | "mutate" | "take";
}

/** A constant is only materialized once it is known whether the callee will own it. */
export type Argument = Passed | { readonly mode: "constant"; readonly term: Term };

/** What a call that may raise leaves behind. */
export interface Raised {
  readonly failed: Value;
  readonly error: Value[];
}

/** `callee` is ground: a function, or a function value computed at compile time. */
export function callFunction(
  site: Site,
  callee: Term,
  args: readonly Argument[],
  target: Located | undefined,
): Raised | undefined {
  if (callee.kind === "constant") return callValue(site, borrowConstant(site, callee, callee.args[0]), args, target);
  if (callee.kind !== "function") throw new ElaborationError(instanceNotCallable(callee));
  const instance = instantiate(site.world, callee);
  return callWithAbi(site, instance.abi, args, target, (values) => {
    const captures = instance.captures.flatMap((capture) => send(site, capture, site.captured(capture)));
    return callInstance(site, instance, [...values, ...captures]);
  });
}

/** Calls one of the library's functions that have no result and that only the compiler uses. */
export function callLibrary(site: Site, location: string, name: string, args: readonly Argument[]): void {
  const [decl] = libraryFunctions(site.world.session, location, name);
  callFunction(site, functionTerm(decl, []), args, undefined);
}

/** A closure's environment goes first. */
export function callValue(
  site: Site,
  callee: Located,
  args: readonly Argument[],
  target: Located | undefined,
): Raised | undefined {
  const abi = abiOf(site.world, (callee.type as TermOf<"functionType">).head);
  const [code, ...environment] = readValues(site, callee);
  return callWithAbi(site, abi, args, target, (values) =>
    code.op === "function"
      ? site.builder.call(code.imm, [...environment, ...values])
      : site.builder.callIndirect(code, [...environment, ...values], abi.results),
  );
}

const LARGEST_INLINED = 1000;

/** Wrappers such as `Int.__add__` vanish here, so that no later phase spends time on them. */
export function callInstance({ world, builder }: Site, instance: Instance, values: Value[]): Value[] {
  const { fn } = instance;
  if (fn.inline === "always" && !fn.role && !instance.isInProgress) {
    ensureBody(world, instance);
    const [body, more] = fn.blocks;
    if (!more && body.terminator.kind === "return" && body.instructions.length <= LARGEST_INLINED)
      return builder.inline(body, values);
  }
  return builder.call(fn, values);
}

function callWithAbi(
  site: Site,
  abi: Abi,
  args: readonly Argument[],
  given: Located | undefined,
  call: (values: Value[]) => Value[],
): Raised | undefined {
  const { world } = site;
  const target = given ?? newTemporary(site, abi.result.type);
  const values = abi.result.byAddress ? send(site, abi.result, target.storage) : [];
  for (const [i, formal] of abi.args.entries()) values.push(...send(site, formal, prepare(site, formal, args[i])));
  const results = call(values);
  const status = abi.error && results.splice(0, 1 + irTypesOf(world, { type: abi.error, byAddress: false }).length);
  if (!abi.result.byAddress) writeValues(site, { type: abi.result.type, storage: target.storage }, results);
  for (const [i, arg] of args.entries())
    if (arg.mode === "take" && abi.args[i].convention === "borrowed") destroyValue(site, arg);
  return status && { failed: status[0], error: status.slice(1) };
}

function prepare(site: Site, formal: Abi["args"][number], arg: Argument): Storage {
  const { type } = formal;
  const { isDirect, isTrivial } = layoutOf(site.world, type);
  const needsOwn = formal.convention === "owned" && !(isDirect && isTrivial);
  if (arg.mode === "constant" && !needsOwn) return borrowConstant(site, arg.term, type).storage;
  if (arg.mode !== "constant") verifySameType(arg.type, type);
  if (arg.mode !== "constant" && (arg.mode === "take" || !needsOwn)) return arg.storage;
  const own = newTemporary(site, type);
  if (arg.mode === "constant") writeConstant(site, arg.term, own);
  else copyValue(site, own.storage, arg);
  return own.storage;
}

/** Two parameters that `check` could not prove equal must be so now. */
export function verifySameType(given: Term, wanted: Term): void {
  if (
    given.key === wanted.key ||
    (given.kind === "functionType" && wanted.kind === "functionType" && given.head.closure === wanted.head.closure)
  )
    return;
  throw new ElaborationError(instanceTypeMismatch(given, wanted));
}
