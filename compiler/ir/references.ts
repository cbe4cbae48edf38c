/** What a body refers to outside itself. It is found once, so it is only for bodies that no pass will change again. */
import { operandsOf } from "./cfg.ts";
import type { Block, DataBlock, IrFunction, IrProgram, Value, ValueOf } from "./ir.ts";

export interface References {
  readonly calls: readonly ValueOf<"call">[];
  /** Each once. */
  readonly callees: readonly IrFunction[];
  /** The functions whose address it takes, and the data that holds addresses. */
  readonly addressed: readonly (IrFunction | DataBlock)[];
}

const known = new WeakMap<readonly Block[], References>();

export function referencesOf(body: readonly Block[]): References {
  const references = known.get(body) ?? findReferences(body);
  known.set(body, references);
  return references;
}

function findReferences(body: readonly Block[]): References {
  const calls: ValueOf<"call">[] = [];
  const addressed = new Set<IrFunction | DataBlock>();
  const note = (operand: Value): void => {
    if (operand.op === "function") addressed.add(operand.imm);
    else if (operand.op === "data" && operand.imm.block.relocations.length > 0) addressed.add(operand.imm.block);
  };
  for (const { instructions, terminator } of body) {
    for (const instruction of instructions) {
      if (instruction.op === "call") calls.push(instruction);
      for (const arg of instruction.args) note(arg);
    }
    for (const operand of operandsOf(terminator)) note(operand);
  }
  return { calls, callees: [...new Set(calls.map(({ imm }) => imm))], addressed: [...addressed] };
}

export interface Reach {
  /** The exports first, then what they call or take the address of, directly or in static data. */
  readonly functions: readonly IrFunction[];
  /** Those that can be called other than by a `call`: the exports, and those whose address is taken. */
  readonly entries: ReadonlySet<IrFunction>;
}

export function reachOf(program: IrProgram, bodyOf: (fn: IrFunction) => readonly Block[]): Reach {
  const entries = new Set(program.exports.values());
  const reached = new Set<IrFunction | DataBlock>(entries);
  const address = (item: IrFunction | DataBlock): void => {
    reached.add(item);
    if ("blocks" in item) entries.add(item);
  };
  for (const item of reached) {
    if ("relocations" in item) {
      for (const { target } of item.relocations) address("block" in target ? target.block : target);
    } else {
      const { callees, addressed } = referencesOf(bodyOf(item));
      for (const callee of callees) reached.add(callee);
      addressed.forEach(address);
    }
  }
  return { functions: [...reached].filter((item) => "blocks" in item), entries };
}

export function reachableFunctions(program: IrProgram): readonly IrFunction[] {
  return reachOf(program, ({ blocks }) => blocks).functions;
}
