/** What is recorded of a struct's traits and of the life of its values. */

import type { Span } from "../source/source-file.ts";
import type { FunctionDecl, TraitDecl } from "./declarations.ts";
import type { Term } from "./term.ts";

/** That a struct conforms to a trait, which it names or which one that it names refines. */
export interface Conformance {
  readonly trait: TraitDecl;
  /** An `i1` over the struct's parameters: `TRUE` without a `where`, and `FALSE` after `not`. */
  readonly condition: Term;
  /** These two are known without checking the condition, which may need the struct itself. */
  readonly isConditional: boolean;
  readonly isRefused: boolean;
  /** The author's words for a use that needs it where it does not hold. */
  readonly message: string | undefined;
  readonly span: Span;
}

export type Ability = "copy" | "implicitCopy" | "move" | "destroy";

/** `fields` does it to each field. Undefined where it cannot be done. */
export type Method = FunctionDecl | "fields" | undefined;

/** How a struct's values are passed, copied, moved and destroyed. Nothing else looks those methods up. */
export interface Lifecycle {
  /** A `register` value has no address of its own, and a `trivial` one is plain bits as well. */
  readonly passing: "memory" | "register" | "trivial";
  readonly copy: Method;
  /** Without one, a value moves by `take` or `copy`, after which the source is destroyed. */
  readonly move: Method;
  /** Moves the contents and leaves the source alive. */
  readonly take: FunctionDecl | undefined;
  readonly destroy: FunctionDecl | "fields";
  /** Where a declared conformance decides an ability, that conformance. */
  readonly granted: Readonly<Partial<Record<Ability, Pick<Conformance, "condition" | "message">>>>;
}
