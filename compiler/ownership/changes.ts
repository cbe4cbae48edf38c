/** Finds what a node, or a whole function, may change. A call changes only what its callee's body does. */

import { findingsReachedFrom, signatureOf } from "../check/session/queries.ts";
import { functionsIn } from "../flow/captures.ts";
import type { Call, FlowNode, Place } from "../flow/flow.ts";
import { callOf, inputsOf, isPlaceInput, nodesOf, targetOf } from "../flow/flow.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, startsWith } from "../model/origins.ts";
import { isBorrowed } from "../model/variables.ts";
import type { Callees } from "./loans.ts";
import { calleeDeclOf, extended, type Loans } from "./loans.ts";

export function changesAt(callees: Callees, loans: Loans, node: FlowNode): Loan[] {
  const call = callOf(node);
  const target = node.kind === "initialized" ? undefined : targetOf(node);
  const inputs = inputsOf(node).filter(isPlaceInput);
  const own = [
    ...(target ? [target] : []),
    ...inputs.flatMap(({ kind, place }) => (kind === "take" || (kind === "mutate" && !call) ? place : [])),
  ];
  return [...own.flatMap((place) => changesTo(loans, place)), ...(call ? changesByCallee(callees, loans, call) : [])];
}

/** Through a raw pointer, a function may change the elements of whatever it was given to change. */
function changesTo(loans: Loans, place: Place): Loan[] {
  const known = loans.whereIs(place);
  if (known.length > 0 || !place.pointee) return known;
  return loans.flow.args.flatMap((variable) =>
    variable.role === "mutate" ? { variable, path: [INTERIOR], isMutable: true } : [],
  );
}

function changesByCallee(callees: Callees, loans: Loans, call: Call): Loan[] {
  const { session } = callees;
  const mentioned = call.callee.kind === "constant" ? functionsIn(call.callee.term) : [];
  const changesOuter = mentioned.filter((decl) =>
    findingsReachedFrom(session, [decl]).some(({ changes }) => changes.size > 0),
  );
  const outer = changesOuter.flatMap((decl) =>
    (callees.changesOf(decl) ?? []).filter(({ variable }) => variable.owner !== decl),
  );
  const decl = calleeDeclOf(call);
  if (mentioned.length > 0) loans.flow.restsOnCallees = true;
  const passed = call.args.flatMap((arg, i) => {
    if (arg.kind !== "mutate") return [];
    const changes = decl && callees.changesOf(decl);
    const formal = decl && signatureOf(session, decl).args[i]?.variable;
    const paths = changes?.filter(({ variable }) => variable === formal).map(({ path }) => path) ?? [[]];
    return changesTo(loans, arg.place).flatMap((loan) => paths.map((path) => extended(loan, path)));
  });
  return [...outer, ...passed];
}

/** Of the function's borrowed arguments, and of the variables of other functions. */
export function changesMadeBy(callees: Callees, loans: Loans): Loan[] {
  const { blocks, decl } = loans.flow;
  const changes: Loan[] = [];
  for (const change of blocks.flatMap(nodesOf).flatMap((node) => changesAt(callees, loans, node))) {
    const { variable, path } = change;
    const isKnown = changes.some((other) => other.variable === variable && other.path.join() === path.join());
    if (!isKnown && (isBorrowed(variable) || variable.owner !== decl)) changes.push(change);
  }
  return changes;
}

/** Whether the change may move or free what lies in the interior of a container on the loan's path. */
export function invalidates(change: Loan, { variable, path }: Loan): boolean {
  return (
    change.variable === variable &&
    path.some((step, depth) => {
      const container = path.slice(0, depth);
      if (step !== INTERIOR || !startsWith(change.path, container))
        return step === INTERIOR && startsWith(container, change.path);
      const inside = change.path.slice(depth);
      // A change to an element leaves its neighbours where they are, but not what lies inside them.
      return !inside.includes(INTERIOR) || (inside[0] !== INTERIOR && path.includes(INTERIOR, depth + 1));
    })
  );
}
