/**
 * Tells the allocator which of the user's calls led to it.
 *
 * Each function that may allocate or free takes one more argument, its history: the numbers of the last four of the
 * user's calls, sixteen bits each, the innermost lowest. A call through a pointer starts an empty one.
 */
import type { SourceFrame } from "../api.ts";
import { framesOf } from "../emit/locations.ts";
import type { Hooks } from "../ir/hooks.ts";
import type { IrFunction, Origin, Value } from "../ir/ir.ts";
import { I64 } from "../ir/types.ts";
import { type Component, calleesOf } from "../optimize/calls/call-graph.ts";
import { Builder, constant, makeBlock, makeParam } from "../optimize/edit/build.ts";
import { expandInstructions } from "../optimize/edit/rewrite.ts";
import { isAllocator } from "../optimize/effects.ts";

const SITE_BITS = 16n;
const MOST_SITES = 2 ** Number(SITE_BITS) - 1;

/** One of the user's calls, as the host reads it. */
export interface CallSite {
  readonly frames: readonly SourceFrame[];
  readonly destroys: boolean;
}

/** Sends all that the functions, callees first, allocate and free through the hooks. Site `n` is item `n - 1` of the result. */
export function recordHistories(components: readonly Component[], hooks: Hooks): CallSite[] {
  const replacements = new Map<IrFunction, IrFunction>();
  for (const { functions } of components) {
    const mayAllocate = functions.some((fn) => calleesOf(fn).some((callee) => replacements.has(callee)));
    for (const fn of functions) {
      if (isAllocator(fn)) replacements.set(fn, fn.role === "allocate" ? hooks.allocate : hooks.free);
      else if (mayAllocate) replacements.set(fn, { ...fn, params: [...fn.params, I64] });
    }
  }

  const sites: CallSite[] = [];
  const numberSite = (origin: Origin, callee: IrFunction): bigint =>
    sites.length < MOST_SITES
      ? BigInt(sites.push({ frames: framesOf(origin), destroys: callee.role === "destroy" }))
      : 0n;

  for (const [original, replacement] of replacements) {
    if (!isAllocator(original)) {
      const history = makeParam(I64);
      replacement.blocks[0].params.push(history);
      expandInstructions(replacement, (call, build) => {
        const callee = call.op === "call" && replacements.get(call.imm);
        if (!callee) return false;
        const site = call.origin && numberSite(call.origin, call.imm);
        call.args.push(site ? build.binary("or", build.binary("shl", history, SITE_BITS), site) : history);
        call.imm = callee;
        return false;
      });
    }
    replaceBody(original, (build, args) => build.call(replacement, [...args, constant(I64, 0n)]));
  }
  return sites;
}

/** Gives a function a new body of one block. */
export function replaceBody(fn: IrFunction, body: (build: Builder, args: Value[]) => Value[]): void {
  const block = makeBlock(fn.params.map(makeParam));
  block.terminator = { kind: "return", values: body(Builder.appendingTo(block.instructions), block.params) };
  fn.blocks = [block];
}
