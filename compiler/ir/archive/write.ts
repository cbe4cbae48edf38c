/** Expects: functions with bodies, and no place in a user's source. */
import { isLeaf, operandsOf } from "../cfg.ts";
import type { Block, DataAddress, DataBlock, Edge, IrFunction, Slot, Terminator, Value } from "../ir.ts";
import { numbered } from "../numbered.ts";
import type { IrType } from "../types.ts";
import type {
  Archive,
  StoredAddress,
  StoredBlock,
  StoredData,
  StoredEdge,
  StoredFunction,
  StoredTerminator,
  StoredType,
  StoredValue,
} from "./format.ts";

function storedType({ lane, lanes }: IrType): StoredType {
  return lanes === 1 ? lane : [lane, lanes];
}

export class ArchiveWriter {
  readonly #functions = new Map<IrFunction, number>();
  readonly #data = new Map<DataBlock, number>();

  addFunction(fn: IrFunction): number {
    return numbered(this.#functions, fn);
  }

  /** Undefined if nothing in the archive leads to it. */
  indexOfData(block: DataBlock): number | undefined {
    return this.#data.get(block);
  }

  /** With all that the added functions lead to. */
  finish(): Archive {
    const archive = { functions: [] as string[], data: [] as string[] };
    const [functions, data] = [this.#functions.keys(), this.#data.keys()];
    while (archive.functions.length < this.#functions.size || archive.data.length < this.#data.size) {
      if (archive.functions.length < this.#functions.size)
        archive.functions.push(JSON.stringify(this.#storeFunction(functions.next().value as IrFunction)));
      else archive.data.push(JSON.stringify(this.#storeData(data.next().value as DataBlock)));
    }
    return archive;
  }

  #storeAddress(target: DataAddress | IrFunction): StoredAddress {
    return "block" in target ? [numbered(this.#data, target.block), target.offset] : this.addFunction(target);
  }

  #storeData({ bytes, align, kind, relocations }: DataBlock): StoredData {
    const used = bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
    return {
      bytes: btoa(Array.from(used, (byte) => String.fromCharCode(byte)).join("")),
      length: bytes.length,
      align,
      kind,
      relocations: relocations.map(({ offset, target }) => [offset, this.#storeAddress(target)]),
    };
  }

  #storeFunction({ name, inline, role, params, results, blocks }: IrFunction): StoredFunction {
    const operands = blocks.flatMap(({ instructions, terminator }) => [
      ...instructions.flatMap(({ args }) => args),
      ...operandsOf(terminator),
    ]);
    const leaves = [...new Set(operands.filter(isLeaf))];
    const values = [...leaves, ...blocks.flatMap((block) => [...block.params, ...block.instructions])];
    const numbers = new Map<Value | Block, number>(
      [values, blocks].flatMap((list) => list.map((item, i) => [item, i] as const)),
    );
    const numberOf = (item: Value | Block): number => {
      const number = numbers.get(item);
      if (number === undefined) throw new Error(`'${name}' uses what it does not define`);
      return number;
    };
    const slots = new Map<Slot, number>();
    const storeValue = (value: Value): StoredValue => [
      value.op,
      storedType(value.type),
      this.#storeImmediate(value, slots),
      ...value.args.map(numberOf),
    ];
    const storeBlock = (block: Block): StoredBlock => [
      block.params.map(({ type }) => storedType(type)),
      block.instructions.map(storeValue),
      storeTerminator(block.terminator, numberOf),
      block.unroll ?? null,
    ];
    return {
      name,
      inline,
      role,
      params: params.map(storedType),
      results: results.map(storedType),
      leaves: leaves.map(storeValue),
      blocks: blocks.map(storeBlock),
      slots: [...slots.keys()].map(({ size, align, capturesOf }) => [
        size,
        align,
        capturesOf ? this.addFunction(capturesOf) : null,
      ]),
    };
  }

  #storeImmediate(value: Value, slots: Map<Slot, number>): unknown {
    switch (value.op) {
      case "const":
        return value.imm.map((lane) => (Object.is(lane, -0) ? "-0" : String(lane)));
      case "data":
      case "function":
      case "call":
        return this.#storeAddress(value.imm);
      case "slot":
        return numbered(slots, value.imm);
      case "callIndirect":
        return value.imm.map(storedType);
      case "line":
        throw new Error("a user's line cannot be archived");
      default:
        return value.imm ?? null;
    }
  }
}

function storeTerminator(terminator: Terminator, numberOf: (item: Value | Block) => number): StoredTerminator {
  const storeEdge = ({ target, args }: Edge): StoredEdge => [numberOf(target), ...args.map(numberOf)];
  switch (terminator.kind) {
    case "jump":
      return ["jump", storeEdge(terminator.edge)];
    case "branch":
      return [
        "branch",
        numberOf(terminator.condition),
        storeEdge(terminator.whenTrue),
        storeEdge(terminator.whenFalse),
      ];
    case "return":
      return ["return", ...terminator.values.map(numberOf)];
    case "unreachable":
      return ["unreachable"];
  }
}
