/** Which functions call which. */
import type { IrFunction, ValueOf } from "../../ir/ir.ts";

export function callsIn(fn: IrFunction): ValueOf<"call">[] {
  const calls: ValueOf<"call">[] = [];
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) if (instruction.op === "call") calls.push(instruction);
  }
  return calls;
}

export function calleesOf(fn: IrFunction): IrFunction[] {
  return [...new Set(callsIn(fn).map((call) => call.imm))];
}

/** Functions that can all reach each other. */
export interface Component {
  readonly functions: readonly IrFunction[];
  readonly recursive: boolean;
}

/** The strongly connected components that the roots reach, callees first (Tarjan's algorithm). */
export function bottomUp(
  roots: Iterable<IrFunction>,
  successors: (fn: IrFunction) => readonly IrFunction[] = calleesOf,
): Component[] {
  const components: Component[] = [];
  /** A function's position in `open`, or infinity once its component is complete. */
  const positions = new Map<IrFunction, number>();
  const open: IrFunction[] = [];
  const path: { fn: IrFunction; callees: readonly IrFunction[]; next: number; position: number; lowest: number }[] = [];
  const enter = (fn: IrFunction): void => {
    const position = open.push(fn) - 1;
    positions.set(fn, position);
    path.push({ fn, callees: successors(fn), next: 0, position, lowest: position });
  };

  for (const root of roots) {
    if (!positions.has(root)) enter(root);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      if (frame.next < frame.callees.length) {
        const callee = frame.callees[frame.next++];
        const position = positions.get(callee);
        if (position === undefined) enter(callee);
        else frame.lowest = Math.min(frame.lowest, position);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, frame.lowest);
      if (frame.lowest < frame.position) continue;
      const functions = open.splice(frame.position).reverse();
      for (const fn of functions) positions.set(fn, Infinity);
      components.push({ functions, recursive: functions.length > 1 || frame.callees.includes(frame.fn) });
    }
  }
  return components;
}
