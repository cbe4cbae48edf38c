/** Making values and blocks, and recognizing constants. */

import { normalizeScalar } from "../../ir/evaluate.ts";
import type { IrFunction } from "../../ir/ir.ts";
import {
  type BinaryOp,
  type Block,
  type CompareOp,
  type Edge,
  type Immediates,
  makeValue,
  type Op,
  type Origin,
  type Scalar,
  type Terminator,
  type Value,
} from "../../ir/ir.ts";
import { BOOL, byteSize, I32, type IrType, irType, isFloat, isWide, LANE_BYTES, PTR, VOID } from "../../ir/types.ts";

/** The same value in every lane, wrapped or rounded to fit. */
export function constant(type: IrType, scalar: Scalar): Value {
  const lane = normalizeScalar(type.lane, scalar);
  return makeValue("const", type, [], type.lanes === 1 ? [lane] : new Array<Scalar>(type.lanes).fill(lane));
}

export function boolConstant(truth: boolean): Value {
  return constant(BOOL, truth ? 1n : 0n);
}

/** The scalar that a constant has in all its lanes. */
export function uniformScalar(value: Value): Scalar | undefined {
  if (value.op !== "const") return undefined;
  const lanes = value.imm;
  for (let lane = 1; lane < lanes.length; lane++) if (!Object.is(lanes[lane], lanes[0])) return undefined;
  return lanes[0];
}

export function integerOf(value: Value): bigint | undefined {
  const scalar = uniformScalar(value);
  return typeof scalar === "bigint" ? scalar : undefined;
}

/** Reads an integer as `base + addend`. A constant has no base. */
export function splitAddend(value: Value): { base: Value | undefined; addend: bigint } {
  const whole = integerOf(value);
  if (whole !== undefined) return { base: undefined, addend: whole };
  const addend = value.op === "add" ? integerOf(value.args[1]) : undefined;
  return addend === undefined ? { base: value, addend: 0n } : { base: value.args[0], addend };
}

/** Whether the lanes are machine integers: not `bool`, `ptr`, `bigint` or wider than 64 bits. */
export function isInteger({ lane }: IrType): boolean {
  return !isFloat(lane) && !isWide(lane) && lane !== "bool" && lane !== "ptr" && lane !== "bigint";
}

export function laneBits(type: IrType): number {
  return 8 * LANE_BYTES[type.lane];
}

export function makeParam(type: IrType): Value {
  return makeValue("param", type, [], undefined);
}

/** The address of new stack memory for one value. */
export function makeSlot(type: IrType): Value {
  return makeValue("slot", PTR, [], { size: byteSize(type), align: LANE_BYTES[type.lane] });
}

export function makeBlock(params: Value[] = [], terminator: Terminator = { kind: "unreachable" }): Block {
  return { params, instructions: [], terminator, unroll: undefined, id: -1 };
}

export function edgeTo(target: Block, args: Value[] = []): Edge {
  return { target, args };
}

export function jump(target: Block, args: Value[] = []): Terminator {
  return { kind: "jump", edge: { target, args } };
}

export function branch(condition: Value, whenTrue: Edge, whenFalse: Edge): Terminator {
  return { kind: "branch", condition, whenTrue, whenFalse };
}

/** Makes instructions and hands each to `place`, which may answer with a simpler value. */
export class Builder {
  origin: Origin | undefined;
  private readonly place: (value: Value) => Value;

  constructor(place: (value: Value) => Value, origin?: Origin) {
    this.place = place;
    this.origin = origin;
  }

  static appendingTo(instructions: Value[], origin?: Origin): Builder {
    return new Builder((value) => {
      instructions.push(value);
      return value;
    }, origin);
  }

  emit<Kind extends Op>(op: Kind, type: IrType, args: Value[], imm: Immediates[Kind]): Value {
    return this.place(makeValue(op, type, args, imm, this.origin));
  }

  binary(op: BinaryOp, left: Value, right: Value | bigint): Value {
    return this.emit(op, left.type, [left, operand(left.type, right)], undefined);
  }

  compare(op: CompareOp, left: Value, right: Value | bigint): Value {
    return this.emit(op, irType("bool", left.type.lanes), [left, operand(left.type, right)], undefined);
  }

  not(value: Value): Value {
    return this.emit("not", value.type, [value], undefined);
  }

  select(condition: Value, whenTrue: Value, whenFalse: Value): Value {
    return this.emit("select", whenTrue.type, [condition, whenTrue, whenFalse], undefined);
  }

  convert(value: Value, type: IrType): Value {
    if (value.type === type) return value;
    const integer = integerOf(value);
    return integer === undefined ? this.emit("convert", type, [value], undefined) : constant(type, integer);
  }

  /** The same bytes as another type of the same size. */
  reinterpret(value: Value, type: IrType): Value {
    if (value.type === type) return value;
    if (value.type.lane === "bool") return this.reinterpret(this.convert(value, irType("u8", value.type.lanes)), type);
    if (type.lane === "bool") return this.convert(this.reinterpret(value, irType("u8", type.lanes)), type);
    return this.emit("bitcast", type, [value], undefined);
  }

  extract(vector: Value, lane: number): Value {
    return this.emit("extract", irType(vector.type.lane), [vector, laneIndex(lane)], undefined);
  }

  insert(vector: Value, lane: number, scalar: Value): Value {
    return this.emit("insert", vector.type, [vector, laneIndex(lane), scalar], undefined);
  }

  /** Gives the call's results. */
  call(callee: IrFunction, args: Value[]): Value[] {
    const call = this.emit("call", VOID, args, callee);
    return callee.results.map((type, index) => this.emit("result", type, [call], index));
  }

  offset(pointer: Value, bytes: number): Value {
    return bytes === 0 ? pointer : this.emit("offset", PTR, [pointer, constant(I32, BigInt(bytes))], 1);
  }

  load(type: IrType, pointer: Value, offset: number = 0): Value {
    return this.emit("load", type, [pointer], offset);
  }

  store(pointer: Value, value: Value, offset: number = 0): void {
    this.emit("store", VOID, [pointer, value], offset);
  }
}

function operand(type: IrType, value: Value | bigint): Value {
  return typeof value === "bigint" ? constant(type, value) : value;
}

function laneIndex(lane: number): Value {
  return constant(irType("i64"), BigInt(lane));
}
