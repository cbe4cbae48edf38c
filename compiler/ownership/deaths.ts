/** Backward dataflow for one variable or field: the points at which it holds a value that nothing will use. */
import { type FlowBlock, successorsOf } from "../flow/flow.ts";
import type { Span } from "../source/source-file.ts";
import type { Access } from "./accesses.ts";
import { type State, setsState, stateAfter } from "./states.ts";

/** Right after the instruction at `position`; -1 is the start of the block. */
export interface Death {
  readonly block: FlowBlock;
  readonly position: number;
  readonly span: Span;
}

interface Step {
  readonly access: Access;
  readonly isUse: boolean;
  readonly leavesFull: boolean;
}

export function findDeaths(
  byBlock: ReadonlyMap<FlowBlock, readonly Access[]>,
  stateOnEntry: (block: FlowBlock) => State,
): Death[] {
  // Only accesses that need a value or decide whether there is one take part.
  const relevant = new Map<FlowBlock, Step[]>();
  for (const [block, accesses] of byBlock) {
    let state = stateOnEntry(block);
    const steps: Step[] = [];
    for (const access of accesses) {
      const isUse = access.kind === "keep" ? !state.mayBeEmpty : access.kind !== "write" && access.kind !== "clear";
      state = stateAfter(access, state);
      if (isUse || setsState(access)) steps.push({ access, isUse, leavesFull: !state.mayBeEmpty });
    }
    if (steps.length > 0) relevant.set(block, steps);
  }

  const liveIn = new Set<FlowBlock>();
  for (const [block, steps] of relevant) if (steps[0].isUse) liveIn.add(block);
  const liveOut = new Set<FlowBlock>();
  for (const block of liveIn) {
    for (const from of block.predecessors) {
      liveOut.add(from);
      if (!relevant.has(from)) liveIn.add(from);
    }
  }

  const deaths: Death[] = [];
  const dieOnEdges = (block: FlowBlock): void => {
    for (const next of successorsOf(block.terminator))
      if (!liveIn.has(next)) deaths.push({ block: next, position: -1, span: next.span });
  };
  for (const block of liveOut) if (!relevant.has(block) && !stateOnEntry(block).mayBeEmpty) dieOnEdges(block);
  for (const [block, steps] of relevant) {
    for (const [i, { access, leavesFull }] of steps.entries()) {
      const next = steps[i + 1];
      if (!leavesFull || next?.isUse || next?.access.position === access.position) continue;
      if (!next && (liveOut.has(block) || access.position === block.instructions.length)) dieOnEdges(block);
      else deaths.push({ block, position: access.position, span: access.span });
    }
  }
  return deaths;
}
