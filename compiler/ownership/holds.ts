/**
 * Finds the elements that a function holds on to while something happens that only its caller can judge: a change
 * under another name, or a run of code that the caller supplies. `aliases.ts` judges them at each call.
 */

import { once } from "../check/session/memo.ts";
import { signatureOf } from "../check/session/queries.ts";
import { isTrivial, isView } from "../check/types/lifecycle.ts";
import { closuresUsedBy } from "../flow/captures.ts";
import type { Call, FlowBlock, FlowNode, Input } from "../flow/flow.ts";
import { callOf, inputsOf, isPlaceInput, nodesOf, successorsOf } from "../flow/flow.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR } from "../model/origins.ts";
import { isBorrowed, type Variable } from "../model/variables.ts";
import type { Span } from "../source/source-file.ts";
import { borrowersIn, liveBlocks, loansGivenAt, nodeAt, nodesOutlasted } from "./borrowers.ts";
import type { Hold } from "./callees.ts";
import {
  asCallerSees,
  changesAt,
  changesByDestructors,
  concernsGlobals,
  globalsChangedBy,
  invalidates,
  isOuter,
  outerChangesOf,
  runIndirectlyAt,
} from "./changes.ts";
import { elementsAt, elementsPassedInPlace } from "./elements.ts";
import { bodiesCalledBy, CALL, dispatchesAt, dispatchOf, functionsHandedOnBy, isOpen } from "./indirect-calls.ts";
import type { Loans } from "./loans.ts";
import { vacanciesIn } from "./vacancies.ts";

/** A callee's hold, as its caller sees it. */
export interface HoldAtCall extends Hold {
  readonly callee: FunctionDecl;
  /** What the callee calls the element's container. */
  readonly holder: Variable;
}

export function isChange(across: Hold["across"]): across is Loan {
  return "variable" in across;
}

export function holdsMadeBy(loans: Loans): Hold[] {
  const found = new Holds(loans);
  const ofDestructors = changesByDestructors(loans);
  const note = (elements: readonly Loan[], heldAt: Span, outlasted: () => FlowNode[]): void => {
    const outer = elements.filter((loan) => loan.path.includes(INTERIOR) && isOuter(loans, loan));
    for (const node of outer.length > 0 ? outlasted() : []) {
      const changes = changesAt(loans, node);
      // The function has an error of its own for that.
      if (changes.some((change) => outer.some((element) => invalidates(change, element)))) continue;
      const crossed = [...changes, ...ofDestructors, ...(isOpen(node) ? [node] : [])];
      for (const element of outer)
        for (const across of crossed)
          found.add({ element, across, heldAt, changedAt: node.span, seesChange: () => false });
    }
  };
  for (const borrower of borrowersIn(loans)) {
    const { variable, definitions } = borrower;
    for (const made of definitions)
      note(loansGivenAt(loans, variable, made), nodeAt(made.block, made.index).span, () =>
        nodesOutlasted(loans, variable, made, liveBlocks(loans, borrower)),
      );
  }
  for (const { input, outlasts } of elementsPassedInPlace(loans))
    note(elementsAt(loans, input.place), input.place.span, outlasts);
  for (const node of loans.flow.blocks.flatMap(nodesOf)) {
    const call = callOf(node);
    if (call) for (const hold of holdsAt(loans, call)) found.add(hold, call);
  }
  for (const vacancy of vacanciesIn(loans)) found.add(vacancy);
  return found.all();
}

/** Keeps one hold of each kind, so that a recursive function has a bounded number. */
class Holds {
  readonly #kinds: { readonly holds: Hold[]; readonly within: Set<Call | undefined> }[] = [];

  constructor(readonly loans: Loans) {}

  /** `within` is the call whose callee has the hold, if it is not the function's own. */
  add(hold: Hold, within?: Call): void {
    const { element, across } = hold;
    if (!isOuter(this.loans, element) || (isChange(across) && !mayBeOneContainer(this.loans, element, across))) return;
    const kind = this.#kinds.find(({ holds }) => isAlike(holds[0], hold));
    kind?.holds.push(hold);
    kind?.within.add(within);
    if (!kind) this.#kinds.push({ holds: [hold], within: new Set([within]) });
  }

  all(): Hold[] {
    return this.#kinds.map(({ holds, within }) => {
      const [{ element, across }] = holds;
      const sees = (): boolean =>
        holds.some((hold) => hold.seesChange()) || isNamedAfterChange(this.loans, element.variable, across, within);
      return { ...holds[0], seesChange: once(sees, false) };
    });
  }
}

function isAlike(a: Hold, b: Hold): boolean {
  return isSame(a.element, b.element) && isSame(a.across, b.across);
}

function isSame(a: Hold["across"], b: Hold["across"]): boolean {
  return isChange(a) && isChange(b) ? a.variable === b.variable && a.path.join() === b.path.join() : a === b;
}

/** Two globals or captures are never one, and under one name the function itself finds the danger. */
function mayBeOneContainer(loans: Loans, element: Loan, change: Loan): boolean {
  const { session } = loans.callees;
  const { variable } = change;
  if (!isOuter(loans, change)) return false;
  if (variable === element.variable) return isView(session, variable.type);
  return [variable, element.variable].some((each) => isBorrowed(each) || isView(session, each.type));
}

/** What the calls `within` see is for their own holds to say. */
function isNamedAfterChange(
  loans: Loans,
  held: Variable,
  across: Hold["across"],
  within: ReadonlySet<Call | undefined>,
): boolean {
  const isWithin = (node: FlowNode): boolean => callOf(node) !== undefined && within.has(callOf(node));
  const changes = (node: FlowNode): boolean =>
    isChange(across)
      ? changesAt(loans, node, (variable) => variable === across.variable).some(
          ({ variable }) => variable === across.variable,
        )
      : isOpen(node) && (node === across || isWithin(node) || runsSame(loans, node, across));
  const names = (node: FlowNode): boolean =>
    inputsOf(node).some((input) => isPlaceInput(input) && input.place.variable === held) ||
    closuresUsedBy(node).some((closure) => loans.summaryOf(closure).captures().includes(held));
  const isTransfer = (input: Input): boolean =>
    input.kind === "take" && isChange(across) && input.place.variable === across.variable;
  const later = new Set<FlowBlock>();
  for (const block of loans.flow.blocks) {
    const nodes = nodesOf(block);
    // A transfer leaves nothing new to see.
    const first = nodes.findIndex((node) => !inputsOf(node).some(isTransfer) && changes(node));
    if (first < 0) continue;
    if (nodes.slice(isWithin(nodes[first]) ? first + 1 : first).some(names)) return true;
    for (const next of successorsOf(block.terminator)) later.add(next);
  }
  for (const block of later) for (const next of successorsOf(block.terminator)) later.add(next);
  return [...later].some((block) => nodesOf(block).some(names));
}

function runsSame({ callees, flow }: Loans, a: FlowNode, b: FlowNode): boolean {
  const dispatches = dispatchesAt(callees, flow, b);
  return dispatchesAt(callees, flow, a).some((dispatch) => dispatches.includes(dispatch));
}

/** The holds of each body that the call may run, with the code that it supplies replaced by what that changes. */
export function holdsAt(loans: Loans, call: Call): HoldAtCall[] {
  const { callees, flow } = loans;
  return bodiesCalledBy(callees, flow, call).flatMap((callee) => {
    const holds = (): readonly Hold[] =>
      callee.span.file.isLibrary ? holdsOfLibrary(loans, call, callee) : loans.summaryOf(callee).holds();
    return holds().flatMap((hold) => {
      const { element, across } = hold;
      // The holds of a recursive callee are not final yet.
      const seesChange = (): boolean => holds().some((final) => isAlike(final, hold) && final.seesChange());
      const crossed = isChange(across)
        ? asCallerSees(loans, call, callee, across)
        : [...changesBySuppliedCode(loans, call, across), ...(isOpen(call) ? [across] : [])];
      return asCallerSees(loans, call, callee, element).flatMap((seen) =>
        crossed.map((each) => ({ ...hold, element: seen, across: each, seesChange, callee, holder: element.variable })),
      );
    });
  });
}

/** The library works through raw pointers, so it is taken to hold every element while it runs the caller's code. */
function holdsOfLibrary({ callees: { session } }: Loans, call: Call, callee: FunctionDecl): Hold[] {
  const { span } = call;
  return signatureOf(session, callee).args.flatMap(({ variable }) =>
    variable.role === "own" ||
    variable.type.kind !== "struct" ||
    isTrivial(session, variable.type) ||
    isView(session, variable.type)
      ? []
      : {
          element: { variable, path: [INTERIOR], isMutable: false },
          across: call,
          heldAt: span,
          changedAt: span,
          seesChange: () => false,
        },
  );
}

/** `open` is the node, somewhere below the call, that runs it. */
function changesBySuppliedCode(loans: Loans, call: Call, open: FlowNode): Loan[] {
  const closures = call.args.flatMap((arg) => (isPlaceInput(arg) ? loans.closuresIn(arg.place) : []));
  const supplied = [
    ...[...functionsHandedOnBy(call), ...closures].map((decl) => ({
      decl,
      changes: outerChangesOf(loans, decl),
      answers: [CALL],
    })),
    ...(concernsGlobals(loans) ? runIndirectlyAt(loans, call) : []).map((decl) => ({
      decl,
      changes: globalsChangedBy(loans, [decl]),
      answers: [dispatchOf(decl), ...(decl.isStatic && !decl.lifecycle ? [CALL] : [])],
    })),
  ];
  if (supplied.every(({ changes }) => changes.length === 0)) return [];
  const dispatches = new Set(dispatchesAt(loans.callees, loans.flow, open));
  for (const dispatch of dispatches)
    for (const { decl } of supplied.filter((each) => each.answers.includes(dispatch)))
      for (const further of loans.summaryOf(decl).dispatches()) dispatches.add(further);
  return supplied.flatMap(({ answers, changes }) => (answers.some((each) => dispatches.has(each)) ? changes : []));
}
