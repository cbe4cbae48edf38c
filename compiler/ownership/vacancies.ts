/** Finds where a function uses one of its caller's variables while another, which may be the same, holds no value. */

import { isTrivial } from "../check/types/lifecycle.ts";
import type { FlowBlock, FlowNode, Place } from "../flow/flow.ts";
import { fieldPath, inputsOf, isPlaceInput, isShared, nodesOf, successorsOf, targetOf } from "../flow/flow.ts";
import { INTERIOR, type Loan } from "../model/origins.ts";
import type { Hold } from "./callees.ts";
import { endsUnnoticed } from "./indirect-calls.ts";
import type { Loans } from "./loans.ts";

export function vacanciesIn({ callees: { session }, flow }: Loans): Hold[] {
  if (!flow.findings.argumentsMayOverlap) return [];
  const isOuter = (place: Place | undefined): place is Place =>
    place !== undefined &&
    !place.pointee &&
    isShared(session, place.variable, flow.decl) &&
    !isTrivial(session, place.variable.type);
  const usedBy = (node: FlowNode): Place[] =>
    inputsOf(node)
      .filter(isPlaceInput)
      .map(({ place }) => place)
      .filter(isOuter);
  const setBy = (node: FlowNode): Place[] =>
    [targetOf(node)].filter(isOuter).filter(({ type }) => !isTrivial(session, type));
  return flow.blocks.flatMap((block) =>
    nodesOf(block).flatMap((node, index) => {
      const taken = inputsOf(node)
        .flatMap((input) => (input.kind === "take" && node.kind !== "destroy" ? input.place : []))
        .filter((place) => isOuter(place) && !isTrivial(session, place.type));
      const afterTransfers = taken.flatMap((empty) => {
        const refills = (next: FlowNode): boolean => setBy(next).some(({ variable }) => variable === empty.variable);
        const nodes = nodesFrom(block, index, refills);
        return nodes.flatMap((next) => [...usedBy(next), ...setBy(next)]).flatMap((used) => vacancy(used, empty));
      });
      // Two values that are only overwritten both end first. `accesses.ts` delays one, unless that would show.
      const afterAssignments = setBy(node).flatMap((empty) =>
        nodesFrom(block, index + 1, (next) => usedBy(next).length > 0)
          .filter((next) => usedBy(next).length === 0)
          .flatMap(setBy)
          .filter(({ variable }) => usedBy(node).length === 0 && !endsUnnoticed(session, variable.type))
          .flatMap((used) => vacancy(used, empty)),
      );
      return [...afterTransfers, ...afterAssignments];
    }),
  );
}

function vacancy(used: Place, empty: Place): Hold[] {
  if (used.variable === empty.variable) return [];
  const loanOf = (place: Place, ...steps: number[]): Loan => ({
    variable: place.variable,
    path: [...fieldPath(place).fields, ...steps],
    isMutable: true,
  });
  const [element, across] = [loanOf(used, INTERIOR), loanOf(empty)];
  return [{ element, across, heldAt: used.span, changedAt: empty.span, seesChange: () => false, isVacancy: true }];
}

/** On each path, up to and with the first node that `ends` it. */
function nodesFrom(start: FlowBlock, index: number, ends: (node: FlowNode) => boolean): FlowNode[] {
  const found: FlowNode[] = [];
  const seen = new Set<FlowBlock>();
  const pending: [FlowBlock, number][] = [[start, index]];
  for (const [block, first] of pending) {
    const nodes = nodesOf(block).slice(first);
    const last = nodes.findIndex(ends);
    found.push(...(last < 0 ? nodes : nodes.slice(0, last + 1)));
    for (const next of last < 0 ? successorsOf(block.terminator) : [])
      if (!seen.has(next) && seen.add(next)) pending.push([next, 0]);
  }
  return found;
}
