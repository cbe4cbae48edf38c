/** What names refer to. Declarations never change: what is found out about them is remembered in `check`'s queries. */

import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { LanguageItem } from "./language-items.ts";
import type { Parameter, TypedTerm } from "./signatures.ts";
import type { Term } from "./term.ts";
import type { Variable } from "./variables.ts";

interface Declaration {
  readonly name: string;
  /** Of the name. */
  readonly span: Span;
  /** Where the names in the declaration are looked up. */
  readonly scope: Scope;
}

export type LifecycleRole = "init" | "copy" | "move" | "take" | "destroy";

export interface FunctionDecl extends Declaration {
  readonly kind: "function";
  /** Top-level statements and a global's initializer are functions without syntax of their own. */
  readonly syntax: ast.StatementOf<"function"> | undefined;
  readonly parent: StructDecl | TraitDecl | FunctionDecl | undefined;
  readonly lifecycle: LifecycleRole | undefined;
  /** Takes no `self`. */
  readonly isStatic: boolean;
  /** For a nested function or a lambda: the parameters that are in scope where it stands. */
  readonly enclosingParameters: readonly Parameter[] | undefined;
}

export interface Field {
  readonly name: string;
  readonly span: Span;
  readonly type: Term;
  readonly syntax: ast.StatementOf<"variable">;
}

export interface StructDecl extends Declaration {
  readonly kind: "struct";
  readonly syntax: ast.StatementOf<"struct">;
  /** Its role in the language, if it has one. */
  readonly item: LanguageItem | undefined;
  /** Holds `Self` and the parameters. */
  readonly innerScope: Scope;
}

export interface TraitDecl extends Declaration {
  readonly kind: "trait";
  readonly syntax: ast.StatementOf<"trait">;
  readonly item: LanguageItem | undefined;
  readonly innerScope: Scope;
}

export interface AliasDecl extends Declaration {
  readonly kind: "alias";
  readonly syntax: ast.StatementOf<"alias">;
  readonly parent: StructDecl | TraitDecl | undefined;
}

export interface GlobalDecl extends Declaration {
  readonly kind: "global";
  readonly syntax: ast.StatementOf<"variable">;
}

/** Which words a message uses for what a module wrote. It decides no meaning. */
export type Era = "2023" | "later";

export function eraOf({ scope }: { readonly scope: Scope }): Era {
  return scope.module.era;
}

export interface ModuleDecl {
  readonly kind: "module";
  /** Dotted. */
  readonly name: string;
  /** Its path without the extension; a package's folder. */
  readonly location: string;
  readonly isLibrary: boolean;
  readonly era: Era;
  readonly isPackage: boolean;
  readonly isEntry: boolean;
  /** A folder without `__init__.mojo` has none. */
  readonly syntax: ast.Module | undefined;
  /** One for each cell, each nested in the one before. */
  readonly scopes: Scope[];
}

export interface Overloads {
  readonly kind: "overloads";
  readonly functions: readonly FunctionDecl[];
}

/** Its declaration is broken, and that has been reported. */
export interface InvalidEntity {
  readonly kind: "invalid";
}

export type Member = Overloads | AliasDecl | InvalidEntity;

export type Entity =
  | Member
  | StructDecl
  | TraitDecl
  | GlobalDecl
  | ModuleDecl
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "parameter"; readonly parameter: Parameter }
  /** A name for a value that is known at compile time, as a pattern binds it. */
  | { readonly kind: "constant"; readonly span: Span; readonly value: TypedTerm }
  | { readonly kind: "self"; readonly decl: StructDecl | TraitDecl }
  /** A name that a `%%python` cell defined. */
  | { readonly kind: "python" };

/** An imported name, which is looked up in its module only when used. */
export interface Import {
  readonly path: ast.ModulePath;
  /** Undefined where the module itself is meant. */
  readonly name: ast.Identifier | undefined;
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly module: ModuleDecl;
  readonly names: Map<string, Entity>;
  readonly imports: Map<string, Import[]>;
  readonly starImports: Import[];
  /** Conditions that hold here and in the scopes within, by a `where` clause, a branch or an assertion. */
  readonly assumptions: Term[];
}

export function makeScope(module: ModuleDecl, parent: Scope | undefined): Scope {
  return { parent, module, names: new Map(), imports: new Map(), starImports: [], assumptions: [] };
}

export function findDecorator(
  syntax: { readonly decorators: readonly ast.Decorator[] } | undefined,
  name: string,
): ast.Decorator | undefined {
  return syntax?.decorators.find((decorator) => decorator.name.text === name);
}

const UTF8 = new TextDecoder();

/** The string that a decorator takes, as in `@always_inline("nodebug")`. */
export function decoratorText(decorator: ast.Decorator | undefined, index: number = 0): string | undefined {
  const value = decorator?.args[index]?.value;
  return value?.kind === "string" ? UTF8.decode(value.bytes) : undefined;
}

export function qualifiedName(decl: FunctionDecl): string {
  return decl.parent && decl.parent.kind !== "function" ? `${decl.parent.name}.${decl.name}` : decl.name;
}

export function fieldStatements(decl: StructDecl): ast.StatementOf<"variable">[] {
  return decl.syntax.body.filter((statement) => statement.kind === "variable");
}

export function isInitializer(lifecycle: LifecycleRole | undefined): boolean {
  return lifecycle !== undefined && lifecycle !== "destroy";
}

/** The function or method that holds a nested function, or else the function itself. */
export function outermost(decl: FunctionDecl): FunctionDecl {
  return decl.parent?.kind === "function" ? outermost(decl.parent) : decl;
}
