/** What an editor may want to know of each place in a project. */
import type { Entity, Field, FunctionDecl, ModuleDecl, Scope } from "../../model/declarations.ts";
import type { Argument } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type { Session } from "./session.ts";

export type Observation =
  /** A name, where it is declared or used. `type` is as it is there, with the parameters filled in. */
  | { readonly kind: "name"; readonly span: Span; readonly target: NameTarget; readonly type: Term | undefined }
  /** An expression as it is written, before any conversion. */
  | { readonly kind: "value"; readonly span: Span; readonly value: Expression }
  /** A value that an initializer converts implicitly. */
  | { readonly kind: "conversion"; readonly span: Span; readonly from: Term; readonly to: Term }
  /** The names in scope over a span. Locals count from their own declaration on. */
  | { readonly kind: "scope"; readonly span: Span; readonly scope: Scope }
  /** What stands before the dot of the attribute named at `span`. */
  | { readonly kind: "member"; readonly span: Span; readonly base: Expression | ModuleDecl }
  /** The functions that the call or subscript at `span` chooses among. */
  | { readonly kind: "call"; readonly span: Span; readonly candidates: readonly Term[]; readonly hasSelf: boolean };

export type NameTarget =
  | Entity
  | FunctionDecl
  | { readonly kind: "argument"; readonly argument: Argument }
  | { readonly kind: "field"; readonly field: Field };

export function observe(session: Session, observation: Observation): void {
  if (!observation.span.file.isLibrary) session.project.observations?.push(observation);
}

export function observeName(session: Session, span: Span, target: NameTarget, type?: Term): void {
  if (session.project.observations) observe(session, { kind: "name", span, target, type });
}
