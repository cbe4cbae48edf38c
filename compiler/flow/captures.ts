/** Finds the variables that a nested function needs from the functions around it. */

import type { FunctionDecl } from "../model/declarations.ts";
import { CLOSURE, USER } from "../model/intern.ts";
import type { Term, TermOf } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { isGlobalTo } from "../model/variables.ts";
import { type FlowFunction, type Instruction, inputsOf, type Place, type Terminator, targetOf } from "./flow.ts";

/** The nested functions that a term mentions, at any depth. */
export function closuresIn(
  term: Term,
  found: Map<number, TermOf<"function">> = new Map(),
): Map<number, TermOf<"function">> {
  // Naming a type does not run the closures in it, but calling one of its methods may.
  if ((term.flags & CLOSURE) === 0 || found.has(term.key)) return found;
  if (term.kind === "function" && term.head.parent?.kind === "function") found.set(term.key, term);
  for (const arg of term.args) closuresIn(arg, found);
  return found;
}

/** Those that the node calls or passes on, and those in the types of the values that it handles. */
export function closuresUsedBy(node: Instruction | Terminator): FunctionDecl[] {
  let found: Map<number, TermOf<"function">> | undefined;
  for (const input of inputsOf(node)) {
    const term = input.kind === "constant" ? input.term : input.place.type;
    if (term.flags & CLOSURE) found = closuresIn(term, found);
  }
  return found ? [...found.values()].map((closure) => closure.head) : [];
}

/**
 * Its own captures, and those of the closures that it uses, since it must hand theirs on. Undefined
 * if one of those is still being checked.
 */
export function findCaptures(
  root: FunctionDecl,
  flowOf: (decl: FunctionDecl) => FlowFunction | undefined,
): Variable[] | undefined {
  const family = new Map<FunctionDecl, { captures: Set<Variable>; uses: Set<FunctionDecl> }>();
  const members = new Set([root]);
  for (const decl of members) {
    const flow = flowOf(decl);
    if (!flow) return undefined;
    const entry = { captures: new Set<Variable>(), uses: new Set<FunctionDecl>() };
    const note = ({ variable }: Place): void => {
      if (variable.owner !== decl && !isGlobalTo(variable, decl)) entry.captures.add(variable);
    };
    for (const node of flow.blocks.flatMap((block) => [...block.instructions, block.terminator])) {
      const target = targetOf(node);
      if (target) note(target);
      for (const input of inputsOf(node)) if (input.kind !== "constant") note(input.place);
      for (const closure of closuresUsedBy(node)) entry.uses.add(closure);
    }
    for (const closure of entry.uses) members.add(closure);
    family.set(decl, entry);
  }
  for (let changed = true; changed; ) {
    changed = false;
    for (const [decl, { captures, uses }] of family) {
      for (const variable of [...uses].flatMap((used) => [...(family.get(used)?.captures ?? [])])) {
        if (variable.owner === decl || captures.has(variable)) continue;
        captures.add(variable);
        changed = true;
      }
    }
  }
  return [...(family.get(root)?.captures ?? [])];
}

/** The functions of the project that a term mentions, at any depth. */
export function functionsIn(term: Term): FunctionDecl[] {
  if ((term.flags & USER) === 0) return [];
  return [...(term.kind === "function" ? [term.head] : []), ...term.args.flatMap(functionsIn)];
}
