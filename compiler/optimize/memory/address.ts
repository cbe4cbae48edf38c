/** Taking pointers apart into where they start and how far they moved. */

import type { Value } from "../../ir/ir.ts";
import { GUARD_BYTES } from "../../ir/module-layout.ts";
import { byteSize, type IrType } from "../../ir/types.ts";
import { integerOf } from "../edit/build.ts";

/** `size` bytes at `base + offset`. The size is infinite when it is not a constant. */
export interface MemoryAccess {
  readonly base: Value;
  readonly offset: number;
  readonly size: number;
}

/**
 * Wasm adds an access's immediate offset without wrapping. No object lies below this address, so a smaller constant
 * can always move from the pointer into the immediate.
 */
export const UNUSED_LOW_BYTES = GUARD_BYTES;

/** The bytes that an `offset` instruction adds, if that is a constant. */
export function constantStep(value: Value): number | undefined {
  if (value.op !== "offset") return undefined;
  const index = integerOf(value.args[1]);
  return index === undefined ? undefined : Number(BigInt.asIntN(32, index * BigInt(value.imm)));
}

export function accessAt(pointer: Value, offset: number, size: number): MemoryAccess {
  let base = pointer;
  let total = offset;
  for (let step = constantStep(base); step !== undefined; step = constantStep(base)) {
    total = (total + step) | 0;
    base = base.args[0];
  }
  return { base, offset: total, size };
}

/** The type that a `load` gives or a `store` takes. */
export function accessedType(instruction: Value): IrType {
  return instruction.op === "store" ? instruction.args[1].type : instruction.type;
}

/** The bytes that an instruction reaches through its argument at `position`, if it is a plain memory operation. */
export function accessOf(instruction: Value, position: number = 0): MemoryAccess | undefined {
  const { args } = instruction;
  if (instruction.op === "load" || instruction.op === "store") {
    return position === 0 ? accessAt(args[0], instruction.imm, byteSize(accessedType(instruction))) : undefined;
  }
  if ((instruction.op === "copyBytes" && position < 2) || (instruction.op === "fillBytes" && position === 0)) {
    const count = integerOf(args[2]);
    return accessAt(args[position], 0, count === undefined || count < 0n ? Infinity : Number(count));
  }
  return undefined;
}

/** The pointer from which this one was reached by `offset` alone. */
export function rootOf(pointer: Value): Value {
  let root = pointer;
  while (root.op === "offset") root = root.args[0];
  return root;
}

export function rangesOverlap(first: Omit<MemoryAccess, "base">, second: Omit<MemoryAccess, "base">): boolean {
  return first.offset < second.offset + second.size && second.offset < first.offset + first.size;
}
