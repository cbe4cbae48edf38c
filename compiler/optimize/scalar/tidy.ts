/**
 * Removes what other passes leave behind.
 *
 * Invariant: afterwards every block is reachable, every parameter is used and merges different values, every
 * instruction is used or has an effect, and no block is the only successor of its only predecessor.
 */
import { analyzeCfg, type Cfg, edgesOf, isLoopHeader } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction, Value } from "../../ir/ir.ts";
import { filterParams, incomingEdges, Replacements } from "../edit/rewrite.ts";
import { ValueMap } from "../edit/value-map.ts";
import { isRemovable } from "../effects.ts";

export function tidy(fn: IrFunction): void {
  const cfg = analyzeCfg(fn);
  fn.blocks = cfg.blocks.slice();
  const incoming = incomingEdges(cfg);
  removeRedundantParams(fn, incoming);
  removeDeadCode(fn, incoming);
  if (fn.blocks.length === 1) return;
  mergeChains(fn, cfg);
  if (bypassEmptyBlocks(fn, cfg)) tidy(fn);
}

function removeRedundantParams(fn: IrFunction, incoming: readonly Edge[][]): void {
  const replacements = new Replacements();
  const joins = fn.blocks.filter((block) => block.id > 0 && block.params.length > 0);
  for (let before = -1; before < replacements.size; ) {
    before = replacements.size;
    for (const block of joins) {
      block.params.forEach((param, index) => {
        const only = replacements.has(param) ? undefined : onlyArgument(param, index, incoming[block.id], replacements);
        if (only) replacements.set(param, only);
      });
    }
  }
  for (const block of joins) filterParams(block, incoming[block.id], (param) => !replacements.has(param));
  replacements.applyTo(fn);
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

/** Marks from the effects backwards, so that values which only feed each other around a loop go too. */
function removeDeadCode(fn: IrFunction, incoming: readonly Edge[][]): void {
  const state = new ValueMap<"live" | { readonly edges: readonly Edge[]; readonly index: number }>();
  const pending: Value[] = [];
  for (const block of fn.blocks) {
    const edges = incoming[block.id];
    for (const [index, param] of block.params.entries()) state.set(param, { edges, index });
    for (const instruction of block.instructions) if (!isRemovable(instruction)) pending.push(instruction);
    const { terminator } = block;
    if (terminator.kind === "branch") pending.push(terminator.condition);
    else if (terminator.kind === "return") for (const value of terminator.values) pending.push(value);
  }
  for (let value = pending.pop(); value; value = pending.pop()) {
    const entry = state.get(value);
    if (entry === "live") continue;
    state.set(value, "live");
    if (entry) for (const edge of entry.edges) pending.push(edge.args[entry.index]);
    else for (const arg of value.args) pending.push(arg);
  }
  const isLive = (value: Value): boolean => state.get(value) === "live";
  for (const block of fn.blocks) {
    block.instructions = block.instructions.filter(isLive);
    if (block.id > 0) filterParams(block, incoming[block.id], isLive);
  }
}

function mergeChains(fn: IrFunction, cfg: Cfg): void {
  const absorbed = new Uint8Array(cfg.blocks.length);
  for (const block of fn.blocks) {
    if (absorbed[block.id]) continue;
    while (block.terminator.kind === "jump") {
      const next = block.terminator.edge.target;
      if (cfg.predecessors[next.id].length > 1) break;
      for (const instruction of next.instructions) block.instructions.push(instruction);
      block.terminator = next.terminator;
      absorbed[next.id] = 1;
    }
  }
  fn.blocks = fn.blocks.filter((block) => !absorbed[block.id]);
}

/** Gives whether a branch became a jump, which can leave more to tidy. */
function bypassEmptyBlocks(fn: IrFunction, cfg: Cfg): boolean {
  // Preheaders and merging latches stay. Any other empty block dominates nothing, so only its jump reads its parameters.
  const onwardEdge = (block: Block): Edge | undefined => {
    if (block.id === 0 || block.instructions.length > 0 || block.terminator.kind !== "jump") return undefined;
    const { edge } = block.terminator;
    const isPlainLatch = edge.target.id < block.id && cfg.predecessors[block.id].length === 1;
    return isPlainLatch || !isLoopHeader(cfg, edge.target) ? edge : undefined;
  };
  const onward = new Map<Block, Edge>();
  let collapsed = false;
  // Backwards, so that a whole run of empty blocks is skipped in one step.
  for (const block of fn.blocks.toReversed()) {
    for (const edge of edgesOf(block)) {
      const { target, args } = edge;
      const next = onward.get(target);
      if (!next) continue;
      edge.target = next.target;
      edge.args = next.args.map((arg) => args[target.params.indexOf(arg)] ?? arg);
    }
    if (block.terminator.kind === "branch" && sameEdge(block.terminator.whenTrue, block.terminator.whenFalse)) {
      block.terminator = { kind: "jump", edge: block.terminator.whenTrue };
      collapsed = true;
    } else {
      const edge = onwardEdge(block);
      if (edge) onward.set(block, edge);
    }
  }
  fn.blocks = fn.blocks.filter((block) => !onward.has(block));
  return collapsed;
}

function sameEdge(a: Edge, b: Edge): boolean {
  return a.target === b.target && a.args.every((arg, index) => arg === b.args[index]);
}
