/** What goes wrong only once parameters have their values. */

import { LIMITS } from "../limits.ts";
import type { FunctionDecl, StructDecl } from "../model/declarations.ts";
import { qualifiedName } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { type Failure, failure } from "./forms.ts";
import { counted, whyItCannot } from "./phrases.ts";
import { spell } from "./spelling.ts";

export function instanceNotCallable(callee: Term): Failure {
  return failure("not-callable", `'${spell(callee)}' cannot be called`);
}

export function instanceTypeMismatch(given: Term, wanted: Term): Failure {
  return failure(
    "type-mismatch",
    `cannot convert between '${spell(given)}' and '${spell(wanted)}' in this instantiation`,
  );
}

export function capturesUnavailable(decl: FunctionDecl): Failure {
  return failure("unavailable", `'${decl.name}' is needed while it is still being checked`);
}

export function notARuntimeValue(term: Term): Failure {
  return failure("type-as-value", `'${spell(term)}' is not a run-time value`);
}

export function exportNameTaken(name: string): Failure {
  return failure("invalid-export", `the module already has an export named '${name}'`);
}

export function dependsOnErrors(): Failure {
  return failure("unavailable", "this depends on code that has errors");
}

export function evaluationTooDeep(limit: number): Failure {
  return failure(
    "limit",
    `compile-time values and instantiations depend on each other past the limit of ${limit} levels`,
  );
}

export function listIndexOutOfRange(index: Term | number, count: number): Failure {
  const shown = typeof index === "number" ? index : spell(index);
  return failure("index-out-of-range", `index ${shown} is out of range for ${counted(count, "element")}`);
}

export function missingParamReturn(name: string): Failure {
  return failure("missing-return", `'${name}' does not reach a 'param_return'`);
}

export function functionReturnsType(callee: Term): Failure {
  return failure("unsupported", `'${spell(callee)}' returns a type; choose types with 'A if condition else B'`);
}

export function compileTimeFailure(reason: string): Failure {
  return failure("compile-time-failure", `cannot compute this at compile time: ${reason}`);
}

export function bodyUnavailable(decl: FunctionDecl, hasErrors: boolean): Failure {
  return failure(
    "unavailable",
    `'${decl.name}' ${hasErrors ? "has errors" : "is needed while it is still being checked"}`,
  );
}

export function invalidUnrollFactor(factor: number): Failure {
  return failure("limit", `an unroll factor must be from 1 to the limit of ${LIMITS.unrollCount}, not ${factor}`);
}

export function capturingAsThin(decl: FunctionDecl, variable: Variable, type: Term): Failure {
  return failure(
    "runtime-capture",
    `'${decl.name}' captures '${variable.name}', so its type is 'capturing' or 'escaping', not '${spell(type)}'`,
  );
}

export function callerOutOfSight(decl: FunctionDecl): Failure {
  return failure("unsupported", `'${decl.name}' must be '@always_inline' to learn where it was called`);
}

export function functionValueMismatch(given: Term, wanted: Term): Failure {
  return failure("type-mismatch", `a run-time value of type '${spell(given)}' cannot become '${spell(wanted)}'`);
}

export function unboundFunctionValue(term: Term): Failure {
  return failure(
    "missing-parameter",
    `'${spell(term)}' needs values for its parameters before it can be a run-time value`,
  );
}

export function tooManyInstantiations(decl: FunctionDecl): Failure {
  return failure(
    "limit",
    `'${qualifiedName(decl)}' is instantiated past the limit on the number and size of instantiations`,
  );
}

export function neededByOwnBody(name: string): Failure {
  return failure("cyclic-definition", `'${name}' is needed at compile time by its own body`);
}

export function valueTooLarge(type: Term): Failure {
  return failure("limit", `'${spell(type)}' is past the limit of ${LIMITS.valueBytes / 2 ** 20} MiB for one value`);
}

export function invalidArrayLength(length: Term): Failure {
  return failure("invalid-type", `an array cannot have ${spell(length)} elements`);
}

export function unsupportedElementType(dtype: Term): Failure {
  return failure("unsupported", `'${spell(dtype)}' is not supported as the element type of a SIMD value`);
}

export function simdTooWide(lanes: number): Failure {
  return failure("limit", `a SIMD width of ${lanes} is past the limit of ${LIMITS.simdWidth}`);
}

export function oddSimdWidth(lanes: number): Failure {
  return failure("constraint-failed", `constraint failed: a SIMD width must be a power of 2, not ${lanes}`);
}

export function fieldsDependOnSize(struct: StructDecl): Failure {
  return failure("unavailable", `the fields of '${struct.name}' depend on its own size`);
}

export function instanceNotCopyable(type: Term): Failure {
  return failure("not-copyable", `'${spell(type)}' cannot be copied, as ${whyItCannot(type, "copy")}`);
}

export function instanceNotMovable(type: Term): Failure {
  return failure("not-movable", `'${spell(type)}' cannot be moved, as ${whyItCannot(type, "move")}`);
}

export function instantiationTooDeep(): Failure {
  return failure("limit", `instantiations require each other past the limit of ${LIMITS.instantiationDepth} levels`, [
    "recursion on a parameter must end in a 'comptime if', or the '@parameter if' of 2023; an ordinary 'if' instantiates both branches",
  ]);
}

export function literalAtRunTime(): Failure {
  return failure("compile-time-only", "an 'IntLiteral' exists only at compile time; use 'Int' for a run-time value");
}

export function captureOutOfReach(variable: Variable): Failure {
  return failure(
    "runtime-capture",
    `this closure captures '${variable.name}', a run-time value that is out of reach here`,
    [
      "a capturing closure cannot run at compile time, or become a function value that is not 'capturing' or 'escaping'",
    ],
  );
}

export function tooLargeForRegisters(type: Term): Failure {
  return failure("invalid-type", `'${spell(type)}' is too large to pass in registers`);
}

/** A reason for `compileTimeFailure`. */
export function raisedAtCompileTime(callee: Term): string {
  return `'${spell(callee)}' raised an error`;
}

export function constraintFailed(message: string): Failure {
  return failure("constraint-failed", `constraint failed: ${message}`);
}

export function tooManyTurns(count: number): Failure {
  return failure("limit", `a 'comptime for' of ${count} turns is past the limit of ${LIMITS.unrollCount}`);
}
