/** Puts a copy beside a loop, with a test in front that chooses between the two. */
import type { Cfg } from "../../ir/cfg.ts";
import type { Block, IrFunction, Value } from "../../ir/ir.ts";
import { branch, edgeTo, jump, makeBlock } from "../edit/build.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { isolateRegions } from "../edit/isolate.ts";
import type { NormalLoop } from "./nest.ts";

/**
 * Each original runs when its test holds. Gives the headers of the copies, which run otherwise.
 * Values travel through new slots afterwards, so `promoteSlots` must follow.
 */
export function addVersions(fn: IrFunction, cfg: Cfg, tests: ReadonlyMap<NormalLoop, Value>): Block[] {
  // Making the branch first lets isolation redirect a test that an earlier loop computed.
  for (const [{ preheader, entryEdge }, test] of tests) preheader.terminator = branch(test, entryEdge, entryEdge);
  const loops = [...tests.keys()];
  const regions = isolateRegions(
    fn,
    cfg,
    loops.map((loop) => loop.blocks),
  );
  return loops.map(({ preheader, header, entryEdge }, index) => {
    const copies = cloneBlocks(regions[index]);
    const entries = [header, copies[0]].map((target): Block => makeBlock([], jump(target, entryEdge.args.slice())));
    if (preheader.terminator.kind === "branch")
      preheader.terminator = branch(preheader.terminator.condition, edgeTo(entries[0]), edgeTo(entries[1]));
    fn.blocks.push(...entries, ...copies);
    return copies[0];
  });
}
