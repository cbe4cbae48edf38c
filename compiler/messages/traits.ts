/** Traits, and types that do not conform to them. */

import type { FunctionDecl, Signature, StructDecl, TraitDecl } from "../model/declarations.ts";
import { describe, describeSignature } from "../model/describe.ts";
import type { Term } from "../model/term.ts";
import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { type Failure, failure, type Mismatch, mismatch } from "./forms.ts";

export function cyclicTrait(span: Span, name: string): Problem {
  return error("cyclic-definition", span, `trait '${name}' inherits from itself`);
}

export function notATrait(span: Span, type: Term): Problem {
  return error("not-a-trait", span, `'${describe(type)}' is not a trait`, {
    notes: ["structs do not inherit from each other: hold the other struct in a field, or share a trait"],
  });
}

export function traitMethodWithBody(span: Span): Problem {
  return error(
    "unsupported",
    span,
    "a trait's method has '...' for its body: default implementations are from newer Mojo",
  );
}

export interface UnmetRequirement {
  readonly requirement: FunctionDecl;
  readonly signature: Signature;
  /** The struct's methods of the same name. */
  readonly namesakes: readonly FunctionDecl[];
}

export function traitNotImplemented(struct: StructDecl, trait: TraitDecl, unmet: readonly UnmetRequirement[]): Problem {
  const names = unmet.map(({ requirement }) => `'${requirement.name}'`).join(", ");
  return error(
    "trait-not-implemented",
    struct.span,
    `'${struct.name}' does not conform to trait '${trait.name}': it does not implement ${names} as required`,
    {
      related: unmet.flatMap(({ requirement, signature, namesakes }) => [
        { span: requirement.span, label: `required: ${describeSignature(requirement.name, signature)}` },
        ...namesakes.map(({ span }) => ({ span, label: "this one has another signature" })),
      ]),
    },
  );
}

/** A type that does not meet a bound, and the first required method that it lacks, if any. */
export interface Nonconformance {
  readonly type: Term;
  readonly bound: Term;
  readonly missing: FunctionDecl | undefined;
}

function describeNonconformance({ type, bound, missing }: Nonconformance): string {
  const text = `'${describe(type)}' does not conform to trait '${describe(bound)}'`;
  if (bound.kind !== "trait") return text;
  if (missing) return `${text}: it has no matching '${missing.name}'`;
  return type.kind === "struct" ? `${text}: declare it as 'struct ${type.head.name}(${bound.head.name})'` : text;
}

export function boundNotMet(span: Span, facts: () => Nonconformance): Mismatch {
  return mismatch(span, () => describeNonconformance(facts()));
}

export function instanceDoesNotConform(facts: Nonconformance): Failure {
  return failure("trait-not-implemented", describeNonconformance(facts));
}
