/** Primitive operations, raw types and C functions. */

import { describe } from "../model/describe.ts";
import type { Term } from "../model/term.ts";
import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { type Failure, failure } from "./forms.ts";
import { didYouMean } from "./name-hints.ts";
import { spell } from "./spelling.ts";

export function unknownOperation(member: ast.Identifier, known: Iterable<string>): Problem {
  return error("unknown-primitive", member.span, `the operation '${member.text}' is not supported`, {
    label: didYouMean(member.text, member.span, known)?.label,
    notes: ["there is no real MLIR here, only a fixed table of primitives"],
  });
}

export function unknownRawSyntax(span: Span, isType: boolean, pieces: readonly (string | Term)[]): Problem {
  const text = pieces.map((piece) => (typeof piece === "string" ? piece : describe(piece))).join("");
  return error("unknown-primitive", span, `the MLIR ${isType ? "type" : "attribute"} '${text}' is not supported`);
}

export function needsRawPointer(span: Span, name: string, type: Term): Problem {
  return error("type-mismatch", span, `'${name}' needs a raw pointer, such as 'p.address', not '${spell(type)}'`);
}

export function unnamedAttribute(span: Span): Problem {
  return error("invalid-primitive", span, "an operation's attributes are written 'name=value'");
}

export function invalidOperation(span: Span, name: string, reason: string = "it is not supported"): Problem {
  return error("invalid-primitive", span, `invalid use of '${name}': ${reason}`);
}

export function misusedBuiltin(span: Span, name: string): Problem {
  return error("invalid-primitive", span, `'${name}' cannot be used like this`);
}

export function operationRefused(name: string, reason: string): Failure {
  return {
    ...failure("invalid-primitive", `invalid use of '${name}': ${reason}`),
    inLibrary: `this cannot be computed: ${reason}`,
  };
}

export function unavailableCFunction(name: string): Failure {
  return failure("unsupported", `the C function '${name}' is not available in WebAssembly`, [
    "'external_call' reaches only the common stdio, memory, string, time and environment functions",
  ]);
}

/** A reason for `operationRefused`. */
export function notOneOperand(type: Term): string {
  return `'${spell(type)}' is not one number, vector or pointer`;
}

/** A reason for `operationRefused`. */
export function wrongAttributeKind(attribute: string, wanted: "integer" | "string"): string {
  return `its '${attribute}' must be ${wanted === "integer" ? "an integer" : "a string"}`;
}

export function vectorInCCall(name: string): Failure {
  return failure("invalid-call", `invalid call to the C function '${name}': it takes and gives only scalars`);
}

export function invalidCResult(name: string, type: Term): Failure {
  return failure("invalid-call", `invalid call to the C function '${name}': it cannot give '${spell(type)}'`);
}
