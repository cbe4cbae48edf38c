/** Result parameters, which flow from a callee to the aliases of its caller. */

import { resultTypeMismatch, resultWithoutAlias, wrongResultCount } from "../messages/parameters.ts";
import { substitute } from "../model/substitute.ts";
import { select, type Term } from "../model/term.ts";
import { lookup } from "./lookup.ts";
import type { Match } from "./match.ts";
import type { FunctionSet } from "./operand.ts";
import { checkType } from "./parameter-expressions.ts";
import { type Context, report } from "./session.ts";
import { compareTerms } from "./types.ts";

/** `f[… -> name]()` gives the forward alias `name` its value. */
export function bindResults(context: Context, set: FunctionSet, match: Match, resultAt: (index: number) => Term): void {
  const { session } = context;
  const declared = match.candidate.signature.resultParameters;
  const names = set.results ?? [];
  if (names.length !== declared.length) {
    report(session, wrongResultCount(set.span, set.name, declared.length, names.length));
  }
  for (const [i, name] of names.slice(0, declared.length).entries()) {
    const alias = lookup(session, context.scope, name.text);
    if (alias?.kind !== "alias" || alias.syntax.value || !alias.syntax.type) {
      report(session, resultWithoutAlias(name));
      continue;
    }
    const type = checkType(context, alias.syntax.type);
    const given = substitute(declared[i].type, match.bindings);
    if (compareTerms(session, given, type) === "different") {
      report(session, resultTypeMismatch(name, given, type));
    }
    let term = resultAt(i);
    const earlier = typeof alias.value === "object" ? alias.value.term : undefined;
    for (const { condition, holds } of earlier ? [...(context.body?.guards ?? [])].reverse() : []) {
      term = holds ? select(condition, term, earlier as Term) : select(condition, earlier as Term, term);
    }
    alias.value = { term, type };
  }
}
