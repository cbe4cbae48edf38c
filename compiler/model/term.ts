/**
 * Terms are compile-time values and the expressions that compute them. Types and origins are terms too.
 *
 * Invariant: two terms mean the same if their keys are equal. A term without the SYMBOLIC, UNEVALUATED and ORIGIN
 * flags is *ground*, and for ground terms the converse holds as well.
 */
import type { Span } from "../source/source-file.ts";
import { type ConstantValue, contentsOf, holdsAddresses } from "./constant.ts";
import type { FunctionDecl, StructDecl, TraitDecl } from "./declarations.ts";
import {
  CLOSURE,
  type Derived,
  INVALID,
  intern,
  leaf,
  SYMBOLIC,
  tieKnot,
  twinOf,
  UNEVALUATED,
  USER,
} from "./intern.ts";
import type { Parameter, Signature } from "./signatures.ts";
import type { Variable } from "./variables.ts";

export interface ForkSite {
  readonly id: number;
  readonly span: Span;
  /** Written outside any function, so that any instantiation may depend on it. */
  readonly isGlobal?: boolean;
  /** Its options are `@adaptive` overloads. */
  readonly isAdaptive?: boolean;
}

export interface OperationHead {
  readonly name: string;
  readonly attributeNames: readonly string[];
}

/** What substitution replaces: a parameter, or the variable at the root of an origin. */
export type Binder = Parameter | Variable;

/** A question about the fields of a type, or about a list of types. */
export type Reflection =
  | "fieldTypes"
  | "fieldNames"
  | "mapped"
  | "all"
  | "any"
  | "reversed"
  | "joined"
  | "filtered"
  | "reduced"
  | "sliced"
  | "indices";

/** What `head` holds for each kind. The comments give `args`. */
export interface Heads {
  /** Stands in for what failed to check. It matches anything, so that one mistake gives one error. */
  invalid: undefined;
  /** A parameter of a struct or function that has no value yet. */
  unbound: undefined;
  reference: Parameter;
  /** The struct's parameters. */
  struct: StructDecl;
  /** A raw type, by its name in `primitives/raw-types.ts`, and its parameters. */
  raw: string;
  trait: TraitDecl;
  /** `A & B`: the traits, in a fixed order. */
  traitSet: undefined;
  functionType: Signature;
  /** The parameters of whatever encloses the function, then its own. */
  function: FunctionDecl;
  /** `type, ...parameters`: the function that calls a value of a type which is bound by a function type. */
  invoker: undefined;
  /** `type`. */
  constant: ConstantValue;
  /** An attribute that is not a value, such as a comparison's predicate. */
  attribute: string;
  /** The values of a variadic parameter or argument. */
  list: undefined;
  /** `callee, ...arguments`. */
  apply: undefined;
  /** `function, ...parameters`: binds the parameters of a function that is itself a parameter. */
  bind: undefined;
  /** `base, baseType`. */
  field: number;
  /** `list, index`. */
  element: undefined;
  /** `type, ...parameters`: the member of this name with which a type meets a trait. */
  member: string;
  /** `type, bound`: an `i1`. A list of types conforms if each does. */
  conforms: undefined;
  /** `type, itemType` for fields. For a list: `list`, then a mapping, another list or limits. `count` for indices. */
  reflection: Reflection;
  /** `condition, whenTrue, whenFalse`. Only the chosen side is evaluated. */
  select: undefined;
  /** `type, ...fields`, of a struct or a pack. */
  aggregate: undefined;
  /** `type, ...attributes, ...operands`. */
  operation: OperationHead;
  /** `value, fromType, toType`. */
  rebind: undefined;
  /** `callee`: one of its result parameters. */
  result: number;
  /** `context, ...options`: one of the options, chosen once for each value of the context. */
  fork: ForkSite;
  /** `type, candidates, evaluator`: the candidate that the evaluator picks. */
  search: ForkSite;
  /** `mutability, ...members`; see `origins.ts`. */
  origin: undefined;
  /** A variable, as a member of an origin. */
  owner: Variable;
  /** `member`: one of its fields, or its interior. */
  part: number;
}

export interface TermOf<Kind extends keyof Heads> {
  readonly kind: Kind;
  readonly head: Heads[Kind];
  readonly args: readonly Term[];
  readonly key: number;
  readonly flags: number;
  readonly free: readonly Binder[];
  /** The number of its nodes, were it written out. */
  readonly size: number;
  readonly derived: Derived;
}

export type Term = { [Kind in keyof Heads]: TermOf<Kind> }[keyof Heads];

export function ownerFlag(decl: { readonly span: Span }): number {
  return decl.span.file.isLibrary ? 0 : USER;
}

export const INVALID_TERM: Term = intern("invalid", undefined, "!", INVALID);
export const UNBOUND: Term = intern("unbound", undefined, "_", 0);
export const ANY_TYPE: Term = rawType("type");
export const NONE_TYPE: Term = rawType("none");
/** It has no values. A function that cannot raise raises this. */
export const NEVER_TYPE: Term = rawType("never");
export const I1: Term = rawType("i1");
export const INDEX: Term = rawType("index");
export const NONE: Term = constant(NONE_TYPE, { literals: [] });
export const TRUE: Term = scalarConstant(I1, 1n);
export const FALSE: Term = scalarConstant(I1, 0n);

export function reference(parameter: Parameter): Term {
  return leaf("reference", parameter, SYMBOLIC | ownerFlag(parameter));
}

export function structType(decl: StructDecl, args: readonly Term[] = []): TermOf<"struct"> {
  const bare = leaf("struct", decl, ownerFlag(decl));
  return args.length === 0 ? bare : intern("struct", decl, bare, bare.flags, args);
}

/** `vector[dtype, 1]`, where that 1 has the very type that this gives. Call it once for each declaration. */
export function selfSizedScalar(vector: StructDecl, dtype: Term): Term {
  const one: ConstantValue = { literals: [[1n]] };
  return tieKnot(`=${contentsOf(one)}`, one, (length) => structType(vector, [dtype, length]));
}

export function rawType(name: string, args: readonly Term[] = []): Term {
  return intern("raw", name, `raw ${name}`, 0, args);
}

export function pointerTo(type: Term): Term {
  return rawType("pointer", [type]);
}

export function packType(types: Term): Term {
  return rawType("pack", [types]);
}

/** The type that one function has to itself. Its values hold nothing: captures travel with the type. */
export function closureType(fn: Term): Term {
  return rawType("closure", [fn]);
}

export function traitType(decl: TraitDecl): Term {
  return leaf("trait", decl, ownerFlag(decl));
}

/** The bound that asks for all of these. */
export function traitSet(bounds: readonly Term[]): Term {
  const byKey = new Map(bounds.flatMap(partsOfBound).map((part) => [part.key, part]));
  const parts = [...byKey.values()].sort((a, b) => a.key - b.key);
  return parts.length > 1 ? intern("traitSet", undefined, "&", 0, parts) : (parts[0] ?? ANY_TYPE);
}

/** The traits and function types that a bound names. */
export function partsOfBound(bound: Term): readonly Term[] {
  return bound.kind === "traitSet"
    ? bound.args
    : bound.kind === "trait" || bound.kind === "functionType"
      ? [bound]
      : [];
}

export function functionTerm(decl: FunctionDecl, args: readonly Term[]): TermOf<"function"> {
  const bare = leaf("function", decl, ownerFlag(decl) | (decl.parent?.kind === "function" ? CLOSURE : 0));
  return args.length === 0 ? bare : intern("function", decl, bare, bare.flags, args);
}

export function invoker(args: readonly Term[]): Term {
  return intern("invoker", undefined, "invoke", 0, args);
}

export function constant(type: Term, value: ConstantValue): Term {
  const term = intern("constant", value, `=${contentsOf(value)}`, 0, [type]);
  // Equal contents are one value, but each keeps the memory that it was computed in.
  return term.head !== value && holdsAddresses(value) ? twinOf(term, value, term.args) : term;
}

export function scalarConstant(type: Term, value: bigint | number): Term {
  return constant(type, { literals: [[value]] });
}

export function attribute(text: string): Term {
  return intern("attribute", text, `@${text}`, 0);
}

export function list(items: readonly Term[]): Term {
  return intern("list", undefined, "list", 0, items);
}

export function apply(callee: Term, args: readonly Term[]): Term {
  return intern("apply", undefined, "apply", UNEVALUATED, [callee, ...args]);
}

export function bind(callee: Term, parameters: readonly Term[]): Term {
  if (parameters.length === 0) return callee;
  if (callee.kind === "invoker") return invoker([...callee.args, ...parameters]);
  if (callee.kind !== "function") return intern("bind", undefined, "bind", UNEVALUATED, [callee, ...parameters]);
  let next = 0;
  return functionTerm(
    callee.head,
    callee.args.map((arg) => (arg === UNBOUND ? (parameters[next++] ?? UNBOUND) : arg)),
  );
}

export function fieldOf(base: Term, baseType: Term, index: number): Term {
  return intern("field", index, `.${index}`, UNEVALUATED, [base, baseType]);
}

export function elementOf(items: Term, index: Term): Term {
  const known = items.kind === "list" ? itemAt(items.args, integerOf(index)) : undefined;
  return known ?? intern("element", undefined, "at", UNEVALUATED, [items, index]);
}

/** Of types that are all one, it does not matter which is meant. */
function itemAt(items: readonly Term[], index: bigint | undefined): Term | undefined {
  if (index !== undefined) return items[Number(index)];
  return items[0]?.kind === "struct" && items.every(({ key }) => key === items[0].key) ? items[0] : undefined;
}

export function memberOf(name: string, args: readonly Term[]): Term {
  return intern("member", name, `member ${name}`, UNEVALUATED, args);
}

export function conforms(type: Term, bound: Term): Term {
  return intern("conforms", undefined, "conforms", UNEVALUATED, [type, bound]);
}

export function reflection(question: Reflection, args: readonly Term[]): Term {
  return intern("reflection", question, question, UNEVALUATED, args);
}

export function select(condition: Term, whenTrue: Term, whenFalse: Term): Term {
  return intern("select", undefined, "if", UNEVALUATED, [condition, whenTrue, whenFalse]);
}

export function aggregate(type: Term, fields: readonly Term[]): Term {
  return intern("aggregate", undefined, "new", UNEVALUATED, [type, ...fields]);
}

export function operation(head: OperationHead, args: readonly Term[]): Term {
  return intern("operation", head, `${head.name}[${head.attributeNames.join()}]`, UNEVALUATED, args);
}

export function rebound(value: Term, from: Term, to: Term): Term {
  return from.key === to.key ? value : intern("rebind", undefined, "as", UNEVALUATED, [value, from, to]);
}

export function resultOf(callee: Term, index: number): Term {
  return intern("result", index, `->${index}`, UNEVALUATED, [callee]);
}

export function tuningTerm(kind: "fork" | "search", site: ForkSite, args: readonly Term[]): Term {
  return intern(kind, site, `${kind}${site.id}`, UNEVALUATED | USER, args) as Term;
}

/** The value of a constant that is one integer, such as an `Int`, a `Bool` or a `DType`. */
export function integerOf(term: Term): bigint | undefined {
  if (term.kind !== "constant" || !("literals" in term.head) || term.head.literals.length !== 1) return undefined;
  const lanes = term.head.literals[0];
  return Array.isArray(lanes) && lanes.length === 1 && typeof lanes[0] === "bigint" ? lanes[0] : undefined;
}

export function isInvalid(term: Term): boolean {
  return (term.flags & INVALID) !== 0;
}

export function isRaw(term: Term, name: string): boolean {
  return term.kind === "raw" && term.head === name;
}

/** Whether the values of this type are themselves types. */
export function isMetatype(type: Term): boolean {
  if (type.kind === "functionType") return type.head.closure === "trait";
  return type.kind === "trait" || type.kind === "traitSet" || type === ANY_TYPE;
}

export function hasUnbound(type: Term): boolean {
  return type.kind === "struct" && type.args.includes(UNBOUND);
}

export function mentions(term: Term, binder: Binder): boolean {
  return term.free.includes(binder);
}

export function mentionsAny(term: Term, binders: Iterable<Binder>): boolean {
  if (term.free.length > 0) for (const binder of binders) if (term.free.includes(binder)) return true;
  return false;
}
