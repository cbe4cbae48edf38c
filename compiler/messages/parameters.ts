/** Compile-time parameters, and the expressions that give them values. */

import type { FunctionDecl, StructDecl } from "../model/declarations.ts";
import type { Parameter } from "../model/signatures.ts";
import type { Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { error, type Problem, type ProblemDetails } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { Mismatch } from "./forms.ts";
import { counted, quotedList } from "./phrases.ts";
import { isPrivateName, spell } from "./spelling.ts";
import { wordsAt } from "./vocabulary.ts";

export function runtimeValueInParameter(span: Span, variable: Variable | undefined): Problem {
  const what = variable ? `'${variable.name}' is a run-time value, so it` : "this is computed at run time, so it";
  const canBeAlias = variable?.keywordSpan && (variable.role === "let" || variable.role === "var");
  return error("runtime-value-in-parameter", span, `${what} cannot be used in a parameter expression`, {
    label: "must be known at compile time",
    related: variable && [
      {
        span: variable.span,
        label: canBeAlias ? `declare it with '${wordsAt(span).constant}' if it is constant` : "declared here",
      },
    ],
  });
}

export function memberNeedsParameter(span: Span, name: string, missing: string, struct: StructDecl): Problem {
  return error(
    "missing-parameter",
    span,
    name === missing
      ? `the parameter '${name}' of '${struct.name}' is not given`
      : `'${name}' depends on the parameter '${missing}' of '${struct.name}', which is not given`,
  );
}

function declaration({ name, span, syntax }: StructDecl): ProblemDetails {
  if (!span.file.isLibrary) return { related: [{ span, label: "declared here" }] };
  const shown = syntax.parameters.filter((formal) => formal.passing !== "inferred" && !isPrivateName(formal.name.text));
  const written = shown.map(
    ({ name: { text }, variadic, type, defaultValue }) =>
      `${variadic ? "*" : ""}${text}: ${type && spanText(type.span)}${defaultValue ? " = …" : ""}`,
  );
  return { notes: [`struct ${name}[${written.join(", ")}]`] };
}

export function missingTypeParameters(span: Span, struct: StructDecl, missing: readonly Parameter[]): Problem {
  const names = quotedList(
    missing.map((parameter) => parameter.name),
    "and",
  );
  return error(
    "missing-parameter",
    span,
    `'${struct.name}' needs ${missing.length === 1 ? "a value for its parameter" : "values for its parameters"} ${names}`,
    declaration(struct),
  );
}

export function invalidFunctionParameters(name: string, why: Mismatch): Problem {
  return error("invalid-parameters", why.span, `invalid parameters for '${name}': ${why.reason()}`);
}

export function invalidStructParameters(struct: StructDecl, why: Mismatch): Problem {
  return error(
    "invalid-parameters",
    why.span,
    `invalid parameters for '${struct.name}': ${why.reason()}`,
    declaration(struct),
  );
}

export function resultsOfNonFunction(span: Span): Problem {
  return error("invalid-parameters", span, "only a function has result parameters");
}

export function takesNoParameters(span: Span, type: Term): Problem {
  return error("invalid-parameters", span, `'${spell(type)}' takes no parameters`);
}

export function wrongResultCount(span: Span, name: string, count: number, named: number): Problem {
  return error(
    "invalid-parameters",
    span,
    `'${name}' has ${counted(count, "result parameter")}, but this names ${named}`,
  );
}

export function resultWithoutAlias(name: ast.Identifier): Problem {
  return error(
    "invalid-parameters",
    name.span,
    `a result parameter needs a forward declaration: 'alias ${name.text}: Type'`,
  );
}

export function resultTypeMismatch(name: ast.Identifier, given: Term, type: Term): Problem {
  return error(
    "type-mismatch",
    name.span,
    `the result parameter has type '${spell(given)}', but '${name.text}' has type '${spell(type)}'`,
  );
}

export function wrongParamReturnCount(span: Span, fn: FunctionDecl, count: number, given: number): Problem {
  return error(
    "invalid-parameters",
    span,
    `'${fn.name}' has ${counted(count, "result parameter")}, but this gives ${given}`,
  );
}
