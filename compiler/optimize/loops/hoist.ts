/** Loop-invariant code motion: computes in the preheader what is the same in every iteration. */
import type { Block, Value } from "../../ir/ir.ts";
import { isDeterministic, isRemovable, isSpeculatable } from "../effects.ts";
import { accessOf } from "../memory/address.ts";
import type { Aliasing } from "../memory/aliasing.ts";
import { memoryUsers } from "../memory/known-memory.ts";
import { alwaysRuns, type LoopNest, type NormalLoop } from "./nest.ts";

/** Without `aliasing`, loads stay where they are. */
export function hoistInvariants(nest: LoopNest, aliasing?: Aliasing): void {
  for (const loop of nest.loops) {
    const isStableLoad = aliasing ? stableLoadTest(nest, loop, aliasing) : () => false;
    for (const block of loop.blocks) {
      if (nest.forest.loopOf[block.id] !== loop) continue;
      // A division that may fail can move only past what leaves no trace.
      let nothingHappened = block === loop.header;
      block.instructions = block.instructions.filter((value) => {
        const moves =
          value.args.every(loop.isInvariant) &&
          (isSpeculatable(value) || (nothingHappened && isDeterministic(value)) || isStableLoad(value, block));
        if (moves) {
          loop.preheader.instructions.push(value);
          nest.homes.set(value, loop.preheader);
        } else {
          nothingHappened &&= isRemovable(value);
        }
        return !moves;
      });
    }
  }
}

function stableLoadTest(nest: LoopNest, loop: NormalLoop, aliasing: Aliasing): (value: Value, block: Block) => boolean {
  const writers = memoryUsers(loop, "writes");
  return (value, block) => {
    const access = value.op === "load" ? accessOf(value) : undefined;
    if (!access || !writers || writers.some((writer) => aliasing.mayTouch(writer, "writes", access))) return false;
    return aliasing.isDereferenceable(access) || isSureToRun(nest, loop, block, writers);
  };
}

/** A call may be the check that stops the program before a bad access. */
export function isSureToRun({ cfg }: LoopNest, loop: NormalLoop, block: Block, writers: readonly Value[]): boolean {
  return alwaysRuns(cfg, loop, block) && writers.every(({ op }) => op !== "call" && op !== "callIndirect");
}
