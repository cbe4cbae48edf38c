/**
 * Puts a loop that does several iterations at a time in front of a counted loop, which stays to do the rest.
 * Unrolling and vectorization differ only in the body that they supply.
 */
import type { Block, IrFunction, Value } from "../../ir/ir.ts";
import { Builder, branch, edgeTo, laneBits, makeBlock } from "../edit/build.ts";
import { isolateRegions } from "../edit/isolate.ts";
import { type Count, countOf, isLeftover, isWithin, LEFTOVER } from "./induction.ts";
import { type LoopNest, type NormalLoop, normalizeLoops } from "./nest.ts";

/** An innermost loop that only its count ends, and whose values leave it only as its exit's arguments. */
export interface CountedLoop {
  readonly loop: NormalLoop;
  readonly count: Count;
}

export interface FastBody {
  readonly iterations: number;
  /** The first is the header. */
  readonly blocks: readonly Block[];
  /** The block whose terminator is still to be set. */
  readonly latch: Block;
  readonly initial: Value[];
  readonly next: Value[];
  /** What must hold, besides enough iterations remaining. */
  readonly conditions: readonly Value[];
  /** Builds what an argument of the original latch's edges is after the last of the iterations. */
  finalValue(original: Value, build: Builder): Value;
}

/** `makeBody` may add to the preheader through the builder that it gets. */
export function addFastLoops(
  fn: IrFunction,
  nest: LoopNest,
  isWanted: (counted: CountedLoop) => boolean,
  makeBody: (counted: CountedLoop, before: Builder) => FastBody | undefined,
): boolean {
  const chosen = countedLoops(nest).filter(isWanted);
  if (chosen.length === 0) return false;
  const headers = new Set(chosen.map(({ loop }) => loop.header));
  isolateRegions(
    fn,
    nest.cfg,
    chosen.map(({ loop }) => loop.blocks),
  );
  for (const counted of countedLoops(normalizeLoops(fn))) {
    if (!headers.has(counted.loop.header)) continue;
    const before = Builder.appendingTo(counted.loop.preheader.instructions);
    const body = makeBody(counted, before);
    if (body) connect(fn, counted, body, before);
  }
  return true;
}

/** The largest step, as a share of the counter's range, that leaves room to multiply it by any iteration count. */
const STEP_HEADROOM_BITS = 10;

function countedLoops({ loops }: LoopNest): CountedLoop[] {
  return loops.flatMap((loop) => {
    const isSimple = loop.children.length === 0 && loop.exits.length === 1 && !isLeftover(loop);
    const count = isSimple ? countOf(loop) : undefined;
    if (!count) return [];
    const bits = laneBits(count.param.type) - STEP_HEADROOM_BITS;
    return bits > 0 && BigInt.asIntN(bits, count.step) === count.step ? [{ loop, count }] : [];
  });
}

function connect(fn: IrFunction, { loop, count }: CountedLoop, body: FastBody, before: Builder): void {
  // A full round fits while the counter is within `limit`, provided that computing the limit did not wrap.
  const limit = before.binary("sub", count.bound, count.step * BigInt(body.iterations - 1));
  const applies = [
    isWithin(before, { ...count, inclusive: false }, limit, count.bound),
    isWithin(before, count, count.start, limit),
    ...body.conditions,
  ].reduce((all, condition) => before.binary("and", all, condition));
  loop.preheader.terminator = branch(applies, edgeTo(body.blocks[0], body.initial), loop.entryEdge);

  const position = loop.header.params.indexOf(count.param);
  const after = makeBlock();
  const again = isWithin(Builder.appendingTo(body.latch.instructions), count, body.next[position], limit);
  body.latch.terminator = branch(again, edgeTo(body.blocks[0], body.next), edgeTo(after));

  const build = Builder.appendingTo(after.instructions);
  const [resume, leave] = [loop.backEdge, loop.exits[0].edge].map(({ target, args }) =>
    edgeTo(
      target,
      args.map((arg) => body.finalValue(arg, build)),
    ),
  );
  after.terminator = branch(isWithin(build, count, body.next[position], count.bound), resume, leave);
  loop.header.unroll = LEFTOVER;
  fn.blocks.push(...body.blocks, after);
}
