/**
 * Decides conditions on parameters that have no values yet, from what the enclosing code assumes.
 *
 * It follows `and`, `or` and `not`, and otherwise compares conditions in their normal form. It draws no conclusions:
 * `n >= 2` does not prove `n >= 1`.
 */

import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import { FALSE, fieldOf, I1, integerOf, isInvalid, operation, select, TRUE } from "../../model/term.ts";
import type { Assuming } from "../session/context.ts";
import type { Verdict } from "../session/queries.ts";
import { compareTerms } from "./compare.ts";
import { conformanceOf } from "./conformance.ts";
import { fold } from "./fold.ts";
import { normalForm } from "./normal-form.ts";

/** A condition that is no `and` and no `not`, and whether it holds. */
export interface Fact {
  readonly condition: Term;
  readonly holds: boolean;
}

export function negation(condition: Term): Term {
  return operation({ name: "pop.not", attributeNames: [] }, [I1, condition]);
}

export function conjunction(conditions: readonly Term[]): Term {
  return conditions.reduce((all, next) => (all === TRUE ? next : select(all, next, FALSE)), TRUE);
}

/** Without the steps between a `Bool` and its `i1`. */
function bare(term: Term): Term {
  if (term.kind === "field" && isItem(term.args[1], "bool")) return bare(term.args[0]);
  if (term.kind === "aggregate" && isItem(term.args[0], "bool")) return bare(term.args[1]);
  return asPlainFlag(term) ?? term;
}

/** `flag == True` is `flag`, and `flag == False` is `not flag`. */
function asPlainFlag({ kind, args: [callee, flag, other] }: Term): Term | undefined {
  if (kind !== "apply" || callee.kind !== "function" || callee.head.name !== "__eq__") return undefined;
  const value = other?.kind === "constant" && isItem(other.args[0], "bool") ? integerOf(other) : undefined;
  if (value === undefined || callee.head.parent !== other.args[0].head) return undefined;
  return value === 0n ? negation(fieldOf(flag, other.args[0], 0)) : bare(flag);
}

function negated(term: Term): Term | undefined {
  return term.kind === "operation" && term.head.name === "pop.not" ? term.args[1] : undefined;
}

export function factsIn(given: Term, holds: boolean): Fact[] {
  const condition = bare(given);
  const opposite = negated(condition);
  if (opposite) return factsIn(opposite, !holds);
  if (condition.kind === "select") {
    const [test, yes, no] = condition.args;
    if (holds && no === FALSE) return [...factsIn(test, true), ...factsIn(yes, true)];
    if (!holds && yes === TRUE) return [...factsIn(test, false), ...factsIn(no, false)];
  }
  return [{ condition, holds }];
}

function writtenFacts({ scope: innermost }: Assuming): Fact[] {
  const facts: Fact[] = [];
  for (let scope: Assuming["scope"] = innermost; scope; scope = scope.parent)
    for (const assumption of scope.assumptions) facts.push(...factsIn(assumption, true));
  return facts;
}

export function factsOf(context: Assuming): Fact[] {
  return writtenFacts(context).map((fact) => ({ ...fact, condition: fold(context.session, fact.condition) }));
}

/** What is assumed of this very call or comparison, however that was spelled. It is not computed. */
export function assumed(context: Assuming, condition: Term): Verdict {
  const wanted = normalForm(context.session, condition);
  for (const fact of wanted ? writtenFacts(context) : []) {
    const form = normalForm(context.session, fact.condition);
    if (form && form.text === wanted?.text) return verdictOf(fact.holds === (form.isNegated === wanted.isNegated));
  }
  return "unknown";
}

export function allHold(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes("no") ? "no" : verdicts.includes("unknown") ? "unknown" : "yes";
}

export function verdictOf(holds: boolean): Verdict {
  return holds ? "yes" : "no";
}

export function prove(context: Assuming, given: Term): Verdict {
  const { session } = context;
  const written = bare(given);
  if (written.kind === "conforms") return conformanceOf(context, fold(session, written.args[0]), written.args[1]);
  const condition = written.kind === "select" || negated(written) ? written : fold(session, written);
  if (isInvalid(condition)) return "yes";
  const value = integerOf(condition);
  if (value !== undefined) return verdictOf(value !== 0n);
  const fact = factsOf(context).find((known) => known.condition.key === condition.key);
  if (fact) return verdictOf(fact.holds);
  const opposite = negated(condition);
  if (opposite) return ({ yes: "no", no: "yes", unknown: "unknown" } as const)[prove(context, opposite)];
  if (condition.kind === "operation" && condition.head.name === "kindling.same_type") {
    const equality = compareTerms(session, condition.args[1], condition.args[2]);
    const areBothStructs = condition.args.slice(1).every(({ kind }) => kind === "struct");
    return equality === "equal" ? "yes" : equality === "different" && areBothStructs ? "no" : "unknown";
  }
  if (condition.kind !== "select") return assumed(context, condition);
  const [test, yes, no] = condition.args;
  const taken = prove(context, test);
  if (taken !== "unknown") return prove(context, taken === "yes" ? yes : no);
  const sides = [prove(context, yes), prove(context, no)];
  return sides[0] === sides[1] ? sides[0] : "unknown";
}
