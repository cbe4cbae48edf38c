/** Makes a function that calls itself do so less often. Invariant: endless recursion still overflows the stack. */
import { edgesOf } from "../../ir/cfg.ts";
import type { Block, IrFunction } from "../../ir/ir.ts";
import { Builder, makeBlock } from "../edit/build.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { instructionCount } from "../edit/rewrite.ts";
import { isRemovable } from "../effects.ts";
import { cleanUp } from "../pipeline.ts";
import { callsIn } from "./call-graph.ts";
import { inlineCalls } from "./inline.ts";
import { summarize } from "./summary.ts";

/** In instructions. */
const SELF_INLINING_LIMIT = 32;
const BASE_CASES_LIMIT = 12;

/**
 * Inlines a small function into itself once, and answers base cases, which are most calls, without a call. `self` is what
 * its calls name.
 */
export function inlineRecursion(fn: IrFunction, self: IrFunction): void {
  if (fn.inline === "never" || !callsIn(fn).some((call) => call.imm === self)) return;
  const isSmall = instructionCount(fn.blocks) <= SELF_INLINING_LIMIT && summarize(fn).frameBytes === 0;
  const levels = [isSmall ? cloneBlocks(fn.blocks) : undefined, baseCasesOf(fn, self)].filter(
    (body) => body !== undefined,
  );
  if (inlineCalls(fn, ({ call, depth }) => (call.imm === self ? levels[depth] : undefined))) cleanUp(fn);
}

/** A body that means the same as the function's: its first ways to return, and a call of it for all the others. */
function baseCasesOf(fn: IrFunction, self: IrFunction): Block[] | undefined {
  const opening = openingOf(fn);
  if (!opening.some(({ terminator }) => terminator.kind === "return")) return undefined;
  const copies = cloneBlocks(opening);
  const otherwise = makeBlock();
  const values = Builder.appendingTo(otherwise.instructions).call(self, [...copies[0].params]);
  otherwise.terminator = { kind: "return", values };
  for (const [index, copy] of copies.entries()) {
    for (const edge of edgesOf(copy)) {
      if (copies.indexOf(edge.target) <= index) Object.assign(edge, { target: otherwise, args: [] });
    }
  }
  return [...copies, otherwise];
}

/** The first blocks, as far as they change nothing, so that a call after them can start afresh. */
function openingOf(fn: IrFunction): Block[] {
  const opening: Block[] = [];
  const reached = new Set([fn.blocks[0]]);
  for (const block of fn.blocks) {
    const isQuiet = block.instructions.every(
      (value) => isRemovable(value) && !value.args.some(({ op }) => op === "slot"),
    );
    if (!reached.has(block) || !isQuiet || instructionCount([...opening, block]) > BASE_CASES_LIMIT) continue;
    opening.push(block);
    for (const { target } of edgesOf(block)) reached.add(target);
  }
  return opening;
}
