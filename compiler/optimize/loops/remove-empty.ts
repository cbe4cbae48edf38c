/** Removes loops that do nothing, such as one that destroys trivial elements, if they are sure to end. */
import type { IrFunction, Value } from "../../ir/ir.ts";
import { decideBranch, substituteInBlock } from "../edit/rewrite.ts";
import { isRemovable } from "../effects.ts";
import { countOf, tripCount } from "./induction.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

/** Makes each such loop leave after its first iteration, which `tidy` then finds to be dead. */
export function removeEmptyLoops(fn: IrFunction, nest: LoopNest): boolean {
  const candidates = new Map(nest.loops.filter((loop) => isIdle(nest, loop)).map((loop) => [loop.header, loop]));
  if (candidates.size === 0) return false;
  const keepOwner = (value: Value): void => {
    const home = nest.homes.get(value);
    if (home) candidates.delete(home);
  };
  for (const { exits } of candidates.values()) exits[0].edge.args.forEach(keepOwner);
  for (const block of fn.blocks) {
    substituteInBlock(block, (value) => {
      if (nest.homes.get(value) !== block) keepOwner(value);
      return value;
    });
  }
  for (const { latch, exits } of candidates.values()) {
    decideBranch(latch, latch.terminator.kind === "branch" && latch.terminator.whenTrue === exits[0].edge);
  }
  return candidates.size > 0;
}

function isIdle({ cfg }: LoopNest, loop: NormalLoop): boolean {
  const count = loop.blocks.length === 1 && loop.header.instructions.every(isRemovable) ? countOf(loop) : undefined;
  // A longer step could wrap around past the bound for ever.
  const reachesBound = count && !count.inclusive && (count.step === 1n || count.step === -1n);
  return count !== undefined && (reachesBound || tripCount(cfg, loop, count) !== undefined);
}
