/** Calls that no function takes, or that several do. */

import { describe, describeSignature } from "../model/describe.ts";
import type { Term } from "../model/term.ts";
import { error, type Problem, type RelatedSpan } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { Overload, Refusal } from "./forms.ts";
import type { Given } from "./phrases.ts";

export function noInitializer(span: Span, name: string, type: Term): Problem {
  return error("no-initializer", span, `'${name}' has no '__init__', so it cannot be instantiated`, {
    notes:
      type.kind === "struct" ? ["define '__init__', or put @value on the struct to get one that takes each field"] : [],
  });
}

export function misplacedSpread(span: Span): Problem {
  return error("unsupported", span, "'*' can only pass on a variadic argument");
}

export function positionalAfterKeyword(span: Span): Problem {
  return error("invalid-call", span, "a positional argument cannot follow a keyword argument");
}

export function notCallable(span: Span, type: Term): Problem {
  return error("not-callable", span, `a value of type '${describe(type)}' cannot be called`);
}

export function methodAsValue(span: Span, name: string): Problem {
  return error("method-as-value", span, `'${name}' is a method, so it must be called`, {
    label: "add '()'",
  });
}

export function ambiguousFunction(span: Span, name: string): Problem {
  return error("ambiguous-function", span, `'${name}' is overloaded, so it is ambiguous as a value`, {
    label: "call it, or give the function type that you want",
  });
}

/** What a call names. `constructs` is the type, where a type is called. */
export interface Callee {
  readonly name: string;
  readonly span: Span;
  readonly constructs?: Term;
}

export interface GivenArgument {
  readonly value: Given;
  readonly keyword: ast.Identifier | undefined;
}

const MOST_OVERLOADS_SHOWN = 8;

function overloadNote(callee: Callee, { decl, signature }: Overload, remark: string = ""): RelatedSpan {
  return { span: decl?.span ?? callee.span, label: describeSignature(decl?.name ?? callee.name, signature) + remark };
}

export function noMatchingCall(
  span: Span,
  callee: Callee,
  _args: readonly GivenArgument[],
  refusals: readonly Refusal[],
): Problem {
  const near = refusals.filter(({ why }) => !why.isAboutCount);
  const telling = near.length === 1 ? near : refusals;
  if (telling.length === 1) {
    const [only] = telling;
    return error("invalid-call", only.why.span, `invalid call to '${callee.name}': ${only.why.reason()}`, {
      related: only.decl ? [overloadNote(callee, only)] : [],
    });
  }
  const shown = [...near, ...refusals.filter(({ why }) => why.isAboutCount)].slice(0, MOST_OVERLOADS_SHOWN);
  return error(
    "no-matching-overload",
    span,
    `no overload of '${callee.name}' matches this call${near.length > 0 ? `: ${near[0].why.reason()}` : ""}`,
    {
      related: shown.map((refusal) => overloadNote(callee, refusal, `: ${refusal.why.reason()}`)),
      notes:
        refusals.length > shown.length ? [`${refusals.length - shown.length} more overloads do not match either`] : [],
    },
  );
}

export function ambiguousCall(span: Span, callee: Callee, matches: readonly Overload[]): Problem {
  return error(
    "ambiguous-call",
    span,
    `ambiguous call to '${callee.name}': ${matches.length} overloads match equally well`,
    {
      label: "convert an argument explicitly to choose one",
      related: matches.slice(0, MOST_OVERLOADS_SHOWN).map((match) => overloadNote(callee, match)),
    },
  );
}
