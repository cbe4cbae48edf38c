/**
 * Turns a small heap allocation into a slot when its function only reads, writes and frees it, at known offsets.
 * That is what the one-character string of `text[i]` comes to.
 */
import { operandsOf } from "../../ir/cfg.ts";
import { type IrFunction, makeValue, type Value } from "../../ir/ir.ts";
import { PTR } from "../../ir/types.ts";
import { integerOf } from "../edit/build.ts";
import { expandInstructions } from "../edit/rewrite.ts";
import { isAllocation } from "../effects.ts";
import { accessOf, constantStep, rootOf } from "./address.ts";

const SIZE_LIMIT = 128n;

export function localizeAllocations(fn: IrFunction): boolean {
  const sizes = new Map<Value, number>();
  for (const block of fn.blocks) {
    for (const value of block.instructions) {
      const size = isAllocation(value) ? integerOf(value.args[0].args[0]) : undefined;
      if (size !== undefined && size > 0n && size <= SIZE_LIMIT) sizes.set(value, Number(size));
    }
  }
  if (sizes.size === 0) return false;

  for (const { instructions, terminator } of fn.blocks) {
    for (const instruction of instructions) {
      if (constantStep(instruction) !== undefined || (isFree(instruction) && sizes.has(instruction.args[0]))) continue;
      instruction.args.forEach((arg, position) => {
        const size = sizes.get(rootOf(arg));
        const access = size === undefined ? undefined : accessOf(instruction, position);
        const isInside = size !== undefined && access && access.offset >= 0 && access.offset + access.size <= size;
        if (!isInside) sizes.delete(rootOf(arg));
      });
    }
    // A pointer that is never passed on is dead by the time its call runs again, so one slot serves every call.
    for (const operand of operandsOf(terminator)) sizes.delete(rootOf(operand));
  }
  if (sizes.size === 0) return false;

  const calls = new Set([...sizes.keys()].map((allocation) => allocation.args[0]));
  return expandInstructions(fn, (instruction) => {
    const size = sizes.get(instruction);
    // Only an atomic access needs alignment, and there is none.
    if (size !== undefined) return makeValue("slot", PTR, [], { size, align: 8 });
    return calls.has(instruction) || (isFree(instruction) && sizes.has(instruction.args[0]));
  });
}

function isFree(value: Value): boolean {
  return value.op === "call" && value.imm.role === "free";
}
