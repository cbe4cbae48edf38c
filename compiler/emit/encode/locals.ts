/**
 * Decides which nodes are statements, which are operands nested in one, and which are dead.
 *
 * Invariant: afterwards a block's `nodes` are its statements. A node is nested only in the very next statement, so the
 * order of the IR, and with it the pressure on registers, is kept. Locals that stay within a block are reused.
 */
import {
  type Exit,
  hasEffect,
  type Jump,
  type Node,
  type NodeType,
  type WasmBlock,
  type WasmFunction,
} from "../graph.ts";

/** Binaryen recurses over operands when it writes them. */
const LARGEST_STATEMENT = 100;
const OUTLIVES_BLOCK = 2 ** 30;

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

export function assignLocals({ blocks }: WasmFunction): Locals {
  // Definitions come before uses, so going backwards sees every use of a node first.
  let position = 0;
  for (let id = blocks.length - 1; id >= 0; id--) position = keepStatements(blocks[id], id, position);

  const locals = new Locals();
  for (const block of blocks) {
    for (const param of block.params) param.local = locals.fresh(param.type);
    allocate(block, locals);
  }
  return locals;
}

/**
 * Statements are numbered backwards through the function, from `start` for this block's exit. A statement's `lastUse`
 * ends up relative to that: 0 if the exit reads it, 1 if the last statement does, and so on.
 */
function keepStatements(block: WasmBlock, id: number, start: number): number {
  let position = start;
  let size = 0;
  const use = (node: Node, count: number): void => {
    if (node.uses === 0) node.lastUse = position;
    node.uses += count;
  };
  for (const operand of ownOperands(block.exit)) use(operand, 1);
  // A loop's next values may read its current ones, so they are all computed before any is assigned.
  for (const { target, args } of jumpsOf(block.exit)) for (const arg of args) use(arg, target <= id ? 2 : 1);

  const statements: Node[] = [];
  for (let index = block.nodes.length - 1; index >= 0; index--) {
    const node = block.nodes[index];
    const mustRun = hasEffect(node);
    if (!mustRun && node.uses === 0) continue;
    if (mustRun || node.uses > 1 || node.lastUse !== position || ++size > LARGEST_STATEMENT) {
      node.lastUse = node.lastUse < start ? OUTLIVES_BLOCK : node.lastUse - start;
      statements.push(node);
      position++;
      size = 0;
    }
    for (const arg of node.args) use(arg, 1);
  }
  block.nodes = statements.reverse();
  return position + 1;
}

function allocate({ nodes }: WasmBlock, locals: Locals): void {
  const dying: (number[] | undefined)[] = new Array(nodes.length + 1);
  for (let index = 0; index <= nodes.length; index++) {
    for (const local of dying[index] ?? []) locals.release(local);
    const node = nodes[index];
    if (!node || node.uses === 0) continue;
    if (node.lastUse === OUTLIVES_BLOCK) {
      node.local = locals.fresh(node.type);
    } else {
      node.local = locals.reuse(node.type);
      const death = nodes.length - node.lastUse;
      dying[death] ??= [];
      dying[death].push(node.local);
    }
  }
}

function ownOperands(exit: Exit): readonly Node[] {
  return exit.kind === "branch" ? [exit.condition] : exit.kind === "return" ? exit.values : [];
}

function jumpsOf(exit: Exit): readonly Jump[] {
  return exit.kind === "branch" ? [exit.whenTrue, exit.whenFalse] : exit.kind === "jump" ? [exit.jump] : [];
}
