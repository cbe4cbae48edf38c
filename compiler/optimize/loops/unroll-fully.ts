/** Replaces a loop that runs a small, known number of times by that many copies of its body. */
import { edgesOf } from "../../ir/cfg.ts";
import type { IrFunction } from "../../ir/ir.ts";
import type { Loop } from "../../ir/loops.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { isolateRegions } from "../edit/isolate.ts";
import { decideBranch, instructionCount } from "../edit/rewrite.ts";
import { rootOf } from "../memory/address.ts";
import { tripCount } from "./induction.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

/** The size of all the copies together, in instructions. */
const BUDGETS = {
  plain: 96,
  /** A slot that the loop indexes can live in registers afterwards. */
  indexingSlot: 400,
  requested: 6000,
  /** No loop is unrolled in a function larger than this. */
  function: 30_000,
};

/** Unrolls one level of each nest. `promoteSlots` must follow. */
export function unrollFully(fn: IrFunction, { cfg, loops }: LoopNest): boolean {
  let room = BUDGETS.function - instructionCount(fn.blocks);
  const chosen: { loop: NormalLoop; trips: number }[] = [];
  const waiting = new Set<Loop | undefined>();
  for (const loop of loops) {
    const trips = Number(tripCount(cfg, loop) ?? Infinity);
    const size = trips * instructionCount(loop.blocks);
    if (!waiting.has(loop)) {
      if (trips > 1 && size > Math.min(room, budgetFor(loop, trips))) continue;
      chosen.push({ loop, trips });
      room -= size;
    }
    waiting.add(loop.parent);
  }
  if (chosen.length === 0) return false;

  const regions = isolateRegions(
    fn,
    cfg,
    chosen.map(({ loop }) => loop.blocks),
  );
  chosen.forEach(({ loop, trips }, index) => {
    const { terminator } = loop.latch;
    const repeatsOn = terminator.kind === "branch" && terminator.whenTrue === loop.backEdge;
    const latchPosition = loop.blocks.indexOf(loop.latch);
    let entering = loop.entryEdge;
    for (let trip = 1; trip <= trips; trip++) {
      const copies = cloneBlocks(regions[index]);
      for (const copy of copies) fn.blocks.push(copy);
      copies[0].unroll = undefined;
      entering.target = copies[0];
      decideBranch(copies[latchPosition], repeatsOn === trip < trips);
      [entering] = edgesOf(copies[latchPosition]);
    }
  });
  return true;
}

function budgetFor({ header, blocks, children }: NormalLoop, trips: number): number {
  if (header.unroll === "full" || (header.unroll ?? 0) >= trips) return BUDGETS.requested;
  const instructions = blocks.flatMap((block) => block.instructions);
  if (children.length > 0 || instructions.some(({ op }) => op === "call" || op === "callIndirect")) return 0;
  const indexesSlot = instructions.some((value) => value.op === "offset" && rootOf(value).op === "slot");
  return indexesSlot ? BUDGETS.indexingSlot : BUDGETS.plain;
}
