/** Lists the variables that hold references: where each gets its loans, and how far it is used. */

import { isTrivial } from "../check/types/lifecycle.ts";
import { closuresUsedBy } from "../flow/captures.ts";
import type { FlowBlock, FlowNode, Place } from "../flow/flow.ts";
import {
  callOf,
  declaredLoans,
  fieldPath,
  inputsOf,
  isPlaceInput,
  nodesOf,
  placeOfVariable,
  successorsOf,
  targetOf,
} from "../flow/flow.ts";
import { type Loan, UNTRACKED } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import type { Loans } from "./loans.ts";

export interface Point {
  readonly block: FlowBlock;
  readonly index: number;
}

export interface Borrower {
  readonly variable: Variable;
  /** Where it is set, as a whole or in part. */
  readonly definitions: Point[];
  readonly usedIn: Set<FlowBlock>;
}

export function nodeAt(block: FlowBlock, index: number): FlowNode {
  return block.instructions[index] ?? block.terminator;
}

/** An unnamed address or copy of a field lives within one expression, which `elements.ts` has made safe. */
export function borrowersIn(loans: Loans): Iterable<Borrower> {
  const borrowers = new Map<Variable, Borrower>();
  for (const variable of loans.borrowers()) {
    const isPassing = variable.role === "view" || (variable.role === "temporary" && variable.origin !== undefined);
    if (!isPassing && loans.of(variable).length + lentByParameters(loans, variable).length > 0)
      borrowers.set(variable, { variable, definitions: [], usedIn: new Set() });
  }
  if (borrowers.size === 0) return [];
  for (const block of loans.flow.blocks) {
    for (const [index, node] of nodesOf(block).entries()) {
      const target = node.kind === "initialized" ? undefined : targetOf(node);
      if (target)
        target.pointee
          ? borrowers.get(target.variable)?.usedIn.add(block)
          : borrowers.get(target.variable)?.definitions.push({ block, index });
      for (const { kind, place } of inputsOf(node).filter(isPlaceInput)) {
        const borrower = borrowers.get(place.variable);
        borrower?.usedIn.add(block);
        if (kind === "mutate" && loans.givenBy(node, place.variable)) borrower?.definitions.push({ block, index });
      }
      for (const variable of capturedAt(loans, node)) {
        const borrower = borrowers.get(variable);
        borrower?.usedIn.add(block);
        if (loans.givenBy(node, variable)) borrower?.definitions.push({ block, index });
      }
    }
  }
  return borrowers.values();
}

function capturedAt(loans: Loans, node: FlowNode): Variable[] {
  return closuresUsedBy(node).flatMap((closure) => loans.summaryOf(closure).captures());
}

export function replaces(node: FlowNode, variable: Variable): boolean {
  const target = node.kind === "initialized" ? undefined : node.kind === "declare" ? node.place : targetOf(node);
  return target?.variable === variable && !target.pointee && fieldPath(target).fields.length === 0;
}

/** The blocks on whose entry the variable may yet be used. */
export function liveBlocks(loans: Loans, { variable, usedIn }: Borrower): Set<FlowBlock> {
  const first = (block: FlowBlock): FlowNode | undefined =>
    nodesOf(block).find((node) => useIn(loans, node, variable) || replaces(node, variable));
  const live = new Set([...usedIn].filter((block) => useIn(loans, first(block) ?? block.terminator, variable)));
  for (const block of live) for (const from of block.predecessors) if (!live.has(from) && !first(from)) live.add(from);
  return live;
}

/** Its own destructor does not count, as that runs before its owners' do. */
export function useIn(loans: Loans, node: FlowNode, variable: Variable): Place | undefined {
  if (node.kind === "destroy" && !node.place.pointee) return undefined;
  const target = targetOf(node);
  const places = inputsOf(node)
    .filter(isPlaceInput)
    .map(({ place }) => place);
  const named = [...places, ...(target?.pointee ? [target] : [])].find((place) => place.variable === variable);
  return named ?? (capturedAt(loans, node).includes(variable) ? placeOfVariable(variable, node.span) : undefined);
}

/** Those that a definition gives for certain. */
export function loansGivenAt(loans: Loans, variable: Variable, { block, index }: Point): Loan[] {
  const inferred = loans.givenBy(nodeAt(block, index), variable) ?? [];
  return [
    ...declaredLoans(variable),
    ...lentByParameters(loans, variable),
    ...inferred.filter(({ isGuess }) => !isGuess),
  ];
}

function lentByParameters({ callees, flow }: Loans, { type, origin = UNTRACKED }: Variable): Loan[] {
  return [type, origin].flatMap((term) => callees.standIns.loansIn(term, flow.decl));
}

/** A callee may change the container first, and use the reference then. Plain bits are read before the call. */
export function isUsedDuring({ callees }: Loans, node: FlowNode, use: Place | undefined): boolean {
  return use !== undefined && callOf(node) !== undefined && (!use.pointee || !isTrivial(callees.session, use.type));
}

/** The nodes after a definition that the reference outlasts. */
export function nodesOutlasted(
  loans: Loans,
  variable: Variable,
  made: Point,
  live: ReadonlySet<FlowBlock>,
): FlowNode[] {
  const found: FlowNode[] = [];
  const seen = new Set<FlowBlock>();
  const pending = [{ ...made, index: made.index + 1 }];
  for (const { block, index } of pending) {
    const rest = nodesOf(block).slice(index);
    const end = rest.findIndex((node) => replaces(node, variable));
    const nodes = end < 0 ? rest : rest.slice(0, end + 1);
    const next = end < 0 ? successorsOf(block.terminator).filter((each) => live.has(each)) : [];
    const last = next.length > 0 ? nodes.length : nodes.findLastIndex((node) => useIn(loans, node, variable));
    found.push(
      ...nodes.filter((node, i) => i < last || (i === last && isUsedDuring(loans, node, useIn(loans, node, variable)))),
    );
    for (const each of next) if (!seen.has(each) && seen.add(each)) pending.push({ block: each, index: 0 });
  }
  return found;
}
