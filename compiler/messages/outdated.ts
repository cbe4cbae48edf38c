/** What a release has dropped or deprecated, beyond its syntax. All of it still works. */

import { decoratorText } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import type { Problem } from "../source/problem.ts";
import { error, insertAfter, insertBefore, replaceWith, warning } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { Given } from "./phrases.ts";
import { describeGiven } from "./phrases.ts";
import { spell } from "./spelling.ts";

export function importWithoutPrefix(span: Span, prefix: string): Problem {
  const path = `${prefix}.${spanText(span)}`;
  return warning("outdated-spelling", span, `the library's modules are now under '${prefix}'; write '${path}'`, {
    fix: insertBefore(span, `${prefix}.`, `Write '${path}'`),
  });
}

/** Only at a function's top level does `var` give the name the same scope. */
export function declaredByAssignment({ text, span }: ast.Identifier, isAtTopLevel: boolean): Problem {
  return warning("outdated-spelling", span, `assigning no longer declares a variable; declare '${text}' with 'var'`, {
    fix: isAtTopLevel ? insertBefore(span, "var ", "Declare it with 'var'") : undefined,
  });
}

export function literalUsedAsList(name: Span, type: Term): Problem {
  const declared = `${spanText(name)}: ${spell(type)}`;
  return warning("outdated-spelling", name, `a list literal now makes an 'Array'; for a 'List', write '${declared}'`, {
    fix: replaceWith(name, declared, `Write '${declared}'`),
  });
}

export function comparisonAsMask(operator: Span, method: string): Problem {
  return warning("outdated-spelling", operator, `comparing vectors now gives one 'Bool'; for a mask, call '${method}'`);
}

export function arrayCopiedImplicitly(span: Span): Problem {
  return warning("outdated-spelling", span, "an 'Array' is no longer copied implicitly; write '.copy()'", {
    fix: insertAfter(span, ".copy()", "Copy it with '.copy()'"),
  });
}

/** `isNamed` is set where the sequence can be written a second time. */
export function negativeIndex(index: Span, sequence: Span, isNamed: boolean): Problem {
  const counted = `len(${spanText(sequence)}) - ${spanText(index).replace(/^-\s*/, "")}`;
  const isPlain = isNamed && /^-\s*\d+$/.test(spanText(index));
  return warning(
    "outdated-spelling",
    index,
    "a negative index no longer counts from the end; subtract from the length",
    {
      fix: isPlain ? replaceWith(index, counted, `Write '${counted}'`) : undefined,
    },
  );
}

/** `@deprecated("text")`, or `@deprecated(use=name)`. */
export function deprecated(span: Span, name: string, notice: ast.Decorator): Problem {
  const [{ keyword, value } = { keyword: undefined, value: undefined }] = notice.args;
  const successor = keyword?.text === "use" && value ? spanText(value.span) : undefined;
  const advice = successor ? `write '${successor}'` : decoratorText(notice);
  return warning("deprecated", span, `'${name}' is deprecated${advice ? `; ${advice}` : ""}`, {
    fix: successor && spanText(span) === name ? replaceWith(span, successor, `Write '${successor}'`) : undefined,
  });
}

/** `@unavailable("text")` marks an overload that exists only to explain its own absence. */
export function unavailable(span: Span, name: string, notice: ast.Decorator): Problem {
  return error("unsupported", span, decoratorText(notice) ?? `'${name}' is unavailable`);
}

export function deprecatedConversion(given: Given, type: Term): Problem {
  const written = `${spell(type)}(${spanText(given.span)})`;
  return warning(
    "deprecated",
    given.span,
    `${describeGiven(given)} no longer converts to '${spell(type)}' implicitly`,
    {
      fix: replaceWith(given.span, written, `Write '${written}'`),
    },
  );
}
