/** Sends an edge past a branch whose outcome its arguments decide, through a copy of the branching block. */
import { analyzeCfg, isLeaf, isLoopHeader } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction, Value } from "../../ir/ir.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { isolateRegions } from "../edit/isolate.ts";
import { decideBranch, incomingEdges } from "../edit/rewrite.ts";
import { foldConstant } from "./fold.ts";

const COPIED_INSTRUCTIONS_LIMIT = 8;

/** Values may travel through new slots afterwards, so `promoteSlots` must follow. */
export function threadJumps(fn: IrFunction): boolean {
  const cfg = analyzeCfg(fn);
  const incoming = incomingEdges(cfg);
  const threads: { block: Block; groups: { truth: boolean; edges: Edge[] }[] }[] = [];
  for (const block of cfg.blocks) {
    const { params, instructions, terminator } = block;
    if (terminator.kind !== "branch" || params.length === 0 || incoming[block.id].length < 2) continue;
    // Copying a header would give its loop a second way in.
    if (instructions.length > COPIED_INSTRUCTIONS_LIMIT || isLoopHeader(cfg, block)) continue;
    const outcomes = incoming[block.id].map((edge) => outcomeAlong(edge, terminator.condition));
    const groups = [true, false]
      .map((truth) => ({ truth, edges: incoming[block.id].filter((_, index) => outcomes[index] === truth) }))
      .filter(({ edges }) => edges.length > 0);
    if (groups.length > 0) threads.push({ block, groups });
  }
  if (threads.length === 0) return false;

  const regions = isolateRegions(
    fn,
    cfg,
    threads.map(({ block }) => [block]),
  );
  threads.forEach(({ groups }, index) => {
    for (const { truth, edges } of groups) {
      const copies = cloneBlocks(regions[index]);
      decideBranch(copies[0], truth);
      for (const copy of copies) fn.blocks.push(copy);
      for (const edge of edges) edge.target = copies[0];
    }
  });
  return true;
}

function outcomeAlong({ target, args }: Edge, condition: Value): boolean | undefined {
  if (!args.some(isLeaf)) return undefined;
  const known = new Map(target.params.map((param, index) => [param, args[index]]));
  for (const instruction of target.instructions) {
    const operands = instruction.args.map((arg) => known.get(arg) ?? arg);
    const folded = foldConstant(instruction, operands);
    if (folded) known.set(instruction, folded);
  }
  const outcome = known.get(condition);
  return outcome?.op === "const" ? outcome.imm[0] === 1n : undefined;
}
