/** Lowers scalar integer division to the cheapest form that the operands' ranges allow. */

import type { BinaryOp, Block, IrFunction, Value } from "../../ir/ir.ts";
import { isSigned, LANE_BYTES, U32, U64 } from "../../ir/types.ts";
import { Builder, branch, edgeTo, integerOf, isInteger, jump, laneBits, makeBlock, makeParam } from "../edit/build.ts";
import { expandInstructions, Replacements } from "../edit/rewrite.ts";
import { countOf, isGuarded } from "../loops/induction.ts";
import { type LoopNest, normalizeLoops } from "../loops/nest.ts";
import { type Bounds, boundsFromOperands, boundsOf, boundsOfType, larger } from "./bounds.ts";

function isDivision({ op, type }: Value): boolean {
  return (
    (op === "div" || op === "rem" || op === "floorDiv" || op === "floorMod") && isInteger(type) && type.lanes === 1
  );
}

function unsignedOp({ op }: Value): BinaryOp {
  return op === "div" || op === "floorDiv" ? "div" : "rem";
}

/** Leaves the new blocks out of order. */
export function lowerDivisions(fn: IrFunction): boolean {
  if (!fn.blocks.some((block) => block.instructions.some(isDivision))) return false;
  const nest = normalizeLoops(fn);
  const bounds = integerBounds(nest);
  expandInstructions(fn, (value, build) => isDivision(value) && (withKnownRanges(value, bounds, build) ?? false));
  const replacements = new Replacements();
  for (const block of nest.cfg.blocks) if (nest.forest.loopOf[block.id]) addNarrowPaths(fn, block, replacements);
  replacements.applyTo(fn);
  return true;
}

/** Interval arithmetic in one pass, knowing of loops only that a counter stays between its start and its bound. */
function integerBounds({ cfg, loops }: LoopNest): (value: Value) => Bounds {
  const known = new Map<Value, Bounds>();
  const of = (value: Value): Bounds => known.get(value) ?? boundsOf(value, 0);
  const loopAt = new Map(loops.map((loop) => [loop.header, loop]));
  for (const block of cfg.blocks) {
    const loop = loopAt.get(block);
    const count = loop && countOf(loop);
    if (loop && count && count.step > 0n) {
      const start = of(count.start);
      const last = of(count.bound).high - (count.inclusive ? 0n : 1n);
      const high = isGuarded(cfg, loop, count) ? last : larger(start.high, last);
      if (high + count.step <= boundsOfType(count.param.type).high) known.set(count.param, { low: start.low, high });
    }
    for (const value of block.instructions) if (isInteger(value.type)) known.set(value, boundsFromOperands(value, of));
  }
  return of;
}

function withKnownRanges(value: Value, boundsOfOperand: (value: Value) => Bounds, build: Builder): Value | undefined {
  const { op, type, args } = value;
  const [dividend, divisor] = args.map(boundsOfOperand);
  if (dividend.low >= 0n && divisor.low >= 0n) {
    const unsigned = larger(dividend.high, divisor.high) <= boundsOfType(U32).high ? U32 : U64;
    const [left, right] = args.map((arg) => build.convert(arg, unsigned));
    return build.convert(build.binary(unsignedOp(value), left, right), type);
  }
  const constant = integerOf(args[1]) ?? 0n;
  if (constant <= 0n || !isSigned(type.lane) || op === "div" || op === "rem") return undefined;
  // The engine turns this division into a multiplication. Only a negative remainder needs correcting.
  const quotient = build.binary("div", args[0], args[1]);
  const remainder = build.binary("sub", args[0], build.binary("mul", quotient, args[1]));
  const isNegative = build.binary("shr", remainder, BigInt(laneBits(type) - 1));
  if (op === "floorDiv") return build.binary("add", quotient, isNegative);
  return build.binary("add", remainder, build.binary("and", isNegative, args[1]));
}

/** Most 64-bit divisions have small operands, which many processors divide several times faster in 32 bits. */
function addNarrowPaths(fn: IrFunction, first: Block, replacements: Replacements): void {
  const { instructions, terminator } = first;
  let block = first;
  block.instructions = [];
  for (const value of instructions) {
    if (!isDivision(value) || LANE_BYTES[value.type.lane] < 8 || value.args[1].op === "const") {
      block.instructions.push(value);
      continue;
    }
    const join = makeBlock([makeParam(value.type)]);
    const pathFor = (compute: (build: Builder) => Value): Block => {
      const path = makeBlock();
      path.terminator = jump(join, [compute(Builder.appendingTo(path.instructions, value.origin))]);
      return path;
    };
    const [left, right] = value.args;
    const narrow = pathFor((build) =>
      build.convert(build.binary(unsignedOp(value), build.convert(left, U32), build.convert(right, U32)), value.type),
    );
    const wide = pathFor((build) => build.emit(value.op, value.type, [left, right], value.imm));
    const build = Builder.appendingTo(block.instructions, value.origin);
    const highBits = build.binary("shr", build.binary("or", left, right), 32n);
    block.terminator = branch(build.compare("eq", highBits, 0n), edgeTo(narrow), edgeTo(wide));
    replacements.set(value, join.params[0]);
    fn.blocks.push(narrow, wide, join);
    block = join;
  }
  block.terminator = terminator;
}
