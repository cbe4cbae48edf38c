/** Changing operands and edges in place. */
import type { Block, Edge, IrFunction, Terminator, Value } from "../../ir/ir.ts";
import { Builder, jump, makeBlock } from "./build.ts";
import { ValueMap } from "./value-map.ts";

export type Substitute = (value: Value) => Value;

export function substituteAll(values: Value[], substitute: Substitute): void {
  for (let index = 0; index < values.length; index++) values[index] = substitute(values[index]);
}

export function substituteInTerminator(terminator: Terminator, substitute: Substitute): void {
  if (terminator.kind === "jump") {
    substituteAll(terminator.edge.args, substitute);
  } else if (terminator.kind === "branch") {
    terminator.condition = substitute(terminator.condition);
    substituteAll(terminator.whenTrue.args, substitute);
    substituteAll(terminator.whenFalse.args, substitute);
  } else if (terminator.kind === "return") {
    substituteAll(terminator.values, substitute);
  }
}

export function substituteInBlock(block: Block, substitute: Substitute): void {
  for (const instruction of block.instructions) substituteAll(instruction.args, substitute);
  substituteInTerminator(block.terminator, substitute);
}

/** Collects replacements, which may form chains, so that one walk over the function can apply them all. */
export class Replacements extends ValueMap<Value> {
  readonly resolve: Substitute = (value) => {
    let end = this.get(value);
    if (!end) return value;
    for (let next = this.get(end); next; next = this.get(end)) end = next;
    this.set(value, end);
    return end;
  };

  /** Gives whether there was anything to replace. */
  applyTo(fn: IrFunction): boolean {
    if (this.size === 0) return false;
    for (const block of fn.blocks) substituteInBlock(block, this.resolve);
    return true;
  }
}

/**
 * Offers each instruction, in order, to `expand`, which either gives false to keep it, or builds code in its place
 * and gives the value that stands for it (true if it has none).
 */
export function expandInstructions(
  fn: IrFunction,
  expand: (instruction: Value, build: Builder, block: Block) => Value | boolean,
): boolean {
  const replacements = new Replacements();
  let changed = false;
  let instructions: Value[] = [];
  const build = new Builder((value) => {
    instructions.push(value);
    return value;
  });
  for (const block of fn.blocks) {
    instructions = [];
    for (const instruction of block.instructions) {
      build.origin = instruction.origin;
      const outcome = expand(instruction, build, block);
      if (outcome === false) instructions.push(instruction);
      else changed = true;
      if (typeof outcome === "object") replacements.set(instruction, outcome);
    }
    block.instructions = instructions;
  }
  replacements.applyTo(fn);
  return changed;
}

/** Drops the parameters of a block that `keep` rejects, and the matching arguments. */
export function filterParams(block: Block, incoming: readonly Edge[], keep: (param: Value) => boolean): void {
  if (block.params.every(keep)) return;
  const kept = block.params.map(keep);
  block.params = block.params.filter((_, index) => kept[index]);
  for (const edge of incoming) edge.args = edge.args.filter((_, index) => kept[index]);
}

/** Puts an empty block on an edge. The `Edge` object stays the one that enters the old target. */
export function splitEdge(fn: IrFunction, from: Block, edge: Edge): Block {
  const middle = makeBlock([], { kind: "jump", edge });
  const { terminator } = from;
  if (terminator.kind !== "branch") from.terminator = jump(middle);
  else if (terminator.whenTrue === edge) terminator.whenTrue = { target: middle, args: [] };
  else terminator.whenFalse = { target: middle, args: [] };
  fn.blocks.push(middle);
  return middle;
}

/** Turns the branch that ends a block into a jump along one of its edges. */
export function decideBranch(block: Block, truth: boolean): void {
  const { terminator } = block;
  if (terminator.kind !== "branch") return;
  block.terminator = { kind: "jump", edge: truth ? terminator.whenTrue : terminator.whenFalse };
}

export function instructionCount(blocks: readonly Block[]): number {
  let count = 0;
  for (const block of blocks) count += block.instructions.length + 1;
  return count;
}
