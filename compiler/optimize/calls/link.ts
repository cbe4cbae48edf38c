/** Makes a private copy of the whole program, for the passes that change it in place. */
import {
  type Block,
  type DataBlock,
  type IrFunction,
  type IrProgram,
  makeValue,
  type Relocation,
  type Value,
} from "../../ir/ir.ts";
import { cloneBlocks, freshSlots } from "../edit/clone.ts";
import { callsIn } from "./call-graph.ts";

export interface LinkedProgram extends IrProgram {
  /** The functions that can be called other than by a `call`: exports, and those whose address is taken. */
  readonly entries: ReadonlySet<IrFunction>;
  /** By the original function. */
  readonly copies: ReadonlyMap<IrFunction, IrFunction>;
}

export function link(program: IrProgram, bodyOf: (original: IrFunction) => readonly Block[]): LinkedProgram {
  const functions = new Map<IrFunction, IrFunction>();
  const blocks = new Map<DataBlock, DataBlock>();
  const entries = new Set<IrFunction>();
  const pending: (() => void)[] = [];

  const linkFunction = (original: IrFunction): IrFunction => {
    const known = functions.get(original);
    if (known) return known;
    const copy: IrFunction = { ...original, blocks: [] };
    functions.set(original, copy);
    pending.push(() => {
      copy.blocks = cloneBlocks(bodyOf(original), { outside: freshSlots(linkLeaf) });
      for (const [index, block] of copy.blocks.entries()) block.id = index;
      for (const call of callsIn(copy)) call.imm = linkFunction(call.imm);
    });
    return copy;
  };
  const linkEntry = (original: IrFunction): IrFunction => {
    entries.add(linkFunction(original));
    return linkFunction(original);
  };
  const linkData = (original: DataBlock): DataBlock => {
    const known = original.relocations.length === 0 ? original : blocks.get(original);
    if (known) return known;
    const relocations: Relocation[] = [];
    const copy = { ...original, relocations };
    blocks.set(original, copy);
    pending.push(() => {
      for (const { offset, target } of original.relocations) {
        const linked = "block" in target ? { ...target, block: linkData(target.block) } : linkEntry(target);
        relocations.push({ offset, target: linked });
      }
    });
    return copy;
  };
  const linkLeaf = (leaf: Value): Value => {
    if (leaf.op === "function") return makeValue("function", leaf.type, [], linkEntry(leaf.imm));
    return leaf.op === "data"
      ? makeValue("data", leaf.type, [], { ...leaf.imm, block: linkData(leaf.imm.block) })
      : leaf;
  };

  const exports = new Map([...program.exports].map(([name, fn]) => [name, linkEntry(fn)]));
  for (const step of pending) step();
  return { exports, entries, copies: functions };
}
