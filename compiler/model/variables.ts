/** The places that a function has: its arguments, its locals, and the temporaries that stand for parts of it. */

import type { Span } from "../source/source-file.ts";
import type { FunctionDecl } from "./declarations.ts";
import type { Convention } from "./signatures.ts";
import type { Term } from "./term.ts";

export type VariableRole =
  /** Declared in the body. */
  | "let"
  | "var"
  /** An argument. */
  | Convention
  /** An argument that the function takes apart: its fields are destroyed one by one, and the whole never is. */
  | "dismantle"
  /** Where a return value is built, an initializer's `self` included. */
  | "result"
  | "temporary"
  /** A temporary that only refers to what it holds. */
  | "view"
  /** Another name for a place that is evaluated once. It has no storage. */
  | "place"
  /** Holds the address of a place, which its name stands for, as after `ref`. */
  | "binding";

export interface Variable {
  /** Empty for a temporary. */
  readonly name: string;
  readonly span: Span;
  readonly type: Term;
  readonly owner: FunctionDecl;
  readonly role: VariableRole;
  /** What it points into, or for a `refer` argument or a `place` where it lies, apart from what its type says. */
  readonly origin: Term | undefined;
  /** Declared without a value. */
  readonly startsEmpty: boolean;
  /** Declared at the top level: it outlives the statements that initialize it. */
  readonly isTopLevel: boolean;
  /** The `let` keyword or the argument, for the fix that makes it mutable. */
  readonly keywordSpan: Span | undefined;
  /** A loop's variable over variadic arguments, which `[]` reads in some editions. */
  readonly takesBrackets: boolean;
  /** A library global's value, which is computed at compile time. */
  readonly initialValue: Term | undefined;
}

export type VariableOptions = Partial<
  Pick<Variable, "origin" | "startsEmpty" | "isTopLevel" | "keywordSpan" | "takesBrackets" | "initialValue">
>;

export function makeVariable(
  owner: FunctionDecl,
  role: VariableRole,
  name: string,
  span: Span,
  type: Term,
  options?: VariableOptions,
): Variable {
  return {
    name,
    span,
    type,
    owner,
    role,
    origin: options?.origin,
    startsEmpty: options?.startsEmpty ?? false,
    isTopLevel: options?.isTopLevel ?? false,
    keywordSpan: options?.keywordSpan,
    takesBrackets: options?.takesBrackets ?? false,
    initialValue: options?.initialValue,
  };
}

/** Whether its own storage may be changed. That of a `refer` argument may, as far as its origin allows. */
export function isMutable({ role }: Variable): boolean {
  return role !== "let" && role !== "read" && role !== "view" && role !== "binding";
}

/** Whether it is the caller's storage. */
export function isBorrowed({ role }: Variable): boolean {
  return role === "read" || role === "mutate" || role === "refer";
}

/** Whether the function can reach it only as a global: neither it nor a function around it declares it. */
export function isGlobalTo(variable: Variable, fn: FunctionDecl): boolean {
  if (!variable.isTopLevel) return false;
  for (let user: FunctionDecl["parent"] = fn; user?.kind === "function"; user = user.parent)
    if (user === variable.owner) return false;
  return true;
}
