import type { Argument, Entity, Field, FunctionDecl, ModuleDecl, Scope, Variable } from "../model/declarations.ts";
import { TermCache } from "../model/substitute.ts";
import type { Term } from "../model/term.ts";
import type { Expression, TypedBody } from "../model/typed-tree.ts";
import { invalid } from "../model/typed-tree.ts";
import type { Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";

/** One library, checked as far as programs have reached into it, and the project being checked against it. */
export interface Session {
  readonly librarySources: ReadonlyMap<string, string>;
  readonly libraryModules: Map<string, ModuleDecl | undefined>;
  readonly features: ReadonlySet<string>;
  readonly defines: Readonly<Record<string, string>>;
  /** What the compiler has looked up in the prelude. */
  readonly wellKnown: Map<string, Entity | undefined>;
  readonly bodies: WeakMap<FunctionDecl, TypedBody | "checking">;
  /** The constructor that converts one type to another; null where there is none. */
  readonly conversions: TermCache<Term | null>;
  readonly typeFacts: TermCache<boolean>;
  /** Runs a closed term. Undefined where that fails, which is reported only if a program needs the value. */
  tryEvaluate: (term: Term) => Term | undefined;
  project: ProjectState;
}

export type FunctionSyntax = ast.StatementOf<"function">;

export interface ProjectState {
  readonly readFile: (path: string) => string | undefined;
  /** The folder of the entry file, where absolute imports start. */
  readonly root: string;
  readonly modules: Map<string, ModuleDecl | undefined>;
  readonly problems: Problem[];
  /** The functions that initialize globals, each after those that it reads. */
  readonly initializers: FunctionDecl[];
  /** Set when an editor wants to know what each place in the project means. */
  readonly observations: Observation[] | undefined;
  /** Functions and methods whose bodies are checked only if something needs to run them. */
  skippedBodies: ReadonlySet<FunctionSyntax>;
  parseMilliseconds: number;
}

export type Observation =
  /** A name, where it is declared or used. `type` is as it is there, with the parameters filled in. */
  | { readonly kind: "name"; readonly span: Span; readonly target: NameTarget; readonly type: Term | undefined }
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

/** Where an expression is being checked. */
export interface Context {
  readonly session: Session;
  readonly scope: Scope;
  /** Outside any function this is a stand-in that owns the temporaries of parameter expressions. */
  readonly fn: FunctionDecl;
  /** The expression must be computable at compile time. */
  readonly isParameter: boolean;
  readonly body: BodyContext | undefined;
}

export interface BodyContext {
  readonly isDynamic: boolean;
  readonly resultType: Term;
  readonly self: Variable | undefined;
  /** Where a `def` declares the names that it assigns to. */
  readonly functionScope: Scope;
  readonly canRaise: boolean;
  readonly inLoop: boolean;
  /** What a bare `raise` raises again. */
  readonly caught: Variable | undefined;
  /** The conditions of the enclosing `@parameter if` branches, which guard the binding of a forward alias. */
  readonly guards: readonly { readonly condition: Term; readonly holds: boolean }[];
}

export function createSession(
  librarySources: ReadonlyMap<string, string>,
  features: ReadonlySet<string>,
  defines: Readonly<Record<string, string>>,
): Session {
  return {
    librarySources,
    libraryModules: new Map(),
    features,
    defines,
    wellKnown: new Map(),
    bodies: new WeakMap(),
    conversions: new TermCache(),
    typeFacts: new TermCache(),
    tryEvaluate: () => undefined,
    project: emptyProject(() => undefined, "", false),
  };
}

function emptyProject(readFile: ProjectState["readFile"], root: string, observe: boolean): ProjectState {
  return {
    readFile,
    root,
    modules: new Map(),
    problems: [],
    initializers: [],
    observations: observe ? [] : undefined,
    skippedBodies: new Set(),
    parseMilliseconds: 0,
  };
}

export function beginProject(
  session: Session,
  readFile: ProjectState["readFile"],
  root: string,
  observe: boolean,
): void {
  session.conversions.forgetUser();
  session.typeFacts.forgetUser();
  session.project = emptyProject(readFile, root, observe);
}

export function report(session: Session, problem: Problem): void {
  session.project.problems.push(problem);
}

/** Reports an error, and gives the expression that stands in for the one that failed. */
export function fail(context: Context, problem: Problem): Expression {
  report(context.session, problem);
  return invalid(problem.span);
}

export function observe(session: Session, observation: Observation): void {
  if (!observation.span.file.isLibrary) session.project.observations?.push(observation);
}

export function observeName(session: Session, span: Span, target: NameTarget, type?: Term): void {
  if (session.project.observations) observe(session, { kind: "name", span, target, type });
}
