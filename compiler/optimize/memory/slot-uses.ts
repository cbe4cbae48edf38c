/** Finds the slots whose every use is an access to known bytes, and so whose address is never seen. */
import { operandsOf } from "../../ir/cfg.ts";
import type { Block, Slot, Value } from "../../ir/ir.ts";
import { accessOf, constantStep, rootOf } from "./address.ts";

export interface SlotUse {
  readonly instruction: Value;
  /** Which argument is the address. */
  readonly position: number;
  readonly offset: number;
  readonly size: number;
}

export function transparentSlots(blocks: readonly Block[]): Map<Slot, SlotUse[]> {
  const uses = new Map<Slot, SlotUse[]>();
  const opaque = new Set<Slot>();
  for (const block of blocks) {
    for (const instruction of block.instructions) {
      const { args } = instruction;
      for (let position = 0; position < args.length; position++) {
        const root = rootOf(args[position]);
        if (root.op !== "slot" || constantStep(instruction) !== undefined) continue;
        const access = accessOf(instruction, position);
        if (access?.base !== root || access.offset < 0 || access.offset + access.size > root.imm.size) {
          opaque.add(root.imm);
          continue;
        }
        const use = { instruction, position, offset: access.offset, size: access.size };
        const known = uses.get(root.imm);
        if (known) known.push(use);
        else uses.set(root.imm, [use]);
      }
    }
    for (const operand of operandsOf(block.terminator)) {
      const root = rootOf(operand);
      if (root.op === "slot") opaque.add(root.imm);
    }
  }
  for (const slot of opaque) uses.delete(slot);
  return uses;
}
