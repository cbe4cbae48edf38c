/** Result parameters, which flow from a callee to the aliases of its caller. */

import { resultTypeMismatch, resultWithoutAlias, wrongResultCount } from "../../messages/parameters.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { select } from "../../model/term.ts";
import { lookup } from "../resolve/lookup.ts";
import type { Context } from "../session/context.ts";
import { meaningOfAlias } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { compareTerms } from "../types/compare.ts";
import type { Match } from "./match.ts";
import type { FunctionSet } from "./operand.ts";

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
    const meaning = meaningOfAlias(session, alias, name.span);
    const { type, value: earlier } = meaning;
    const given = substitute(declared[i].type, match.bindings);
    if (compareTerms(session, given, type) === "different") {
      report(session, resultTypeMismatch(name, given, type));
    }
    let term = resultAt(i);
    for (const { condition, holds } of earlier ? [...(context.body?.guards ?? [])].reverse() : []) {
      term = holds ? select(condition, term, earlier as Term) : select(condition, earlier as Term, term);
    }
    session.answers.aliases.set(alias, { ...meaning, value: term });
  }
}
