/**
 * Keeps an element that is passed by its address from moving before the callee has done with it.
 *
 * Expects: a function straight from `flow`. `check` has ordered the arguments as far as one expression shows the
 * danger. Here it is known what references point into, and what closures and callees change. An element that is only
 * read is copied where it is named. For any other, there is an error.
 */

import type { Call, FlowBlock, FlowNode, Instruction, Place, PlaceInput } from "../flow/flow.ts";
import { callOf, inputsOf, isPlaceInput, isShared, nodesOf, placeOfVariable, targetOf } from "../flow/flow.ts";
import { elementMovedWhilePassed } from "../messages/references.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, loansOverlap } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import { makeVariable } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import { type Concern, changesAt, concernsGlobals, globalsChangedBy, invalidates, outerChangesAt } from "./changes.ts";
import { destructorsOf } from "./indirect-calls.ts";
import type { Loans } from "./loans.ts";

/** An input that is reached through an unnamed address. */
interface Passing {
  readonly input: PlaceInput;
  /** The call, or the list of arguments that holds it. */
  readonly user: FlowNode;
}

interface Danger {
  readonly node: FlowNode;
  readonly owner: Variable;
  /** It is moved or freed, and not only given another value or perhaps reached under another name. */
  readonly isCertain: boolean;
}

export interface Protection {
  readonly problems: Problem[];
  readonly hasCopied: boolean;
}

/** An element that a call is given. */
export interface PassedElement extends Passing {
  readonly call: Call;
  /** The call, and the nodes between it and the taking of the address. */
  readonly outlasts: () => FlowNode[];
  readonly isOnlyRead: boolean;
}

export function protectElements(loans: Loans): Protection {
  const problems: Problem[] = [];
  const copies: Passing[] = [];
  for (const passed of passedElements(loans)) {
    const danger = dangerTo(loans, passed);
    if (danger && canBeCopied(loans, passed)) copies.push(passed);
    else if (danger?.isCertain)
      problems.push(elementMovedWhilePassed(passed.input.place.span, danger.owner, danger.node.span));
  }
  for (const passing of copies) passCopy(loans, passing);
  return { problems, hasCopied: copies.length > 0 };
}

/** Those that are still passed by their address once this function is protected. */
export function elementsPassedInPlace(loans: Loans): PassedElement[] {
  return passedElements(loans).filter((passed) => !(canBeCopied(loans, passed) && dangerTo(loans, passed)));
}

function canBeCopied(loans: Loans, { input, call, isOnlyRead }: PassedElement): boolean {
  return isOnlyRead && !call.resultRefers && loans.canCopy(input.place.type);
}

function passedElements(loans: Loans): PassedElement[] {
  if (!loans.borrowers().some(isAddress)) return [];
  const changedThrough = new Set<Variable>();
  const lists = new Map<Variable, Passing[]>();
  const found: Omit<PassedElement, "isOnlyRead">[] = [];
  for (const block of loans.flow.blocks) {
    for (const node of nodesOf(block)) {
      const target = targetOf(node);
      if (target?.pointee) changedThrough.add(target.variable);
      const passings: Passing[] = [];
      for (const input of inputsOf(node)) {
        if (!isPlaceInput(input)) continue;
        const { variable, pointee } = input.place;
        if (pointee && isAddress(variable)) {
          if (input.kind === "mutate" || input.kind === "take") changedThrough.add(variable);
          passings.push({ input, user: node });
        } else if (lists.has(variable)) passings.push(...(lists.get(variable) ?? []));
      }
      if (passings.length === 0) continue;
      if (target && node.kind === "view") lists.set(target.variable, passings);
      if (target && node.kind === "aggregate")
        lists.set(
          target.variable,
          passings.filter(({ user }) => user !== node),
        );
      const call = callOf(node);
      if (!call) continue;
      for (const passing of passings)
        found.push({
          ...passing,
          call,
          outlasts: () => [...nodesSince(passing.input.place.variable, block, node), node],
        });
    }
  }
  return found.map((passed) => {
    const { input, user } = passed;
    const isRead = user.kind === "view" ? input.kind !== "mutate" : input.kind === "read";
    return { ...passed, isOnlyRead: isRead && !changedThrough.has(input.place.variable) };
  });
}

function isAddress({ role, origin }: Variable): boolean {
  return role === "temporary" && origin !== undefined;
}

export function elementsAt(loans: Loans, place: Place): Loan[] {
  return loans.whereIs(place).filter(({ path, isGuess }) => !isGuess && path.includes(INTERIOR));
}

function dangerTo(loans: Loans, { input, call, outlasts }: PassedElement): Danger | undefined {
  const elements = elementsAt(loans, input.place);
  if (elements.length === 0) return undefined;
  const owners = elements.map(({ variable }) => variable);
  const mayBe = (variable: Variable, owner: Variable): boolean =>
    variable === owner || mayAlias(loans, variable, owner);
  const concerns = (variable: Variable): boolean => owners.some((owner) => mayBe(variable, owner));
  let found: Danger | undefined;
  for (const node of outlasts()) {
    const isCall = callOf(node) === call;
    const changes = [...changesAt(loans, node, concerns), ...(isCall ? [] : changesByDeathsAt(loans, node, concerns))];
    // An argument of the same call may be changed in place, as in `add(items[i], items[j])`.
    const overwrites = isCall ? outerChangesAt(loans, node, concerns) : changes;
    for (const element of elements) {
      const owner = element.variable;
      if (changes.some((change) => invalidates(change, element))) return { node, owner, isCertain: true };
      const ifSame = (all: readonly Loan[]): Loan[] =>
        all.flatMap((change) => (mayBe(change.variable, owner) ? { ...change, variable: owner } : []));
      if (
        ifSame(changes).some((change) => invalidates(change, element)) ||
        ifSame(overwrites).some((change) => loansOverlap(change, element))
      )
        found = { node, owner, isCertain: false };
    }
  }
  return found;
}

/** No destructor has been placed yet, and the node may be the last use of what it is given. */
function changesByDeathsAt(loans: Loans, node: FlowNode, concerns: Concern): Loan[] {
  const { callees, flow } = loans;
  if (!concernsGlobals(loans, concerns)) return [];
  const used = inputsOf(node).flatMap((input) => (isPlaceInput(input) ? input.place.variable : []));
  const types = used.filter((variable) => !isShared(callees.session, variable, flow.decl)).map(({ type }) => type);
  return globalsChangedBy(loans, destructorsOf(callees.session, types));
}

function mayAlias({ callees: { session }, flow: { decl, findings } }: Loans, a: Variable, b: Variable): boolean {
  const isArgument = a.role === "mutate" || b.role === "mutate" || b.role === "read";
  return (
    a.type === b.type &&
    isArgument &&
    findings.argumentsMayOverlap &&
    isShared(session, a, decl) &&
    isShared(session, b, decl)
  );
}

function defines(node: FlowNode, address: Variable): boolean {
  const target = node.kind === "invoke" ? undefined : targetOf(node);
  return target?.variable === address && !target.pointee;
}

/** Those that may run after the address is taken and before `last`. */
function nodesSince(address: Variable, start: FlowBlock, last: FlowNode): FlowNode[] {
  const found: FlowNode[] = [];
  const blocks = new Set([start]);
  for (const block of blocks) {
    const all = nodesOf(block);
    const nodes = block === start ? all.slice(0, all.indexOf(last)) : all;
    const first = nodes.findLastIndex((node) => defines(node, address));
    found.push(...nodes.slice(first + 1));
    if (first < 0) for (const from of block.predecessors) blocks.add(from);
  }
  return found;
}

function passCopy({ flow }: Loans, { input }: Passing): void {
  const { place: source } = input;
  const { span } = source;
  const target = placeOfVariable(makeVariable(flow.decl, "temporary", "", span, source.type));
  const copy: Instruction = { kind: "copy", span, target, source, isExplicit: true };
  for (const block of flow.blocks) {
    const index = block.instructions.findIndex((node) => defines(node, source.variable));
    if (index >= 0) block.instructions = block.instructions.toSpliced(index + 1, 0, copy);
  }
  input.place = target;
}
