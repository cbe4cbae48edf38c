/** What lasts while checking: one library, as far as programs have reached into it, and the project at hand. */

import type { Dialect } from "../../dialects/dialect.ts";
import { dialectOfLibrary } from "../../dialects/editions.ts";
import type { FunctionDecl, ModuleDecl, StructDecl } from "../../model/declarations.ts";
import type { Term } from "../../model/term.ts";
import type { Variable } from "../../model/variables.ts";
import type { PrimitiveTyping } from "../../primitives/typing.ts";
import type { Problem } from "../../source/problem.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Observation } from "./observations.ts";
import type { Providers } from "./queries.ts";
import { Answers } from "./queries.ts";

export interface Session {
  readonly librarySources: ReadonlyMap<string, string>;
  readonly libraryModules: Map<string, ModuleDecl | undefined>;
  /** That of the project's own modules. */
  readonly dialect: Dialect;
  readonly features: ReadonlySet<string>;
  readonly defines: Readonly<Record<string, string>>;
  /** Everything that `__mlir_op` can name. */
  readonly primitives: ReadonlyMap<string, PrimitiveTyping>;
  readonly providers: Providers;
  readonly answers: Answers;
  /** Runs a closed term. Undefined where that fails, which is reported only if a program needs the value. */
  tryEvaluate: (term: Term) => Term | undefined;
  project: ProjectState;
}

export type FunctionSyntax = ast.StatementOf<"function">;

export interface SyntaxProblems {
  /** Those that the parser found in passing. */
  readonly local: readonly Problem[];
  /** As they are reported. */
  readonly complete: readonly Problem[];
}

export interface ProjectState {
  readonly readFile: (path: string) => string | undefined;
  /** The folders in which absolute imports start: the entry file's, then those of the search path. */
  readonly roots: readonly string[];
  readonly modules: Map<string, ModuleDecl | undefined>;
  readonly problems: Problem[];
  readonly syntaxProblems: Map<ModuleDecl, SyntaxProblems>;
  /** The entry and the modules that it imports, those first. It is known once they have been loaded. */
  importOrder: readonly ModuleDecl[] | undefined;
  /** The `__extension` blocks of the modules that have been loaded. */
  readonly extensions: StructDecl[];
  /** The functions that initialize globals, each after those that it names. */
  readonly initializers: FunctionDecl[];
  /** The top-level variables that live in static memory: globals, and those of a script that a function uses. */
  readonly staticVariables: Set<Variable>;
  /** Set when an editor wants to know what each place in the project means. */
  readonly observations: Observation[] | undefined;
  /** Functions and methods whose bodies are checked only if something needs to run them. */
  skippedBodies: ReadonlySet<FunctionSyntax>;
  /** The files that the host has handed over. Others may be there for `readFile` to find. */
  knownPaths: readonly string[];
  /** See `CompileOptions`. */
  cellMark?: string;
  parseMilliseconds: number;
}

export type Settings = Pick<Session, "librarySources" | "primitives" | "dialect" | "features" | "defines">;

export function createSession(settings: Settings, providers: Providers): Session {
  return {
    ...settings,
    libraryModules: new Map(),
    providers,
    answers: new Answers(),
    tryEvaluate: () => undefined,
    project: emptyProject(() => undefined, [], false),
  };
}

export function emptyProject(
  readFile: ProjectState["readFile"],
  roots: readonly string[],
  observe: boolean,
): ProjectState {
  return {
    readFile,
    roots,
    modules: new Map(),
    problems: [],
    syntaxProblems: new Map(),
    importOrder: undefined,
    extensions: [],
    initializers: [],
    staticVariables: new Set(),
    observations: observe ? [] : undefined,
    skippedBodies: new Set(),
    knownPaths: [],
    parseMilliseconds: 0,
  };
}

export function beginProject(session: Session, project: ProjectState): void {
  session.answers.forgetUserTerms();
  session.project = project;
}

export function report(session: Session, problem: Problem): void {
  session.project.problems.push(problem);
}

export function dialectOf(session: Session, module: ModuleDecl): Dialect {
  return module.isLibrary ? dialectOfLibrary(module.location) : session.dialect;
}

/** Whether the variable lives in static memory. Of a script's, that is known once every body has been checked. */
export function isStatic(session: Session, variable: Variable): boolean {
  return variable.isTopLevel && (variable.span.file.isLibrary || session.project.staticVariables.has(variable));
}
