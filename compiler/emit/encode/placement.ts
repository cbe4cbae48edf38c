/**
 * Decides where each block goes in Wasm's nested control flow, by following the dominator tree.
 *
 * A block that one forward edge leads to is written in place of that edge. Any other is a follower: it is written after
 * a labelled Wasm block that holds its dominator or, if it lies outside that dominator's loops, those loops.
 */
import type { Cfg } from "../../ir/cfg.ts";
import { contains, type LoopForest } from "../../ir/loops.ts";

/** By block. In each list, the last to be written comes first. */
type BlockLists = (number[] | undefined)[];

export interface Placement {
  readonly followers: Readonly<BlockLists>;
  /** What follows a header's loop. */
  readonly loopFollowers: Readonly<BlockLists>;
  readonly isFollower: Uint8Array;
  /** Only back edges lead backwards in it, and each loop's blocks are together. */
  readonly order: readonly number[];
}

export function placeBlocks(cfg: Cfg, loops: LoopForest): Placement {
  const count = cfg.blocks.length;
  const [inPlace, followers, loopFollowers]: BlockLists[] = [new Array(count), new Array(count), new Array(count)];
  const isFollower = new Uint8Array(count);
  for (let id = count - 1; id > 0; id--) {
    const dominator = cfg.dominator[id];
    let leftHeader: number | undefined;
    for (let loop = loops.loopOf[dominator]; loop && !contains(loops, loop, cfg.blocks[id]); loop = loop.parent) {
      leftHeader = loop.header.id;
    }
    const isJoin = cfg.predecessors[id].filter((block) => block.id < id).length > 1;
    const lists = leftHeader !== undefined ? loopFollowers : isJoin ? followers : inPlace;
    const owner = leftHeader ?? dominator;
    lists[owner] ??= [];
    lists[owner].push(id);
    isFollower[id] = Number(lists !== inPlace);
  }

  const order: number[] = [];
  const pending = [0];
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    order.push(id);
    for (const lists of [loopFollowers, followers, inPlace]) for (const next of lists[id] ?? []) pending.push(next);
  }
  return { followers, loopFollowers, isFollower, order };
}
