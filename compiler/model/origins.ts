/**
 * An origin says which variables a reference may point into, and whether it may change them.
 *
 * It is an `origin` term, or a parameter that stands for one. Its members are variables and their parts, or further
 * parameters. With no members it tracks nothing, as for static or heap memory.
 */

import { intern, leaf, ORIGIN } from "./intern.ts";
import { attribute, FALSE, integerOf, ownerFlag, type Term, TRUE } from "./term.ts";
import type { Variable } from "./variables.ts";

/** The part of a container that it holds elsewhere, and gives up when it changes. Fields count from 0. */
export const INTERIOR = -1;

/** As a member: any variable at all. */
export const ANYWHERE: Term = attribute("anywhere");
export const UNTRACKED: Term = origin(TRUE, []);
/** What instantiation leaves of every origin. */
export const ERASED_ORIGIN: Term = intern("origin", undefined, "erased", 0);

/** A variable, or a part of one, that a reference depends on. */
export interface Loan {
  readonly variable: Variable;
  /** Indices of fields, and `INTERIOR`. */
  readonly path: readonly number[];
  readonly isMutable: boolean;
}

/** The members may be origins themselves. */
export function origin(mutability: Term, members: readonly Term[]): Term {
  const known = integerOf(mutability);
  const canChange = known === undefined ? mutability : known === 0n ? FALSE : TRUE;
  const isSingle = members.length === 1 && members[0].kind !== "origin";
  const flat = isSingle ? members : [...new Set(members.flatMap(originMembers))].sort((a, b) => a.key - b.key);
  if (flat.length === 1 && flat[0].kind === "reference" && mutabilityOf(flat[0]) === canChange) return flat[0];
  return intern("origin", undefined, "origin", ORIGIN, [canChange, ...flat]);
}

export function ownedBy(variable: Variable): Term {
  return leaf("owner", variable, ORIGIN | ownerFlag(variable));
}

export function originMembers(term: Term): readonly Term[] {
  return term.kind === "origin" ? term.args.slice(1) : [term];
}

/** `TRUE`, `FALSE`, or a `Bool` that is not known yet. */
export function mutabilityOf(term: Term): Term {
  const mutability = (term.kind === "reference" ? term.head.type : term).args[0] ?? TRUE;
  const known = integerOf(mutability);
  return known === undefined ? mutability : known === 0n ? FALSE : TRUE;
}

/** It may change what it refers to only if all of these may. */
export function unionOfOrigins(origins: readonly Term[]): Term {
  const mutabilities = origins.map(mutabilityOf);
  return origin(mutabilities.includes(FALSE) ? FALSE : (mutabilities.find((flag) => flag !== TRUE) ?? TRUE), origins);
}

export function partOfOrigin(whole: Term, step: number): Term {
  return origin(mutabilityOf(whole), partsOf(whole, step));
}

/** The step taken from each member. */
export function partsOf(whole: Term, step: number): Term[] {
  return originMembers(whole).map((member) =>
    member === ANYWHERE ? member : intern("part", step, `part ${step}`, ORIGIN, [member]),
  );
}

/** The variable or parameter that a member is part of, and the steps from there. */
export function rootAndPath(member: Term): [root: Term, path: number[]] {
  const path: number[] = [];
  let root = member;
  for (; root.kind === "part"; root = root.args[0]) path.unshift(root.head);
  return [root, path];
}

/** The origins in a type, or the origin itself. */
export function originsIn(term: Term): Term[] {
  if ((term.flags & ORIGIN) === 0 || term.kind === "functionType") return [];
  return term.kind === "origin" ? [term] : term.args.flatMap(originsIn);
}

/** What the origins in a term borrow from variables. */
export function loansIn(term: Term): Loan[] {
  if ((term.flags & ORIGIN) === 0) return [];
  return originsIn(term).flatMap((found) =>
    originMembers(found).flatMap((member) => {
      const [root, path] = rootAndPath(member);
      return root.kind === "owner" ? [{ variable: root.head, path, isMutable: mutabilityOf(found) !== FALSE }] : [];
    }),
  );
}

export function startsWith(path: readonly number[], prefix: readonly number[]): boolean {
  return prefix.length <= path.length && prefix.every((step, i) => step === path[i]);
}

/** Whether one holds the other. */
export function loansOverlap(a: Omit<Loan, "isMutable">, b: Omit<Loan, "isMutable">): boolean {
  return a.variable === b.variable && (startsWith(a.path, b.path) || startsWith(b.path, a.path));
}
