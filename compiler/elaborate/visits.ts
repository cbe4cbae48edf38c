/** Decides which blocks an instantiation keeps: one side of each compile-time branch, and a loop's once for each turn. */

import type { FlowBlock, FlowFunction, LoopRegion } from "../flow/flow.ts";
import { successorsOf } from "../flow/flow.ts";
import { LIMITS } from "../limits.ts";
import { tooManyTurns } from "../messages/instantiation.ts";
import type { Bindings } from "../model/substitute.ts";
import type { Term } from "../model/term.ts";
import { integerOf, scalarConstant } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { ElaborationError } from "./failure.ts";
import type { Storage } from "./storage.ts";

/** One turn of a compile-time loop, or else the function as a whole. */
export interface Turn {
  readonly region: LoopRegion | undefined;
  readonly parent: Turn | undefined;
  readonly index: number;
  readonly bindings: Bindings;
  readonly grounded: Map<Term, Term>;
  /** Of the variables that only this loop uses. */
  readonly storage: Map<Variable, Storage>;
  readonly visits: Map<FlowBlock, Visit>;
  /** The turns of the loops directly inside, in order. */
  readonly inner: Map<LoopRegion, Turn[]>;
}

export interface Visit {
  readonly block: FlowBlock;
  readonly turn: Turn;
  /** Where each edge that is kept leads. */
  readonly next: Map<FlowBlock, Visit>;
  edgesIn: number;
}

export function makeTurn(
  region: LoopRegion | undefined,
  parent: Turn | undefined,
  index: number,
  bindings: Bindings,
): Turn {
  return {
    region,
    parent,
    index,
    bindings,
    grounded: new Map(),
    storage: new Map(),
    visits: new Map(),
    inner: new Map(),
  };
}

/** In source order, which puts each after the ones that dominate it. `ground` evaluates a term as of one visit. */
export function planVisits(flow: FlowFunction, whole: Turn, ground: (term: Term, visit: Visit) => Term): Visit[] {
  const found = [visitOf(flow.blocks[0], whole)];
  for (const visit of found) {
    for (const block of keptSuccessors(visit, ground)) {
      const next = visitOf(block, turnFor(block, visit.turn));
      visit.next.set(block, next);
      if (next.edgesIn++ === 0) found.push(next);
    }
  }
  return inSourceOrder(flow, whole);
}

function visitOf(block: FlowBlock, turn: Turn): Visit {
  const visit = turn.visits.get(block) ?? { block, turn, next: new Map(), edgesIn: 0 };
  turn.visits.set(block, visit);
  return visit;
}

function keptSuccessors(visit: Visit, ground: (term: Term, visit: Visit) => Term): readonly FlowBlock[] {
  const { block, turn } = visit;
  const { terminator } = block;
  if (terminator.kind === "parameterBranch")
    return [integerOf(ground(terminator.condition, visit)) === 0n ? terminator.whenFalse : terminator.whenTrue];
  if (terminator.kind !== "parameterLoop" || !turn.region) return successorsOf(terminator);
  const count = Number(integerOf(ground(turn.region.count, visit)));
  if (count > LIMITS.unrollCount) throw new ElaborationError(tooManyTurns(count));
  return [turn.index < count ? terminator.whenTrue : terminator.whenFalse];
}

function turnFor({ region, terminator }: FlowBlock, from: Turn): Turn {
  const within = (wanted: LoopRegion | undefined, turn: Turn = from): Turn | undefined =>
    turn.region === wanted ? turn : turn.parent && within(wanted, turn.parent);
  if (terminator.kind !== "parameterLoop" || !region) return within(region) ?? from;
  const parent = within(region.parent) ?? from;
  const index = (within(region)?.index ?? -1) + 1;
  const turns = parent.inner.get(region) ?? [];
  parent.inner.set(region, turns);
  turns[index] ??= makeTurn(
    region,
    parent,
    index,
    new Map([...parent.bindings, [region.index, scalarConstant(region.index.type, BigInt(index))]]),
  );
  return turns[index];
}

function inSourceOrder(flow: FlowFunction, turn: Turn): Visit[] {
  return flow.blocks.flatMap((block) => {
    const inner = block.terminator.kind === "parameterLoop" && block.region ? turn.inner.get(block.region) : undefined;
    return inner ? inner.flatMap((each) => inSourceOrder(flow, each)) : (turn.visits.get(block) ?? []);
  });
}
