/**
 * Decides which nodes are statements, which are operands nested in one, and which are dead, then gives locals to the
 * statements and parameters by a linear scan.
 *
 * Invariant: afterwards a block's `nodes` are its statements. A node is nested only in the very next statement, so the
 * order of the IR, and with it the pressure on registers, is kept.
 */
import { contains, type Loop } from "../../ir/loops.ts";
import { type Exit, hasEffect, type Jump, type Node, type NodeType, type WasmFunction } from "../graph.ts";

/** Binaryen recurses over operands when it writes them. */
const LARGEST_STATEMENT = 100;

export class Locals {
  /** The parameters' types come first. */
  readonly types: NodeType[] = [];
  private readonly released = new Map<string, number[]>();

  fresh(type: NodeType): number {
    return this.types.push(type) - 1;
  }

  reuse(type: NodeType): number {
    return this.released.get(String(type))?.pop() ?? this.fresh(type);
  }

  release(local: number): void {
    const key = String(this.types[local]);
    const released = this.released.get(key);
    if (released) released.push(local);
    else this.released.set(key, [local]);
  }
}

/** `order` is that of a `Placement`. */
export function assignLocals(fn: WasmFunction, order: readonly number[]): Locals {
  let position = findStatements(fn, order);
  const locals = new Locals();
  const dying: (number[] | undefined)[] = new Array(position);
  const allocate = (node: Node): void => {
    if (node.local >= 0) return;
    node.local = locals.reuse(node.type);
    const others = dying[node.lastUse];
    if (others) others.push(node.local);
    else dying[node.lastUse] = [node.local];
  };
  const advance = (): void => {
    for (const local of dying[--position] ?? []) locals.release(local);
  };

  fn.blocks[0].params.forEach(allocate);
  for (const id of order) {
    const { nodes, exit } = fn.blocks[id];
    for (const node of nodes) {
      advance();
      if (node.uses > 0) allocate(node);
    }
    // A parameter lives from the first jump that assigns it, and must not overwrite what that jump has yet to read.
    for (const { target } of jumpsOf(exit)) fn.blocks[target].params.forEach(allocate);
    advance();
  }
  return locals;
}

/**
 * Definitions come before uses, so going backwards sees every use of a node first. Statements and exits get positions
 * that count back from the function's end, and this gives how many there are.
 */
function findStatements({ blocks, cfg, loops }: WasmFunction, order: readonly number[]): number {
  const loopAt: (Loop | undefined)[] = [];
  const endOf = new Map<Loop, number>();
  const use = (node: Node, count: number): void => {
    if (node.uses === 0) node.lastUse = loopAt.length - 1;
    node.uses += count;
  };
  // What a loop reads but does not define is needed again each time round.
  const keepThroughLoops = (node: Node, id: number): void => {
    for (let loop = loopAt[node.lastUse]; loop && !contains(loops, loop, cfg.blocks[id]); loop = loop.parent) {
      node.lastUse = endOf.get(loop) ?? 0;
    }
  };

  for (const id of order.toReversed()) {
    const block = blocks[id];
    const innermost = loops.loopOf[id];
    for (let loop = innermost; loop && !endOf.has(loop); loop = loop.parent) endOf.set(loop, loopAt.length);
    loopAt.push(innermost);
    for (const operand of ownOperands(block.exit)) use(operand, 1);
    // A loop's next values may read its current ones, so they are all computed before any is assigned.
    for (const { target, args } of jumpsOf(block.exit)) for (const arg of args) use(arg, target <= id ? 2 : 1);

    const statements: Node[] = [];
    let size = 0;
    for (let index = block.nodes.length - 1; index >= 0; index--) {
      const node = block.nodes[index];
      const mustRun = hasEffect(node);
      if (!mustRun && node.uses === 0) continue;
      if (mustRun || node.uses > 1 || node.lastUse !== loopAt.length - 1 || ++size > LARGEST_STATEMENT) {
        keepThroughLoops(node, id);
        statements.push(node);
        loopAt.push(innermost);
        size = 0;
      }
      for (const arg of node.args) use(arg, 1);
    }
    block.nodes = statements.reverse();

    // Jumps assign a parameter whether or not anything reads it, and a header's until the end of its loop.
    const lastAssignment = innermost?.header.id === id ? (endOf.get(innermost) ?? 0) : loopAt.length - 1;
    for (const param of block.params) {
      if (param.uses === 0 || param.lastUse > lastAssignment) param.lastUse = lastAssignment;
      keepThroughLoops(param, id);
    }
  }
  return loopAt.length;
}

function ownOperands(exit: Exit): readonly Node[] {
  return exit.kind === "branch" ? [exit.condition] : exit.kind === "return" ? exit.values : [];
}

function jumpsOf(exit: Exit): readonly Jump[] {
  return exit.kind === "branch" ? [exit.whenTrue, exit.whenFalse] : exit.kind === "jump" ? [exit.jump] : [];
}
