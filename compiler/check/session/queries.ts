/**
 * What any part of the checker may ask about a declaration. Each answer is found once, on first use.
 *
 * Finding one takes the whole checker, since types are expressions. So the providers stand above everything else, in
 * `declarations/`, and are reached through the session.
 */

import type { Dialect } from "../../dialects/dialect.ts";
import { cyclicAlias, cyclicGlobal, cyclicSignature, cyclicStructParameters } from "../../messages/names.ts";
import type { Conformance, Lifecycle } from "../../model/conformances.ts";
import type {
  AliasDecl,
  Entity,
  Field,
  FunctionDecl,
  GlobalDecl,
  Import,
  Member,
  ModuleDecl,
  Scope,
  StructDecl,
  TraitDecl,
} from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import type { Constraint, Parameter, Signature } from "../../model/signatures.ts";
import { hiddenParameter, plainSignature } from "../../model/signatures.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { INVALID_TERM, traitType } from "../../model/term.ts";
import { TermCache } from "../../model/term-cache.ts";
import type { Findings, TypedBody } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Context } from "./context.ts";
import { Memo } from "./memo.ts";
import type { Session } from "./session.ts";
import { report } from "./session.ts";

export interface Providers {
  heading(session: Session, decl: FunctionDecl): Heading;
  parameters(session: Session, decl: StructDecl): readonly Parameter[];
  constraints(session: Session, decl: StructDecl): readonly Constraint[];
  extended(session: Session, decl: StructDecl): Term;
  fields(session: Session, decl: StructDecl): readonly Field[];
  conformances(session: Session, decl: StructDecl | TraitDecl): ReadonlyMap<TraitDecl, Conformance>;
  /** `context` is given for an alias inside a function, which is resolved where it stands. */
  alias(session: Session, decl: AliasDecl, context: Context | undefined): AliasMeaning;
  global(session: Session, decl: GlobalDecl): Variable | undefined;
  body(session: Session, decl: FunctionDecl, enclosing: Context | undefined): TypedBody;
  /** The type that a decorator's argument names. */
  decoratorType(session: Session, scope: Scope, syntax: ast.Expression): Term;
}

/** A function's signature, and what its body needs of it. */
export interface Heading {
  readonly signature: Signature;
  /** Holds the parameters, and assumes the `where` clauses. */
  readonly scope: Scope;
  readonly namedResult: Variable | undefined;
  /** The argument of `@inline`, which may depend on the parameters. */
  readonly inlineLevel?: Term;
}

export interface AliasMeaning {
  readonly parameters: readonly Parameter[];
  readonly constraints: readonly Constraint[];
  readonly type: Term;
  /** A trait's requirement has none, and a forward alias none until a call binds it. */
  readonly value: Term | undefined;
}

export class Answers {
  readonly headings = new Memo<FunctionDecl, Heading>();
  readonly allParameters = new Memo<FunctionDecl, readonly Parameter[]>();
  readonly bodies = new Memo<FunctionDecl, TypedBody | undefined>();
  readonly parameters = new Memo<StructDecl | TraitDecl, readonly Parameter[]>();
  readonly constraints = new Memo<StructDecl, readonly Constraint[]>();
  readonly extended = new Memo<StructDecl, Term>();
  readonly fields = new Memo<StructDecl, readonly Field[]>();
  readonly members = new Memo<StructDecl | TraitDecl, ReadonlyMap<string, Member>>();
  readonly addedMembers = new Memo<StructDecl | TraitDecl, ReadonlyMap<string, Member>>();
  readonly conformances = new Memo<StructDecl | TraitDecl, ReadonlyMap<TraitDecl, Conformance>>();
  readonly defaultMethods = new Memo<StructDecl, ReadonlyMap<string, readonly FunctionDecl[]>>();
  readonly lifecycles = new Memo<StructDecl, Lifecycle>();
  readonly aliases = new Memo<AliasDecl, AliasMeaning>();
  readonly globals = new Memo<GlobalDecl, Variable | undefined>();
  readonly imports = new Memo<Import, Entity | undefined>();
  /** The functions of a verified declaration whose bodies are to be checked. */
  readonly verified = new Memo<Entity, readonly FunctionDecl[]>();
  readonly decoratorTypes = new Memo<ast.Expression, Term>();
  /** By the name that was asked for, in the dialect or the prelude. */
  readonly items = new Memo<Dialect["items"], Map<string, Entity | undefined>>();
  readonly scalarInts = new Memo<StructDecl, Term>();
  readonly preludeNames = new Memo<ModuleDecl, Map<string, Entity>>();
  /** The constructor that converts one type to another; null where there is none. */
  readonly conversions = new TermCache<Term | null>();
  /** Which candidate a call of some shape chooses. */
  readonly winners = new TermCache<number>();
  readonly methods = new TermCache<readonly TermOf<"function">[]>();
  readonly typeFacts = new TermCache<Verdict>();
  readonly trivialTypes = new TermCache<boolean>();
  readonly viewTypes = new TermCache<boolean>();
  /** How often each struct's fields are being looked into. */
  readonly nesting = new Map<StructDecl, number>();

  forgetUserTerms(): void {
    for (const cache of [
      this.conversions,
      this.winners,
      this.methods,
      this.typeFacts,
      this.trivialTypes,
      this.viewTypes,
    ])
      cache.forgetUser();
  }
}

/** `unknown` is for what depends on parameters that have no values yet. */
export type Verdict = "yes" | "no" | "unknown";

export function headingOf(session: Session, decl: FunctionDecl): Heading {
  return (
    session.answers.headings.peek(decl) ??
    session.answers.headings.get(
      decl,
      () => session.providers.heading(session, decl),
      () => {
        report(session, cyclicSignature(decl));
        return { signature: plainSignature(INVALID_TERM), scope: decl.scope, namedResult: undefined };
      },
    )
  );
}

export function signatureOf(session: Session, decl: FunctionDecl): Signature {
  return headingOf(session, decl).signature;
}

/** Undefined while that same body is being checked, as when a type in it needs the function's result. */
export function bodyOf(session: Session, decl: FunctionDecl, enclosing?: Context): TypedBody | undefined {
  if (!decl.syntax) return session.answers.bodies.peek(decl);
  return session.answers.bodies.get(
    decl,
    () => session.providers.body(session, decl, enclosing),
    () => undefined,
  );
}

/** A trait's one parameter is its `Self`. */
export function parametersOf(session: Session, decl: StructDecl | TraitDecl): readonly Parameter[] {
  return (
    session.answers.parameters.peek(decl) ??
    session.answers.parameters.get(
      decl,
      () =>
        decl.kind === "trait"
          ? [hiddenParameter("Self", decl.span, traitType(decl))]
          : session.providers.parameters(session, decl),
      () => {
        if (decl.kind === "struct") report(session, cyclicStructParameters(decl));
        return [];
      },
    )
  );
}

/** The parameters of whatever encloses the function. A `function` term lists their values first. */
export function outerParameters(session: Session, { parent, enclosingParameters }: FunctionDecl): readonly Parameter[] {
  return enclosingParameters ?? (parent && parent.kind !== "function" ? parametersOf(session, parent) : []);
}

export function allParameters(session: Session, decl: FunctionDecl): readonly Parameter[] {
  const known = session.answers.allParameters.peek(decl);
  if (known) return known;
  const all = [...outerParameters(session, decl), ...signatureOf(session, decl).parameters];
  return session.answers.headings.peek(decl) ? session.answers.allParameters.set(decl, all) : all;
}

/** The type that an `__extension` adds to, with its parameters unbound unless an alias names it. */
export function extendedBy(session: Session, extension: StructDecl): Term {
  return session.answers.extended.get(
    extension,
    () => session.providers.extended(session, extension),
    () => INVALID_TERM,
  );
}

export function constraintsOf(session: Session, decl: StructDecl): readonly Constraint[] {
  return session.answers.constraints.get(
    decl,
    () => session.providers.constraints(session, decl),
    () => [],
  );
}

/** None while they are being resolved, which `session.answers.fields.isInProgress` tells. */
export function fieldsOf(session: Session, decl: StructDecl): readonly Field[] {
  return session.answers.fields.get(
    decl,
    () => session.providers.fields(session, decl),
    () => [],
  );
}

/** Those that a struct or trait declares, and all that they refine. A trait counts as its own. */
export function conformancesOf(session: Session, decl: StructDecl | TraitDecl): ReadonlyMap<TraitDecl, Conformance> {
  return session.answers.conformances.get(
    decl,
    () => session.providers.conformances(session, decl),
    () => new Map(),
  );
}

export function meaningOfAlias(session: Session, decl: AliasDecl, use: Span, context?: Context): AliasMeaning {
  return session.answers.aliases.get(
    decl,
    () => session.providers.alias(session, decl, context),
    () => {
      report(session, cyclicAlias(use, decl.name));
      return { parameters: [], constraints: [], type: INVALID_TERM, value: INVALID_TERM };
    },
  );
}

export function globalVariable(session: Session, decl: GlobalDecl, use: Span): Variable | undefined {
  return session.answers.globals.get(
    decl,
    () => session.providers.global(session, decl),
    () => void report(session, cyclicGlobal(use, decl.name)),
  );
}

/** The types that a decorator of the declaration lists. */
export function decoratorTypes(session: Session, decl: StructDecl | FunctionDecl, name: string): Term[] {
  return (findDecorator(decl.syntax, name)?.args ?? []).map(({ value }) =>
    session.answers.decoratorTypes.get(
      value,
      () => session.providers.decoratorType(session, decl.scope, value),
      () => INVALID_TERM,
    ),
  );
}

/** The findings of these functions, and of every function of the project that they lead to. */
export function findingsReachedFrom(session: Session, roots: Iterable<FunctionDecl>): Findings[] {
  const reached = new Set(roots);
  const all: Findings[] = [];
  for (const decl of reached) {
    const findings = session.answers.bodies.peek(decl)?.findings;
    if (findings) all.push(findings);
    for (const callee of findings?.callees ?? []) reached.add(callee);
  }
  return all;
}
