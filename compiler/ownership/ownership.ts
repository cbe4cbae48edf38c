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
import type { Session } from "../check/session.ts";
import { fieldsOf, fieldTypes } from "../check/structs.ts";
import { isCopyable, isMovable, isTrivial } from "../check/types.ts";
import {
  type FlowBlock,
  type FlowFunction,
  fieldPath,
  type Instruction,
  type Place,
  placeOfVariable,
  project,
} from "../flow/flow.ts";
import { assignedTwice } from "../messages/ownership.ts";
import type { FunctionDecl, Variable } from "../model/declarations.ts";
import { isInvalid } from "../model/term.ts";
import type { Problem } from "../source/problem.ts";
import { type Access, collectAccesses } from "./accesses.ts";
import { type Death, findDeaths } from "./deaths.ts";
import { cannotRelocate, usedWhileEmpty } from "./messages.ts";
import { entryStates, type State, statesBefore } from "./states.ts";

interface Analysis {
  readonly session: Session;
  readonly flow: FlowFunction;
  readonly destructors: Map<FlowBlock, { position: number; instruction: Instruction }[]>;
  /** One for each variable and cause, however many uses it spoils. */
  readonly problems: Map<unknown, Problem>;
}

export function resolveOwnership(
  session: Session,
  flow: FlowFunction,
  capturesOf: (closure: FunctionDecl) => readonly Variable[],
): void {
  const analysis: Analysis = { session, flow, destructors: new Map(), problems: new Map() };
  verifyRelocations(analysis);
  for (const [variable, accesses] of collectAccesses(session, flow, capturesOf)) {
    analyse(analysis, placeOfVariable(variable), variable.name, accesses);
  }
  for (const [block, added] of analysis.destructors) {
    const placed = [...block.instructions.map((instruction, position) => ({ position, instruction })), ...added];
    block.instructions = placed.sort((a, b) => a.position - b.position).map(({ instruction }) => instruction);
  }
  if (analysis.problems.size > 0) flow.isBroken = true;
  if (!flow.decl.syntax?.hasSyntaxError) session.project.problems.push(...analysis.problems.values());
}

function verifyRelocations({ session, flow, problems }: Analysis): void {
  for (const instruction of flow.blocks.flatMap((block) => block.instructions)) {
    if ((instruction.kind !== "copy" && instruction.kind !== "move") || isInvalid(instruction.source.type)) continue;
    const isPossible = (instruction.kind === "copy" ? isCopyable : isMovable)(session, instruction.source.type);
    if (!isPossible) problems.set(instruction, cannotRelocate(session, instruction));
  }
}

/** `accesses` are those to the place, to what contains it, and to its parts. */
function analyse(analysis: Analysis, place: Place, name: string, accesses: readonly Access[]): void {
  const { session, flow } = analysis;
  const { variable, type } = place;
  const depth = place.path.length;
  const isBuilt = depth === 0 && variable === flow.self;
  // `__del__` and `__moveinit__` take their argument apart, so its own destructor must not run.
  const isDismantled =
    depth === 0 && variable === flow.args[0] && (flow.decl.lifecycle === "destroy" || flow.decl.lifecycle === "move");
  const hasParts =
    type.kind === "struct" &&
    (isBuilt ||
      isDismantled ||
      accesses.some((access) => access.fields.length > depth && access.kind !== "read" && access.kind !== "keep"));

  let all = accesses;
  if (!isDismantled) {
    const own = accesses.map(
      (access): Access => (hasParts && access.fields.length > depth ? { ...access, kind: "keep" } : access),
    );
    const byBlock = groupByBlock(isBuilt ? inOrder(own, completions(analysis, place, accesses)) : own);
    const isSetOnce = variable.role === "let" && variable.startsEmpty;
    const stateOnEntry = entryStates(byBlock, isSetOnce);
    if (!isBuilt) verifyAccesses(analysis, variable, name, byBlock, stateOnEntry, isSetOnce, hasParts);
    const deaths = isTrivial(session, type) ? [] : findDeaths(byBlock, stateOnEntry);
    const added = deaths.map((death) => destroyAt(analysis, place, death));
    if (hasParts && added.length > 0) all = inOrder(accesses, added);
  }
  if (!hasParts || type.kind !== "struct") return;
  const fields = fieldsOf(session, type.head);
  for (const [index, fieldType] of fieldTypes(session, type).entries()) {
    const concerning = all.filter((access) => (access.fields[depth] ?? index) === index);
    if (!isInvalid(fieldType))
      analyse(
        analysis,
        project(place, { kind: "field", index, type: fieldType }),
        `${name}.${fields[index].name}`,
        concerning,
      );
  }
}

function inOrder(accesses: readonly Access[], added: readonly Access[]): Access[] {
  return [...accesses, ...added].sort((a, b) => a.position - b.position);
}

/** Where an initializer has set every field. From there on `self` is whole, so an error runs its own destructor. */
function completions({ session, flow }: Analysis, { type }: Place, accesses: readonly Access[]): Access[] {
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
  { problems }: Analysis,
  variable: Variable,
  name: string,
  byBlock: ReadonlyMap<FlowBlock, readonly Access[]>,
  stateOnEntry: (block: FlowBlock) => State,
  isSetOnce: boolean,
  hasParts: boolean,
): void {
  for (const [access, state] of statesBefore(byBlock, stateOnEntry)) {
    const needsValue = ["read", "take", "exit", "destroy"].includes(access.kind);
    const cause = state.takenBy?.kind === "take" ? state.takenBy.span : variable;
    if (needsValue && state.mayBeEmpty && !problems.has(cause))
      problems.set(cause, usedWhileEmpty(variable, name, access, state, hasParts));
    if (access.kind === "write" && isSetOnce && state.mayBeFull && !problems.has(access.span))
      problems.set(access.span, assignedTwice(access.span, variable, name));
  }
}

/** A value that dies just after it is copied is moved instead. Gives the access that its parts see. */
function destroyAt({ destructors }: Analysis, place: Place, { block, position, span }: Death): Access {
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
    const instruction: Instruction = { kind: "destroy", span, place: { ...place, span }, isImplicit: true };
    destructors.set(block, destructors.get(block) ?? []);
    destructors.get(block)?.push({ position: after, instruction });
  }
  return { kind: "destroy", block, position: after, fields, span };
}
