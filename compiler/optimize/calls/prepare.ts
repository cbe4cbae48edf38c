/**
 * Optimizes each function on its own, callees first, inlining what is small or asks for it.
 *
 * Invariant: the result depends on nothing but the function and what it calls, so it is kept between compiles.
 * Prepared bodies still name the original functions, and are never changed again.
 */
import type { IrFunction } from "../../ir/ir.ts";
import { hasUserCode } from "../../ir/print.ts";
import { cloneBlocks, freshSlots } from "../edit/clone.ts";
import { isAllocator } from "../effects.ts";
import { rootOf } from "../memory/address.ts";
import { shape } from "../pipeline.ts";
import { bottomUp, calleesOf } from "./call-graph.ts";
import { type CallSite, inlineCalls } from "./inline.ts";
import { applySummaries, type Summary, summarize } from "./summary.ts";

interface Prepared extends Summary {
  readonly recursive: boolean;
  readonly hasUserCode: boolean;
}

const cache = new WeakMap<IrFunction, Prepared>();

/** The largest callee to inline, in instructions. */
const CALLEE_LIMITS = {
  /** About what the call itself costs. */
  trivial: 8,
  plain: 16,
  leaf: 48,
  /** Each copy of an allocation is an object of its own to alias analysis, so two matrices are known to be apart. */
  allocating: 40,
  allocatingForUser: 80,
  looped: 100,
  /** Inlining may free the slot from memory. */
  loopedWithSlot: 160,
  /** Dividing by a constant is multiplying. */
  givenDivisor: 120,
};

/** The largest caller to inline into. What a long function does outside its loops is seldom hot. */
const CALLER_LIMITS = { plain: 1500, looped: 20_000, alwaysInline: 50_000 };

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
      cache.set(original, { ...summarize(draft), recursive, hasUserCode: hasUserCode(draft) });
    }
  }
  return prepare(root);
}

function bodyWorthInlining(site: CallSite): Summary["body"] | undefined {
  const { call, heat, depth } = site;
  const callee = cache.get(call.imm);
  if (!callee || call.imm.inline === "never" || isAllocator(call.imm)) return undefined;
  // A prepared body's own calls have had their turn, unless this site is hotter than they knew.
  if (depth > 0 && (heat !== "looped" || depth > 2)) return undefined;
  return callee.size <= sizeLimit(site, callee) ? callee.body : undefined;
}

function sizeLimit({ call, heat, callerSize }: CallSite, callee: Prepared): number {
  const isCold = heat === "failing" || callerSize > CALLER_LIMITS[heat];
  // The library asks for inlining with loops in mind.
  const isRequested = call.imm.inline === "always" && (callee.hasUserCode || !isCold);
  if (isRequested && !callee.recursive && callerSize < CALLER_LIMITS.alwaysInline) return Infinity;
  if (callee.frameBytes > INLINED_FRAME_LIMIT || !callee.returns) return 0;
  if (callee.recursive || isCold) return callee.body.length === 1 ? CALLEE_LIMITS.trivial : 0;
  const isGivenDivisor = callee.hasUserCode && callee.divisors.some((index) => call.args[index].op === "const");
  if (isGivenDivisor && callee.size <= CALLEE_LIMITS.givenDivisor) return CALLEE_LIMITS.givenDivisor;
  if (heat === "looped") {
    return call.args.some((arg) => rootOf(arg).op === "slot") ? CALLEE_LIMITS.loopedWithSlot : CALLEE_LIMITS.looped;
  }
  if (callee.allocates) return callee.hasUserCode ? CALLEE_LIMITS.allocatingForUser : CALLEE_LIMITS.allocating;
  return callee.hasCalls ? CALLEE_LIMITS.plain : CALLEE_LIMITS.leaf;
}
