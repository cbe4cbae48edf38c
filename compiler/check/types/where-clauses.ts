/** Decides whether a `where` clause lets a declaration be used. */

import type { Constraint } from "../../model/signatures.ts";
import type { Bindings } from "../../model/substitute.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { mentionsAny } from "../../model/term.ts";
import type { Assuming } from "../session/context.ts";
import type { Verdict } from "../session/queries.ts";
import { assumed, factsIn, factsOf, prove } from "./assumptions.ts";
import { dividesParameter, isPlain } from "./normal-form.ts";

/** `deferred` is for what may follow from what is known in a way that `prove` misses. Instantiation verifies it. */
export function judgeClause(context: Assuming, clause: Constraint, bindings: Bindings): Verdict | "deferred" {
  const { session } = context;
  const condition = substitute(clause.condition, bindings);
  const verdict = prove(context, condition);
  if (verdict === "no") return verdict;
  const isOwn = !clause.span.file.isLibrary;
  const parts = isOwn ? factsIn(clause.condition, true) : [];
  const filled = (part: Term): Term => substitute(part, bindings);
  if (
    parts.some(
      (part) => dividesParameter(session, part.condition) && assumed(context, filled(part.condition)) === "unknown",
    )
  )
    return "unknown";
  if (verdict === "yes") return verdict;
  const related = factsOf(context).filter((fact) => mentionsAny(fact.condition, condition.free));
  if (condition.free.length > 0 && related.length === 0) return "unknown";
  const isSettled =
    condition.free.length > 0 &&
    related.every((fact) => isPlain(session, fact.condition)) &&
    parts.some(
      (part) => isPlain(session, filled(part.condition)) && prove(context, filled(part.condition)) === "unknown",
    );
  return isSettled ? "unknown" : "deferred";
}
