/** Questions about types that may still mention parameters. */
import { findDecorator, type Parameter } from "../model/declarations.ts";
import { mentions } from "../model/substitute.ts";
import {
  ANY_TYPE,
  INVALID_TERM,
  isInvalid,
  isMetatype,
  SYMBOLIC,
  type Term,
  UNBOUND,
  UNEVALUATED,
  withArgs,
} from "../model/term.ts";
import type { Session } from "./session.ts";
import { fieldTypes, membersOf, selfType } from "./structs.ts";
import { traitsOf } from "./traits.ts";

/** Computes the closed parts of a term. What cannot be computed now stays as it is. */
export function fold(session: Session, term: Term): Term {
  if ((term.flags & UNEVALUATED) === 0 || isInvalid(term)) return term;
  if ((term.flags & SYMBOLIC) === 0) return session.tryEvaluate(term) ?? term;
  if (term.kind !== "struct" && term.kind !== "raw" && term.kind !== "list" && term.kind !== "element") return term;
  return withArgs(
    term,
    term.args.map((arg) => fold(session, arg)),
  );
}

/** `unknown` is for values that may yet be equal, as `n + n` and `2 * n`; instantiation decides. */
export type Equality = "equal" | "different" | "unknown";

export function compareTerms(session: Session, left: Term, right: Term): Equality {
  if (left.key === right.key || left.kind === "invalid" || right.kind === "invalid") return "equal";
  if (left.kind === "struct" && right.kind === "struct" && left.head !== right.head) return "different";
  const a = fold(session, left);
  const b = fold(session, right);
  if (a.key === b.key) return "equal";
  if (isOpen(a) || isOpen(b)) return "unknown";
  if (a.kind === "functionType" && b.kind === "functionType") return compareFunctionTypes(session, a, b);
  if (a.kind !== b.kind || a.head !== b.head) return isInvalid(a) || isInvalid(b) ? "equal" : "different";
  return compareAll(session, a.args, b.args);
}

export function compareAll(session: Session, a: readonly Term[], b: readonly Term[]): Equality {
  if (a.length !== b.length) return "different";
  let outcome: Equality = "equal";
  for (let i = 0; i < a.length; i++) {
    const equality = compareTerms(session, a[i], b[i]);
    if (equality === "different") return equality;
    if (equality === "unknown") outcome = equality;
  }
  return outcome;
}

function compareFunctionTypes(
  session: Session,
  a: Term & { kind: "functionType" },
  b: Term & { kind: "functionType" },
): Equality {
  if (isInvalid(a) || isInvalid(b)) return "equal";
  const shape = ({ head }: typeof a): string =>
    `${head.closure} ${head.raises} ${head.parameters.length} ${head.args.map((arg) => arg.convention + arg.variadic)}`;
  const parts = ({ head }: typeof a): Term[] => [head.result, ...head.args.map((arg) => arg.type)];
  return shape(a) === shape(b) ? compareAll(session, parts(a), parts(b)) : "different";
}

/** A type parameter is opaque, as in any generic language; other parameters and computations may be anything. */
function isOpen(term: Term): boolean {
  if (term.kind === "reference") return term.head.isVariadic || !isMetatype(term.head.type);
  return (term.flags & UNEVALUATED) !== 0 && !["struct", "raw", "list", "function", "functionType"].includes(term.kind);
}

/** The trait, or `AnyType`, that a type which is not yet known is declared to satisfy. */
export function boundOf(type: Term): Term {
  if (type.kind === "reference") return type.head.type;
  if (type.kind === "element") return boundOf(type.args[0]);
  return isInvalid(type) ? INVALID_TERM : ANY_TYPE;
}

export function hasUnbound(type: Term): boolean {
  return type.kind === "struct" && type.args.includes(UNBOUND);
}

export function mentionsAny(term: Term, parameters: Iterable<Parameter>): boolean {
  if ((term.flags & SYMBOLIC) !== 0) for (const parameter of parameters) if (mentions(term, parameter)) return true;
  return false;
}

/** Plain bits, whatever its parameters turn out to be: no code runs to copy, move or destroy it. */
export function isTrivial(session: Session, type: Term): boolean {
  switch (type.kind) {
    case "struct":
      if (type.head.passing !== "trivial") return false;
      // Asked for every value, so the usual answer, which holds for any parameters, is kept at hand.
      if (type.head.fields !== "resolving")
        type.head.isAlwaysTrivial ??= allFields(session, selfType(session, type.head), "trivial", isTrivial);
      return type.head.isAlwaysTrivial || allFields(session, type, "trivial", isTrivial);
    case "raw":
      return heldTypes(type).every((held) => isTrivial(session, held));
    case "functionType":
      return type.head.closure !== "escaping";
    default:
      return type.kind === "invalid" || type.kind === "trait";
  }
}

export function isCopyable(session: Session, type: Term): boolean {
  if (type.kind === "raw") return heldTypes(type).every((held) => isCopyable(session, held));
  if (type.kind !== "struct") return boundOffers(session, type, ["__copyinit__"]);
  if (membersOf(session, type.head).has("__copyinit__")) return true;
  return (type.head.isValue || type.head.passing === "trivial") && allFields(session, type, "copy", isCopyable);
}

/** A type without a move constructor moves by taking or copying, and then destroying the source. */
export function isMovable(session: Session, type: Term): boolean {
  if (type.kind === "raw") return heldTypes(type).every((held) => isMovable(session, held));
  const constructors = ["__moveinit__", "__takeinit__", "__copyinit__"];
  if (type.kind !== "struct") return boundOffers(session, type, constructors);
  if (type.head.passing === "register" || constructors.some((name) => membersOf(session, type.head).has(name)))
    return true;
  return (type.head.isValue || type.head.passing === "trivial") && allFields(session, type, "move", isMovable);
}

/** An `AnyType` may be copied and moved, as it could before there were traits; instantiation verifies it. */
function boundOffers(session: Session, type: Term, names: readonly string[]): boolean {
  const bound = boundOf(type);
  if (bound.kind !== "trait") return true;
  return traitsOf(session, bound.head).some((trait) => names.some((name) => membersOf(session, trait).has(name)));
}

function heldTypes(type: Term & { kind: "raw" }): readonly Term[] {
  if (type.head === "array") return [type.args[1]];
  if (type.head !== "pack") return [];
  return type.args[0].kind === "list" ? type.args[0].args : type.args;
}

function allFields(
  session: Session,
  type: Term & { kind: "struct" },
  fact: string,
  holds: (session: Session, type: Term) => boolean,
): boolean {
  if (type.head.fields === "resolving") return true;
  const key = `${fact} ${type.key}`;
  const known = session.typeFacts.get(key, type.flags);
  if (known !== undefined) return known;
  // A struct that contains itself is reported elsewhere; assuming the fact ends the search.
  const guard = `${fact} ${type.head.id}`;
  const depth = nesting.get(guard) ?? 0;
  if (depth > DEEPEST_NESTING) return true;
  nesting.set(guard, depth + 1);
  try {
    return session.typeFacts.set(
      key,
      type.flags,
      fieldTypes(session, type).every((field) => holds(session, field)),
    );
  } finally {
    if (depth === 0) nesting.delete(guard);
    else nesting.set(guard, depth);
  }
}

const nesting = new Map<string, number>();
const DEEPEST_NESTING = 16;

/** Exists only at compile time, as an `IntLiteral` does. */
export function isNonmaterializable(type: Term): boolean {
  return type.kind === "struct" && findDecorator(type.head.syntax, "nonmaterializable") !== undefined;
}

/** Whether destroying a value may run code. */
export function hasDestructor(session: Session, type: Term): boolean {
  if (isTrivial(session, type)) return false;
  if (type.kind !== "struct" || membersOf(session, type.head).has("__del__")) return true;
  return !allFields(session, type, "inert", (_, field) => !hasDestructor(session, field));
}
