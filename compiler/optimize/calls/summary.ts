/** What callers need to know about an optimized function. */
import { isLeaf } from "../../ir/cfg.ts";
import type { Block, IrFunction, Op, Slot, Value } from "../../ir/ir.ts";
import { isFloat } from "../../ir/types.ts";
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
  /** The indices of the parameters that it divides integers by. */
  readonly divisors: readonly number[];
  /** For each result, the constant that it always is. */
  readonly constantResults: readonly (Value | undefined)[];
}

const DIVISIONS: ReadonlySet<Op> = new Set(["div", "rem", "floorDiv", "floorMod"]);

export function summarize(fn: IrFunction): Summary {
  const slots = new Set<Slot>();
  const divisors = new Set<Value>();
  let hasCalls = false;
  let allocates = false;
  for (const block of fn.blocks) {
    for (const { op, args, imm } of block.instructions) {
      allocates ||= op === "call" && imm.role === "allocate" && integerOf(args[1]) !== 1n;
      hasCalls ||= (op === "call" || op === "callIndirect") && block.terminator.kind !== "unreachable";
      if (DIVISIONS.has(op) && !isFloat(args[1].type.lane)) divisors.add(args[1]);
      for (const arg of args) if (arg.op === "slot") slots.add(arg.imm);
    }
  }
  // The library replaces a divisor of zero.
  for (const { op, args } of divisors)
    if (op === "select" || op === "convert") for (const arg of args) divisors.add(arg);
  const returns = fn.blocks.flatMap(({ terminator }) => (terminator.kind === "return" ? [terminator.values] : []));
  return {
    body: fn.blocks,
    size: instructionCount(fn.blocks),
    frameBytes: [...slots].reduce((total, slot) => total + slot.size, 0),
    hasCalls,
    allocates,
    returns: returns.length > 0,
    divisors: fn.blocks[0].params.flatMap((param, index) => (divisors.has(param) ? index : [])),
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
