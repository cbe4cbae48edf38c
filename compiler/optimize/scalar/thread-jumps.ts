/** Sends an edge past a branch whose outcome its arguments decide, through a copy of the branching block. */
import { analyzeCfg, edgesOf, isLeaf } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction } from "../../ir/ir.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { isolateRegions } from "../edit/isolate.ts";
import { decideBranch } from "../edit/rewrite.ts";
import { foldConstant } from "./fold.ts";

const COPIED_INSTRUCTIONS_LIMIT = 8;

/** Expects a tidy function. Values may travel through new slots afterwards, so `promoteSlots` must follow. */
export function threadJumps(fn: IrFunction): boolean {
  const threads = new Map<Block, Record<"true" | "false", Edge[]>>();
  const headers = new Set<Block>();
  for (const block of fn.blocks) {
    for (const edge of edgesOf(block)) {
      if (edge.target.id <= block.id) headers.add(edge.target);
      const outcome = outcomeAlong(edge);
      if (outcome === undefined) continue;
      const decided = threads.get(edge.target) ?? { true: [], false: [] };
      threads.set(edge.target, decided);
      decided[`${outcome}`].push(edge);
    }
  }
  // Copying a header would give its loop a second way in.
  for (const header of headers) threads.delete(header);
  if (threads.size === 0) return false;

  const blocks = [...threads.keys()].map((block) => [block]);
  const regions = isolateRegions(fn, analyzeCfg(fn), blocks);
  [...threads.values()].forEach((decided, index) => {
    for (const truth of [true, false]) {
      if (decided[`${truth}`].length === 0) continue;
      const copies = cloneBlocks(regions[index]);
      decideBranch(copies[0], truth);
      for (const copy of copies) fn.blocks.push(copy);
      for (const edge of decided[`${truth}`]) edge.target = copies[0];
    }
  });
  return true;
}

function outcomeAlong({ target, args }: Edge): boolean | undefined {
  const { instructions, terminator } = target;
  if (terminator.kind !== "branch" || instructions.length > COPIED_INSTRUCTIONS_LIMIT || !args.some(isLeaf))
    return undefined;
  const known = new Map(target.params.map((param, index) => [param, args[index]]));
  for (const instruction of instructions) {
    const operands = instruction.args.map((arg) => known.get(arg) ?? arg);
    const folded = foldConstant(instruction, operands);
    if (folded) known.set(instruction, folded);
  }
  const outcome = known.get(terminator.condition);
  return outcome?.op === "const" ? outcome.imm[0] === 1n : undefined;
}
