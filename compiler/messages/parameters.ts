/** Compile-time parameters, and the expressions that give them values. */

import type { FunctionDecl, Parameter, StructDecl, Variable } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import type { Term } from "../model/term.ts";
import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { Mismatch } from "./forms.ts";

export function runtimeValueInParameter(span: Span, variable: Variable | undefined): Problem {
  const what = variable ? `'${variable.name}' is a run-time value, so it` : "this is computed at run time, so it";
  const canBeAlias = variable?.keywordSpan && (variable.role === "let" || variable.role === "var");
  return error("runtime-value-in-parameter", span, `${what} cannot be used in a parameter expression`, {
    label: "must be known at compile time",
    related: variable && [
      { span: variable.span, label: canBeAlias ? "declare it with 'alias' if it is constant" : "declared here" },
    ],
  });
}

export function memberNeedsParameter(span: Span, name: string, missing: string, struct: StructDecl): Problem {
  return error(
    "missing-parameter",
    span,
    `'${name}' depends on the parameter '${missing}' of '${struct.name}', which is not given`,
  );
}

export function missingTypeParameters(span: Span, struct: StructDecl, missing: readonly Parameter[]): Problem {
  const names = missing.map((parameter) => `'${parameter.name}'`).join(" and ");
  return error("missing-parameter", span, `'${struct.name}' needs a value for its parameter ${names}`, {
    related: [{ span: missing[0].span, label: "declared here" }],
  });
}

export function invalidFunctionParameters(name: string, why: Mismatch): Problem {
  return error("invalid-parameters", why.span, `invalid parameters for '${name}': ${why.reason()}`);
}

export function invalidStructParameters(struct: StructDecl, why: Mismatch): Problem {
  return error("invalid-parameters", why.span, `invalid parameters for '${struct.name}': ${why.reason()}`, {
    related: [{ span: struct.span, label: "declared here" }],
  });
}

export function resultsOfNonFunction(span: Span): Problem {
  return error("invalid-parameters", span, "only a function has result parameters");
}

export function takesNoParameters(span: Span, type: Term): Problem {
  return error("invalid-parameters", span, `'${describe(type)}' takes no parameters`);
}

export function wrongResultCount(span: Span, name: string, count: number, named: number): Problem {
  return error("invalid-parameters", span, `'${name}' has ${count} result parameter(s), but ${named} are named`);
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
    `the result parameter has type '${describe(given)}', but '${name.text}' is a '${describe(type)}'`,
  );
}

export function wrongParamReturnCount(span: Span, fn: FunctionDecl, count: number, given: number): Problem {
  return error("invalid-parameters", span, `'${fn.name}' has ${count} result parameter(s), but this gives ${given}`);
}
