/**
 * Keeps an element that is passed by its address from moving before the callee has done with it.
 *
 * Expects: a function straight from `flow`. `check` has ordered the arguments as far as one expression shows the
 * danger. Here it is known what references point into, and what closures and callees change. An element that is only
 * read is copied where it is named. For any other, there is an error.
 */

import { can } from "../check/types/lifecycle.ts";
import type { Call, FlowBlock, FlowNode, Instruction, Place, PlaceInput } from "../flow/flow.ts";
import { callOf, inputsOf, isPlaceInput, isShared, nodesOf, placeOfVariable, targetOf } from "../flow/flow.ts";
import { assumedIn } from "../flow/lower.ts";
import { elementMovedWhilePassed } from "../messages/references.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, loansOverlap } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import { makeVariable } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import { changesAt, invalidates, mayChangeIndirectly, outerChangesAt } from "./changes.ts";
import type { Callees, Loans } from "./loans.ts";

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

export function protectElements(callees: Callees, loans: Loans): Protection {
  const { session } = callees;
  const { blocks, decl, findings } = loans.flow;
  const problems: Problem[] = [];
  if (!loans.borrowers().some(isAddress)) return { problems, hasCopied: false };
  const copies: Passing[] = [];
  const changedThrough = new Set<Variable>();
  const lists = new Map<Variable, Passing[]>();
  const endangered: [Passing, Call, Danger][] = [];
  for (const block of blocks) {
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
      for (const passing of call ? passings : []) {
        const danger = dangerTo(callees, loans, passing.input.place, block, node);
        if (call && danger) endangered.push([passing, call, danger]);
      }
    }
  }
  for (const [passing, call, danger] of endangered) {
    const { input, user } = passing;
    const isOnlyRead = user.kind === "view" ? input.kind !== "mutate" : input.kind === "read";
    const canCopy = can({ session, scope: assumedIn(session, decl, findings) }, input.place.type, "copy");
    if (isOnlyRead && canCopy && !call.resultRefers && !changedThrough.has(input.place.variable)) copies.push(passing);
    else if (danger.isCertain) problems.push(elementMovedWhilePassed(input.place.span, danger.owner, danger.node.span));
  }
  for (const passing of copies) passCopy(loans, passing);
  return { problems, hasCopied: copies.length > 0 };
}

function isAddress({ role, origin }: Variable): boolean {
  return role === "temporary" && origin !== undefined;
}

function dangerTo(callees: Callees, loans: Loans, place: Place, block: FlowBlock, call: FlowNode): Danger | undefined {
  const elements = loans.whereIs(place).filter(({ path, isGuess }) => !isGuess && path.includes(INTERIOR));
  if (elements.length === 0) return undefined;
  const owners = elements.map(({ variable }) => variable);
  const mayBe = (variable: Variable, owner: Variable): boolean =>
    variable === owner || mayAlias(loans, variable, owner);
  const concerns = (variable: Variable): boolean => owners.some((owner) => mayBe(variable, owner));
  let found: Danger | undefined;
  for (const node of [...nodesSince(place.variable, block, call), call]) {
    const changes = changesAt(callees, loans, node, concerns);
    // An argument of the same call may be changed in place, as in `add(items[i], items[j])`.
    const overwrites = node === call ? outerChangesAt(callees, loans, node) : changes;
    for (const element of elements) {
      const owner = element.variable;
      if (changes.some((change) => invalidates(change, element))) return { node, owner, isCertain: true };
      const movesIfSame = (change: Loan): boolean =>
        mayBe(change.variable, owner) && invalidates({ ...change, variable: owner }, element);
      if (
        changes.some(movesIfSame) ||
        overwrites.some((change) => loansOverlap(change, element)) ||
        (owner.isTopLevel && mayChangeIndirectly(callees.session, node, owner))
      )
        found = { node, owner, isCertain: false };
    }
  }
  return found;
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
