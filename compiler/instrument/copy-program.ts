/** Makes a private copy of the whole program, to change in place. */
import {
  type Block,
  type DataBlock,
  type IrFunction,
  type IrProgram,
  makeValue,
  type Relocation,
  type Value,
} from "../ir/ir.ts";
import { callsIn } from "../optimize/calls/call-graph.ts";
import { cloneBlocks, freshSlots } from "../optimize/edit/clone.ts";

export interface ProgramCopy extends IrProgram {
  /** The functions that can be called other than by a `call`: exports, and those whose address is taken. */
  readonly entries: ReadonlySet<IrFunction>;
  /** By the original function. */
  readonly copies: ReadonlyMap<IrFunction, IrFunction>;
}

export function copyProgram(program: IrProgram, bodyOf: (original: IrFunction) => readonly Block[]): ProgramCopy {
  const functions = new Map<IrFunction, IrFunction>();
  const blocks = new Map<DataBlock, DataBlock>();
  const entries = new Set<IrFunction>();
  const pending: (() => void)[] = [];

  const copyFunction = (original: IrFunction): IrFunction => {
    const known = functions.get(original);
    if (known) return known;
    const copy: IrFunction = { ...original, blocks: [] };
    functions.set(original, copy);
    pending.push(() => {
      copy.blocks = cloneBlocks(bodyOf(original), { outside: freshSlots(copyLeaf) });
      for (const [index, block] of copy.blocks.entries()) block.id = index;
      for (const call of callsIn(copy)) call.imm = copyFunction(call.imm);
    });
    return copy;
  };
  const copyEntry = (original: IrFunction): IrFunction => {
    entries.add(copyFunction(original));
    return copyFunction(original);
  };
  const copyData = (original: DataBlock): DataBlock => {
    const known = original.relocations.length === 0 ? original : blocks.get(original);
    if (known) return known;
    const relocations: Relocation[] = [];
    const copy = { ...original, relocations };
    blocks.set(original, copy);
    pending.push(() => {
      for (const { offset, target } of original.relocations) {
        const copied = "block" in target ? { ...target, block: copyData(target.block) } : copyEntry(target);
        relocations.push({ offset, target: copied });
      }
    });
    return copy;
  };
  const copyLeaf = (leaf: Value): Value => {
    if (leaf.op === "function") return makeValue("function", leaf.type, [], copyEntry(leaf.imm));
    return leaf.op === "data"
      ? makeValue("data", leaf.type, [], { ...leaf.imm, block: copyData(leaf.imm.block) })
      : leaf;
  };

  const exports = new Map([...program.exports].map(([name, fn]) => [name, copyEntry(fn)]));
  for (const step of pending) step();
  return { exports, entries, copies: functions };
}
