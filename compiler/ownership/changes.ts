/** Finds what a node, or a whole function, may change. A call changes only what its callee's body does. */

import { allMethods } from "../check/resolve/members.ts";
import { findingsReachedFrom, signatureOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { isTrivial, isView } from "../check/types/lifecycle.ts";
import { functionsIn } from "../flow/captures.ts";
import type { Call, FlowNode, Place } from "../flow/flow.ts";
import { callOf, inputsOf, isPlaceInput, nodesOf, targetOf } from "../flow/flow.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { USER } from "../model/intern.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, startsWith } from "../model/origins.ts";
import type { Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { isBorrowed } from "../model/variables.ts";
import type { Callees } from "./loans.ts";
import { calleeDeclOf, extended, type Loans } from "./loans.ts";

/** Looking into a callee is costly, so arguments that are of no concern are passed over. */
export function changesAt(
  callees: Callees,
  loans: Loans,
  node: FlowNode,
  concerns: (variable: Variable) => boolean = () => true,
): Loan[] {
  const call = callOf(node);
  const target = node.kind === "initialized" ? undefined : targetOf(node);
  const inputs = inputsOf(node).filter(isPlaceInput);
  const own = [
    ...(target ? [target] : []),
    ...inputs.flatMap(({ kind, place }) => (kind === "take" || (kind === "mutate" && !call) ? place : [])),
  ];
  return [
    ...own.flatMap((place) => changesTo(loans, place)),
    ...outerChangesAt(callees, loans, node),
    ...(call ? changesToArguments(callees, loans, call, concerns) : []),
  ];
}

/** Through a raw pointer, a function may change the elements of whatever it was given to change. */
function changesTo(loans: Loans, place: Place): Loan[] {
  const known = loans.whereIs(place);
  if (known.length > 0 || !place.pointee) return known;
  return loans.flow.args.flatMap((variable) =>
    variable.role === "mutate" ? { variable, path: [INTERIOR], isMutable: true } : [],
  );
}

/** What a call changes as a global or a capture. */
export function outerChangesAt(callees: Callees, loans: Loans, node: FlowNode): Loan[] {
  const mentioned = (callOf(node) ? inputsOf(node) : []).flatMap((input) =>
    input.kind === "constant" ? functionsIn(input.term) : loans.closuresIn(input.place),
  );
  if (mentioned.length > 0) loans.flow.restsOnCallees = true;
  return mentioned
    .filter((decl) => findingsReachedFrom(callees.session, [decl]).some(({ changes }) => changes.size > 0))
    .flatMap((decl) => (callees.changesOf(decl) ?? []).filter(({ variable }) => variable.owner !== decl))
    .flatMap((change) => loans.throughViews(change));
}

/** Whether a call may change the global through a function pointer, or a method of a type that it is given. */
export function mayChangeIndirectly(session: Session, node: FlowNode, global: Variable): boolean {
  const call = callOf(node);
  if (!call) return false;
  if (inputsOf(call).some((input) => isPlaceInput(input) && input.place.type.kind === "functionType")) return true;
  if (call.callee.kind !== "constant" || calleeDeclOf(call)?.span.file.isLibrary) return false;
  const methodsIn = (term: Term): FunctionDecl[] =>
    term.flags & USER
      ? [...(term.kind === "struct" ? allMethods(session, term.head) : []), ...term.args.flatMap(methodsIn)]
      : [];
  return findingsReachedFrom(session, methodsIn(call.callee.term)).some(({ changes }) => changes.has(global));
}

/** The callee may change a mutable argument, and whatever it reaches through a view, even one that it makes itself. */
function changesToArguments(
  callees: Callees,
  loans: Loans,
  call: Call,
  concerns: (variable: Variable) => boolean,
): Loan[] {
  const { session } = callees;
  const decl = calleeDeclOf(call);
  return call.args.flatMap((arg, i) => {
    if (arg.kind === "constant") return [];
    const { type } = arg.place;
    const mayBeLoopedOver = arg.kind === "read" && decl?.span.file.isLibrary === false && !isTrivial(session, type);
    if (arg.kind !== "mutate" && !mayBeLoopedOver && !isView(session, type)) return [];
    const places = changesTo(loans, arg.place);
    if (
      !places.some(({ variable }) => concerns(variable) || loans.of(variable).some((loan) => concerns(loan.variable)))
    )
      return [];
    const changes = decl && callees.changesOf(decl);
    const formal = decl && signatureOf(session, decl).args[i]?.variable;
    const paths =
      changes?.filter(({ variable }) => variable === formal).map(({ path }) => path) ??
      (arg.kind === "mutate" ? [[]] : []);
    return places.flatMap((loan) => paths.flatMap((path) => loans.throughViews(extended(loan, path))));
  });
}

/** Of the function's borrowed arguments, of what its arguments refer to, and of the variables of other functions. */
export function changesMadeBy(callees: Callees, loans: Loans): Loan[] {
  const { args, blocks, decl } = loans.flow;
  const byPath = new Map<Variable, Map<string, Loan>>();
  for (const change of blocks.flatMap(nodesOf).flatMap((node) => changesAt(callees, loans, node))) {
    const { variable, path } = change;
    const isReferred = path.includes(INTERIOR) && args.includes(variable) && isView(callees.session, variable.type);
    if (isBorrowed(variable) || isReferred || variable.owner !== decl)
      byPath.set(variable, (byPath.get(variable) ?? new Map()).set(path.join(), change));
  }
  return [...byPath.values()].flatMap((changes) => [...changes.values()]);
}

/** Whether the change may move or free what lies in the interior of a container on the loan's path. */
export function invalidates(change: Loan, { variable, path }: Loan): boolean {
  if (change.variable !== variable) return false;
  // A subscript names the interior of the whole, where an iterator names that of the field which holds the elements.
  const fork = change.path.findIndex((step, i) => step !== path[i]);
  const levels = (steps: readonly number[]): number => steps.slice(fork).filter((step) => step === INTERIOR).length;
  if (change.path[fork] === INTERIOR && levels(path) > levels(change.path)) return true;
  return path.some((step, depth) => {
    const container = path.slice(0, depth);
    if (step !== INTERIOR || !startsWith(change.path, container))
      return step === INTERIOR && startsWith(container, change.path);
    const inside = change.path.slice(depth);
    // A change to an element leaves its neighbours where they are, but not what lies inside them.
    return !inside.includes(INTERIOR) || (inside[0] !== INTERIOR && path.includes(INTERIOR, depth + 1));
  });
}
