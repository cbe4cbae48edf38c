/**
 * Guesses which side of a branch is rare. An engine that is told so keeps values in registers along the other side,
 * and saves them only when it does make the rare side's calls.
 */
import { type Cfg, edgesOf } from "../../ir/cfg.ts";
import type { Block, Edge } from "../../ir/ir.ts";
import { contains, type LoopForest } from "../../ir/loops.ts";

const CALLS = 1;
const LOOPS = 2;
const RETURNS = 4;

/** By `Block.id`: the value that the condition of the block's branch most likely has, if there is reason to think so. */
export function likelyOutcomes(cfg: Cfg, loops: LoopForest): (boolean | undefined)[] {
  const { blocks } = cfg;
  // What happens among the blocks that each one dominates, and whether every path from it stops the program.
  const traits = new Uint8Array(blocks.length);
  const isDoomed = new Uint8Array(blocks.length);
  for (let id = blocks.length - 1; id > 0; id--) {
    const block = blocks[id];
    traits[id] |= traitsOf(block, loops);
    traits[cfg.dominator[id]] |= traits[id];
    isDoomed[id] = Number(
      block.terminator.kind !== "return" && edgesOf(block).every(({ target }) => isDoomed[target.id]),
    );
  }

  const traitsOfSide = ({ target }: Edge): number => (cfg.predecessors[target.id].length === 1 ? traits[target.id] : 0);
  const isRare = (from: Block, side: Edge, other: Edge): boolean => {
    if (isDoomed[other.target.id] || traitsOfSide(side) & LOOPS) return false;
    const loop = loops.loopOf[from.id];
    // A detour through a call. Were the guess wrong, that would cost little beside the call itself.
    const isDetour = traitsOfSide(side) === CALLS && (traitsOfSide(other) & CALLS) === 0;
    return isDoomed[side.target.id] === 1 || (isDetour && (!loop || contains(loops, loop, other.target)));
  };
  return blocks.map((block) => {
    const { terminator } = block;
    if (terminator.kind !== "branch") return undefined;
    if (isRare(block, terminator.whenFalse, terminator.whenTrue)) return true;
    return isRare(block, terminator.whenTrue, terminator.whenFalse) ? false : undefined;
  });
}

function traitsOf(block: Block, loops: LoopForest): number {
  const calls = block.instructions.some(({ op }) => op === "call" || op === "callIndirect" || op === "callHost");
  const isHeader = loops.loopOf[block.id]?.header === block;
  return (calls ? CALLS : 0) | (isHeader ? LOOPS : 0) | (block.terminator.kind === "return" ? RETURNS : 0);
}
