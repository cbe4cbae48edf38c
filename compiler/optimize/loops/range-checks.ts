/**
 * Takes the checks of an index against a limit out of an innermost counted loop. An index that moves evenly is in
 * range throughout if it is in the first and the last iteration, which is tested once, in front. An outer loop is not
 * copied, so it loses only the checks that cannot fail.
 *
 * Invariant: a loop in which a check could fail runs as it was written, so it fails in the same iteration.
 */
import type { Cfg } from "../../ir/cfg.ts";
import type { Block, IrFunction, Value } from "../../ir/ir.ts";
import { U64 } from "../../ir/types.ts";
import { Builder, boolConstant, integerOf, isInteger, laneBits } from "../edit/build.ts";
import { instructionCount } from "../edit/rewrite.ts";
import { type Count, countOf, isGuarded, isWithin, LEFTOVER } from "./induction.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";
import { isStrided, staysBelow } from "./strided.ts";
import { addVersions } from "./versions.ts";

const SIZE_LIMIT = 120;
/** How far into an index's definition the counter is sought. */
const DEPTH_LIMIT = 8;

/** A block that leaves the loop unless `index < limit`. */
interface RangeCheck {
  readonly block: Block;
  readonly index: Value;
  readonly limit: Value;
  /** How much the index grows when the counter grows by one, if that is 1, 0 or -1. Those take a shorter test. */
  readonly slope: number | undefined;
}

/** `promoteSlots` must follow. */
export function removeRangeChecks(fn: IrFunction, { cfg, loops }: LoopNest): boolean {
  const tests = new Map<NormalLoop, Value>();
  const passing: RangeCheck[] = [];
  for (const loop of loops) {
    const count = loop.header.unroll !== LEFTOVER ? countOf(loop) : undefined;
    if (!count) continue;
    const checks = rangeChecks(loop, count);
    const open = checks.filter((check) => !isProven(cfg, loop, count, check));
    const isWorthCopying = open.length > 0 && loop.children.length === 0 && instructionCount(loop.blocks) <= SIZE_LIMIT;
    if (isWorthCopying) tests.set(loop, neverFail(loop, count, open));
    passing.push(...checks.filter((check) => isWorthCopying || !open.includes(check)));
  }
  if (tests.size > 0) for (const copy of addVersions(fn, cfg, tests)) copy.unroll = LEFTOVER;
  for (const { block } of passing) {
    if (block.terminator.kind === "branch") block.terminator.condition = boolConstant(true);
  }
  return passing.length > 0;
}

function rangeChecks(loop: NormalLoop, count: Count): RangeCheck[] {
  return loop.exits.flatMap(({ from: block, edge }): RangeCheck[] => {
    const { terminator } = block;
    if (block === loop.latch || terminator.kind !== "branch" || terminator.whenFalse !== edge) return [];
    if (terminator.condition.op !== "lt") return [];
    const [index, limit] = terminator.condition.args;
    const slope = slopeOf(index, loop, count.param, DEPTH_LIMIT);
    if (!loop.isInvariant(limit)) return [];
    if (Math.abs(slope) <= 1) return [{ block, index, limit, slope }];
    return isStrided(loop, index) && isStrided(loop, count.param) ? [{ block, index, limit, slope: undefined }] : [];
  });
}

/** Not a number unless the value is a sum of the counter and invariants, all as wide as the counter. */
function slopeOf(value: Value, loop: NormalLoop, counter: Value, depth: number): number {
  if (!isInteger(value.type) || laneBits(value.type) !== laneBits(counter.type) || depth === 0) return Number.NaN;
  if (value === counter) return 1;
  if (loop.isInvariant(value)) return 0;
  const slopeAt = (position: number): number => slopeOf(value.args[position], loop, counter, depth - 1);
  if (value.op === "convert") return slopeAt(0);
  if (value.op === "add") return slopeAt(0) + slopeAt(1);
  return value.op === "sub" ? slopeAt(0) - slopeAt(1) : Number.NaN;
}

/** Whether the loop counts from a natural number up to the very limit, with the counter as the index. */
function isProven(cfg: Cfg, loop: NormalLoop, count: Count, { index, limit }: RangeCheck): boolean {
  const isAs = (value: Value, source: Value): boolean =>
    value === source || (value.op === "convert" && value.args[0] === source);
  const isNatural = (integerOf(count.start) ?? -1n) >= 0n;
  const staysUnsigned = index === count.param || index.type.lane.startsWith("u");
  if (!isNatural || !staysUnsigned || count.step !== 1n || count.inclusive) return false;
  return isAs(index, count.param) && isAs(limit, count.bound) && isGuarded(cfg, loop, count);
}

function neverFail(loop: NormalLoop, count: Count, checks: readonly RangeCheck[]): Value {
  const build = Builder.appendingTo(loop.preheader.instructions);
  const { param, start, bound, step, inclusive } = count;
  const last = inclusive ? bound : build.binary("sub", bound, step > 0n ? 1n : -1n);
  const conditions = [
    isWithin(build, count, start, bound),
    // A counter that wrapped in its last step would go on from the other end.
    isWithin(build, { ...count, inclusive: false }, last, build.binary("add", last, step)),
  ];
  const valueAt = (value: Value, counter: Value): Value => {
    if (value === param) return counter;
    if (loop.isInvariant(value)) return value;
    const [left, right] = value.args.map((arg) => valueAt(arg, counter));
    return value.op === "add" || value.op === "sub"
      ? build.binary(value.op, left, right)
      : build.convert(left, value.type);
  };
  const turnsAfterFirst = (): Value => {
    const distance = step > 0n ? build.binary("sub", last, start) : build.binary("sub", start, last);
    return build.binary("div", build.convert(distance, U64), step > 0n ? step : -step);
  };
  for (const { index, limit, slope } of checks) {
    if (slope === undefined) {
      conditions.push(...staysBelow(loop, build, index, limit, turnsAfterFirst()));
      continue;
    }
    const ends = [valueAt(index, start), valueAt(index, last)];
    const [lowest, highest] = slope > 0 === step > 0n ? ends : ends.toReversed();
    // An index that wrapped on the way has its ends in the wrong order.
    conditions.push(build.compare("le", lowest, highest), build.compare("lt", highest, limit));
  }
  return conditions.reduce((all, condition) => build.binary("and", all, condition));
}
