/**
 * The one definition of what every pure operation computes, shared by the interpreter and constant folding.
 *
 * Invariant: emitted Wasm gives the same bits, but for the sign and payload of a NaN.
 */
import type { Immediates, Op, Scalar } from "./ir.ts";
import { laneFunction, normalizeScalar } from "./lane-arithmetic.ts";
import { readLanes, writeLanes } from "./memory-codec.ts";
import { byteSize, type IrType } from "./types.ts";

export { normalizeScalar };

type Lanes = readonly Scalar[];

/**
 * Gives undefined for an impure operation, a zero divisor, a `bigint` past the limit, or a bitcast to a NaN whose bits
 * a `number` would lose.
 */
export function evaluatePure(
  op: Op,
  type: IrType,
  imm: Immediates[Op],
  argTypes: readonly IrType[],
  args: readonly Lanes[],
): Lanes | undefined {
  const [a, b, c] = args;
  switch (op) {
    case "const":
      return imm as Immediates["const"];
    case "fma": {
      const product = mapLanes("mul", type, a, b);
      return product && mapLanes("add", type, product, c);
    }
    case "select":
      return b.map((whenTrue, lane) => (a[lane % a.length] === 0n ? c[lane] : whenTrue));
    case "convert":
      return a.map((value) => normalizeScalar(type.lane, value));
    case "bitcast": {
      const result = reinterpret(argTypes[0], type, a);
      const keepsBits = reinterpret(type, argTypes[0], result).every((lane, index) => Object.is(lane, a[index]));
      return keepsBits ? result : undefined;
    }
    case "splat":
      return new Array<Scalar>(type.lanes).fill(a[0]);
    case "extract":
      return [a[laneIndex(b[0], a.length)]];
    case "insert":
      return a.with(laneIndex(b[0], a.length), c[0]);
    case "shuffle":
      return (imm as Immediates["shuffle"]).map((lane) => (lane < a.length ? a[lane] : b[lane - a.length]));
    case "anyTrue":
      return [a.includes(1n) ? 1n : 0n];
    case "allTrue":
      return [a.includes(0n) ? 0n : 1n];
    case "maskBits":
      return [a.reduceRight<bigint>((bits, lane) => (bits << 1n) | BigInt(lane), 0n)];
    case "lookUp":
      return b.map((index) => a[Number(index)] ?? 0n);
    case "offset":
      return a.map((pointer) => BigInt.asUintN(32, BigInt(pointer) + BigInt(b[0]) * BigInt(imm as number)));
    default:
      return args.length === 0 ? undefined : mapLanes(op, argTypes[0], a, b ?? a);
  }
}

function mapLanes(op: Op, operandType: IrType, a: Lanes, b: Lanes): Lanes | undefined {
  const compute = laneFunction(op, operandType.lane);
  if (!compute) return undefined;
  const results: Scalar[] = [];
  for (let lane = 0; lane < a.length; lane++) {
    const result = compute(a[lane], b[lane]);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

/** A bitcast in which every NaN is the same one. */
export function reinterpret(from: IrType, to: IrType, lanes: Lanes): Lanes {
  const view = new DataView(new ArrayBuffer(byteSize(from)));
  writeLanes(view, 0, from, lanes);
  return readLanes(view, 0, to);
}

function laneIndex(index: Scalar, lanes: number): number {
  return Number(BigInt(index) & BigInt(lanes - 1));
}
