/**
 * Gives each meaning one term.
 *
 * There is no table of all terms. Each is listed by its newest part, a user's for preference, so the terms of a
 * project are collected with its declarations.
 */
import { freshId } from "./ids.ts";
import type { Binder, Heads, Term, TermOf } from "./term.ts";

/** Mentions a parameter. */
export const SYMBOLIC = 1;
/** Holds a computation. */
export const UNEVALUATED = 2;
/** Mentions a user's declaration, so what is known about it lasts for one compile. */
export const USER = 4;
/** Mentions a nested function, whose captured variables travel with it. */
export const CLOSURE = 8;
export const INVALID = 16;
/** Mentions an origin, which instantiation erases. */
export const ORIGIN = 32;
/** Holds a function type, whose arguments have names that are no part of its meaning. */
export const NAMED = 64;

/** The terms that are made from one. Terms with one key share this. */
export interface Derived {
  /** By a hash of their arguments' keys. */
  compounds: Map<number, Listed> | undefined;
  /** Those that have it as their only argument, or no argument at all, by their names. */
  simple: Map<string, Term> | undefined;
}

interface Listed {
  readonly name: string | Term;
  readonly term: Term;
  readonly next: Listed | undefined;
}

const HASH_FACTOR = 0x9e3779b1;
const SMALL_INTEGER_MASK = 2 ** 30 - 1;
const NO_TERMS: readonly Term[] = [];
const NO_BINDERS: readonly Binder[] = [];
const namedLeaves: Derived = { compounds: undefined, simple: undefined };
const leaves = new WeakMap<object, Term>();

function create(kind: keyof Heads, head: unknown, args: readonly Term[], own: number, bound: readonly Binder[]): Term {
  let flags = own;
  let free = bound;
  let size = 1;
  for (const arg of args) {
    flags |= arg.flags;
    size += arg.size;
    free = unionOf(free, arg.free);
  }
  return {
    kind,
    head,
    args,
    key: freshId(),
    flags,
    free,
    size,
    derived: { compounds: undefined, simple: undefined },
  } as Term;
}

function unionOf(first: readonly Binder[], second: readonly Binder[]): readonly Binder[] {
  if (first.length === 0 || first === second) return second;
  return second.every((binder) => first.includes(binder)) ? first : [...new Set([...first, ...second])];
}

/** The term that stands for a declaration or a binder alone. */
export function leaf<Kind extends keyof Heads>(kind: Kind, head: Heads[Kind] & object, flags: number): TermOf<Kind> {
  let term = leaves.get(head);
  if (!term) {
    const isBinder = kind === "reference" || kind === "owner";
    term = create(kind, head, NO_TERMS, flags, isBinder ? [head as Binder] : NO_BINDERS);
    leaves.set(head, term);
  }
  return term as TermOf<Kind>;
}

/** `name` tells this kind and head from all others; a declaration's leaf does that for its applications. */
export function intern<Kind extends keyof Heads>(
  kind: Kind,
  head: Heads[Kind],
  name: string | Term,
  flags: number,
  args: readonly Term[] = NO_TERMS,
): TermOf<Kind> {
  let newest = typeof name === "string" ? undefined : name;
  let hash = newest?.key ?? 0;
  let isNamed = false;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    hash = (Math.imul(hash, HASH_FACTOR) + arg.key) & SMALL_INTEGER_MASK;
    isNamed ||= (arg.flags & NAMED) !== 0;
    if (!newest || ((arg.flags & USER) - (newest.flags & USER) || arg.key - newest.key) > 0) newest = arg;
  }
  const derived = newest?.derived ?? namedLeaves;
  const isSimple = typeof name === "string" && args.length <= 1;
  const known = isSimple ? derived.simple?.get(name) : find(derived.compounds?.get(hash), name, args);
  if (known) return isNamed ? twinOf(known as TermOf<Kind>, head, args) : (known as TermOf<Kind>);
  const term = create(kind, head, args, flags, NO_BINDERS);
  if (isSimple) derived.simple = (derived.simple ?? new Map()).set(name, term);
  else
    derived.compounds = (derived.compounds ?? new Map()).set(hash, { name, term, next: derived.compounds?.get(hash) });
  return term as TermOf<Kind>;
}

function find(first: Listed | undefined, name: string | Term, args: readonly Term[]): Term | undefined {
  for (let listed = first; listed; listed = listed.next) {
    const others = listed.term.args;
    let same = 0;
    while (same < args.length && others[same]?.key === args[same].key) same++;
    if (same === args.length && same === others.length && listed.name === name) return listed.term;
  }
  return undefined;
}

/** The same meaning, with a head or arguments that hold more than their meaning. */
export function twinOf<Kind extends keyof Heads>(
  { kind, key, flags, free, size, derived }: TermOf<Kind>,
  head: Heads[Kind],
  args: readonly Term[],
): TermOf<Kind> {
  return { kind, head, args, key, flags, free, size, derived };
}

/** Closes a type over a constant of that very type, as `SIMD[DType.int, 1]` is over its length. */
export function tieKnot(name: string, head: Heads["constant"], typeOver: (constant: Term) => Term): Term {
  const args: Term[] = [];
  const constant = create("constant", head, args, 0, NO_BINDERS);
  const type = typeOver(constant);
  args.push(type);
  type.derived.simple = (type.derived.simple ?? new Map()).set(name, constant);
  return type;
}
