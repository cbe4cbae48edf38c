/** A function's loops in normal form: each is entered by one jump, from its preheader, and has one back edge. */
import { analyzeCfg, type Cfg, dominates, edgesOf, isLoopHeader } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction, Value } from "../../ir/ir.ts";
import { contains, exitsOf, findLoops, type Loop, type LoopExit, type LoopForest } from "../../ir/loops.ts";
import { edgeTo, makeBlock, makeParam } from "../edit/build.ts";
import { splitEdge } from "../edit/rewrite.ts";

export interface NormalLoop extends Loop {
  readonly preheader: Block;
  readonly latch: Block;
  readonly entryEdge: Edge;
  readonly backEdge: Edge;
  readonly exits: readonly LoopExit[];
  /** Whether the value is computed outside the loop. */
  isInvariant(value: Value): boolean;
}

export interface LoopNest {
  readonly cfg: Cfg;
  readonly forest: LoopForest;
  /** Each loop comes before the one around it. */
  readonly loops: readonly NormalLoop[];
  /** The block of each value that is defined in a loop. A pass that moves one must update it. */
  readonly homes: Map<Value, Block>;
}

/** Expects the blocks to be in order, as `tidy` and `normalizeLoops` leave them. */
export function hasLoops(fn: IrFunction): boolean {
  return fn.blocks.some((block) => edgesOf(block).some((edge) => edge.target.id <= block.id));
}

/** Adds the blocks that normal form needs. */
export function normalizeLoops(fn: IrFunction): LoopNest {
  let cfg = analyzeCfg(fn);
  fn.blocks = cfg.blocks.slice();
  const headers = cfg.blocks.filter((block) => isLoopHeader(cfg, block));
  const { incoming } = cfg;
  for (const header of headers) {
    const predecessors = cfg.predecessors[header.id];
    const entering = incoming[header.id].filter((_, index) => predecessors[index].id < header.id);
    const returning = incoming[header.id].filter((_, index) => predecessors[index].id >= header.id);
    if (entering.length > 1) funnel(fn, entering);
    else if (predecessors[0].terminator.kind !== "jump") splitEdge(fn, predecessors[0], entering[0]);
    if (returning.length > 1) funnel(fn, returning);
  }
  if (fn.blocks.length > cfg.blocks.length) cfg = analyzeCfg(fn);
  fn.blocks = cfg.blocks.slice();

  const forest = findLoops(cfg);
  const homes = new Map<Value, Block>();
  for (const block of cfg.blocks) {
    if (!forest.loopOf[block.id]) continue;
    for (const param of block.params) homes.set(param, block);
    for (const instruction of block.instructions) homes.set(instruction, block);
  }
  const loops = forest.loops.map((loop) => describe(loop, cfg, forest, homes));
  return { cfg, forest, loops, homes };
}

/** Leads edges that share a target through one new block, and gives that block. */
export function funnel(fn: IrFunction, edges: readonly Edge[]): Block {
  const { target } = edges[0];
  const params = target.params.map((param) => makeParam(param.type));
  const block = makeBlock(params, { kind: "jump", edge: edgeTo(target, params.slice()) });
  for (const edge of edges) edge.target = block;
  fn.blocks.push(block);
  return block;
}

function describe(loop: Loop, cfg: Cfg, forest: LoopForest, homes: ReadonlyMap<Value, Block>): NormalLoop {
  const { header } = loop;
  const [preheader, latch] = cfg.predecessors[header.id];
  const [entryEdge, backEdge] = cfg.incoming[header.id];
  return Object.assign(loop, {
    preheader,
    latch,
    entryEdge,
    backEdge,
    exits: exitsOf(forest, loop),
    isInvariant(value: Value): boolean {
      const home = homes.get(value);
      return !home || !contains(forest, loop, home);
    },
  });
}

/** Whether the block runs before the loop's first iteration can end, one way or another. */
export function alwaysRuns(cfg: Cfg, loop: NormalLoop, block: Block): boolean {
  return dominates(cfg, block, loop.latch) && loop.exits.every(({ from }) => dominates(cfg, block, from));
}
