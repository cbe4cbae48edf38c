/** What callers need to know about an optimized function. */
import { isLeaf } from "../../ir/cfg.ts";
import type { Block, IrFunction, Slot, Value } from "../../ir/ir.ts";
import { integerOf } from "../edit/build.ts";
import { instructionCount, Replacements } from "../edit/rewrite.ts";

export interface Summary {
  readonly body: readonly Block[];
  readonly size: number;
  readonly frameBytes: number;
  readonly hasCalls: boolean;
  /** Whether it allocates memory that is not for bytes, which are seldom computed with. */
  readonly allocates: boolean;
  readonly returns: boolean;
  /** For each result, the constant that it always is. */
  readonly constantResults: readonly (Value | undefined)[];
}

export function summarize(fn: IrFunction): Summary {
  const slots = new Set<Slot>();
  let hasCalls = false;
  let allocates = false;
  for (const block of fn.blocks) {
    for (const { op, args, imm } of block.instructions) {
      allocates ||= op === "call" && imm.role === "allocate" && integerOf(args[1]) !== 1n;
      hasCalls ||= (op === "call" || op === "callIndirect") && block.terminator.kind !== "unreachable";
      for (const arg of args) if (arg.op === "slot") slots.add(arg.imm);
    }
  }
  const returns = fn.blocks.flatMap(({ terminator }) => (terminator.kind === "return" ? [terminator.values] : []));
  return {
    body: fn.blocks,
    size: instructionCount(fn.blocks),
    frameBytes: [...slots].reduce((total, slot) => total + slot.size, 0),
    hasCalls,
    allocates,
    returns: returns.length > 0,
    constantResults: (returns[0] ?? []).map((value, index) =>
      isLeaf(value) && value.op !== "slot" && returns.every((values) => values[index] === value) ? value : undefined,
    ),
  };
}

/** Uses callees' constant results, and cuts off what follows a call that never returns. */
export function applySummaries(fn: IrFunction, summaryOf: (callee: IrFunction) => Summary | undefined): void {
  const replacements = new Replacements();
  for (const block of fn.blocks) {
    for (const [index, value] of block.instructions.entries()) {
      const call = value.op === "result" ? value.args[0] : value;
      const summary = call.op === "call" ? summaryOf(call.imm) : undefined;
      const constant = value.op === "result" && summary?.constantResults[value.imm];
      if (constant) replacements.set(value, constant);
      if (summary?.returns !== false) continue;
      block.instructions.length = index + 1;
      block.terminator = { kind: "unreachable" };
    }
  }
  replacements.applyTo(fn);
}
