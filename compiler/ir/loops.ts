/** The natural loops of a reducible control-flow graph, as a forest. */
import { type BlockOrder, edgesOf, isLoopHeader } from "./cfg.ts";
import type { Block, Edge } from "./ir.ts";

export interface Loop {
  readonly header: Block;
  /** The blocks with an edge back to the header. */
  readonly latches: readonly Block[];
  /** In the graph's order, so the header is first. Those of inner loops are included. */
  readonly blocks: Block[];
  readonly children: Loop[];
  parent: Loop | undefined;
}

export interface LoopForest {
  /** Each loop comes before the one around it. */
  readonly loops: readonly Loop[];
  /** By `Block.id`: the innermost loop that holds the block. */
  readonly loopOf: readonly (Loop | undefined)[];
}

export interface LoopExit {
  readonly from: Block;
  readonly edge: Edge;
}

export function findLoops(cfg: BlockOrder): LoopForest {
  const loops: Loop[] = [];
  const loopOf: (Loop | undefined)[] = cfg.blocks.map(() => undefined);
  for (let id = cfg.blocks.length - 1; id > 0; id--) {
    if (!isLoopHeader(cfg, cfg.blocks[id])) continue;
    const latches = cfg.predecessors[id].filter((block) => block.id >= id);
    const loop: Loop = { header: cfg.blocks[id], latches, blocks: [], children: [], parent: undefined };
    loops.push(loop);
    loopOf[id] = loop;
    const pending = latches.slice();
    for (let block = pending.pop(); block; block = pending.pop()) {
      let inner = loopOf[block.id];
      while (inner?.parent) inner = inner.parent;
      if (inner === loop) continue;
      if (inner) {
        inner.parent = loop;
        loop.children.push(inner);
      } else {
        loopOf[block.id] = loop;
      }
      for (const predecessor of cfg.predecessors[(inner?.header ?? block).id]) pending.push(predecessor);
    }
  }
  for (const block of cfg.blocks) {
    for (let loop = loopOf[block.id]; loop; loop = loop.parent) loop.blocks.push(block);
  }
  return { loops, loopOf };
}

export function contains(forest: LoopForest, loop: Loop, block: Block): boolean {
  let inner = forest.loopOf[block.id];
  while (inner && inner !== loop) inner = inner.parent;
  return inner === loop;
}

export function exitsOf(forest: LoopForest, loop: Loop): LoopExit[] {
  const exits: LoopExit[] = [];
  for (const from of loop.blocks) {
    for (const edge of edgesOf(from)) if (!contains(forest, loop, edge.target)) exits.push({ from, edge });
  }
  return exits;
}
