/** Compares terms that may still mention parameters. */

import { UNEVALUATED } from "../../model/intern.ts";
import { isItem } from "../../model/language-items.ts";
import { ANYWHERE, ERASED_ORIGIN, mutabilityOf, originMembers, rootAndPath } from "../../model/origins.ts";
import type { Parameter } from "../../model/signatures.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { FALSE, isInvalid, isMetatype, mentions } from "../../model/term.ts";
import { parametersOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { fold } from "./fold.ts";

/** `unknown` is for values that may yet be equal, as `n + n` and `2 * n`; instantiation decides. */
export type Equality = "equal" | "different" | "unknown";

/**
 * How origins count: `exact`; `widened`, where the right may cover more than the left and be less mutable; or
 * `ignored`, with their mutability.
 */
export type OriginRule = "exact" | "widened" | "ignored";

export function compareTerms(session: Session, left: Term, right: Term, origins: OriginRule = "exact"): Equality {
  if (left.key === right.key || left.kind === "invalid" || right.kind === "invalid") return "equal";
  if (left.kind === "struct" && right.kind === "struct" && left.head !== right.head) return "different";
  const a = fold(session, left);
  const b = fold(session, right);
  if (withoutDowncast(a).key === withoutDowncast(b).key) return "equal";
  if (isOrigin(a) && isOrigin(b)) {
    const isErased = a === ERASED_ORIGIN || b === ERASED_ORIGIN;
    return isErased || origins === "ignored" || (origins === "widened" && covers(b, a)) ? "equal" : "different";
  }
  if (isOpen(a) || isOpen(b)) {
    const isSameMember = a.kind === "member" && b.kind === "member" && a.head === b.head;
    const isOfSameType = isSameMember && compareTerms(session, a.args[0], b.args[0], origins) === "equal";
    return isOfSameType && origins !== "exact" ? "equal" : "unknown";
  }
  if (a.kind === "functionType" && b.kind === "functionType") return compareFunctionTypes(session, a, b, origins);
  if (a.kind !== b.kind || a.head !== b.head) return isInvalid(a) || isInvalid(b) ? "equal" : "different";
  if (a.kind !== "struct" || origins === "exact") return compareAll(session, a.args, b.args, origins);
  // An origin's own comparison accounts for its mutability.
  const parameters = parametersOf(session, a.head);
  const counts = (_: Term, i: number): boolean => !isMutabilityParameter(parameters, parameters[i]);
  return compareAll(session, a.args.filter(counts), b.args.filter(counts), origins);
}

/** A type is the same one whatever traits it is taken to have. */
function withoutDowncast(term: Term): Term {
  return term.kind === "rebind" && isMetatype(term.args[2]) ? withoutDowncast(term.args[0]) : term;
}

export function compareAll(
  session: Session,
  a: readonly Term[],
  b: readonly Term[],
  origins: OriginRule = "exact",
): Equality {
  if (a.length !== b.length) return "different";
  let outcome: Equality = "equal";
  for (let i = 0; i < a.length; i++) {
    const equality = compareTerms(session, a[i], b[i], origins);
    if (equality === "different") return equality;
    if (equality === "unknown") outcome = equality;
  }
  return outcome;
}

function compareFunctionTypes(
  session: Session,
  a: TermOf<"functionType">,
  b: TermOf<"functionType">,
  origins: OriginRule,
): Equality {
  if (isInvalid(a) || isInvalid(b)) return "equal";
  const shape = ({ head }: typeof a): string =>
    `${head.closure} ${head.parameters.length} ${head.args.map((arg) => arg.convention + arg.variadic)}`;
  return shape(a) === shape(b) ? compareAll(session, a.args, b.args, origins) : "different";
}

/** A type parameter is opaque, as in any generic language; other parameters and computations may be anything. */
function isOpen(term: Term): boolean {
  if (term.kind === "reference") return term.head.isVariadic || !isMetatype(term.head.type);
  return (term.flags & UNEVALUATED) !== 0 && !["struct", "raw", "list", "function", "functionType"].includes(term.kind);
}

export function isOrigin(term: Term): boolean {
  return term.kind === "origin" || (term.kind === "reference" && isItem(term.head.type, "origin"));
}

/** Whether it says how mutable one of the others, an origin, is. */
export function isMutabilityParameter(parameters: readonly Parameter[], parameter: Parameter): boolean {
  return parameters.some(({ type }) => isItem(type, "origin") && mentions(type, parameter));
}

/** Whether a reference with the origin `inner` may be given `outer`: that keeps alive all that it needs. */
export function covers(outer: Term, inner: Term): boolean {
  const [wanted, given] = [mutabilityOf(outer), mutabilityOf(inner)];
  if (given === FALSE && wanted !== FALSE) return false;
  const roots = (term: Term): Term[] => originMembers(term).map((member) => rootAndPath(member)[0]);
  const kept = roots(outer);
  return kept.includes(ANYWHERE) || roots(inner).every((root) => root === ANYWHERE || kept.includes(root));
}
