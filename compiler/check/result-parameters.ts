/** Result parameters, which flow from a callee to the aliases of its caller. */

import { describe } from "../model/describe.ts";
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
    report(
      session,
      "invalid-parameters",
      set.span,
      `'${set.name}' has ${declared.length} result parameter(s), but ${names.length} are named`,
    );
  }
  for (const [i, name] of names.slice(0, declared.length).entries()) {
    const alias = lookup(session, context.scope, name.text);
    if (alias?.kind !== "alias" || alias.syntax.value || !alias.syntax.type) {
      report(
        session,
        "invalid-parameters",
        name.span,
        `a result parameter needs a forward declaration: 'alias ${name.text}: Type'`,
      );
      continue;
    }
    const type = checkType(context, alias.syntax.type);
    const given = substitute(declared[i].type, match.bindings);
    if (compareTerms(session, given, type) === "different") {
      report(
        session,
        "type-mismatch",
        name.span,
        `the result parameter has type '${describe(given)}', but '${name.text}' is a '${describe(type)}'`,
      );
    }
    let term = resultAt(i);
    const earlier = typeof alias.value === "object" ? alias.value.term : undefined;
    for (const { condition, holds } of earlier ? [...(context.body?.guards ?? [])].reverse() : []) {
      term = holds ? select(condition, term, earlier as Term) : select(condition, earlier as Term, term);
    }
    alias.value = { term, type };
  }
}
