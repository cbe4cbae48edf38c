/** What names refer to. The optional fields are filled in on demand by `check`, and then never change. */
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { Term } from "./term.ts";

/** A compile-time parameter of a function, a struct or a function type; a trait's `Self` is one too. */
export interface Parameter {
  readonly id: number;
  readonly name: string;
  readonly span: Span;
  /** Of each element, if variadic. */
  readonly type: Term;
  readonly isVariadic: boolean;
  /** `inferredOnly` parameters come from automatic parameterization. */
  readonly passing: "any" | "positionalOnly" | "keywordOnly" | "inferredOnly";
  readonly defaultValue: (() => Term) | undefined;
}

export interface TypedTerm {
  readonly term: Term;
  readonly type: Term;
}

export interface Argument {
  readonly name: string;
  readonly span: Span;
  /** As the function's body sees it: a variadic argument has its list's or pack's type. */
  readonly type: Term;
  /** Of each element, if variadic. */
  readonly convention: ast.Convention;
  readonly variadic: "list" | "pack" | "keywords" | undefined;
  readonly passing: "any" | "positionalOnly" | "keywordOnly";
  /** Not yet converted to `type`: each call does that, at run time if need be. */
  readonly defaultValue: (() => TypedTerm) | undefined;
}

/** A `thin` value is a code pointer. The others add an environment, which an `escaping` one owns. */
export type ClosureKind = "thin" | "capturing" | "escaping";

/** An initializer has no `self` argument and gives `Self`, however it was spelled. */
export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly resultParameters: readonly Parameter[];
  readonly args: readonly Argument[];
  readonly result: Term;
  readonly raises: boolean;
  readonly closure: ClosureKind;
}

/** How the function receives the argument as a whole: a list of references is itself borrowed. */
export function passingConvention(argument: Argument): ast.Convention {
  return argument.variadic === "list" || argument.variadic === "keywords" ? "borrowed" : argument.convention;
}

export interface Variable {
  readonly name: string;
  readonly span: Span;
  readonly type: Term;
  readonly owner: FunctionDecl;
  /**
   * `let` and `var` are declared locals, and the conventions are arguments. `result` is where a
   * return value is built, an initializer's `self` included. A `view` is a temporary that only
   * borrows what it holds. A `reference` is another name for a place that is evaluated once.
   */
  readonly role: "let" | "var" | ast.Convention | "result" | "temporary" | "view" | "reference";
  /** Declared without a value. */
  readonly startsEmpty: boolean;
  /** Declared at the top level: it outlives the statements that initialize it. */
  readonly isTopLevel: boolean;
  /** Top-level, and used by another function, so it lives in static memory. */
  isStatic: boolean;
  /** The `let` keyword or the argument, for the fix that makes it mutable. */
  readonly keywordSpan: Span | undefined;
  /** A library global's value, which is computed at compile time. */
  initialValue: Term | undefined;
}

interface Declaration {
  readonly id: number;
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
  /** The functions nested directly in this one. */
  readonly closures: FunctionDecl[];
  /** A nested function that uses a variable of an enclosing one. */
  capturesVariables: boolean;
  /** Pairs of an outer variable and the copy that this closure uses in its place. */
  readonly capturedCopies: Map<Variable, Variable>;
  signature?: Signature | "resolving";
  /** Holds the function's own parameters. */
  parameterScope?: Scope;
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
  readonly passing: "memory" | "register" | "trivial";
  /** `@value`: copies and moves field by field unless it says otherwise. */
  readonly isValue: boolean;
  /** Holds `Self` and the parameters. */
  readonly innerScope: Scope;
  parameters?: readonly Parameter[] | "resolving";
  fields?: readonly Field[] | "resolving";
  isAlwaysTrivial?: boolean;
  members?: ReadonlyMap<string, Member>;
  traits?: readonly TraitDecl[];
}

export interface TraitDecl extends Declaration {
  readonly kind: "trait";
  readonly syntax: ast.StatementOf<"trait">;
  readonly innerScope: Scope;
  self?: Parameter;
  members?: ReadonlyMap<string, Member>;
  /** Itself and all that it inherits. */
  traits?: readonly TraitDecl[];
}

export interface AliasDecl extends Declaration {
  readonly kind: "alias";
  readonly syntax: ast.StatementOf<"alias">;
  /** A forward declaration has a value once a call has bound it as a result parameter. */
  value?: TypedTerm | "resolving";
}

export interface GlobalDecl extends Declaration {
  readonly kind: "global";
  readonly syntax: ast.StatementOf<"variable">;
  variable?: Variable | "resolving";
}

export interface ModuleDecl {
  readonly kind: "module";
  /** Dotted. */
  readonly name: string;
  /** Its path without the extension; a package's folder. */
  readonly location: string;
  readonly isLibrary: boolean;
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
  | { readonly kind: "self"; readonly decl: StructDecl }
  /** A name that a `%%python` cell defined. */
  | { readonly kind: "python" };

/** An imported name, which is looked up in its module only when used. */
export interface Import {
  readonly path: ast.ModulePath;
  /** Undefined where the module itself is meant. */
  readonly name: ast.Identifier | undefined;
  resolved?: Entity | "resolving";
}

export interface Scope {
  readonly parent: Scope | undefined;
  readonly module: ModuleDecl;
  readonly names: Map<string, Entity>;
  readonly imports: Map<string, Import[]>;
  readonly starImports: Import[];
}

export function makeScope(module: ModuleDecl, parent: Scope | undefined): Scope {
  return { parent, module, names: new Map(), imports: new Map(), starImports: [] };
}

let lastId = 0;

/** Ids go into the keys of terms, so they are unique across compiles. */
export function freshId(): number {
  return ++lastId;
}

export function findDecorator(
  syntax: { readonly decorators: readonly ast.Decorator[] } | undefined,
  name: string,
): ast.Decorator | undefined {
  if (syntax) for (const decorator of syntax.decorators) if (decorator.name.text === name) return decorator;
  return undefined;
}

const UTF8 = new TextDecoder();

/** The string that a decorator takes, as in `@always_inline("nodebug")`. */
export function decoratorText(decorator: ast.Decorator | undefined): string | undefined {
  const value = decorator?.args[0]?.value;
  return value?.kind === "string" ? UTF8.decode(value.bytes) : undefined;
}

export function qualifiedName(decl: FunctionDecl): string {
  return decl.parent && decl.parent.kind !== "function" ? `${decl.parent.name}.${decl.name}` : decl.name;
}

export function isMutable(variable: Variable): boolean {
  return variable.role !== "let" && variable.role !== "borrowed" && variable.role !== "view";
}

export function makeVariable(
  owner: FunctionDecl,
  role: Variable["role"],
  name: string,
  span: Span,
  type: Term,
  options?: Partial<Pick<Variable, "startsEmpty" | "isTopLevel" | "keywordSpan">>,
): Variable {
  return {
    name,
    span,
    type,
    owner,
    role,
    startsEmpty: options?.startsEmpty ?? false,
    isTopLevel: options?.isTopLevel ?? false,
    isStatic: false,
    keywordSpan: options?.keywordSpan,
    initialValue: undefined,
  };
}
