/** Calls that no function takes, or that several do. */

import { isItem } from "../model/language-items.ts";
import type { Argument } from "../model/signatures.ts";
import { bindingsOf, substitute } from "../model/substitute.ts";
import type { Term } from "../model/term.ts";
import type { Code } from "../source/codes.ts";
import { error, type Problem, type RelatedSpan, replaceWith } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { conversionAdvice, explicitConversion } from "./conversion-advice.ts";
import type { Overload, Refusal } from "./forms.ts";
import type { Given } from "./phrases.ts";
import { counted, describeGiven, pointAt, quotedList } from "./phrases.ts";
import { isInternalOverload, spell, spellSignature } from "./spelling.ts";
import { wordsAt } from "./vocabulary.ts";

export function noInitializer(span: Span, name: string, type: Term): Problem {
  return error("no-initializer", span, `'${name}' has no '__init__', so it cannot be instantiated`, {
    notes:
      type.kind === "struct"
        ? [`define '__init__', or put ${wordsAt(span).fieldwise} on the struct to get one that takes each field`]
        : [],
  });
}

export function misplacedSpread(span: Span): Problem {
  return error("unsupported", span, "'*' can only pass on a variadic argument");
}

export function positionalAfterKeyword(span: Span): Problem {
  return error("invalid-call", span, "a positional argument cannot follow a keyword argument");
}

export function notCallable(span: Span, type: Term): Problem {
  return error("not-callable", span, `a value of type '${spell(type)}' cannot be called`);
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
  return {
    span: decl?.span ?? callee.span,
    label: spellSignature(decl?.name ?? callee.name, signature, decl) + remark,
  };
}

export function noMatchingCall(
  span: Span,
  callee: Callee,
  args: readonly GivenArgument[],
  refusals: readonly Refusal[],
): Problem {
  const fitsInCount = ({ why }: Refusal): boolean => !why.isAboutCount;
  const hasOneCandidate = refusals.length === 1 || refusals.filter(fitsInCount).length === 1;
  const code = hasOneCandidate ? "invalid-call" : "no-matching-overload";
  const offered = refusals.filter(({ decl, signature }) => !isInternalOverload(decl, signature));
  const near = offered.filter(fitsInCount);
  const { constructs } = callee;
  const [first] = args;
  if (constructs && args.length === 1 && !first.keyword && refusals.some(fitsInCount)) {
    // One initializer's own reason says more than a list of one type.
    const isExplained = near.length === 1 && !conversionAdvice(first.value, constructs);
    if (!isExplained) return refusedConversion(code, span, callee.span, first.value, constructs, near);
  }
  const name = constructs ? spell(constructs) : callee.name;
  const [only, ...others] = near.length > 0 ? near : offered;
  if (only && others.length === 0) {
    return error(
      code,
      only.why.span,
      `invalid call to '${name}': ${only.why.reason()}`,
      pointAt(only.decl ? [overloadNote(callee, only)] : []),
    );
  }
  const all = [...near, ...offered.filter((refusal) => !fitsInCount(refusal))];
  const shown = all.slice(0, MOST_OVERLOADS_SHOWN);
  const reason = near[0]?.why.reason();
  const notes = shown.map((refusal) => overloadNote(callee, refusal, `: ${refusal.why.reason()}`));
  const rest = all.length > shown.length ? [`and ${counted(all.length - shown.length, "more overload")}`] : [];
  return error(
    code,
    span,
    `no overload of '${name}' matches this call${reason ? `: ${reason}` : ""}`,
    pointAt(notes, rest),
  );
}

/** `T(value)` says what to write instead, or else what a `T` is made from. */
function refusedConversion(
  code: Code,
  span: Span,
  typeSpan: Span,
  given: Given,
  type: Term,
  initializers: readonly Refusal[],
): Problem {
  const message = `cannot convert ${describeGiven(given)} to '${spell(type)}'`;
  const advice = conversionAdvice(given, type);
  if (advice) {
    // `int` may raise for text, so the edit is certain only for a number.
    const isNumber = given.kind === "value" && (isItem(given.type, "simd") || isItem(given.type, "floatLiteral"));
    const isCertain = isNumber && isItem(type, "int") && explicitConversion(given, type) !== undefined;
    return error(code, span, `${message}: ${advice}`, {
      fix: isCertain ? replaceWith(typeSpan, "int", "Convert it with 'int'") : undefined,
    });
  }
  if (isItem(type, "simd")) return error(code, span, `${message}: pass a number, or a vector of the same width`);
  const sources = [
    ...new Set(
      initializers.flatMap(({ signature }) =>
        signature.args.slice(0, 1).map((argument) => spellSource(argument, type)),
      ),
    ),
  ];
  const isUsers = type.kind === "struct" && !type.head.span.file.isLibrary;
  return error(
    code,
    span,
    `${message}: ${sources.length > 0 ? `pass ${quotedList(sources, "or")}` : "nothing converts to that type"}`,
    {
      notes:
        isUsers && given.kind === "value"
          ? [`or give '${type.head.name}' an '__init__' that takes '${spell(given.type)}'`]
          : [],
    },
  );
}

function spellSource({ type, variadic }: Argument, made: Term): string {
  const declared = variadic === "list" ? type.args[0] : type;
  const names = made.kind === "struct" ? [...made.head.innerScope.names.values()] : [];
  const parameters = names.flatMap((entity) => (entity.kind === "parameter" ? entity.parameter : []));
  const source = substitute(declared, bindingsOf(parameters, made.args.slice(0, parameters.length)));
  return spell(source.kind === "reference" && source.head.type.kind === "trait" ? source.head.type : source);
}

export function ambiguousCall(span: Span, callee: Callee, matches: readonly Overload[]): Problem {
  return error(
    "ambiguous-call",
    span,
    `ambiguous call to '${callee.name}': ${matches.length} overloads match equally well`,
    {
      label: "convert an argument explicitly to choose one",
      ...pointAt(matches.slice(0, MOST_OVERLOADS_SHOWN).map((match) => overloadNote(callee, match))),
    },
  );
}

export function callNotAwaited(span: Span, name: string): Problem {
  return error("unsupported-async", span, `the call to '${name}' must be awaited at once: Kindling has no coroutines`);
}
