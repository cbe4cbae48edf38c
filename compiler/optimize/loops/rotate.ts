/**
 * Moves a loop's test from its top to its bottom, leaving a copy in front as a guard.
 * The body then runs at least once, which is what lets its loads be hoisted.
 */
import { edgesOf } from "../../ir/cfg.ts";
import type { IrFunction } from "../../ir/ir.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { isolateRegions } from "../edit/isolate.ts";
import { funnel, type LoopNest, type NormalLoop } from "./nest.ts";

const COPIED_INSTRUCTIONS_LIMIT = 24;

/** Values travel through new slots afterwards, so `promoteSlots` must follow. */
export function rotateLoops(fn: IrFunction, { cfg, loops }: LoopNest): boolean {
  const chosen = loops.filter(testsAtTop);
  if (chosen.length === 0) return false;
  const bodyEdges = chosen.map(({ header, exits }) =>
    edgesOf(header).filter((edge) => exits.every((exit) => exit.edge !== edge)),
  );
  const regions = isolateRegions(
    fn,
    cfg,
    chosen.map(({ header }) => [header]),
  );
  chosen.forEach(({ header, entryEdge }, index) => {
    // A header of its own keeps the loop apart from an inner one that starts its body.
    funnel(fn, bodyEdges[index]).unroll = header.unroll;
    header.unroll = undefined;
    const guard = cloneBlocks(regions[index]);
    for (const block of guard) fn.blocks.push(block);
    entryEdge.target = guard[0];
  });
  return true;
}

function testsAtTop({ header, latch, exits }: NormalLoop): boolean {
  const { instructions, terminator } = header;
  if (terminator.kind !== "branch" || terminator.condition.op === "const") return false;
  if (instructions.length > COPIED_INSTRUCTIONS_LIMIT) return false;
  const ending = exits.filter(({ edge }) => edge.target.terminator.kind !== "unreachable");
  return exits.some(({ from }) => from === header) && header !== latch && !ending.some(({ from }) => from === latch);
}
