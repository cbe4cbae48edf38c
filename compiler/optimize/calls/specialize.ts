/** Passes that use knowledge of all of a function's calls. They leave alone the functions that have unknown callers. */

import type { IrFunction, Value, ValueOf } from "../../ir/ir.ts";
import { referencesOf } from "../../ir/references.ts";
import { type Body, bodyIn, componentsOf, type Draft, Stage, workingCopy } from "../draft.ts";
import { Replacements } from "../edit/rewrite.ts";
import { isAllocator } from "../effects.ts";
import { rootOf } from "../memory/address.ts";
import { reshape } from "../pipeline.ts";
import { type CallSite, inlineCalls } from "./inline.ts";
import { INLINED_FRAME_LIMIT, prepare } from "./prepare.ts";
import { inlineRecursion } from "./recursion.ts";

/** In instructions. Larger functions take the engine too long to optimize. */
const MERGED_SIZE_LIMIT = 2000;

type Call = ValueOf<"call">;

export function isInternal(draft: Draft, fn: IrFunction): boolean {
  return !draft.entries.has(fn) && !isAllocator(fn);
}

interface Merged {
  readonly body: Body;
  /** For each callee that was considered, whether it had no other call. */
  readonly wasSole: ReadonlyMap<IrFunction, boolean>;
  readonly absorbed: ReadonlySet<IrFunction>;
}

const merging = new Stage<Merged>();

/** Inlines a function into its only caller, where that saves calls in a loop or can take a slot out of memory. */
export function inlineSingleCalls(draft: Draft): void {
  const callCounts = new Map<IrFunction, number>();
  for (const body of draft.bodies.values())
    for (const { imm } of referencesOf(body).calls) callCounts.set(imm, (callCounts.get(imm) ?? 0) + 1);
  const absorbed = new Set<IrFunction>();
  const isSole = (callee: IrFunction): boolean =>
    callCounts.get(callee) === 1 && isInternal(draft, callee) && callee.inline !== "never" && !absorbed.has(callee);
  for (const fn of componentsOf(draft)
    .reverse()
    .flatMap(({ functions }) => functions)) {
    const body = bodyIn(draft, fn);
    if (absorbed.has(fn) || !referencesOf(body).callees.some(isSole)) continue;
    const merged = merging.of(
      body,
      ({ wasSole }) => [...wasSole].every(([callee, was]) => isSole(callee) === was),
      () => merge(fn, body, isSole),
    );
    draft.bodies.set(fn, merged.body);
    for (const callee of merged.absorbed) absorbed.add(callee);
  }
}

function merge(fn: IrFunction, body: Body, isSole: (callee: IrFunction) => boolean): Merged {
  const [wasSole, absorbed] = [new Map<IrFunction, boolean>(), new Set<IrFunction>()];
  const frameLimit = prepare(fn).recursive ? 0 : INLINED_FRAME_LIMIT;
  const policy = ({ call, heat, callerSize }: CallSite): Body | undefined => {
    const callee = call.imm;
    const pays = heat === "looped" || (heat === "plain" && call.args.some((arg) => rootOf(arg).op === "slot"));
    if (!pays || callee === fn || absorbed.has(callee)) return undefined;
    wasSole.set(callee, isSole(callee));
    const { size, frameBytes, body } = prepare(callee);
    if (!wasSole.get(callee) || callerSize + size > MERGED_SIZE_LIMIT || frameBytes > frameLimit) return undefined;
    absorbed.add(callee);
    return body;
  };
  const copy = workingCopy(fn, body);
  if (!inlineCalls(copy, policy)) return { body, wasSole, absorbed };
  reshape(copy);
  return { body: copy.blocks, wasSole, absorbed };
}

/** For each parameter, the constant that it always is. */
type Constants = readonly (Value | undefined)[];

const specializing = new Stage<{ readonly body: Body; readonly constants: Constants }>();

/**
 * Gives a parameter the constant that every call passes for it, and makes a recursion call itself less often. Callers
 * go first, so constants travel far.
 */
export function specializeForCalls(draft: Draft): void {
  const calls = new Map<IrFunction, Call[]>();
  const record = (fn: IrFunction): void => {
    for (const call of referencesOf(bodyIn(draft, fn)).calls) {
      const known = calls.get(call.imm);
      if (known) known.push(call);
      else calls.set(call.imm, [call]);
    }
  };
  for (const { functions, recursive } of componentsOf(draft).reverse()) {
    if (recursive) functions.forEach(record);
    for (const fn of functions) {
      const body = bodyIn(draft, fn);
      const known = (isInternal(draft, fn) && calls.get(fn)) || [];
      const constants = body[0].params.map((param, index) => constantPassed(known, param, index));
      if (recursive || constants.some((constant) => constant)) {
        const holds = (last: Value | undefined, index: number): boolean => sameConstant(last, constants[index]);
        const specialized = specializing.of(
          body,
          (last) => last.constants.every(holds),
          () => ({ body: specialize(fn, body, constants), constants }),
        );
        draft.bodies.set(fn, specialized.body);
      }
      record(fn);
    }
  }
}

function constantPassed(calls: readonly Call[], param: Value, index: number): Value | undefined {
  const first = calls.find(({ args }) => args[index] !== param)?.args[index];
  return calls.every(({ args }) => args[index] === param || sameConstant(args[index], first)) ? first : undefined;
}

function specialize(fn: IrFunction, body: Body, constants: Constants): Body {
  const copy = workingCopy(fn, body);
  const replacements = new Replacements();
  for (const [index, constant] of constants.entries())
    if (constant) replacements.set(copy.blocks[0].params[index], constant);
  if (replacements.applyTo(copy)) reshape(copy);
  inlineRecursion(copy, fn);
  return copy.blocks;
}

function sameConstant(a: Value | undefined, b: Value | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.op === "const" && b.op === "const") return a.imm.every((lane, index) => Object.is(lane, b.imm[index]));
  if (a.op === "data" && b.op === "data") return a.imm.block === b.imm.block && a.imm.offset === b.imm.offset;
  return (a.op === "function" || a.op === "line") && a.op === b.op && a.imm === b.imm;
}
