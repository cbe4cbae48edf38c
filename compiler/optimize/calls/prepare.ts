/**
 * Optimizes each function on its own, callees first, inlining what is small or asks for it.
 *
 * Invariant: the result depends on nothing but the function and what it calls, so it is kept between compiles.
 * Prepared bodies still name the original functions, and are never changed again.
 */
import type { IrFunction } from "../../ir/ir.ts";
import { cloneBlocks, freshSlots } from "../edit/clone.ts";
import { isAllocator } from "../effects.ts";
import { rootOf } from "../memory/address.ts";
import { shape } from "../pipeline.ts";
import { bottomUp, calleesOf } from "./call-graph.ts";
import { type CallSite, inlineCalls } from "./inline.ts";
import { applySummaries, type Summary, summarize } from "./summary.ts";

interface Prepared extends Summary {
  readonly recursive: boolean;
}

const cache = new WeakMap<IrFunction, Prepared>();

/** Sizes are in instructions. */
const LIMITS = {
  /** About what the call itself costs. */
  trivialCallee: 8,
  plainCallee: 16,
  plainLeafCallee: 48,
  loopedCallee: 100,
  /** Added when the callee gets a slot's address: inlining may free the slot from memory. */
  slotBonus: 60,
  /** Each copy of an allocation is an object of its own to alias analysis, so two matrices are known to be apart. */
  allocatingCallee: 40,
  plainCaller: 4000,
  loopingCaller: 20_000,
  callerOfAlwaysInline: 50_000,
};

/** A larger frame would be multiplied by the number of call sites, or by the depth of a recursion. */
export const INLINED_FRAME_LIMIT = 512;

export function prepare(root: IrFunction): Prepared {
  const known = cache.get(root);
  if (known) return known;
  const unprepared = (fn: IrFunction): IrFunction[] => calleesOf(fn).filter((callee) => !cache.has(callee));
  for (const { functions, recursive } of bottomUp([root], unprepared)) {
    for (const original of functions) {
      const draft = { ...original, blocks: cloneBlocks(original.blocks, { outside: freshSlots() }) };
      applySummaries(draft, (callee) => cache.get(callee));
      inlineCalls(draft, bodyWorthInlining);
      shape(draft);
      cache.set(original, { ...summarize(draft), recursive });
    }
  }
  return prepare(root);
}

function bodyWorthInlining({ call, heat, callerSize, depth }: CallSite): Summary["body"] | undefined {
  const callee = cache.get(call.imm);
  const { inline } = call.imm;
  if (!callee || inline === "never" || isAllocator(call.imm)) return undefined;
  // A prepared body's own calls have had their turn, unless this site is hotter than they knew.
  if (depth > 0 && (heat !== "looped" || depth > 2)) return undefined;
  if (inline === "always" && !callee.recursive && callerSize < LIMITS.callerOfAlwaysInline) return callee.body;
  if (callee.frameBytes > INLINED_FRAME_LIMIT || !callee.returns) return undefined;
  if (callee.size <= LIMITS.trivialCallee) return callee.body;
  if (callee.recursive || heat === "failing") return undefined;
  if (callerSize > (heat === "plain" ? LIMITS.plainCaller : LIMITS.loopingCaller)) return undefined;
  if (heat === "plain") {
    const limit = callee.allocates
      ? LIMITS.allocatingCallee
      : callee.hasCalls
        ? LIMITS.plainCallee
        : LIMITS.plainLeafCallee;
    return callee.size <= limit ? callee.body : undefined;
  }
  const bonus = call.args.some((arg) => rootOf(arg).op === "slot") ? LIMITS.slotBonus : 0;
  return callee.size <= LIMITS.loopedCallee + bonus ? callee.body : undefined;
}
