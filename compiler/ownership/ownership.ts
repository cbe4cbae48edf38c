/**
 * Checks initialization and transfers, and destroys each value right after its last use.
 *
 * Expects: a function straight from `flow`. Invariant: on each path out of it, raising paths
 * included, every owned value is moved or destroyed exactly once, with no run-time flags. Later
 * phases never reason about lifetimes.
 *
 * Each variable is analysed alone, from the whole down to the fields that are set or transferred
 * separately. To the fields, the destructor placed for the whole is one more use.
 */

import type { Assuming } from "../check/session/context.ts";
import { fieldsOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { adviceOnDestroying, can, isBareRegisters, isTrivial, wasCopiedImplicitly } from "../check/types/lifecycle.ts";
import { fieldTypes } from "../check/types/structs.ts";
import {
  type FlowBlock,
  type FlowFunction,
  fieldPath,
  type Instruction,
  type Place,
  placeOfVariable,
  project,
  successorsOf,
} from "../flow/flow.ts";
import { assumedIn } from "../flow/lower.ts";
import { arrayCopiedImplicitly } from "../messages/outdated.ts";
import { assignedInEachTurn, assignedTwice, linearValueAbandoned } from "../messages/ownership.ts";
import { SYMBOLIC } from "../model/intern.ts";
import type { Term } from "../model/term.ts";
import { isInvalid, isRaw } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import { hasErrors } from "../source/problem.ts";
import { type Access, collectAccesses } from "./accesses.ts";
import { protectAliases } from "./aliases.ts";
import { protectConstants } from "./constants.ts";
import { findDangling } from "./dangling.ts";
import { type Death, findDeaths } from "./deaths.ts";
import { protectElements } from "./elements.ts";
import { Loans } from "./loans.ts";
import { cannotRelocate, usedWhileEmpty } from "./problems.ts";
import { protectSelfAssignments } from "./self-assignments.ts";
import { entryStates, type State, statesBefore } from "./states.ts";

interface Placement extends Assuming {
  readonly flow: FlowFunction;
  readonly destructors: Map<FlowBlock, { position: number; instruction: Instruction }[]>;
  /** One for each variable and cause, however many uses it spoils. */
  readonly problems: Map<unknown, Problem>;
}

export function resolveOwnership(given: Loans): void {
  const { callees, flow } = given;
  const { session } = callees;
  const protections = [protectElements(given), protectAliases(given), protectSelfAssignments(given)];
  const hasCopied = protectConstants(given) || protections.some((protection) => protection.hasCopied);
  const loans = hasCopied ? new Loans(callees, flow) : given;
  const scope = assumedIn(session, flow.decl, flow.findings);
  const placement: Placement = { session, scope, flow, destructors: new Map(), problems: new Map() };
  verifyRelocations(placement);
  // Of the values that die at one point, those that point into others go first.
  const depth = (variable: Variable): number => (isTrivial(session, variable.type) ? 0 : loans.allOf(variable).length);
  const byAge = [...collectAccesses(loans)];
  if (flow.destroysNewestFirst) byAge.reverse();
  for (const [variable, accesses] of byAge.sort(([a], [b]) => depth(b) - depth(a)))
    analyse(placement, placeOfVariable(variable), variable.name, accesses);
  for (const [block, added] of placement.destructors) {
    const placed = [...block.instructions.map((instruction, position) => ({ position, instruction })), ...added];
    block.instructions = placed.sort((a, b) => a.position - b.position).map(({ instruction }) => instruction);
  }
  const problems = [...placement.problems.values()];
  if (!hasErrors(problems))
    problems.push(...protections.flatMap((protection) => protection.problems), ...findDangling(loans));
  if (hasErrors(problems)) flow.isBroken = true;
  if (!flow.decl.syntax?.hasSyntaxError) session.project.problems.push(...problems);
}

function verifyRelocations(placement: Placement): void {
  for (const instruction of placement.flow.blocks.flatMap((block) => block.instructions)) {
    if ((instruction.kind !== "copy" && instruction.kind !== "move") || isInvalid(instruction.source.type)) continue;
    const movesBits = instruction.source.pointee || instruction.isExplicit;
    if (movesBits && isBareRegisters(placement.session, instruction.source.type)) continue;
    const ability = instruction.kind === "move" ? "move" : instruction.isExplicit ? "copy" : "implicitCopy";
    if (can(placement, instruction.source.type, ability)) continue;
    const isOutdated = ability === "implicitCopy" && wasCopiedImplicitly(placement, instruction.source.type);
    placement.problems.set(
      instruction,
      isOutdated ? arrayCopiedImplicitly(instruction.span) : cannotRelocate(placement, instruction),
    );
  }
}

/** `accesses` are those to the place, to what contains it, and to its parts. */
function analyse(placement: Placement, place: Place, name: string, accesses: readonly Access[]): void {
  const { session, flow } = placement;
  const { variable, type } = place;
  const depth = place.path.length;
  const isBuilt = depth === 0 && variable === flow.namedResult;
  const isDismantled = variable.role === "dismantle" && (depth === 0 || isRaw(type, "pack"));
  const isSetInParts = accesses.some(
    (access) => access.fields.length > depth && access.kind !== "read" && access.kind !== "keep",
  );
  const isApart = isSetInParts || isDismantled || (isBuilt && flow.decl.lifecycle !== undefined);
  const parts = isApart ? partsOfType(session, type) : undefined;
  const hasParts = parts !== undefined;

  let all = accesses;
  if (!(isDismantled && hasParts)) {
    const own = accesses.map(
      (access): Access => (hasParts && access.fields.length > depth ? { ...access, kind: "keep" } : access),
    );
    const byBlock = groupByBlock(isBuilt ? inOrder(own, completions(placement, place, accesses)) : own);
    const isSetOnce = variable.role === "let" && variable.startsEmpty;
    const stateOnEntry = entryStates(byBlock, isSetOnce);
    if (!(isBuilt && hasParts)) verifyAccesses(placement, variable, name, byBlock, stateOnEntry, isSetOnce, hasParts);
    const deaths = isTrivial(session, type) ? [] : findDeaths(byBlock, stateOnEntry);
    // A path on which the program stops need not end a value that may be linear.
    const isExcused = ({ block }: Death): boolean =>
      leadsOnlyToStop(block) && ((type.flags & SYMBOLIC) !== 0 || !can(placement, type, "destroy"));
    const added = deaths.filter((death) => !isExcused(death)).map((death) => destroyAt(placement, place, name, death));
    if (hasParts && added.length > 0) all = inOrder(accesses, added);
  }
  for (const [index, part] of parts?.entries() ?? []) {
    const concerning = all.filter((access) => (access.fields[depth] ?? index) === index);
    if (!isInvalid(part.type))
      analyse(placement, project(place, { kind: "field", index, type: part.type }), `${name}.${part.name}`, concerning);
  }
}

function leadsOnlyToStop(start: FlowBlock): boolean {
  const passed = new Set([start]);
  for (const { terminator } of passed) {
    const [next, other] = successorsOf(terminator);
    if (!next || other) return terminator.kind === "unreachable";
    passed.add(next);
  }
  return false;
}

/** The fields of a struct, or the elements of a pack whose types are known. */
function partsOfType(session: Session, type: Term): { name: string; type: Term }[] | undefined {
  if (isRaw(type, "pack") && type.args[0].kind === "list")
    return type.args[0].args.map((element, i) => ({ name: `${i}`, type: element }));
  if (type.kind !== "struct") return undefined;
  const fields = fieldsOf(session, type.head);
  return fieldTypes(session, type).map((fieldType, i) => ({ name: fields[i].name, type: fieldType }));
}

function inOrder(accesses: readonly Access[], added: readonly Access[]): Access[] {
  return [...accesses, ...added].sort((a, b) => a.position - b.position);
}

/** Where an initializer has set every field. From there on `self` is whole, so an error runs its own destructor. */
function completions({ session, flow }: Placement, { type }: Place, accesses: readonly Access[]): Access[] {
  if (type.kind !== "struct" || !flow.blocks.some((block) => block.terminator.kind === "raise")) return [];
  const writes = accesses.filter(({ kind, fields }) => kind === "write" && fields.length === 1);
  const complete = new Set(writes.map((write): Access => ({ ...write, kind: "mayWrite", fields: [] })));
  const probes = new Map([...complete].map((point): [Access, Access] => [{ ...point, kind: "keep" }, point]));
  for (const index of fieldsOf(session, type.head).keys()) {
    const own = accesses.filter(({ fields }) => fields.length <= 1 && (fields[0] ?? index) === index);
    const byBlock = groupByBlock(inOrder(own, [...probes.keys()]));
    for (const [access, state] of statesBefore(byBlock, entryStates(byBlock, false))) {
      if (state.mayBeEmpty) complete.delete(probes.get(access) ?? access);
    }
  }
  return [...complete];
}

function groupByBlock(accesses: readonly Access[]): Map<FlowBlock, Access[]> {
  const byBlock = new Map<FlowBlock, Access[]>();
  for (const access of accesses) {
    const group = byBlock.get(access.block);
    if (group) group.push(access);
    else byBlock.set(access.block, [access]);
  }
  return byBlock;
}

function verifyAccesses(
  { problems }: Placement,
  variable: Variable,
  name: string,
  byBlock: ReadonlyMap<FlowBlock, readonly Access[]>,
  stateOnEntry: (block: FlowBlock) => State,
  isSetOnce: boolean,
  hasParts: boolean,
): void {
  for (const [access, state] of statesBefore(byBlock, stateOnEntry)) {
    const needsValue =
      ["read", "take", "exit", "destroy"].includes(access.kind) || (access.kind === "mayRead" && !state.mayBeFull);
    const cause = state.takenBy?.kind === "take" ? state.takenBy.span : variable;
    if (needsValue && state.mayBeEmpty && !problems.has(cause))
      problems.set(cause, usedWhileEmpty(variable, name, access, state, hasParts));
    if (access.kind !== "write" || !isSetOnce || !state.mayBeFull || problems.has(access.span)) continue;
    const isOnlyWrite = [...byBlock.values()]
      .flat()
      .every((other) => other.kind !== "write" || other.span === access.span);
    problems.set(access.span, (isOnlyWrite ? assignedInEachTurn : assignedTwice)(access.span, variable, name));
  }
}

/** A value that dies just after it is copied is moved instead. Gives the access that its parts see. */
function destroyAt(placement: Placement, place: Place, name: string, { block, position, span }: Death): Access {
  const { destructors, problems } = placement;
  const { fields } = fieldPath(place);
  const last = block.instructions[position];
  const source =
    last?.kind === "copy" && !last.source.pointee && last.source.variable === place.variable
      ? fieldPath(last.source)
      : undefined;
  const after = position + 0.5;
  if (last?.kind === "copy" && source?.isExact && source.fields.join() === fields.join()) {
    block.instructions[position] = { ...last, kind: "move" };
  } else {
    if (!can(placement, place.type, "destroy") && !problems.has(place.variable))
      problems.set(
        place.variable,
        linearValueAbandoned(place.variable, name, place.type, span, adviceOnDestroying(placement, place.type)),
      );
    const instruction: Instruction = { kind: "destroy", span, place: { ...place, span }, isImplicit: true };
    destructors.set(block, destructors.get(block) ?? []);
    destructors.get(block)?.push({ position: after, instruction });
  }
  return { kind: "destroy", block, position: after, fields, span };
}
