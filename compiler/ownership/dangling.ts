/**
 * Verifies that no reference is used once what it points into is gone.
 *
 * Expects: a function with its destructors placed. From each node that gives a variable a loan, it follows the paths
 * on which the variable is still used, and looks for a node that ends the owner or changes its container.
 */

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
import type { Breach } from "../messages/references.ts";
import { changedThroughView, danglingReference, referenceOutlivesOwner } from "../messages/references.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, loansIn, loansOverlap, UNTRACKED } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import { isBorrowed } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import { changesAt, invalidates } from "./changes.ts";
import type { Callees, InferredLoan, Loans } from "./loans.ts";

interface Point {
  readonly block: FlowBlock;
  readonly index: number;
}

interface Borrower {
  readonly variable: Variable;
  /** Where it is set, as a whole or in part. */
  readonly definitions: Point[];
  readonly usedIn: Set<FlowBlock>;
}

export function findDangling(callees: Callees, loans: Loans): Problem[] {
  const problems = [...findEscapes(loans), ...findChangesThroughViews(loans)];
  for (const borrower of borrowersIn(callees, loans)) {
    let live: ReadonlySet<FlowBlock> | undefined;
    for (const { block, index } of borrower.definitions) {
      const node = nodeAt(block, index);
      const own = [
        ...declaredLoans(borrower.variable),
        ...(loans.givenBy(node, borrower.variable) ?? []).filter(({ isGuess }) => !isGuess),
      ];
      const problem = own.reduce<Problem | undefined>((found, loan) => {
        if (found || (isBorrowed(loan.variable) && loan.variable.role !== "mutate" && !loan.path.includes(INTERIOR)))
          return found;
        live ??= liveBlocks(callees, borrower);
        return followLoan(callees, loans, borrower.variable, loan, { block, index }, live);
      }, undefined);
      if (problem && problems.push(problem)) break;
    }
  }
  return problems;
}

function nodeAt(block: FlowBlock, index: number): FlowNode {
  return block.instructions[index] ?? block.terminator;
}

/** An unnamed address or copy of a field lives within one expression, which `elements.ts` has made safe. */
function borrowersIn(callees: Callees, loans: Loans): Iterable<Borrower> {
  const borrowers = new Map<Variable, Borrower>();
  for (const variable of loans.borrowers()) {
    const isPassing = variable.role === "view" || (variable.role === "temporary" && variable.origin !== undefined);
    if (!isPassing && loans.of(variable).length > 0)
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
      for (const variable of capturedAt(callees, node)) {
        const borrower = borrowers.get(variable);
        borrower?.usedIn.add(block);
        if (loans.givenBy(node, variable)) borrower?.definitions.push({ block, index });
      }
    }
  }
  return borrowers.values();
}

function capturedAt(callees: Callees, node: FlowNode): Variable[] {
  return closuresUsedBy(node).flatMap((closure) => callees.capturesOf(closure) ?? []);
}

function replaces(node: FlowNode, variable: Variable): boolean {
  const target = node.kind === "initialized" ? undefined : node.kind === "declare" ? node.place : targetOf(node);
  return target?.variable === variable && !target.pointee && fieldPath(target).fields.length === 0;
}

/** The blocks on whose entry the variable may yet be used. */
function liveBlocks(callees: Callees, { variable, usedIn }: Borrower): Set<FlowBlock> {
  const first = (block: FlowBlock): FlowNode | undefined =>
    nodesOf(block).find((node) => useIn(callees, node, variable) || replaces(node, variable));
  const live = new Set([...usedIn].filter((block) => useIn(callees, first(block) ?? block.terminator, variable)));
  for (const block of live) for (const from of block.predecessors) if (!live.has(from) && !first(from)) live.add(from);
  return live;
}

/** Its own destructor does not count, as that runs before its owners' do. */
function useIn(callees: Callees, node: FlowNode, variable: Variable): Place | undefined {
  if (node.kind === "destroy" && !node.place.pointee) return undefined;
  const target = targetOf(node);
  const places = inputsOf(node)
    .filter(isPlaceInput)
    .map(({ place }) => place);
  const named = [...places, ...(target?.pointee ? [target] : [])].find((place) => place.variable === variable);
  return named ?? (capturedAt(callees, node).includes(variable) ? placeOfVariable(variable, node.span) : undefined);
}

function followLoan(
  callees: Callees,
  loans: Loans,
  borrower: Variable,
  loan: Loan,
  made: Point,
  live: ReadonlySet<FlowBlock>,
): Problem | undefined {
  const isInterior = loan.path.includes(INTERIOR);
  const seen = [new Set<FlowBlock>(), new Set<FlowBlock>()];
  const pending: (Point & { readonly breach: Breach | undefined })[] = [
    { ...made, index: made.index + 1, breach: undefined },
  ];
  for (let point = pending.pop(); point; point = pending.pop()) {
    const { block } = point;
    let { index, breach } = point;
    for (; index <= block.instructions.length; index++) {
      const node = nodeAt(block, index);
      const use = useIn(callees, node, borrower);
      const own = breachAt(callees, loans, node, loan, isInterior);
      // A callee may change the container first, and use the reference then. Plain bits are read before the call.
      const isUsedDuring =
        own?.kind === "changed" && use && callOf(node) && (!use.pointee || !isTrivial(callees.session, use.type));
      const spoiling = breach ?? (isUsedDuring ? own : undefined);
      if (use && spoiling)
        return danglingReference(use.span, borrower, nodeAt(made.block, made.index).span, loan.variable, spoiling);
      if (replaces(node, borrower)) break;
      const target = targetOf(node);
      const isRestored =
        !isInterior &&
        target &&
        !target.pointee &&
        loansOverlap({ variable: target.variable, path: fieldPath(target).fields }, loan);
      breach = isRestored ? undefined : (breach ?? own);
    }
    for (const next of index > block.instructions.length ? successorsOf(block.terminator) : []) {
      const visited = seen[Number(breach !== undefined)];
      if (live.has(next) && !visited.has(next) && visited.add(next)) pending.push({ block: next, index: 0, breach });
    }
  }
  return undefined;
}

function breachAt(callees: Callees, loans: Loans, node: FlowNode, loan: Loan, isInterior: boolean): Breach | undefined {
  const inputs = inputsOf(node).filter(isPlaceInput);
  for (const { kind, place } of inputs) {
    if (kind !== "take" || place.pointee || isTrivial(callees.session, place.type)) continue;
    if (loansOverlap({ variable: place.variable, path: fieldPath(place).fields }, loan))
      return { kind: node.kind === "destroy" ? "destroyed" : "transferred", span: place.span };
  }
  if (!isInterior) return undefined;
  return changesAt(callees, loans, node, (variable) => variable === loan.variable).some((change) =>
    invalidates(change, loan),
  )
    ? { kind: "changed", span: node.span }
    : undefined;
}

/** A view whose type names no origin must still not outlive the function's own variables. */
function findEscapes(loans: Loans): Problem[] {
  const { decl, blocks } = loans.flow;
  const outliving = [...loans.views()].filter(
    ({ role, owner, isTopLevel }) => role === "result" || role === "mutate" || owner !== decl || isTopLevel,
  );
  return outliving.flatMap((holder) => {
    const isLocal = ({ variable, isGuess }: InferredLoan): boolean =>
      !isGuess &&
      variable.owner === decl &&
      !isBorrowed(variable) &&
      !variable.isTopLevel &&
      variable.role !== "result";
    const leak = blocks
      .flatMap((block) =>
        nodesOf(block).map((node, index) => ({ node, block, index, loan: loans.givenBy(node, holder)?.find(isLocal) })),
      )
      .find((point) => point.loan && reachesExit(holder, point));
    return leak?.loan ? referenceOutlivesOwner(leak.node.span, leak.loan.variable, decl) : [];
  });
}

function reachesExit(holder: Variable, { block: start, index }: Point): boolean {
  const keeps = (nodes: readonly FlowNode[]): boolean => !nodes.some((node) => replaces(node, holder));
  const reached = new Set(keeps(nodesOf(start).slice(index + 1)) ? [start] : []);
  for (const { terminator } of reached)
    for (const next of successorsOf(terminator)) if (keeps(nodesOf(next))) reached.add(next);
  return [...reached].some(({ terminator }) => terminator.kind === "return");
}

/** The references that a loop gives in 2023 are all mutable, even those into what is not. */
function findChangesThroughViews(loans: Loans): Problem[] {
  if ([...loans.views()].every(({ role }) => role === "view")) return [];
  return loans.flow.blocks.flatMap(nodesOf).flatMap((node) => {
    const target = targetOf(node);
    const changed = [
      ...(target ? [target] : []),
      ...inputsOf(node).flatMap((input) => (input.kind === "mutate" ? input.place : [])),
    ];
    return changed.flatMap((place) => {
      const direct = place.pointee
        ? loansIn(place.variable.origin ?? UNTRACKED).map(({ variable }) => variable)
        : [place.variable];
      const owner = loans
        .whereIs(place)
        .find(
          ({ variable, isGuess, isItem }) =>
            !isGuess && !isItem && !direct.includes(variable) && (variable.role === "read" || variable.role === "let"),
        );
      return owner ? changedThroughView(place.span, owner.variable) : [];
    });
  });
}
