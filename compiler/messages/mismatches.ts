/** Why one overload does not fit. The message of the call quotes these. */

import type { Argument, Parameter } from "../model/signatures.ts";
import type { Term } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { conversionHint } from "./conversion-advice.ts";
import { type Mismatch, mismatch, wrongCount } from "./forms.ts";
import { counted, describeGiven, type Given } from "./phrases.ts";
import { spell } from "./spelling.ts";
import { wordsAt } from "./vocabulary.ts";

export function noSuchArgument(keyword: ast.Identifier): Mismatch {
  return mismatch(keyword.span, () => `it has no argument named '${keyword.text}'`);
}

export function tooManyArguments(span: Span, most: number, count: number, byKeyword: Argument | undefined): Mismatch {
  if (byKeyword) return wrongCount(span, () => `'${byKeyword.name}' is given by keyword, as in '${byKeyword.name}=…'`);
  return wrongCount(
    span,
    () => `it takes ${counted(most, "argument")}, but ${count} ${count === 1 ? "was" : "were"} given`,
  );
}

export function argumentGivenTwice(span: Span, formal: Argument): Mismatch {
  return mismatch(span, () => `argument '${formal.name}' is given twice`);
}

export function spreadToPlainArgument(span: Span): Mismatch {
  return mismatch(span, () => "'*' can only pass on a variadic argument");
}

export function missingArgument(span: Span, formal: Argument, position: number): Mismatch {
  return wrongCount(span, () => `argument ${formal.name ? `'${formal.name}'` : position} is missing`);
}

export function cannotInfer(
  span: Span,
  parameter: Parameter,
  unfit: readonly [pattern: Term, given: Term] | undefined,
): Mismatch {
  return mismatch(span, () =>
    unfit
      ? `cannot convert '${spell(unfit[1])}' to '${spell(unfit[0])}'`
      : `parameter '${parameter.name}' is missing, and cannot be inferred`,
  );
}

export function noSuchParameter(keyword: ast.Identifier): Mismatch {
  return mismatch(keyword.span, () => `it has no parameter named '${keyword.text}'`);
}

export function tooManyParameters(span: Span, most: number, count: number): Mismatch {
  return mismatch(
    span,
    () => `it takes ${counted(most, "parameter")}, but ${count} ${count === 1 ? "was" : "were"} given`,
  );
}

export function parameterGivenTwice(span: Span, parameter: Parameter): Mismatch {
  return mismatch(span, () => `parameter '${parameter.name}' is given twice`);
}

export function incompleteTypeAsParameter(span: Span, term: Term, parameter: Parameter): Mismatch {
  return mismatch(
    span,
    () => `'${spell(term)}' lacks its own parameters, so it cannot be the value of '${parameter.name}'`,
  );
}

export function wrongPackLength(span: Span, types: Term): Mismatch {
  return mismatch(span, () => `its arguments must have the types (${spell(types)})`);
}

export function spreadAmongArguments(span: Span): Mismatch {
  return mismatch(span, () => "'*' cannot be mixed with other variadic arguments");
}

function argumentName(formal: Argument): string {
  return formal.name ? `argument '${formal.name}'` : "an argument";
}

export function argumentTypeMismatch(
  span: Span,
  formal: Argument,
  facts: () => readonly [given: Given, wanted: Term],
): Mismatch {
  return mismatch(span, () => {
    const [given, wanted] = facts();
    const hint = conversionHint(given, wanted);
    return `cannot convert ${describeGiven(given)} to '${spell(wanted)}' for ${argumentName(formal)}${hint ? ` (${hint})` : ""}`;
  });
}

export function inoutTypeMismatch(span: Span, formal: Argument, type: Term, given: () => Given): Mismatch {
  return mismatch(
    span,
    () =>
      `${argumentName(formal)} is '${wordsAt(span).mutable}', so it needs exactly '${spell(type)}', not ${describeGiven(given())}`,
  );
}

export function parameterTypeMismatch(span: Span, parameter: Parameter, type: Term, given: () => Given): Mismatch {
  return mismatch(
    span,
    () => `parameter '${parameter.name}' has type '${spell(type)}', but was given ${describeGiven(given())}`,
  );
}

export function buildsAnotherType(span: Span, built: Term, wanted: Term): Mismatch {
  return wrongCount(span, () => `it makes a '${spell(built)}', not a '${spell(wanted)}'`);
}
