/** Gives one spelling to the conditions on integers that differ only in how they are written, as `n > 0` and `n >= 1`. */

import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import { integerOf } from "../../model/term.ts";
import { projectType } from "../resolve/items.ts";
import type { Session } from "../session/session.ts";
import { fold } from "./fold.ts";

/** A condition holds when what `text` says does, or with `isNegated` when it does not. */
export interface NormalForm {
  readonly text: string;
  readonly isNegated: boolean;
}

/** The coefficient of each product of unknowns. The empty product is the constant. */
type Polynomial = ReadonlyMap<string, bigint>;

/** Beyond this a product stays an unknown, as multiplying out grows exponentially. */
const MOST_PRODUCTS = 64;

/** The name of the operator's method, if the term applies one to two `Int`s. */
function operatorOf(session: Session, { kind, args: [callee, ...operands] }: Term): string | undefined {
  if (kind !== "apply" || callee.kind !== "function" || operands.length !== 2) return undefined;
  const int = projectType(session, "int");
  const isOfInt = callee.head.parent === int.head && int.args.every(({ key }, i) => callee.args[i].key === key);
  return isOfInt ? callee.head.name : undefined;
}

function sum(...parts: readonly (readonly [factor: bigint, Polynomial])[]): Polynomial {
  const total = new Map<string, bigint>();
  for (const [factor, part] of parts)
    for (const [product, count] of part) total.set(product, (total.get(product) ?? 0n) + factor * count);
  return new Map([...total].filter(([, count]) => count !== 0n).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function times(left: Polynomial, right: Polynomial): Polynomial {
  const join = (a: string, b: string): string => `${a} ${b}`.trim().split(" ").sort().join(" ");
  return sum(
    ...[...left].map(([a, factor]) => [factor, new Map([...right].map(([b, n]) => [join(a, b), n]))] as const),
  );
}

function spell(polynomial: Polynomial): string {
  return [...polynomial].map(([product, count]) => `${count}*${product.replaceAll(" ", "*")}`).join("+");
}

function polynomialOf(session: Session, term: Term): Polynomial {
  const folded = fold(session, term);
  const value = integerOf(folded);
  if (value !== undefined) return sum([value, new Map([["", 1n]])]);
  const operator = operatorOf(session, folded);
  if (!operator) return new Map([[`#${folded.key}`, 1n]]);
  const [left, right] = folded.args.slice(1).map((operand) => polynomialOf(session, operand));
  if (operator === "__add__" || operator === "__sub__")
    return sum([1n, left], [operator === "__add__" ? 1n : -1n, right]);
  if (operator === "__mul__" && left.size * right.size <= MOST_PRODUCTS) return times(left, right);
  return new Map([[`${operator}(${spell(left)},${spell(right)})`, 1n]]);
}

/** Undefined for what is no call. `a < b` is `b - a - 1 >= 0`, and so the negation of `a - b >= 0`. */
export function normalForm(session: Session, condition: Term): NormalForm | undefined {
  if (condition.kind !== "apply") return undefined;
  const operator = operatorOf(session, condition);
  const [callee, ...operands] = condition.args;
  const values = operands.map((operand) => polynomialOf(session, operand));
  const comparison = operator && COMPARISONS.get(operator);
  if (!comparison) return { text: `${fold(session, callee).key}(${values.map(spell).join()})`, isNegated: false };
  const { sign, isEquality, isNegated } = comparison;
  const difference = sum([sign, values[0]], [-sign, values[1]]);
  const [, leading = 0n] = [...difference].find(([product]) => product !== "") ?? [];
  if (leading >= 0n) return { text: `${spell(difference)}${isEquality ? "==" : ">="}0`, isNegated };
  return isEquality
    ? { text: `${spell(sum([-1n, difference]))}==0`, isNegated }
    : { text: `${spell(sum([-1n, difference], [-1n, new Map([["", 1n]])]))}>=0`, isNegated: !isNegated };
}

/** Each as `sign * (a - b) >= 0` or `== 0`, or the negation of that. */
const COMPARISONS: ReadonlyMap<string, { sign: bigint; isEquality: boolean; isNegated: boolean }> = new Map([
  ["__ge__", { sign: 1n, isEquality: false, isNegated: false }],
  ["__lt__", { sign: 1n, isEquality: false, isNegated: true }],
  ["__le__", { sign: -1n, isEquality: false, isNegated: false }],
  ["__gt__", { sign: -1n, isEquality: false, isNegated: true }],
  ["__eq__", { sign: 1n, isEquality: true, isNegated: false }],
  ["__ne__", { sign: 1n, isEquality: true, isNegated: true }],
]);

/**
 * Whether the normal form is all that Mojo makes of the term: it holds only parameters, constants, operators of `Int`
 * and calls to the user's own functions. Mojo sees into some functions of its library, which ours do not mirror.
 */
export function isPlain(session: Session, term: Term): boolean {
  if (term.free.length === 0 || (term.kind === "reference" && !isItem(term.head.type, "bool"))) return true;
  if (term.kind !== "apply") return false;
  const [callee, ...operands] = term.args;
  const isOpaque =
    callee.kind === "function" &&
    !callee.head.span.file.isLibrary &&
    !findDecorator(callee.head.syntax, "always_inline");
  return isOpaque || (operatorOf(session, term) !== undefined && operands.every((part) => isPlain(session, part)));
}

/** Whether it applies `%` or `//` to a parameter. Mojo computes neither in a `where` clause, whatever the value. */
export function dividesParameter(session: Session, term: Term): boolean {
  const operator = term.free.length > 0 ? operatorOf(session, term) : undefined;
  if (operator === "__mod__" || operator === "__floordiv__") return true;
  return operator !== undefined && term.args.slice(1).some((operand) => dividesParameter(session, operand));
}
