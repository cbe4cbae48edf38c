/** What an instruction may do besides giving a value. */
import type { IrFunction, Op, Value } from "../ir/ir.ts";
import { isFloat } from "../ir/types.ts";
import { integerOf } from "./edit/build.ts";

/**
 * - `pure`: depends on its arguments alone.
 * - `divides`: pure, but may stop the program.
 * - `reads`: depends on state, and changes none.
 * - `acts`: must stay where it is.
 */
type Behavior = "pure" | "divides" | "reads" | "acts";

function behaviorOf(op: Op): Behavior {
  switch (op) {
    case "div":
    case "rem":
    case "floorDiv":
    case "floorMod":
      return "divides";
    case "load":
    case "result":
    case "memorySize":
    case "getThreadPointer":
      return "reads";
    case "store":
    case "copyBytes":
    case "fillBytes":
    case "atomicLoad":
    case "atomicStore":
    case "atomicUpdate":
    case "atomicCompareExchange":
    case "atomicWait":
    case "atomicNotify":
    case "memoryGrow":
    case "setThreadPointer":
    case "compileTimeAlloc":
    case "compileTimeFree":
    case "compileTimeFail":
    case "opaque":
    case "call":
    case "callIndirect":
    case "callHost":
      return "acts";
    default:
      return "pure";
  }
}

/** Whether an earlier instruction with the same operation and arguments can stand for it. */
export function isDeterministic(value: Value): boolean {
  const behavior = behaviorOf(value.op);
  return behavior === "pure" || behavior === "divides";
}

/** Whether it may run where the source would not have run it. */
export function isSpeculatable(value: Value): boolean {
  const behavior = behaviorOf(value.op);
  if (behavior !== "divides") return behavior === "pure";
  return isFloat(value.type.lane) || (integerOf(value.args[1]) ?? 0n) !== 0n;
}

/** Whether it may go when nothing uses its value. */
export function isRemovable(value: Value): boolean {
  return behaviorOf(value.op) === "reads" || isSpeculatable(value);
}

/** The allocator's entry points are never inlined or changed, so that their calls can be recognized. */
export function isAllocator({ role }: IrFunction): boolean {
  return role === "allocate" || role === "free";
}

/** Whether the value is the pointer that a call of the allocator gave. */
export function isAllocation(value: Value): boolean {
  return value.op === "result" && value.args[0].op === "call" && value.args[0].imm.role === "allocate";
}
