/** What Wasm's vectors can do, and roughly what each form of an instruction costs. */
import type { Value } from "../../ir/ir.ts";
import { type IrType, isFloat, isWide, LANE_BYTES } from "../../ir/types.ts";
import type { NormalLoop } from "../loops/nest.ts";
import { accessedType } from "../memory/address.ts";

export const VECTOR_BYTES = 16;

/** Costs are in simple instructions, of which a processor runs several at once. */
const DIVISION_COST = 12;
/** An iteration that waits for the one before takes this long, however little it does. */
export const WAITING_COST = 10;

export function scalarCost({ op, type }: Value): number {
  return op === "sqrt" || (op === "div" && isFloat(type.lane)) ? DIVISION_COST : op === "offset" ? 0 : 1;
}

export function vectorCost(value: Value, lanes: number): number {
  const widest = Math.max(...[accessedType(value), ...dataOperands(value).map(accessedType)].map(laneBytes));
  return scalarCost(value) * Math.max(1, (lanes * widest) / VECTOR_BYTES);
}

export function laneBytes({ lane }: IrType): number {
  return LANE_BYTES[lane];
}

/** The operands but for an access's address. */
export function dataOperands(value: Value): readonly Value[] {
  return value.op === "load" || value.op === "store" ? value.args.slice(1) : value.args;
}

/** Whether values of the type can be the lanes of a vector. */
export function fitsLane({ lane, lanes }: IrType): boolean {
  return lanes === 1 && lane !== "ptr" && lane !== "f16" && !isWide(lane);
}

/** Whether Wasm has instructions that make the vector form faster than its lanes one by one. */
export function hasVectorForm(value: Value, loop: NormalLoop): boolean {
  const type = accessedType(value);
  if (!dataOperands(value).every((arg) => fitsLane(arg.type))) return false;
  switch (value.op) {
    case "mul":
      return isFloat(type.lane) || laneBytes(type) < 8;
    case "div":
      return isFloat(type.lane);
    case "shl":
    case "shr":
      return loop.isInvariant(value.args[1]);
    case "convert": {
      const source = value.args[0].type;
      if (isFloat(source.lane) === isFloat(type.lane)) return true;
      return isFloat(type.lane) ? laneBytes(source) < 8 : laneBytes(type) === 4;
    }
    case "rem":
    case "floorDiv":
    case "floorMod":
    case "clz":
    case "ctz":
    case "popCount":
    case "splat":
    case "extract":
    case "insert":
    case "shuffle":
    case "anyTrue":
    case "allTrue":
    case "maskBits":
      return false;
    default:
      // The vector form of `fma` may round differently from the scalar one.
      return value.op !== "fma";
  }
}
