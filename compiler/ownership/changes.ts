/** Finds what a node, or a whole function, may change. A call changes only what its callee's body does. */

import { allParameters, signatureOf } from "../check/session/queries.ts";
import { isTrivial, isView } from "../check/types/lifecycle.ts";
import { functionsIn } from "../flow/captures.ts";
import type { Call, FlowNode, Place } from "../flow/flow.ts";
import { callOf, inputsOf, isPlaceInput, nodesOf, targetOf } from "../flow/flow.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { ORIGIN, SYMBOLIC } from "../model/intern.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, startsWith } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import { isBorrowed } from "../model/variables.ts";
import { calleeDeclOf } from "./callees.ts";
import { argumentsOf, destructorsRunBy, globalContainers, indirectCalleesAt } from "./indirect-calls.ts";
import { extended, type Loans } from "./loans.ts";

/** Looking into a callee is costly, so the variables that are of no concern are passed over. */
export type Concern = (variable: Variable) => boolean;

const ALL: Concern = () => true;

export function changesAt(loans: Loans, node: FlowNode, concerns: Concern = ALL): Loan[] {
  const call = callOf(node);
  const target = node.kind === "initialized" ? undefined : targetOf(node);
  const inputs = inputsOf(node).filter(isPlaceInput);
  const own = [
    ...(target ? [target] : []),
    ...inputs.flatMap(({ kind, place }) => (kind === "take" || (kind === "mutate" && !call) ? place : [])),
  ];
  return [
    ...own.flatMap((place) => changesTo(loans, place)),
    ...outerChangesAt(loans, node, concerns),
    ...(call ? [...changesToArguments(loans, call, concerns), ...changesThroughOrigins(loans, call, concerns)] : []),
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

/** What the code that a node runs changes as a global or a capture. */
export function outerChangesAt(loans: Loans, node: FlowNode, concerns: Concern = ALL): Loan[] {
  const named = (callOf(node) ? inputsOf(node) : []).flatMap((input) =>
    input.kind === "constant" ? functionsIn(input.term) : loans.closuresIn(input.place),
  );
  // A global may be changed where no name shows it.
  const looksForGlobals = concernsGlobals(loans, concerns);
  return [
    ...named
      .filter((decl) => looksForGlobals || loans.summaryOf(decl).outerVariablesChanged().size > 0)
      .flatMap((decl) => outerChangesOf(loans, decl)),
    ...(looksForGlobals ? globalsChangedBy(loans, runIndirectlyAt(loans, node)) : []),
  ];
}

export function concernsGlobals({ callees, flow }: Loans, concerns: Concern = ALL): boolean {
  return !flow.decl.span.file.isLibrary && globalContainers(callees.session).some(concerns);
}

/** As far as they may change a global. */
export function runIndirectlyAt(loans: Loans, node: FlowNode): FunctionDecl[] {
  return indirectCalleesAt(loans.callees, loans.flow, node, (method) => globalsChangedBy(loans, [method]).length > 0);
}

export function outerChangesOf(loans: Loans, decl: FunctionDecl): Loan[] {
  return (loans.summaryOf(decl).changes() ?? []).flatMap((change) =>
    change.variable.owner === decl ? [] : loans.throughViews(change),
  );
}

export function globalsChangedBy(loans: Loans, functions: readonly FunctionDecl[]): Loan[] {
  return functions.flatMap((decl) => outerChangesOf(loans, decl)).filter(({ variable }) => variable.isTopLevel);
}

/** The callee may change a mutable argument, and whatever it reaches through a view, even one that it makes itself. */
function changesToArguments(loans: Loans, call: Call, concerns: Concern): Loan[] {
  const { session } = loans.callees;
  const decl = calleeDeclOf(call);
  return call.args.flatMap((arg, i) => {
    if (arg.kind === "constant") return [];
    const { type } = arg.place;
    const mayBeLoopedOver = arg.kind !== "take" && decl?.span.file.isLibrary === false && !isTrivial(session, type);
    if (arg.kind !== "mutate" && !mayBeLoopedOver && !isView(session, type)) return [];
    const places = changesTo(loans, arg.place);
    if (
      !places.some(({ variable }) => concerns(variable) || loans.of(variable).some((loan) => concerns(loan.variable)))
    )
      return [];
    const changes = decl && loans.summaryOf(decl).changes();
    const formal = decl && signatureOf(session, decl).args[i]?.variable;
    const paths =
      changes?.filter(({ variable }) => variable === formal).map(({ path }) => path) ??
      (arg.kind === "mutate" ? [[]] : []);
    return places.flatMap((loan) => paths.flatMap((path) => loans.throughViews(extended(loan, path))));
  });
}

/** What the callee changes through the pointers and spans that it is given. */
function changesThroughOrigins(loans: Loans, call: Call, concerns: Concern): Loan[] {
  const decl = calleeDeclOf(call);
  if (!decl || decl.span.file.isLibrary || !originsGivenBy(loans, call).some(({ variable }) => concerns(variable)))
    return [];
  return (loans.summaryOf(decl).changes() ?? [])
    .filter(({ variable }) => variable.owner === decl && loans.callees.standIns.parameterOf(variable))
    .flatMap((change) => asCallerSees(loans, call, decl, change));
}

/** What the callee's origin parameters point into. */
export function originsGivenBy(loans: Loans, { callee }: Call): Loan[] {
  if (callee.kind !== "constant" || !(callee.term.flags & (ORIGIN | SYMBOLIC))) return [];
  return callee.term.args.flatMap((given) => loans.loansIn(given));
}

/** What a loan within the callee is, or may be, at this call. */
export function asCallerSees(loans: Loans, call: Call, callee: FunctionDecl, loan: Loan): readonly Loan[] {
  const { session, standIns } = loans.callees;
  const { variable, path } = loan;
  if (variable.owner !== callee) return loans.throughViews(loan);
  const parameter = standIns.parameterOf(variable);
  const terms = call.callee.kind === "constant" && calleeDeclOf(call) ? call.callee.term.args : [];
  const given = parameter && terms[allParameters(session, callee).indexOf(parameter)];
  const arg = argumentsOf(call)[signatureOf(session, callee).args.findIndex((formal) => formal.variable === variable)];
  const wholes = given ? loans.loansIn(given) : arg && isPlaceInput(arg) ? loans.whereIs(arg.place) : [];
  return wholes.flatMap((whole) => loans.throughViews(extended(whole, path)));
}

/** Whether the function's callers can reach it: it lies in a borrowed argument, a view's referent or an outer variable. */
export function isOuter({ callees, flow }: Loans, { variable, path }: Loan): boolean {
  const isReferred = path.includes(INTERIOR) && flow.args.includes(variable) && isView(callees.session, variable.type);
  return isBorrowed(variable) || isReferred || variable.owner !== flow.decl;
}

/** Wherever they are placed. */
export function changesByDestructors(loans: Loans): Loan[] {
  return concernsGlobals(loans) ? globalsChangedBy(loans, destructorsRunBy(loans.callees.session, loans.flow)) : [];
}

export function changesMadeBy(loans: Loans): Loan[] {
  const byPath = new Map<Variable, Map<string, Loan>>();
  const changes = loans.flow.blocks.flatMap(nodesOf).flatMap((node) => changesAt(loans, node));
  for (const change of [...changes, ...changesByDestructors(loans)]) {
    const { variable, path } = change;
    if (isOuter(loans, change)) byPath.set(variable, (byPath.get(variable) ?? new Map()).set(path.join(), change));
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
