/**
 * Removes what other passes leave behind.
 *
 * Invariant: afterwards every block is reachable, every parameter is used and merges different values, every
 * instruction is used or has an effect, and no block is the only successor of its only predecessor.
 */
import { type BlockOrder, isLoopHeader, orderBlocks } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction, Value } from "../../ir/ir.ts";
import { filterParams, Replacements } from "../edit/rewrite.ts";
import { isRemovable } from "../effects.ts";

/** Leaves the blocks in order, with rising ids. */
export function tidy(fn: IrFunction): void {
  const order = orderBlocks(fn);
  fn.blocks = order.blocks;
  const joins = fn.blocks.filter((block) => block.id > 0 && block.params.length > 0);
  if (joins.length > 0) removeRedundantParams(fn, joins, order);
  removeDeadCode(fn, order);
  if (fn.blocks.length === 1) return;
  mergeChains(fn, order);
  if (bypassEmptyBlocks(fn, order)) tidy(fn);
}

function removeRedundantParams(fn: IrFunction, joins: readonly Block[], { incoming }: BlockOrder): void {
  const replacements = new Replacements();
  for (let before = -1; before < replacements.size; ) {
    before = replacements.size;
    for (const { id, params } of joins) {
      for (let index = 0; index < params.length; index++) {
        const param = params[index];
        const only = replacements.has(param) ? undefined : onlyArgument(param, index, incoming[id], replacements);
        if (only) replacements.set(param, only);
      }
    }
  }
  if (!replacements.applyTo(fn)) return;
  const isKept = (param: Value): boolean => !replacements.has(param);
  for (const block of joins) filterParams(block, incoming[block.id], isKept);
}

function onlyArgument(param: Value, index: number, edges: readonly Edge[], known: Replacements): Value | undefined {
  let only: Value | undefined;
  for (const edge of edges) {
    const arg = known.resolve(edge.args[index]);
    if (arg === param || arg === only) continue;
    if (only) return undefined;
    only = arg;
  }
  return only;
}

/** While dead code is sought, a value's `id` is one of these, or for an unmarked parameter its block's id. */
const LIVE = -2;
const UNMARKED = -1;

function isLive(value: Value): boolean {
  return value.id === LIVE;
}

/** Marks from the effects backwards, so that values which only feed each other around a loop go too. */
function removeDeadCode(fn: IrFunction, { blocks, incoming }: BlockOrder): void {
  const pending: Value[] = [];
  for (const { id, params, instructions, terminator } of blocks) {
    for (let index = 0; index < params.length; index++) params[index].id = id;
    for (let index = 0; index < instructions.length; index++) {
      instructions[index].id = UNMARKED;
      if (!isRemovable(instructions[index])) pending.push(instructions[index]);
    }
    if (terminator.kind === "branch") pending.push(terminator.condition);
    else if (terminator.kind === "return") for (const value of terminator.values) pending.push(value);
  }
  for (let value = pending.pop(); value; value = pending.pop()) {
    const { id, args } = value;
    if (id === LIVE) continue;
    value.id = LIVE;
    for (let index = 0; index < args.length; index++) pending.push(args[index]);
    if (value.op !== "param") continue;
    const position = blocks[id].params.indexOf(value);
    for (const edge of incoming[id]) pending.push(edge.args[position]);
  }
  for (const block of fn.blocks) {
    if (!block.instructions.every(isLive)) block.instructions = block.instructions.filter(isLive);
    if (block.id > 0) filterParams(block, incoming[block.id], isLive);
  }
}

function mergeChains(fn: IrFunction, cfg: BlockOrder): void {
  const absorbed = cfg.blocks.map(() => false);
  for (const block of fn.blocks) {
    if (absorbed[block.id]) continue;
    while (block.terminator.kind === "jump") {
      const next = block.terminator.edge.target;
      if (cfg.predecessors[next.id].length > 1) break;
      for (const instruction of next.instructions) block.instructions.push(instruction);
      block.terminator = next.terminator;
      absorbed[next.id] = true;
    }
  }
  fn.blocks = fn.blocks.filter((block) => !absorbed[block.id]);
}

/** Gives whether a branch became a jump, which can leave more to tidy. */
function bypassEmptyBlocks(fn: IrFunction, cfg: BlockOrder): boolean {
  // Preheaders and merging latches stay. Any other empty block dominates nothing, so only its jump reads its parameters.
  const onwardEdge = (block: Block): Edge | undefined => {
    if (block.id === 0 || block.instructions.length > 0 || block.terminator.kind !== "jump") return undefined;
    const { edge } = block.terminator;
    const isPlainLatch = edge.target.id < block.id && cfg.predecessors[block.id].length === 1;
    return isPlainLatch || !isLoopHeader(cfg, edge.target) ? edge : undefined;
  };
  const onward: (Edge | undefined)[] = cfg.blocks.map(() => undefined);
  const skip = (edge: Edge): void => {
    const { target, args } = edge;
    const next = onward[target.id];
    if (!next) return;
    edge.target = next.target;
    edge.args = next.args.map((arg) => (target.params.includes(arg) ? args[target.params.indexOf(arg)] : arg));
  };
  let collapsed = false;
  // Backwards, so that a whole run of empty blocks is skipped in one step.
  for (const block of fn.blocks.toReversed()) {
    const { terminator } = block;
    if (terminator.kind === "jump") {
      skip(terminator.edge);
      onward[block.id] = onwardEdge(block);
    } else if (terminator.kind === "branch") {
      skip(terminator.whenTrue);
      skip(terminator.whenFalse);
      if (!sameEdge(terminator.whenTrue, terminator.whenFalse)) continue;
      block.terminator = { kind: "jump", edge: terminator.whenTrue };
      collapsed = true;
    }
  }
  fn.blocks = fn.blocks.filter((block) => !onward[block.id]);
  return collapsed;
}

function sameEdge(a: Edge, b: Edge): boolean {
  return a.target === b.target && a.args.every((arg, index) => arg === b.args[index]);
}
