/** Traits, and types that do not conform to them. */

import type { AliasDecl, FunctionDecl, StructDecl, TraitDecl } from "../model/declarations.ts";
import type { Constraint, Signature } from "../model/signatures.ts";
import type { Term } from "../model/term.ts";
import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { spanText } from "../source/source-file.ts";
import { type Failure, failure, type Mismatch, mismatch } from "./forms.ts";
import { pointAt, quotedList } from "./phrases.ts";
import { spell, spellSignature } from "./spelling.ts";

export function cyclicTrait(span: Span, name: string): Problem {
  return error("cyclic-definition", span, `trait '${name}' inherits from itself`);
}

export function notATrait(span: Span, type: Term): Problem {
  return error("not-a-trait", span, `'${spell(type)}' is not a trait`, {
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
  const names = quotedList(
    unmet.map(({ requirement }) => requirement.name),
    "and",
  );
  return error(
    "trait-not-implemented",
    struct.span,
    `'${struct.name}' does not conform to trait '${trait.name}': it does not implement ${names} as required`,
    pointAt(
      unmet.flatMap(({ requirement, signature, namesakes }) => [
        { span: requirement.span, label: `required: ${spellSignature(requirement.name, signature, requirement)}` },
        ...namesakes.map(({ span }) => ({ span, label: "this one has another signature" })),
      ]),
    ),
  );
}

/** A type that does not meet a bound, and the first required method that it lacks, if any. */
export interface Nonconformance {
  readonly type: Term;
  readonly bound: Term;
  readonly missing: FunctionDecl | undefined;
}

function describeNonconformance({ type, bound, missing }: Nonconformance): string {
  const text = `'${spell(type)}' does not conform to trait '${spell(bound)}'`;
  if (bound.kind !== "trait") return text;
  if (missing) return `${text}: it has no matching '${missing.name}'`;
  const canDeclare = type.kind === "struct" && !type.head.span.file.isLibrary && spell(bound) === bound.head.name;
  return canDeclare ? `${text}: declare it as 'struct ${type.head.name}(${bound.head.name})'` : text;
}

export function boundNotMet(span: Span, facts: () => Nonconformance): Mismatch {
  return mismatch(span, () => describeNonconformance(facts()));
}

export function instanceDoesNotConform(facts: Nonconformance): Failure {
  return failure("trait-not-implemented", describeNonconformance(facts));
}

export function memberNotDeclared(struct: StructDecl, trait: TraitDecl, required: AliasDecl): Problem {
  const message = `'${struct.name}' does not conform to trait '${trait.name}': it does not declare '${required.name}'`;
  return error(
    "trait-not-implemented",
    struct.span,
    message,
    pointAt([{ span: required.span, label: `write 'comptime ${required.name} = …' in the struct` }]),
  );
}

export function memberOutOfBounds(member: AliasDecl, facts: Nonconformance): Problem {
  return error(
    "trait-not-implemented",
    member.span,
    `'${member.name}' cannot be this type: ${describeNonconformance(facts)}`,
  );
}

export function notWritableInTemplate(span: Span, facts: Nonconformance): Problem {
  return error("trait-not-implemented", span, `a t-string cannot show this: ${describeNonconformance(facts)}`);
}

export function instanceLacksMember(type: Term, name: string): Failure {
  return failure("trait-not-implemented", `'${spell(type)}' has no member '${name}'`);
}

export function constraintNotMet(span: Span, { span: clause, message }: Constraint, isFalse: boolean): Mismatch {
  return mismatch(span, () => {
    const problem = isFalse
      ? "is false"
      : "is not known to hold here; test it with 'comptime if' or 'comptime assert', or require it with 'where'";
    return `'${spanText(clause)}' ${problem}${message ? ` (${message})` : ""}`;
  });
}
