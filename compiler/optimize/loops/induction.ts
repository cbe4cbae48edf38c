/** Recognizes the counters of a rotated loop, and how often it runs. */
import type { Cfg } from "../../ir/cfg.ts";
import type { Value } from "../../ir/ir.ts";
import { type Builder, isInteger, laneBits, splitAddend } from "../edit/build.ts";
import { boundsOfType } from "../scalar/bounds.ts";
import type { NormalLoop } from "./nest.ts";

/** A parameter of the header that grows by a constant in each iteration. */
export interface Counter {
  readonly param: Value;
  readonly start: Value;
  /** Negative for an unsigned counter that counts down, too. */
  readonly step: bigint;
}

/** The latch goes round again while the counter's next value has not passed `bound`, in the direction of `step`. */
export interface Count extends Counter {
  readonly bound: Value;
  /** Whether it also goes round when the two are equal. */
  readonly inclusive: boolean;
}

export function countersOf(loop: NormalLoop): Counter[] {
  return loop.header.params.map((_, index) => counterAt(loop, index)).filter((counter) => counter !== undefined);
}

function counterAt({ header, entryEdge, backEdge }: NormalLoop, index: number): Counter | undefined {
  const param = header.params[index];
  if (!isInteger(param.type) || param.type.lanes > 1) return undefined;
  const { base, addend } = splitAddend(backEdge.args[index]);
  if (base !== param || addend === 0n) return undefined;
  return { param, start: entryEdge.args[index], step: BigInt.asIntN(laneBits(param.type), addend) };
}

export function countOf(loop: NormalLoop): Count | undefined {
  const { terminator } = loop.latch;
  if (terminator.kind !== "branch" || terminator.condition.op !== "lt") return undefined;
  if (!loop.exits.some(({ from }) => from === loop.latch)) return undefined;
  const { args } = terminator.condition;
  const side = loop.isInvariant(args[0]) ? 1 : 0;
  const bound = args[1 - side];
  const index = loop.header.params.indexOf(args[side].args[0]);
  const counter = index >= 0 && loop.backEdge.args[index] === args[side] ? counterAt(loop, index) : undefined;
  const inclusive = terminator.whenFalse === loop.backEdge;
  const countsUp = (side === 0) !== inclusive;
  if (!counter || !loop.isInvariant(bound) || counter.step > 0n !== countsUp) return undefined;
  return { param: counter.param, start: counter.start, step: counter.step, bound, inclusive };
}

/** The loop's own test, for another value or bound. */
export function isWithin(build: Builder, { step, inclusive }: Count, value: Value, bound: Value): Value {
  return step > 0n
    ? build.compare(inclusive ? "le" : "lt", value, bound)
    : build.compare(inclusive ? "ge" : "gt", value, bound);
}

/** How many times the body runs unless another exit is taken first. */
export function tripCount(cfg: Cfg, loop: NormalLoop, count: Count | undefined = countOf(loop)): bigint | undefined {
  if (!count) return undefined;
  const [start, bound] = [splitAddend(count.start), splitAddend(count.bound)];
  if (start.base !== bound.base) return undefined;
  const sign = count.step > 0n ? 1n : -1n;
  const distance = sign * (bound.addend - start.addend) + (count.inclusive ? 1n : 0n);
  const stride = sign * count.step;
  const trips = distance <= 0n ? 1n : (distance + stride - 1n) / stride;
  const { low, high } = boundsOfType(count.param.type);
  if (!start.base) {
    const end = start.addend + trips * count.step;
    return low <= end && end <= high ? trips : undefined;
  }
  // From `x` to `x + 4` is four steps only if the sum did not wrap, which the guard has tested.
  const isExact = !count.inclusive && distance > 0n && distance <= high && distance % stride === 0n;
  return isExact && isGuarded(cfg, loop, count) ? trips : undefined;
}

/** How many dominators are searched for the guard. */
const GUARD_DISTANCE = 4;

/** Whether the loop is entered only when its start is short of its bound. */
export function isGuarded(cfg: Cfg, loop: NormalLoop, { start, bound, step }: Count): boolean {
  const [lower, upper] = step > 0n ? [start, bound] : [bound, start];
  let block = loop.preheader;
  for (let distance = 0; distance < GUARD_DISTANCE; distance++) {
    const above = cfg.blocks[cfg.dominator[block.id]];
    const { terminator } = above;
    if (
      terminator.kind === "branch" &&
      terminator.whenTrue.target === block &&
      cfg.predecessors[block.id].length === 1
    ) {
      const { op, args } = terminator.condition;
      if (op === "lt" && args[0] === lower && args[1] === upper) return true;
    }
    block = above;
  }
  return false;
}

/** The `unroll` hint of a loop that only does the iterations left over from a faster one. */
export const LEFTOVER = 1;

/** How far into the definition of a counter's start the bound is sought. */
const ROUNDING_DEPTH = 5;

/** Whether the loop looks as if it does what a vector loop left over: it starts from its bound, rounded down. */
export function isLeftover(loop: NormalLoop): boolean {
  if (loop.header.unroll === LEFTOVER) return true;
  const count = countOf(loop);
  const roundsBound = (value: Value, depth: number, isRounded: boolean): boolean => {
    if (value === count?.bound) return isRounded;
    const masks = value.op === "and" && value.args[1].op === "const";
    const scalesBack = value.op === "mul" && value.args[0].op === "shr";
    return depth > 0 && value.args.some((arg) => roundsBound(arg, depth - 1, isRounded || masks || scalesBack));
  };
  return count !== undefined && roundsBound(count.start, ROUNDING_DEPTH, false);
}
