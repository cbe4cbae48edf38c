/** Where an expression or a statement is being checked. */

import type { Rules } from "../../dialects/dialect.ts";
import type { FunctionDecl, Scope } from "../../model/declarations.ts";
import { makeScope } from "../../model/declarations.ts";
import type { Parameter } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import type { Expression, Findings } from "../../model/typed-tree.ts";
import { invalid } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import type { Problem } from "../../source/problem.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { observe } from "./observations.ts";
import type { Session } from "./session.ts";
import { dialectOf, report } from "./session.ts";

/** Enough to answer a question about types: the scope supplies what may be assumed. */
export interface Assuming {
  readonly session: Session;
  readonly scope?: Pick<Scope, "assumptions" | "module" | "parent">;
}

/** Enough to know the dialect. */
export interface InScope {
  readonly session: Session;
  readonly scope: Scope;
}

export interface Context extends InScope {
  /** Outside any function this is a stand-in that owns the temporaries of parameter expressions. */
  readonly fn: FunctionDecl;
  /** The expression must be computable at compile time. */
  readonly isParameter: boolean;
  readonly body: BodyContext | undefined;
}

export interface BodyContext {
  /** Assigning to a new name declares it, and may hide what is no variable. */
  readonly isDynamic: boolean;
  readonly resultType: Term;
  readonly resultOrigin: Term | undefined;
  readonly namedResult: Variable | undefined;
  /** Where the names that are declared by assignment go. */
  readonly functionScope: Scope;
  /** Undefined where nothing may be raised. */
  readonly errors: ErrorSink | undefined;
  readonly inLoop: boolean;
  /** What a bare `raise` raises again. */
  readonly caught: Variable | undefined;
  /** The conditions of the enclosing `@parameter if` branches, which guard the binding of a forward alias. */
  readonly guards: readonly { readonly condition: Term; readonly holds: boolean }[];
  /** The variables of the enclosing compile-time loops. */
  readonly loopParameters: readonly Parameter[];
  readonly findings: Findings;
  readonly earlier?: EarlierMeanings;
  /** Where a nested function is declared. */
  readonly enclosing: Context | undefined;
}

/** What an earlier release within the edition meant. A body that only works that way is checked that way. */
export interface EarlierMeanings {
  /** The declarations whose list literals make a `List`, though they do not say so. */
  readonly lists?: readonly ast.Statement[];
  /** Comparing vectors gives a mask. */
  readonly masks?: boolean;
}

/** What catches errors. A `try` has no type until something in it raises. */
export interface ErrorSink {
  type: Term | undefined;
}

export type InBody = Context & { readonly body: BodyContext };

export function rulesOf({ session, scope }: InScope): Rules {
  return dialectOf(session, scope.module).rules;
}

export function declarationContext(session: Session, scope: Scope, span: Span): Context {
  return { session, scope, fn: makeImplicitFunction("", span, scope), isParameter: true, body: undefined };
}

export function makeImplicitFunction(name: string, span: Span, scope: Scope): FunctionDecl {
  return {
    kind: "function",
    name,
    span,
    scope,
    syntax: undefined,
    parent: undefined,
    lifecycle: undefined,
    isStatic: true,
    enclosingParameters: undefined,
  };
}

export function parameterContext(context: Context): Context {
  return context.isParameter ? context : { ...context, isParameter: true };
}

export function withBody(context: InBody, changes: Partial<BodyContext>): InBody {
  return { ...context, body: { ...context.body, ...changes } };
}

/** With a scope of its own, which an editor is told lasts over the span. */
export function inNewScope<Outer extends Context>(context: Outer, span?: Span): Outer {
  const scope = makeScope(context.scope.module, context.scope);
  if (span && context.session.project.observations) observe(context.session, { kind: "scope", span, scope });
  return { ...context, scope };
}

/** The `i1` holds for the rest of the context's scope. */
export function assume({ scope, body }: Context, condition: Term): void {
  scope.assumptions.push(condition);
  body?.findings.assumptions.push(condition);
}

/** Reports an error, and gives the expression that stands in for the one that failed. */
export function fail(context: Context, problem: Problem): Expression {
  report(context.session, problem);
  return invalid(problem.span);
}
