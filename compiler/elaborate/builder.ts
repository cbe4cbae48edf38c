import { evaluatePure, normalizeScalar } from "../ir/evaluate.ts";
import {
  type Block,
  type DataAddress,
  type Immediates,
  type IrFunction,
  makeValue,
  type Op,
  type Origin,
  type Scalar,
  type Slot,
  type Terminator,
  type Value,
} from "../ir/ir.ts";
import { BOOL, I32, type IrType, isFloat, PTR, VOID } from "../ir/types.ts";

/** Writes the blocks of one function. */
export class Builder {
  readonly blocks: Block[] = [];
  current: Block;
  /** Given to each instruction that is added. */
  origin: Origin | undefined;

  constructor(params: readonly IrType[]) {
    this.current = this.newBlock(params);
  }

  get params(): readonly Value[] {
    return this.blocks[0].params;
  }

  newBlock(params: readonly IrType[] = []): Block {
    const values = params.map((type) => makeValue("param", type, [], undefined));
    const block: Block = {
      params: values,
      instructions: [],
      terminator: { kind: "unreachable" },
      unroll: undefined,
      id: -1,
    };
    this.blocks.push(block);
    return block;
  }

  add<Kind extends Op>(op: Kind, type: IrType, args: Value[], imm: Immediates[Kind]): Value {
    const value = makeValue(op, type, args, imm, this.origin);
    this.current.instructions.push(value);
    return value;
  }

  end(terminator: Terminator): void {
    this.current.terminator = terminator;
  }

  jump(target: Block, args: Value[] = []): void {
    this.end({ kind: "jump", edge: { target, args } });
  }

  /** Gives the two new blocks that it leads to. */
  branch(condition: Value): [whenTrue: Block, whenFalse: Block] {
    const [whenTrue, whenFalse] = [this.newBlock(), this.newBlock()];
    this.end({
      kind: "branch",
      condition,
      whenTrue: { target: whenTrue, args: [] },
      whenFalse: { target: whenFalse, args: [] },
    });
    return [whenTrue, whenFalse];
  }

  /** Traps. The code that follows stays in the graph, behind a branch that is never taken, so that dominance holds. */
  abandon(): void {
    this.current = this.branch(this.integer(BOOL, 1n))[1];
  }

  constant(type: IrType, lanes: readonly Scalar[]): Value {
    return makeValue("const", type, [], lanes);
  }

  integer(type: IrType, value: bigint): Value {
    return this.constant(type, [normalizeScalar(type.lane, value)]);
  }

  zero(type: IrType): Value {
    return this.constant(type, new Array<Scalar>(type.lanes).fill(isFloat(type.lane) ? 0 : 0n));
  }

  slot(slot: Slot): Value {
    return makeValue("slot", PTR, [], slot);
  }

  data(address: DataAddress): Value {
    return makeValue("data", PTR, [], address);
  }

  functionAddress(fn: IrFunction): Value {
    return makeValue("function", PTR, [], fn);
  }

  convert(value: Value, type: IrType): Value {
    if (value.type === type) return value;
    // Folded here, so that an integer literal never reaches running code.
    const folded =
      value.op === "const" ? evaluatePure("convert", type, undefined, [value.type], [value.imm]) : undefined;
    return folded ? this.constant(type, folded) : this.add("convert", type, [value], undefined);
  }

  offset(address: Value, bytes: number): Value {
    return bytes === 0 ? address : this.add("offset", PTR, [address, this.constant(I32, [BigInt(bytes)])], 1);
  }

  call(fn: IrFunction, args: Value[]): Value[] {
    return this.#results(this.add("call", VOID, args, fn), fn.results);
  }

  callIndirect(callee: Value, args: Value[], results: readonly IrType[]): Value[] {
    return this.#results(this.add("callIndirect", VOID, [callee, ...args], results), results);
  }

  #results(call: Value, types: readonly IrType[]): Value[] {
    return types.map((type, index) => this.add("result", type, [call], index));
  }

  /** Copies in the body of a function of one block, with slots of its own. */
  inline({ params, instructions, terminator }: Block, args: readonly Value[]): Value[] {
    const copies = new Map<Value, Value>(params.map((param, i) => [param, args[i]]));
    const copyOf = (value: Value): Value => {
      let copy = copies.get(value);
      if (copy) return copy;
      copy = value.op === "slot" ? this.slot({ ...value.imm }) : makeValue(value.op, value.type, [], value.imm);
      copies.set(value, copy);
      return copy;
    };
    for (const instruction of instructions) {
      const copy = makeValue(
        instruction.op,
        instruction.type,
        instruction.args.map(copyOf),
        instruction.imm,
        inlinedAt(instruction.origin, this.origin),
      );
      copies.set(instruction, copy);
      this.current.instructions.push(copy);
    }
    return terminator.kind === "return" ? terminator.values.map(copyOf) : [];
  }
}

function inlinedAt(inner: Origin | undefined, call: Origin | undefined): Origin | undefined {
  return inner && call ? { ...inner, inlinedAt: inlinedAt(inner.inlinedAt, call) } : (inner ?? call);
}
