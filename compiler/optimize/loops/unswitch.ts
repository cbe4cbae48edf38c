/** Copies a small innermost loop for each outcome of a test that never changes in it, such as the sign of a step. */
import type { Block, IrFunction, Value } from "../../ir/ir.ts";
import { BOOL } from "../../ir/types.ts";
import { branch, edgeTo, jump, makeBlock } from "../edit/build.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { isolateRegions } from "../edit/isolate.ts";
import { instructionCount } from "../edit/rewrite.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

const SIZE_LIMIT = 40;

/** The copies still make the test, until `simplify` sees that its outcome is known. `promoteSlots` must come first. */
export function unswitchLoops(fn: IrFunction, { cfg, loops }: LoopNest): boolean {
  const chosen: NormalLoop[] = [];
  for (const loop of loops) {
    const test = invariantTest(loop);
    if (!test) continue;
    // Making the branch first lets isolation redirect a test that an earlier loop computed.
    loop.preheader.terminator = branch(test, loop.entryEdge, loop.entryEdge);
    chosen.push(loop);
  }
  if (chosen.length === 0) return false;

  const regions = isolateRegions(
    fn,
    cfg,
    chosen.map((loop) => loop.blocks),
  );
  for (const [index, { preheader, header, entryEdge }] of chosen.entries()) {
    const copies = cloneBlocks(regions[index]);
    const entries = [header, copies[0]].map((target): Block => makeBlock([], jump(target, entryEdge.args.slice())));
    if (preheader.terminator.kind !== "branch") continue;
    preheader.terminator = branch(preheader.terminator.condition, edgeTo(entries[0]), edgeTo(entries[1]));
    fn.blocks.push(...entries, ...copies);
  }
  return true;
}

function invariantTest(loop: NormalLoop): Value | undefined {
  if (loop.children.length > 0 || instructionCount(loop.blocks) > SIZE_LIMIT) return undefined;
  const tests = loop.blocks.flatMap(({ instructions, terminator }) => [
    ...instructions.flatMap(({ op, type, args }) => (op === "select" && type === BOOL ? [args[0]] : [])),
    ...(terminator.kind === "branch" ? [terminator.condition] : []),
  ]);
  return tests.find(loop.isInvariant);
}
