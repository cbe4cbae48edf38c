/** Chooses the loops to outline: those that may run for long, in a function that is called too seldom to warm up. */
import type { Block, IrFunction } from "../../ir/ir.ts";
import type { Loop } from "../../ir/loops.ts";
import { isFloat } from "../../ir/types.ts";
import type { Draft } from "../draft.ts";
import { instructionCount } from "../edit/rewrite.ts";
import { isLeftover, tripCount } from "./induction.ts";
import { hasLoops, type LoopNest, type NormalLoop, normalizeLoops } from "./nest.ts";
import { outlineLoops } from "./outline.ts";

/** Guesses, for what the code does not say. */
const USUAL_TRIPS = 20;
const LONG_TRIPS = 1e6;
const INDIRECT_CALLS = 2;
/** A loop that is entered more often than this spends a small enough share of its time in the first entries. */
const FEW_ENTRIES = 40;
/** In instructions run: about a millisecond of unoptimized code. */
const LONG_RUN = 1e6;

/** How often the program calls each function, as far as the calls that have been counted tell. */
export class CallCounts {
  readonly #counts = new Map<IrFunction, number>();

  constructor({ entries, exports }: Draft) {
    for (const fn of entries) this.#counts.set(fn, INDIRECT_CALLS);
    for (const fn of exports.values()) this.#counts.set(fn, 1);
  }

  /** What a function calls is called at least as often, so past a point the exact count does not matter. */
  of(fn: IrFunction, isRecursive: boolean): number {
    return Math.min(isRecursive ? Infinity : (this.#counts.get(fn) ?? 1), FEW_ENTRIES + 1);
  }

  add({ callsMade }: Outlined, entries: number): void {
    for (const [callee, runs] of callsMade) this.#counts.set(callee, (this.#counts.get(callee) ?? 0) + runs * entries);
  }
}

export interface Outlined {
  readonly loops: readonly IrFunction[];
  /** For each call of the function, how often it makes each of its own. */
  readonly callsMade: ReadonlyMap<IrFunction, number>;
}

export function outlineLongLoops(fn: IrFunction, entries: number): Outlined {
  const callsMade = new Map<IrFunction, number>();
  const countCalls = (block: Block, runs: number): void => {
    for (const { op, imm } of block.instructions)
      if (op === "call") callsMade.set(imm, (callsMade.get(imm) ?? 0) + runs);
  };
  if (entries > FEW_ENTRIES || !hasLoops(fn)) {
    for (const block of fn.blocks) countCalls(block, 1);
    return { loops: [], callsMade };
  }
  const nest = normalizeLoops(fn);
  const estimate = new Estimate(nest, entries);
  for (const block of fn.blocks) countCalls(block, estimate.runsOf(nest.forest.loopOf[block.id]) / entries);
  const chosen = new Set(nest.loops.filter((loop) => estimate.isWorthOutlining(loop)).map(({ header }) => header));
  return { loops: outlineFromOutside(fn, nest, chosen), callsMade };
}

/** Recurses once for each level of chosen loops, of which `FEW_ENTRIES` allows only a few. */
function outlineFromOutside(fn: IrFunction, nest: LoopNest, headers: Set<Block>): IrFunction[] {
  const isNested = (loop: Loop): boolean => {
    let outer = loop.parent;
    while (outer && !headers.has(outer.header)) outer = outer.parent;
    return outer !== undefined;
  };
  const outermost = nest.loops.filter((loop) => headers.has(loop.header) && !isNested(loop));
  if (outermost.length === 0) return [];
  for (const { header } of outermost) headers.delete(header);
  return outlineLoops(fn, nest, outermost).flatMap((callee) =>
    callee.blocks.some((block) => headers.has(block))
      ? [callee, ...outlineFromOutside(callee, normalizeLoops(callee), headers)]
      : callee,
  );
}

class Estimate {
  private readonly calls: number;
  private readonly trips = new Map<Loop, number | undefined>();
  /** The instructions that one entry of a loop may run. */
  private readonly work = new Map<Loop, number>();

  constructor({ cfg, loops }: LoopNest, calls: number) {
    this.calls = calls;
    for (const loop of loops) {
      const known = tripCount(cfg, loop);
      const trips = isLeftover(loop) ? 2 : known === undefined ? undefined : Number(known);
      const inner = loop.children.reduce((sum, child) => sum + (this.work.get(child) ?? 0), 0);
      this.trips.set(loop, trips);
      this.work.set(loop, (trips ?? LONG_TRIPS) * (instructionCount(loop.blocks) + inner));
    }
  }

  /** How often the program runs the body of the loop, or of the function. */
  runsOf(innermost: Loop | undefined): number {
    let runs = this.calls;
    for (let loop = innermost; loop; loop = loop.parent) runs *= this.trips.get(loop) ?? USUAL_TRIPS;
    return runs;
  }

  isWorthOutlining(loop: NormalLoop): boolean {
    if (this.runsOf(loop.parent) > FEW_ENTRIES || (this.work.get(loop) ?? 0) < LONG_RUN) return false;
    // An inner loop of unknown length may be so short that a call would slow it down.
    const isGuess = loop.children.length === 0 && this.trips.get(loop) === undefined;
    if (isGuess && this.runsOf(loop.parent) >= USUAL_TRIPS) return false;
    // The library's own loops are short, but for those that compute.
    return loop.blocks.some((block) => block.instructions.some(({ origin, type }) => origin || isFloat(type.lane)));
  }
}
