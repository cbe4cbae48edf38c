/** Invariant: each index gives one object, with all that it leads to. */
import {
  type Block,
  type DataAddress,
  type DataBlock,
  type Edge,
  type IrFunction,
  makeValue,
  type Relocation,
  type Slot,
  type Terminator,
  type Value,
} from "../ir.ts";
import { type IrType, irType, isFloat } from "../types.ts";
import type {
  Archive,
  StoredAddress,
  StoredData,
  StoredEdge,
  StoredFunction,
  StoredTerminator,
  StoredType,
  StoredValue,
} from "./format.ts";

function typeOf(stored: StoredType): IrType {
  return typeof stored === "string" ? irType(stored) : irType(...stored);
}

export class ArchiveReader {
  readonly #functions = new Map<number, IrFunction>();
  readonly #data = new Map<number, DataBlock>();
  /** Filling in waits here, since references may form long chains, and cycles. */
  readonly #pending: (() => void)[] = [];

  constructor(readonly archive: Archive) {}

  functionAt(index: number): IrFunction {
    return this.#completed(this.#function(index));
  }

  dataAt(index: number): DataBlock {
    return this.#completed(this.#block(index));
  }

  #completed<Item>(item: Item): Item {
    for (let fill = this.#pending.pop(); fill; fill = this.#pending.pop()) fill();
    return item;
  }

  #address(stored: StoredAddress): DataAddress | IrFunction {
    return typeof stored === "number" ? this.#function(stored) : { block: this.#block(stored[0]), offset: stored[1] };
  }

  #block(index: number): DataBlock {
    const known = this.#data.get(index);
    if (known) return known;
    const stored: StoredData = JSON.parse(this.archive.data[index]);
    const [text, bytes] = [atob(stored.bytes), new Uint8Array(stored.length)];
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    const relocations: Relocation[] = [];
    const block: DataBlock = { bytes, align: stored.align, relocations, kind: stored.kind };
    this.#data.set(index, block);
    this.#pending.push(() => {
      for (const [offset, target] of stored.relocations) relocations.push({ offset, target: this.#address(target) });
    });
    return block;
  }

  #function(index: number): IrFunction {
    const known = this.#functions.get(index);
    if (known) return known;
    const stored: StoredFunction = JSON.parse(this.archive.functions[index]);
    const { name, inline, role } = stored;
    const [params, results] = [stored.params.map(typeOf), stored.results.map(typeOf)];
    const fn: IrFunction = { name, params, results, inline, role, span: undefined, blocks: [] };
    this.#functions.set(index, fn);
    this.#pending.push(() => {
      fn.blocks = this.#bodyOf(stored);
    });
    return fn;
  }

  #bodyOf(stored: StoredFunction): Block[] {
    const slots = stored.slots.map(
      ([size, align, thunk]): Slot => ({ size, align, capturesOf: thunk === null ? undefined : this.#function(thunk) }),
    );
    const values: Value[] = [];
    const define = ([op, type, imm]: StoredValue): Value => {
      const value = makeValue(op, typeOf(type), [], this.#immediate(op, typeOf(type), imm, slots) as Value["imm"]);
      values.push(value);
      return value;
    };
    stored.leaves.forEach(define);
    const blocks = stored.blocks.map(
      ([params, instructions, , unroll], id): Block => ({
        params: params.map((type) => define(["param", type, null])),
        instructions: instructions.map(define),
        terminator: { kind: "unreachable" },
        unroll: unroll ?? undefined,
        id,
      }),
    );
    for (const [id, [, instructions, terminator]] of stored.blocks.entries()) {
      for (const [at, instruction] of instructions.entries())
        blocks[id].instructions[at].args = instruction.slice(3).map((number) => values[number as number]);
      blocks[id].terminator = terminatorOf(terminator, values, blocks);
    }
    return blocks;
  }

  #immediate(op: Value["op"], type: IrType, imm: unknown, slots: readonly Slot[]): unknown {
    switch (op) {
      case "const":
        return (imm as string[]).map((lane) => (isFloat(type.lane) ? Number(lane) : BigInt(lane)));
      case "data":
      case "function":
      case "call":
        return this.#address(imm as StoredAddress);
      case "slot":
        return slots[imm as number];
      case "callIndirect":
        return (imm as StoredType[]).map(typeOf);
      default:
        return imm ?? undefined;
    }
  }
}

function terminatorOf(stored: StoredTerminator, values: readonly Value[], blocks: readonly Block[]): Terminator {
  const valuesOf = (numbers: readonly number[]): Value[] => numbers.map((number) => values[number]);
  const edgeOf = ([block, ...args]: StoredEdge): Edge => ({ target: blocks[block], args: valuesOf(args) });
  switch (stored[0]) {
    case "jump":
      return { kind: "jump", edge: edgeOf(stored[1]) };
    case "branch":
      return {
        kind: "branch",
        condition: values[stored[1]],
        whenTrue: edgeOf(stored[2]),
        whenFalse: edgeOf(stored[3]),
      };
    case "return":
      return { kind: "return", values: valuesOf(stored.slice(1) as number[]) };
    case "unreachable":
      return { kind: "unreachable" };
  }
}
