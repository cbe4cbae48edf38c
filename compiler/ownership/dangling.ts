/**
 * Verifies that no reference is used once what it points into is gone.
 *
 * Expects: a function with its destructors placed. From each node that gives a variable a loan, it follows the paths
 * on which the variable is still used, and looks for a node that ends the owner or changes its container.
 */

import { isTrivial } from "../check/types/lifecycle.ts";
import type { FlowBlock, FlowNode } from "../flow/flow.ts";
import { fieldPath, inputsOf, isPlaceInput, nodesOf, successorsOf, targetOf } from "../flow/flow.ts";
import type { Breach } from "../messages/references.ts";
import { changedThroughView, danglingReference, referenceOutlivesOwner } from "../messages/references.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, loansIn, loansOverlap, UNTRACKED } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import { isBorrowed } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import {
  borrowersIn,
  isUsedDuring,
  liveBlocks,
  loansGivenAt,
  nodeAt,
  type Point,
  replaces,
  useIn,
} from "./borrowers.ts";
import { changesAt, invalidates } from "./changes.ts";
import type { InferredLoan, Loans } from "./loans.ts";

export function findDangling(loans: Loans): Problem[] {
  const problems = [...findEscapes(loans), ...findChangesThroughViews(loans)];
  for (const borrower of borrowersIn(loans)) {
    let live: ReadonlySet<FlowBlock> | undefined;
    for (const { block, index } of borrower.definitions) {
      const own = loansGivenAt(loans, borrower.variable, { block, index });
      const problem = own.reduce<Problem | undefined>((found, loan) => {
        if (found || (isBorrowed(loan.variable) && loan.variable.role !== "mutate" && !loan.path.includes(INTERIOR)))
          return found;
        live ??= liveBlocks(loans, borrower);
        return followLoan(loans, borrower.variable, loan, { block, index }, live);
      }, undefined);
      if (problem && problems.push(problem)) break;
    }
  }
  return problems;
}

function followLoan(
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
      const use = useIn(loans, node, borrower);
      const own = breachAt(loans, node, loan, isInterior);
      const spoiling = breach ?? (own?.kind === "changed" && isUsedDuring(loans, node, use) ? own : undefined);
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

function breachAt(loans: Loans, node: FlowNode, loan: Loan, isInterior: boolean): Breach | undefined {
  const inputs = inputsOf(node).filter(isPlaceInput);
  for (const { kind, place } of inputs) {
    if (kind !== "take" || place.pointee || isTrivial(loans.callees.session, place.type)) continue;
    if (loansOverlap({ variable: place.variable, path: fieldPath(place).fields }, loan))
      return { kind: node.kind === "destroy" ? "destroyed" : "transferred", span: place.span };
  }
  if (!isInterior) return undefined;
  return changesAt(loans, node, (variable) => variable === loan.variable).some((change) => invalidates(change, loan))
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
