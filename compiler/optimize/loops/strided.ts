/** Integers that change by the same amount in each iteration of a loop, an amount that may be known only at run time. */
import type { Value } from "../../ir/ir.ts";
import { U64 } from "../../ir/types.ts";
import { type Builder, isInteger, laneBits } from "../edit/build.ts";
import type { NormalLoop } from "./nest.ts";

/** How far into a value's definition the loop's parameters are sought. */
const DEPTH_LIMIT = 6;

/** The invariant that each iteration adds to the value, if it is such a parameter of the header. */
export function stepOfParam(loop: NormalLoop, value: Value): Value | undefined {
  const next: Value | undefined = loop.backEdge.args[loop.header.params.indexOf(value)];
  if (next?.op !== "add" || !isInteger(value.type) || !next.args.includes(value)) return undefined;
  return next.args.find(loop.isInvariant);
}

/** Whether it is a 64-bit `first + stride * iteration`, modulo 2^64. */
export function isStrided(loop: NormalLoop, value: Value, depth: number = DEPTH_LIMIT): boolean {
  if (!isInteger(value.type) || value.type.lanes > 1 || laneBits(value.type) !== 64 || depth === 0) return false;
  if (loop.isInvariant(value) || stepOfParam(loop, value)) return true;
  const { op, args } = value;
  const isLinear = op === "mul" ? args.some(loop.isInvariant) : op === "add" || op === "sub" || op === "convert";
  return isLinear && args.every((arg) => isStrided(loop, arg, depth - 1));
}

/**
 * Builds conditions under which a strided value is below the limit in the first iteration and in `turns` more.
 * They ask for numbers too small to wrap, so that every value lies between the first and the last.
 */
export function staysBelow(loop: NormalLoop, build: Builder, index: Value, limit: Value, turns: Value): Value[] {
  const valueIn = (iteration: 0 | 1, value: Value): Value => {
    if (loop.isInvariant(value)) return value;
    const position = loop.header.params.indexOf(value);
    if (position >= 0) return iteration ? valueIn(0, loop.backEdge.args[position]) : loop.entryEdge.args[position];
    const args = value.args.map((arg) => valueIn(iteration, arg));
    return build.emit(value.op, value.type, args, value.imm);
  };
  const fits = (value: Value, bits: bigint): Value => build.compare("lt", build.convert(value, U64), 1n << bits);
  const first = valueIn(0, index);
  const stride = build.binary("sub", valueIn(1, index), first);
  const last = build.binary("add", first, build.binary("mul", stride, build.convert(turns, index.type)));
  return [
    fits(turns, 31n),
    fits(build.binary("add", stride, 1n << 31n), 32n),
    fits(build.binary("or", first, last), 62n),
    build.compare("lt", build.binary("max", first, last), limit),
  ];
}
