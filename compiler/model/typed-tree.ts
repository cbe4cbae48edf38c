/**
 * What `check` makes of a function's body.
 *
 * Invariant: every name, overload, conversion and parameter is resolved, and operators, loops over
 * iterators and `with` are spelled as calls. Types may still mention the function's parameters.
 * Whatever failed to check is `invalid`, and has been reported.
 */
import type { Span } from "../source/source-file.ts";
import type { Convention } from "../syntax/ast.ts";
import type { FunctionDecl, Variable } from "./declarations.ts";
import { INVALID_TERM, type Term } from "./term.ts";

type Expr<Kind extends string, Fields = unknown> = {
  readonly kind: Kind;
  readonly type: Term;
  readonly span: Span;
} & Readonly<Fields>;

export interface PassedArgument {
  readonly value: Expression;
  readonly convention: Convention;
}

export type Expression =
  | Expr<"invalid">
  | Expr<"parameter", { term: Term }>
  | Expr<"variable", { variable: Variable }>
  | Expr<"field", { base: Expression; index: number }>
  /** Of a pack. */
  | Expr<"element", { base: Expression; index: Term }>
  /**
   * The place at a raw pointer. It holds a value unless `empty`. A `borrowed` pointer came from a
   * call whose arguments must outlive the place.
   */
  | Expr<"dereference", { pointer: Expression; mode: "live" | "empty" | "borrowed" }>
  /** A temporary place: `before` fills it, and `after` stores it back once it has been changed. */
  | Expr<"writeBack", { before: readonly Statement[]; place: Expression; after: readonly Statement[] }>
  /** The same value or place under a type that is verified equal at instantiation. */
  | Expr<"rebind", { value: Expression }>
  | Expr<"addressOf", { place: Expression }>
  | Expr<"transfer", { place: Expression }>
  /** A value of its own, even where the place itself would do. */
  | Expr<"copy", { value: Expression }>
  /** A callee that is a `parameter` is called directly. */
  | Expr<"call", { callee: Expression; args: readonly PassedArgument[]; raises: boolean }>
  | Expr<"operation", { name: string; attributes: ReadonlyMap<string, Term>; args: readonly Expression[] }>
  /** A struct or pack that owns these fields. */
  | Expr<"aggregate", { fields: readonly Expression[] }>
  /** A variadic list or a pack that only refers to its items. */
  | Expr<"view", { items: readonly PassedArgument[] }>
  /** A run-time function value, wrapped as another function type. */
  | Expr<"adaptFunction", { value: Expression }>
  | Expr<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Expr<"sequence", { statements: readonly Statement[]; value: Expression }>;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

type Stmt<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

/** Conditions are `i1` values. */
export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export type Statement =
  /** Also `_ = value`: using a place keeps it alive up to here. */
  | Stmt<"evaluate", { value: Expression }>
  | Stmt<"declare", { variable: Variable; value: Expression | undefined }>
  /** Evaluates a place once, and makes a `reference` variable stand for it. */
  | Stmt<"bindPlace", { variable: Variable; place: Expression }>
  | Stmt<"assign", { target: Expression; value: Expression }>
  /** In a `@parameter if`, each condition is a `parameter`. */
  | Stmt<"if", { isParameter: boolean; branches: readonly Branch[]; otherwise: readonly Statement[] }>
  /** Without a condition it runs until `break`. */
  | Stmt<
      "loop",
      {
        condition: Expression | undefined;
        body: readonly Statement[];
        otherwise: readonly Statement[];
        unroll: Term | "full" | undefined;
      }
    >
  | Stmt<"break">
  | Stmt<"continue">
  /** An initializer with `self` returns no value. */
  | Stmt<"return", { value: Expression | undefined }>
  | Stmt<"parameterReturn", { values: readonly Term[] }>
  | Stmt<"raise", { value: Expression }>
  /** `onSuccess` runs on each way out of `body` but an error, and what it raises is not caught. */
  | Stmt<
      "catch",
      {
        body: readonly Statement[];
        error: Variable;
        handler: readonly Statement[];
        otherwise: readonly Statement[];
        onSuccess: readonly Statement[];
      }
    >
  /** Runs `cleanup` on each way out of `body`. */
  | Stmt<"finally", { body: readonly Statement[]; cleanup: readonly Statement[] }>;

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

export interface TypedBody {
  readonly decl: FunctionDecl;
  readonly args: readonly Variable[];
  /** An initializer's `self`. */
  readonly self: Variable | undefined;
  /** Also for a destructor and the like, whose callers cannot catch what it raises. */
  readonly canRaise: boolean;
  readonly resultType: Term;
  readonly errorType: Term;
  readonly statements: readonly Statement[];
  /** What running off the end returns; undefined where that is an error. */
  readonly implicitReturn: Statement | undefined;
}

export function invalid(span: Span): Expression {
  return { kind: "invalid", type: INVALID_TERM, span };
}

export function parameter(term: Term, type: Term, span: Span): Expression {
  return { kind: "parameter", type, span, term };
}

export function variableAt(variable: Variable, span: Span): Expression {
  return { kind: "variable", type: variable.type, span, variable };
}

export function sequence(statements: readonly Statement[], value: Expression): Expression {
  return statements.length === 0 ? value : { kind: "sequence", type: value.type, span: value.span, statements, value };
}

export function evaluate(value: Expression): Statement {
  return { kind: "evaluate", span: value.span, value };
}

/** Whether the expression names storage that exists apart from it. */
export function isPlace(expression: Expression): boolean {
  switch (expression.kind) {
    case "variable":
    case "dereference":
    case "writeBack":
      return true;
    case "field":
    case "element":
      return isPlace(expression.base);
    case "rebind":
    case "sequence":
      return isPlace(expression.value);
    default:
      return false;
  }
}
