/** Whether, and where, an instruction reads or writes memory. */
import type { Value } from "../../ir/ir.ts";
import { accessOf, type MemoryAccess } from "./address.ts";

export type Mode = "reads" | "writes";

/** Other threads' work becomes visible at these, or the code that they run is unknown. */
function isBarrier({ op }: Value): boolean {
  return op === "callIndirect" || op === "callHost" || op === "opaque" || op.startsWith("atomic");
}

/** The bytes that a plain memory operation reads or writes. */
export function directAccess(instruction: Value, mode: Mode): MemoryAccess | undefined {
  if (instruction.op === "copyBytes") return accessOf(instruction, mode === "reads" ? 1 : 0);
  return (instruction.op === "load") === (mode === "reads") ? accessOf(instruction) : undefined;
}

export function touchesMemory(instruction: Value, mode: Mode): boolean {
  const { op } = instruction;
  if (op === "load" || op === "store" || op === "fillBytes") return (op === "load") === (mode === "reads");
  return op === "call" || op === "copyBytes" || isBarrier(instruction);
}
