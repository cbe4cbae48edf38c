/** The control-flow graph of a function: an order for its blocks, their predecessors and their dominators. */
import type { Block, Edge, IrFunction, Terminator, Value } from "./ir.ts";

/** Every table is indexed by `Block.id`, which is the block's position in `blocks`. */
export interface BlockOrder {
  /** The reachable blocks. Only a loop's back edges lead to an earlier block, or to the same one. */
  readonly blocks: Block[];
  /** One entry an edge, so a block that branches here both ways appears twice. Back edges come last. */
  readonly predecessors: readonly (readonly Block[])[];
  /** The edges that come from those predecessors. */
  readonly incoming: readonly (readonly Edge[])[];
}

/** Here the blocks that one dominates directly follow it. */
export interface Cfg extends BlockOrder {
  /** The id of the immediate dominator. The entry is its own. */
  readonly dominator: readonly number[];
  /** The highest id among the blocks that this one dominates. */
  readonly lastDominated: readonly number[];
}

const NO_EDGES: readonly Edge[] = [];
const NO_VALUES: readonly Value[] = [];

export function edgesOf(block: Block): readonly Edge[] {
  const { terminator } = block;
  if (terminator.kind === "jump") return [terminator.edge];
  return terminator.kind === "branch" ? [terminator.whenTrue, terminator.whenFalse] : NO_EDGES;
}

/** Everything that a terminator reads, its edges' arguments included. */
export function operandsOf(terminator: Terminator): readonly Value[] {
  switch (terminator.kind) {
    case "jump":
      return terminator.edge.args;
    case "branch":
      return [terminator.condition, ...terminator.whenTrue.args, ...terminator.whenFalse.args];
    case "return":
      return terminator.values;
    case "unreachable":
      return NO_VALUES;
  }
}

/** Constants and addresses, which belong to no block. */
export function isLeaf(value: Value): boolean {
  const { op } = value;
  return op === "const" || op === "slot" || op === "data" || op === "function" || op === "line";
}

/** Numbers the blocks of `fn`, giving unreachable ones the id -1, and changes nothing else. */
export function orderBlocks(fn: IrFunction): BlockOrder {
  const blocks = reversePostorder(fn);
  const predecessors: Block[][] = blocks.map(() => []);
  const incoming: Edge[][] = blocks.map(() => []);
  const note = (from: Block, edge: Edge): void => {
    predecessors[edge.target.id].push(from);
    incoming[edge.target.id].push(edge);
  };
  for (const block of blocks) {
    const { terminator } = block;
    if (terminator.kind === "jump") note(block, terminator.edge);
    if (terminator.kind !== "branch") continue;
    note(block, terminator.whenTrue);
    note(block, terminator.whenFalse);
  }
  return { blocks, predecessors, incoming };
}

/** Numbers the blocks as `orderBlocks` does, but in the dominator tree's preorder, so that a subtree is a range. */
export function analyzeCfg(fn: IrFunction): Cfg {
  const order = orderBlocks(fn);
  const parent = immediateDominators(order.predecessors);
  const count = parent.length;
  const size = parent.map(() => 1);
  const nextChild = size.slice();
  for (let index = count - 1; index > 0; index--) size[parent[index]] += size[index];
  const blocks = order.blocks.slice();
  const predecessors = order.predecessors.slice();
  const incoming = order.incoming.slice();
  const dominator = parent.slice();
  const lastDominated = parent.map(() => count - 1);
  for (let index = 1; index < count; index++) {
    const id = nextChild[parent[index]];
    nextChild[parent[index]] += size[index];
    nextChild[index] = id + 1;
    blocks[id] = order.blocks[index];
    blocks[id].id = id;
    predecessors[id] = order.predecessors[index];
    incoming[id] = order.incoming[index];
    dominator[id] = order.blocks[parent[index]].id;
    lastDominated[id] = id + size[index] - 1;
  }
  return { blocks, predecessors, incoming, dominator, lastDominated };
}

/** A block dominates itself. */
export function dominates(cfg: Cfg, above: Block, below: Block): boolean {
  return above.id <= below.id && below.id <= cfg.lastDominated[above.id];
}

export function isLoopHeader({ predecessors }: BlockOrder, { id }: Block): boolean {
  return id > 0 && predecessors[id][predecessors[id].length - 1].id >= id;
}

/** For each block, the joins at which its dominance ends. */
export function dominanceFrontiers(cfg: Cfg): Block[][] {
  const frontiers: Block[][] = cfg.blocks.map(() => []);
  for (const join of cfg.blocks) {
    for (const predecessor of cfg.predecessors[join.id]) {
      let runner = predecessor.id;
      while (runner !== cfg.dominator[join.id] && frontiers[runner].at(-1) !== join) {
        frontiers[runner].push(join);
        runner = cfg.dominator[runner];
      }
    }
  }
  return frontiers;
}

const UNSEEN = -1;
const OPEN = -2;

function reversePostorder(fn: IrFunction): Block[] {
  for (const block of fn.blocks) block.id = UNSEEN;
  const order: Block[] = [];
  const path = [fn.blocks[0]];
  path[0].id = OPEN;
  while (path.length > 0) {
    const block = path[path.length - 1];
    const next = unseenSuccessor(block.terminator);
    if (next) {
      next.id = OPEN;
      path.push(next);
    } else {
      order.push(block);
      path.pop();
    }
  }
  order.reverse();
  for (let index = 0; index < order.length; index++) order[index].id = index;
  return order;
}

/** Trying the false side first puts the true side first in the reversed order, as the source has it. */
function unseenSuccessor(terminator: Terminator): Block | undefined {
  if (terminator.kind === "jump") return terminator.edge.target.id === UNSEEN ? terminator.edge.target : undefined;
  if (terminator.kind !== "branch") return undefined;
  if (terminator.whenFalse.target.id === UNSEEN) return terminator.whenFalse.target;
  return terminator.whenTrue.target.id === UNSEEN ? terminator.whenTrue.target : undefined;
}

/** In a reducible graph back edges never change a dominator, so one pass in reverse postorder is enough. */
function immediateDominators(predecessors: readonly (readonly Block[])[]): number[] {
  const parent = [0];
  for (let index = 1; index < predecessors.length; index++) {
    let common = -1;
    // Latest first: along a chain of early exits to one block, each step up is then a short one.
    for (let position = predecessors[index].length - 1; position >= 0; position--) {
      let other = predecessors[index][position].id;
      if (other >= index) continue;
      if (common < 0) common = other;
      while (common !== other) {
        if (common > other) common = parent[common];
        else other = parent[other];
      }
    }
    parent.push(common);
  }
  return parent;
}
