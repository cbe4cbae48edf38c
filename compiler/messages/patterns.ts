/** `match`, and the literals that take their type from where they stand. */

import type { Term } from "../model/term.ts";
import type { Problem } from "../source/problem.ts";
import { error, insertBefore, warning } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { quotedList } from "./phrases.ts";
import { spell } from "./spelling.ts";

export function patternOfAnotherType(span: Span, named: Term, subject: Term): Problem {
  return error(
    "invalid-pattern",
    span,
    `this pattern is for a '${spell(named)}', but the subject is a '${spell(subject)}'`,
  );
}

export function unknownCase(name: ast.Identifier, type: Term, cases: readonly string[]): Problem {
  return error("invalid-pattern", name.span, `'${spell(type)}' has no case '${name.text}'`, {
    notes: cases.length > 0 ? [`its cases are ${quotedList(cases, "and")}`] : [],
  });
}

export function unreachableCase(span: Span): Problem {
  return warning("unreachable-case", span, "this case is never reached, as those before it match everything");
}

export function missingCases(span: Span, names: readonly string[]): Problem {
  return warning("missing-case", span, `this 'match' does nothing for ${quotedList(names, "or")}`);
}

export function misplacedBinding(span: Span): Problem {
  return error("invalid-target", span, "this declares a name, so it cannot stand where a value is needed");
}

export function literalWithoutType(span: Span, natural: Term | undefined): Problem {
  const message = natural
    ? `this literal cannot be a '${spell(natural)}'`
    : "the type of this literal cannot be inferred";
  return error("missing-type", span, message, {
    label: "declare the variable's type, as in 'var items: List[Int] = []'",
  });
}

export function leadingDotWithoutType({ text, span }: ast.Identifier): Problem {
  return error("missing-type", span, `no type is expected here, so '.${text}' needs one before the dot`);
}

export function unusedResult(span: Span, type: Term): Problem {
  return warning("unused-result", span, `this '${spell(type)}' is not used`, {
    fix: insertBefore(span, "_ = ", "Discard it with '_ ='"),
  });
}
