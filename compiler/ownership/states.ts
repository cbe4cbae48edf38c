/** Forward dataflow for one variable or field: whether it holds a value at each of its accesses. */
import { type FlowBlock, successorsOf } from "../flow/flow.ts";
import type { Access } from "./accesses.ts";

export interface State {
  readonly mayBeEmpty: boolean;
  readonly mayBeFull: boolean;
  /** One transfer that may have emptied it. */
  readonly takenBy: Access | undefined;
}

const EMPTY: State = { mayBeEmpty: true, mayBeFull: false, takenBy: undefined };
const FULL: State = { mayBeEmpty: false, mayBeFull: true, takenBy: undefined };

export function stateAfter(access: Access, before: State): State {
  switch (access.kind) {
    case "write":
    case "mayWrite":
      return FULL;
    case "take":
    case "destroy":
      return { ...EMPTY, takenBy: access };
    case "clear":
      return EMPTY;
    default:
      return before;
  }
}

export function setsState(access: Access): boolean {
  return stateAfter(access, FULL) !== FULL || stateAfter(access, EMPTY) !== EMPTY;
}

/**
 * Gives the state on entry to each block where it matters. It walks back from the accesses only as
 * far as the assignments that reach them, so the cost is that of the value's own lifetime.
 */
export function entryStates(
  byBlock: ReadonlyMap<FlowBlock, readonly Access[]>,
  checksWrites: boolean,
): (block: FlowBlock) => State {
  const exits = new Map<FlowBlock, State>();
  const region = new Set<FlowBlock>();
  for (const [block, accesses] of byBlock) {
    const last = accesses.findLast(setsState);
    if (last) exits.set(block, stateAfter(last, EMPTY));
    if (checksWrites || (accesses[0].kind !== "write" && accesses[0].kind !== "clear")) region.add(block);
  }
  for (const block of region) for (const from of block.predecessors) if (!exits.has(from)) region.add(from);

  const entries = new Map<FlowBlock, State>();
  const pending: FlowBlock[] = [];
  const arrive = (block: FlowBlock, state: State): void => {
    const known = entries.get(block);
    if (known && known.mayBeEmpty >= state.mayBeEmpty && known.mayBeFull >= state.mayBeFull) return;
    entries.set(block, known ? { mayBeEmpty: true, mayBeFull: true, takenBy: known.takenBy ?? state.takenBy } : state);
    if (!exits.has(block)) pending.push(block);
  };
  for (const block of region) {
    if (block.predecessors.length === 0) arrive(block, EMPTY);
    for (const from of block.predecessors) {
      const exit = exits.get(from);
      if (exit) arrive(block, exit);
    }
  }
  for (let block = pending.pop(); block; block = pending.pop()) {
    for (const next of successorsOf(block.terminator)) if (region.has(next)) arrive(next, entries.get(block) ?? EMPTY);
  }
  return (block) => entries.get(block) ?? EMPTY;
}

export function* statesBefore(
  byBlock: ReadonlyMap<FlowBlock, readonly Access[]>,
  stateOnEntry: (block: FlowBlock) => State,
): Generator<[Access, State]> {
  for (const [block, accesses] of byBlock) {
    let state = stateOnEntry(block);
    for (const access of accesses) {
      yield [access, state];
      state = stateAfter(access, state);
    }
  }
}
