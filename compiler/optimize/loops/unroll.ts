/** Repeats the body of a small counted loop, so that its counters and its test cost less for each iteration. */
import { edgesOf } from "../../ir/cfg.ts";
import type { Block, IrFunction, Op, Value } from "../../ir/ir.ts";
import { byteSize } from "../../ir/types.ts";
import { jump } from "../edit/build.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { instructionCount } from "../edit/rewrite.ts";
import { accessedType } from "../memory/address.ts";
import { VECTOR_BYTES } from "../vectorize/costs.ts";
import { addFastLoops, type CountedLoop, type FastBody } from "./fast-loop.ts";
import { tripCount } from "./induction.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

/** The size of the repeated body: in machine instructions. */
const BUDGET = 48;
const REQUESTED_BUDGET = 2000;
const FACTOR_LIMIT = 4;
const REQUESTED_FACTOR_LIMIT = 64;

const SLOW_OPERATIONS: ReadonlySet<Op> = new Set([
  "call",
  "callIndirect",
  "callHost",
  "div",
  "sqrt",
  "extract",
  "insert",
]);

export function unrollLoops(fn: IrFunction, nest: LoopNest): boolean {
  const isWanted = ({ loop, count }: CountedLoop): boolean => {
    const factor = factorFor(loop);
    return factor > 1 && (tripCount(nest.cfg, loop, count) ?? Infinity) >= 2 * factor;
  };
  return addFastLoops(fn, nest, isWanted, repeatedBody);
}

function factorFor({ header, blocks }: NormalLoop): number {
  if (typeof header.unroll === "number") {
    return Math.min(header.unroll, REQUESTED_FACTOR_LIMIT, Math.floor(REQUESTED_BUDGET / instructionCount(blocks)));
  }
  // Engines unroll too, but keep every test. Only a loop of a few vector instructions is quick enough for that to show.
  const { instructions } = header;
  if (blocks.length > 1 || !instructions.some(({ type }) => type.lanes > 1)) return 1;
  if (instructions.some(({ op }) => SLOW_OPERATIONS.has(op))) return 1;
  const size = instructions.reduce((sum, value) => sum + Math.max(1, byteSize(accessedType(value)) / VECTOR_BYTES), 0);
  return Math.min(FACTOR_LIMIT, 2 ** Math.floor(Math.log2(BUDGET / size)));
}

function repeatedBody({ loop }: CountedLoop): FastBody {
  const iterations = factorFor(loop);
  const blocks: Block[] = [];
  let latch = loop.latch;
  let carried: Value[] = [];
  const finalValues = new Map<Value, Value>();
  for (let iteration = 0; iteration < iterations; iteration++) {
    const copies = cloneBlocks(loop.blocks);
    copies[0].unroll = undefined;
    if (iteration > 0) latch.terminator = jump(copies[0], carried);
    blocks.push(...copies);
    latch = copies[loop.blocks.indexOf(loop.latch)];
    edgesOf(loop.latch).forEach((edge, side) => {
      const { args } = edgesOf(latch)[side];
      if (edge === loop.backEdge) carried = args;
      for (const [index, arg] of edge.args.entries()) finalValues.set(arg, args[index]);
    });
  }
  return {
    iterations,
    blocks,
    latch,
    initial: loop.entryEdge.args.slice(),
    next: carried,
    conditions: [],
    finalValue: (original) => finalValues.get(original) ?? original,
  };
}
