/** Copying blocks: within a function, or into another. */
import { type Block, type Edge, makeValue, type Origin, type Slot, type Terminator, type Value } from "../../ir/ir.ts";
import { makeBlock, makeParam } from "./build.ts";
import { type Substitute, substituteAll } from "./rewrite.ts";
import { ValueMap } from "./value-map.ts";

export interface CloneOptions {
  /** What stands for a value that the blocks use but do not define. By default, itself. */
  readonly outside?: Substitute;
  readonly origin?: (origin: Origin | undefined) => Origin | undefined;
}

function cloneInstruction(value: Value, args: Value[], origin: Origin | undefined = value.origin): Value {
  return makeValue(value.op, value.type, args, value.imm, origin);
}

/** The copies come in the same order. Edges among the blocks are copied too; others keep their targets. */
export function cloneBlocks(blocks: readonly Block[], { outside, origin }: CloneOptions = {}): Block[] {
  const copies = new ValueMap<Value>();
  const remember = (original: Value, copy: Value): Value => {
    copies.set(original, copy);
    return copy;
  };
  const blockCopies = new Map<Block, Block>();
  const result = blocks.map((block) => {
    const copy = makeBlock(block.params.map((param) => remember(param, makeParam(param.type))));
    copy.unroll = block.unroll;
    copy.instructions = block.instructions.map((value) =>
      remember(value, cloneInstruction(value, value.args.slice(), origin ? origin(value.origin) : value.origin)),
    );
    blockCopies.set(block, copy);
    return copy;
  });

  const substitute: Substitute = (value) => copies.get(value) ?? (outside ? remember(value, outside(value)) : value);
  const cloneEdge = ({ target, args }: Edge): Edge => ({
    target: blockCopies.get(target) ?? target,
    args: args.map(substitute),
  });
  result.forEach((copy, index) => {
    for (const instruction of copy.instructions) substituteAll(instruction.args, substitute);
    copy.terminator = cloneTerminator(blocks[index].terminator, substitute, cloneEdge);
  });
  return result;
}

/** An `outside` option for copying a whole body: the copy gets its own stack memory, and one value for each slot. */
export function freshSlots(otherLeaf: Substitute = (leaf) => leaf): Substitute {
  const slots = new Map<Slot, Value>();
  return (leaf) => {
    if (leaf.op !== "slot") return otherLeaf(leaf);
    const fresh = slots.get(leaf.imm) ?? makeValue("slot", leaf.type, [], { ...leaf.imm });
    slots.set(leaf.imm, fresh);
    return fresh;
  };
}

function cloneTerminator(terminator: Terminator, substitute: Substitute, cloneEdge: (edge: Edge) => Edge): Terminator {
  switch (terminator.kind) {
    case "jump":
      return { kind: "jump", edge: cloneEdge(terminator.edge) };
    case "branch":
      return {
        kind: "branch",
        condition: substitute(terminator.condition),
        whenTrue: cloneEdge(terminator.whenTrue),
        whenFalse: cloneEdge(terminator.whenFalse),
      };
    case "return":
      return { kind: "return", values: terminator.values.map(substitute) };
    case "unreachable":
      return { kind: "unreachable" };
  }
}
