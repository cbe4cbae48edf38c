/** What callers need to know about an optimized function. */
import { isLeaf } from "../../ir/cfg.ts";
import type { Block, IrFunction, Slot, Value } from "../../ir/ir.ts";
import { expandInstructions, instructionCount } from "../edit/rewrite.ts";

export interface Summary {
  readonly body: readonly Block[];
  readonly size: number;
  readonly frameBytes: number;
  readonly hasCalls: boolean;
  readonly returns: boolean;
  /** For each result, the constant that it always is. */
  readonly constantResults: readonly (Value | undefined)[];
}

export function summarize(fn: IrFunction): Summary {
  const slots = new Set<Slot>();
  let hasCalls = false;
  for (const block of fn.blocks) {
    for (const { op, args } of block.instructions) {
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
    returns: returns.length > 0,
    constantResults: (returns[0] ?? []).map((value, index) =>
      isLeaf(value) && value.op !== "slot" && returns.every((values) => values[index] === value) ? value : undefined,
    ),
  };
}

/** Uses callees' constant results, and cuts off what follows a call that never returns. */
export function applySummaries(fn: IrFunction, summaryOf: (callee: IrFunction) => Summary | undefined): boolean {
  let changed = false;
  for (const block of fn.blocks) {
    const last = block.instructions.findIndex(
      (value) => value.op === "call" && summaryOf(value.imm)?.returns === false,
    );
    if (last < 0 || (last === block.instructions.length - 1 && block.terminator.kind === "unreachable")) continue;
    block.instructions.length = last + 1;
    block.terminator = { kind: "unreachable" };
    changed = true;
  }
  const folded = expandInstructions(fn, (value) => {
    const [call] = value.args;
    return (value.op === "result" && call.op === "call" && summaryOf(call.imm)?.constantResults[value.imm]) || false;
  });
  return changed || folded;
}
