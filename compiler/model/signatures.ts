/** What a function takes and gives, as its callers see it. */

import type { Span } from "../source/source-file.ts";
import type { Term } from "./term.ts";
import { mentions, NEVER_TYPE, pointerTo } from "./term.ts";
import type { Variable } from "./variables.ts";

/** A compile-time parameter of a function, a struct, an alias or a function type; a trait's `Self` is one too. */
export interface Parameter {
  readonly name: string;
  /** What some release called it, which also serves as its keyword. */
  readonly otherName?: string;
  readonly span: Span;
  /** Of each element, if variadic. */
  readonly type: Term;
  readonly isVariadic: boolean;
  /** An `inferred` parameter can be given only by keyword. A `hidden` one was added for an argument's type. */
  readonly passing: "any" | "positionalOnly" | "keywordOnly" | "inferred" | "hidden";
  readonly defaultValue: (() => Term) | undefined;
  /** Where the default value is written. */
  readonly defaultSpan?: Span;
}

/** What the callee gets: a value to `read`, a place to `mutate`, a value to `own`, or a place to `refer` to. */
export type Convention = "read" | "mutate" | "own" | "refer";

export interface Argument {
  readonly name: string;
  readonly span: Span;
  /** As the function's body sees it: a variadic argument has its list's or pack's type. */
  readonly type: Term;
  /** Of each element, if variadic. */
  readonly convention: Convention;
  /** Where a `refer` argument may lie. */
  readonly origin: Term | undefined;
  /** What the body, and the origins in the signature, know it as. */
  readonly variable: Variable;
  readonly variadic: "list" | "pack" | "keywords" | undefined;
  readonly passing: "any" | "positionalOnly" | "keywordOnly";
  /** A value that is not yet converted to `type`: each call does that, at run time if need be. */
  readonly defaultValue: (() => TypedTerm) | undefined;
  /** Where the default value is written. */
  readonly defaultSpan?: Span;
}

export interface TypedTerm {
  readonly term: Term;
  readonly type: Term;
}

/** A `where` clause. Its condition is an `i1`. */
export interface Constraint {
  readonly condition: Term;
  readonly message: string | undefined;
  readonly span: Span;
}

/**
 * A `thin` value is a code pointer. A `capturing` or `escaping` one adds an environment. A `trait` has no values: it
 * bounds the types that can be called so.
 */
export type ClosureKind = "thin" | "capturing" | "escaping" | "trait";

/** An initializer has no `self` argument and gives `Self`, however it was spelled. */
export interface Signature {
  readonly keyword: "def" | "fn";
  readonly parameters: readonly Parameter[];
  readonly resultParameters: readonly Parameter[];
  readonly args: readonly Argument[];
  readonly result: Term;
  /** Set where the function gives a place of type `result`, not a value. */
  readonly resultOrigin: Term | undefined;
  /** The type of its errors. */
  readonly raises: Term;
  readonly closure: ClosureKind;
  readonly constraints: readonly Constraint[];
}

export function plainSignature(result: Term, raises: Term = NEVER_TYPE): Signature {
  return {
    keyword: "fn",
    parameters: [],
    resultParameters: [],
    args: [],
    result,
    resultOrigin: undefined,
    raises,
    closure: "thin",
    constraints: [],
  };
}

/** One that is read, and passed by position. */
export function plainArgument(variable: Variable): Argument {
  const { name, span, type } = variable;
  const passing = "positionalOnly";
  return {
    name,
    span,
    type,
    variable,
    passing,
    convention: "read",
    origin: undefined,
    variadic: undefined,
    defaultValue: undefined,
  };
}

export function hiddenParameter(name: string, span: Span, type: Term, isVariadic: boolean = false): Parameter {
  return { name, span, type, isVariadic, passing: "hidden", defaultValue: undefined };
}

/** Whether square brackets can give it a value by position. */
export function isWrittenInOrder({ passing }: Parameter): boolean {
  return passing === "any" || passing === "positionalOnly";
}

/** How the function receives the argument as a whole: a list of references is itself only read. */
export function passingConvention({ variadic, convention, variable }: Argument): Convention {
  return !variadic ? convention : variable.role === "own" ? "own" : "read";
}

/** Whether the result or a later argument may point into this one, which must then be passed as a place. */
export function lendsArgument({ args, result, resultOrigin }: Signature, { variable }: Argument): boolean {
  return (
    mentions(result, variable) ||
    (resultOrigin !== undefined && mentions(resultOrigin, variable)) ||
    args.some(({ type }) => mentions(type, variable))
  );
}

/** The type of what a call gives back: an address, where the result is a place. */
export function returnedType({ result, resultOrigin }: Signature): Term {
  return resultOrigin ? pointerTo(result) : result;
}
