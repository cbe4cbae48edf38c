/** Prepares a function for the interpreter's loop: values become register numbers, and blocks are split at calls. */

import type { Block, Edge, IrFunction, Origin, Slot, Terminator, Value } from "../ir/ir.ts";
import { startOf } from "../source/locate.ts";
import { type Register, registerOf } from "./machine.ts";
import { type Step, stepFor } from "./steps.ts";

export interface Routine {
  /** Constants are in place, parameters come first, and everything else is zero. */
  readonly initialRegisters: readonly Register[];
  readonly entry: Segment;
}

/** Straight-line code without calls. */
export interface Segment {
  readonly steps: Step[];
  /** One for each step, then one for the exit. */
  readonly origins: (Origin | undefined)[];
  exit: Exit;
}

export interface Transfer {
  readonly target: Segment;
  readonly sources: readonly number[];
  readonly destinations: readonly number[];
}

export interface CallExit {
  readonly kind: "call";
  /** A number is the register that holds a function pointer. */
  readonly callee: IrFunction | number;
  readonly args: readonly number[];
  /** The results go to consecutive registers. */
  readonly firstResult: number;
  readonly next: Segment;
}

export type Exit =
  | { readonly kind: "jump"; readonly transfer: Transfer }
  | { readonly kind: "branch"; readonly condition: number; readonly whenTrue: Transfer; readonly whenFalse: Transfer }
  | CallExit
  | { readonly kind: "return"; readonly values: readonly number[] }
  | { readonly kind: "unreachable" };

const routines = new WeakMap<readonly Block[], Routine>();

export function routineOf(fn: IrFunction): Routine {
  let routine = routines.get(fn.blocks);
  if (!routine) {
    routine = new Decoder().decode(fn.blocks[0]);
    routines.set(fn.blocks, routine);
  }
  return routine;
}

function emptySegment(): Segment {
  return { steps: [], origins: [], exit: { kind: "unreachable" } };
}

class Decoder {
  private readonly initialRegisters: Register[] = [];
  private readonly registers = new Map<Value | Slot, number>();
  private readonly segments = new Map<Block, Segment>();
  private current: Segment = emptySegment();

  /** Blocks are reached from the entry, so a call is always decoded before the uses of its results. */
  decode(entry: Block): Routine {
    for (const param of entry.params) this.register(param);
    const routine = { initialRegisters: this.initialRegisters, entry: this.segmentOf(entry) };
    for (const [block, segment] of this.segments) {
      this.current = segment;
      for (const instruction of block.instructions) this.decodeInstruction(instruction);
      this.current.exit = this.decodeTerminator(block.terminator);
      this.current.origins.push(block.instructions.findLast((instruction) => instruction.origin)?.origin);
    }
    return routine;
  }

  private decodeInstruction(value: Value): void {
    if (value.op === "result") {
      this.registers.set(value, this.register(value.args[0]) + 1 + value.imm);
      return;
    }
    const operands = this.operands(value.args, value.origin);
    if (value.op !== "call" && value.op !== "callIndirect") {
      this.addStep(value, operands, value.origin);
      return;
    }
    const firstResult = this.register(value) + 1;
    const isDirect = value.op === "call";
    for (const _ of isDirect ? value.imm.results : value.imm) this.initialRegisters.push(0n);
    const next = emptySegment();
    const [callee, args] = isDirect ? [value.imm, operands] : [operands[0], operands.slice(1)];
    this.current.exit = { kind: "call", callee, args, firstResult, next };
    this.current.origins.push(value.origin);
    this.current = next;
  }

  private decodeTerminator(terminator: Terminator): Exit {
    switch (terminator.kind) {
      case "jump":
        return { kind: "jump", transfer: this.transfer(terminator.edge) };
      case "branch":
        return {
          kind: "branch",
          condition: this.register(terminator.condition),
          whenTrue: this.transfer(terminator.whenTrue),
          whenFalse: this.transfer(terminator.whenFalse),
        };
      case "return":
        return { kind: "return", values: this.operands(terminator.values) };
      case "unreachable":
        return terminator;
    }
  }

  private transfer({ target, args }: Edge): Transfer {
    const destinations = target.params.map((param) => this.register(param));
    return { target: this.segmentOf(target), sources: this.operands(args), destinations };
  }

  /** Addresses differ between evaluations, so each use is preceded by a step that fills its register once. */
  private operands(values: readonly Value[], origin?: Origin): number[] {
    return values.map((value) => {
      if (value.op === "slot" || value.op === "data" || value.op === "function") this.addStep(value, [], origin);
      return this.register(value);
    });
  }

  private addStep(value: Value, operands: readonly number[], origin: Origin | undefined): void {
    this.current.steps.push(stepFor(value, this.register(value), operands));
    this.current.origins.push(origin);
  }

  private register(value: Value): number {
    const key = value.op === "slot" ? value.imm : value;
    let register = this.registers.get(key);
    if (register === undefined) {
      const line = value.op === "line" ? startOf(value.imm).line : 0;
      register = this.initialRegisters.push(value.op === "const" ? registerOf(value.imm) : BigInt(line)) - 1;
      this.registers.set(key, register);
    }
    return register;
  }

  private segmentOf(block: Block): Segment {
    const segment = this.segments.get(block) ?? emptySegment();
    this.segments.set(block, segment);
    return segment;
  }
}
