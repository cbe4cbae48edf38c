/**
 * Terms are compile-time values and the expressions that compute them. Types are terms too.
 *
 * Invariant: two terms mean the same if their keys are equal. A term without the SYMBOLIC and
 * UNEVALUATED flags is *ground*, and for ground terms the converse holds as well.
 */
import type { Span } from "../source/source-file.ts";
import { type ConstantValue, constantKey } from "./constant.ts";
import type { FunctionDecl, Parameter, Signature, StructDecl, TraitDecl } from "./declarations.ts";

/** Mentions a parameter. */
export const SYMBOLIC = 1;
/** Holds a computation. */
export const UNEVALUATED = 2;
/** Mentions a user's declaration, so what is known about it lasts for one compile. */
export const USER = 4;
/** Mentions a nested function, whose captured variables travel with it. */
export const CLOSURE = 8;
const INVALID = 16;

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

/** What `head` holds for each kind. The comments give `args`. */
interface Heads {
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
  functionType: Signature;
  /** The parameters of whatever encloses the function, then its own. */
  function: FunctionDecl;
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
}

export interface TermOf<Kind extends keyof Heads> {
  readonly kind: Kind;
  readonly head: Heads[Kind];
  readonly args: readonly Term[];
  readonly key: string;
  readonly flags: number;
}

export type Term = { [Kind in keyof Heads]: TermOf<Kind> }[keyof Heads];

function make<Kind extends keyof Heads>(
  kind: Kind,
  head: Heads[Kind],
  name: string,
  ownFlags: number,
  args: readonly Term[] = [],
): TermOf<Kind> {
  let key = name;
  let flags = ownFlags;
  for (let i = 0; i < args.length; i++) {
    key += (i === 0 ? "<" : ",") + args[i].key;
    flags |= args[i].flags;
  }
  return { kind, head, args, key: args.length > 0 ? `${key}>` : key, flags };
}

function ownerFlag(decl: { readonly span: Span }): number {
  return decl.span.file.isLibrary ? 0 : USER;
}

export const INVALID_TERM: Term = make("invalid", undefined, "!", INVALID);
export const UNBOUND: Term = make("unbound", undefined, "_", 0);
export const ANY_TYPE: Term = rawType("type");
export const NONE_TYPE: Term = rawType("none");
export const I1: Term = rawType("i1");
export const INDEX: Term = rawType("index");
export const NONE: Term = constant(NONE_TYPE, { literals: [] });

export function reference(parameter: Parameter): Term {
  return make("reference", parameter, `$${parameter.id};`, SYMBOLIC | ownerFlag(parameter));
}

export function structType(decl: StructDecl, args: readonly Term[] = []): TermOf<"struct"> {
  return make("struct", decl, `S${decl.id}`, ownerFlag(decl), args);
}

export function rawType(name: string, args: readonly Term[] = []): Term {
  return make("raw", name, name, 0, args);
}

export function traitType(decl: TraitDecl): Term {
  return make("trait", decl, `T${decl.id}`, ownerFlag(decl));
}

export function functionTerm(decl: FunctionDecl, args: readonly Term[]): TermOf<"function"> {
  return make(
    "function",
    decl,
    `F${decl.id}`,
    ownerFlag(decl) | (decl.parent?.kind === "function" ? CLOSURE : 0),
    args,
  );
}

/** The key leaves out the names of arguments and numbers the type's own parameters, as neither matters to a caller. */
export function functionType(signature: Signature): TermOf<"functionType"> {
  const { parameters, args, result, raises, closure } = signature;
  const parameterKeys = parameters.map((parameter) => (parameter.isVariadic ? "*" : "") + parameter.type.key);
  const argumentKeys = args.map((arg) => `${arg.convention} ${arg.variadic ?? ""} ${arg.type.key}`);
  let key = `${closure}[${parameterKeys.join()}](${argumentKeys.join()})${raises ? "raises" : ""}:${result.key}.`;
  for (const [i, parameter] of parameters.entries()) key = key.replaceAll(`$${parameter.id};`, `#${i};`);
  let flags = result.flags;
  for (const part of [...parameters, ...args]) flags |= part.type.flags;
  return make("functionType", signature, key, key.includes("$") ? flags : flags & ~SYMBOLIC);
}

export function constant(type: Term, value: ConstantValue): Term {
  return make("constant", value, `=${constantKey(value)}`, 0, [type]);
}

export function scalarConstant(type: Term, value: bigint | number): Term {
  return constant(type, { literals: [[value]] });
}

export function attribute(text: string): Term {
  return make("attribute", text, `@${text}`, 0);
}

export function list(items: readonly Term[]): Term {
  return make("list", undefined, "L", 0, items);
}

export function apply(callee: Term, args: readonly Term[]): Term {
  return make("apply", undefined, "apply", UNEVALUATED, [callee, ...args]);
}

export function bind(callee: Term, parameters: readonly Term[]): Term {
  if (parameters.length === 0) return callee;
  if (callee.kind !== "function") return make("bind", undefined, "bind", UNEVALUATED, [callee, ...parameters]);
  let next = 0;
  return functionTerm(
    callee.head,
    callee.args.map((arg) => (arg === UNBOUND ? (parameters[next++] ?? UNBOUND) : arg)),
  );
}

export function fieldOf(base: Term, baseType: Term, index: number): Term {
  return make("field", index, `.${index}`, UNEVALUATED, [base, baseType]);
}

export function elementOf(items: Term, index: Term): Term {
  const known = items.kind === "list" ? items.args[Number(integerOf(index) ?? -1)] : undefined;
  return known ?? make("element", undefined, "at", UNEVALUATED, [items, index]);
}

export function select(condition: Term, whenTrue: Term, whenFalse: Term): Term {
  return make("select", undefined, "if", UNEVALUATED, [condition, whenTrue, whenFalse]);
}

export function aggregate(type: Term, fields: readonly Term[]): Term {
  return make("aggregate", undefined, "new", UNEVALUATED, [type, ...fields]);
}

export function operation(head: OperationHead, args: readonly Term[]): Term {
  return make("operation", head, `${head.name}[${head.attributeNames.join()}]`, UNEVALUATED, args);
}

export function rebound(value: Term, from: Term, to: Term): Term {
  return from.key === to.key ? value : make("rebind", undefined, "as", UNEVALUATED, [value, from, to]);
}

export function resultOf(callee: Term, index: number): Term {
  return make("result", index, `->${index}`, UNEVALUATED, [callee]);
}

export function tuningTerm(kind: "fork" | "search", site: ForkSite, args: readonly Term[]): Term {
  return make(kind, site, `${kind}${site.id}`, UNEVALUATED | USER, args) as Term;
}

/** The same kind of term over other arguments, simplified where they allow. */
export function withArgs(term: Term, args: readonly Term[]): Term {
  switch (term.kind) {
    case "bind":
      return bind(args[0], args.slice(1));
    case "element":
      return elementOf(args[0], args[1]);
    case "rebind":
      return rebound(args[0], args[1], args[2]);
    case "struct":
      return structType(term.head, args);
    case "function":
      return functionTerm(term.head, args);
    case "raw":
      return rawType(term.head, args);
    case "constant":
      return constant(args[0], term.head);
    case "list":
      return list(args);
    case "apply":
      return apply(args[0], args.slice(1));
    case "field":
      return fieldOf(args[0], args[1], term.head);
    case "select":
      return select(args[0], args[1], args[2]);
    case "aggregate":
      return aggregate(args[0], args.slice(1));
    case "operation":
      return operation(term.head, args);
    case "result":
      return resultOf(args[0], term.head);
    case "fork":
    case "search":
      return tuningTerm(term.kind, term.head, args);
    default:
      return term;
  }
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
  return type.kind === "trait" || isRaw(type, "type");
}
