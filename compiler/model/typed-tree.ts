/**
 * What `check` makes of a function's body.
 *
 * Invariant: every name, overload, conversion and parameter is resolved, and operators, loops over
 * iterators and `with` are spelled as calls. Types may still mention the function's parameters.
 * Whatever failed to check is `invalid`, and has been reported.
 */

import type { Span } from "../source/source-file.ts";
import type { FunctionDecl } from "./declarations.ts";
import { UNTRACKED } from "./origins.ts";
import type { Convention, Parameter } from "./signatures.ts";
import { INVALID_TERM, pointerTo, type Term } from "./term.ts";
import type { Variable } from "./variables.ts";

type Expr<Kind extends string, Fields = unknown> = {
  readonly kind: Kind;
  readonly type: Term;
  readonly span: Span;
} & Readonly<Fields>;

export interface PassedArgument {
  readonly value: Expression;
  readonly convention: Convention;
}

/** The errors of a call. Where they are caught as another type, `converted` makes that of `variable`. */
export interface Raised {
  readonly type: Term;
  readonly conversion?: { readonly variable: Variable; readonly converted: Expression };
}

export type Expression =
  | Expr<"invalid">
  | Expr<"parameter", { term: Term }>
  | Expr<"variable", { variable: Variable }>
  | Expr<"field", { base: Expression; index: number }>
  /** Of a pack, or a field whose index is computed. */
  | Expr<"element", { base: Expression; index: Term }>
  /** The place at a raw pointer. It holds a value unless `empty`. */
  | Expr<"dereference", { pointer: Expression; mode: "live" | "empty"; origin: Term }>
  /** A temporary place: `before` fills it, and `after` stores it back once it has been changed. */
  | Expr<"writeBack", { before: readonly Statement[]; place: Expression; after: readonly Statement[] }>
  /** The same value or place under a type that instantiation verifies to be equal, its origins aside. */
  | Expr<"rebind", { value: Expression }>
  | Expr<"addressOf", { place: Expression }>
  | Expr<"transfer", { place: Expression }>
  /** A value of its own, even where the place itself would do. */
  | Expr<"copy", { value: Expression; isExplicit?: boolean }>
  /** A callee that is a `parameter` is called directly. `order` lists the arguments as they are evaluated. */
  | Expr<
      "call",
      {
        callee: Expression;
        args: readonly PassedArgument[];
        order?: readonly number[];
        raised?: Raised;
        resultRefers?: boolean;
      }
    >
  | Expr<"operation", { name: string; attributes: ReadonlyMap<string, Term>; args: readonly Expression[] }>
  /** A struct or pack that owns these fields. */
  | Expr<"aggregate", { fields: readonly Expression[] }>
  /** A variadic list or a pack that only refers to its items. */
  | Expr<"view", { items: readonly PassedArgument[] }>
  /** A run-time function value, wrapped as another function type. */
  | Expr<"adaptFunction", { value: Expression }>
  /** With `isParameter`, the condition is a `parameter`, and only the chosen side is instantiated. */
  | Expr<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression; isParameter?: boolean }>
  | Expr<"sequence", { statements: readonly Statement[]; value: Expression }>;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

type Stmt<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

/** Conditions are `i1` values. */
export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

/** `index` takes each value from 0 up to `count`. */
export interface ParameterLoop {
  readonly index: Parameter;
  readonly count: Term;
}

export type Statement =
  /** Also `_ = value`: using a place keeps it alive up to here. */
  | Stmt<"evaluate", { value: Expression }>
  | Stmt<"declare", { variable: Variable; value: Expression | undefined }>
  /** Evaluates a place once, and makes a `place` variable stand for it. */
  | Stmt<"bindPlace", { variable: Variable; place: Expression }>
  | Stmt<"assign", { target: Expression; value: Expression }>
  /** In a `@parameter if`, each condition is a `parameter`. */
  | Stmt<"if", { isParameter: boolean; branches: readonly Branch[]; otherwise: readonly Statement[] }>
  /** Without a condition it runs until `break`. */
  | Stmt<
      "loop",
      {
        condition: Expression | undefined;
        /** Begins each turn. An error that it raises into `stop` ends the loop, as a false condition does. */
        advance?: { readonly statements: readonly Statement[]; readonly stop: Variable };
        body: readonly Statement[];
        otherwise: readonly Statement[];
        unroll: Term | "full" | undefined;
      }
    >
  /** `comptime for`: the body is written once for each turn. */
  | Stmt<"parameterLoop", { loop: ParameterLoop; body: readonly Statement[]; otherwise: readonly Statement[] }>
  /** Nothing can get here, as after a `match` that covers every case, or a call that never returns. */
  | Stmt<"unreachable">
  | Stmt<"break">
  | Stmt<"continue">
  /** A function with a named result returns no value. */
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

/** What checking a body found out, beside its statements. */
export interface Findings {
  /** The functions nested directly in it. */
  readonly closures: FunctionDecl[];
  /** The variables of enclosing functions that it uses, each with the one that it uses instead: itself, or a copy. */
  readonly captures: Map<Variable, Variable>;
  /** The top-level variables that it uses as globals. */
  readonly globals: Set<Variable>;
  /** The variables of other functions that it may change. */
  readonly changes: Set<Variable>;
  /** The functions that it names or calls. */
  readonly callees: Set<FunctionDecl>;
  /** Each condition that some part of it assumes. */
  readonly assumptions: Term[];
  /** Its callers may give it one value under two names. */
  readonly argumentsMayOverlap: boolean;
}

export function noFindings(argumentsMayOverlap: boolean = false): Findings {
  return {
    argumentsMayOverlap,
    closures: [],
    captures: new Map(),
    globals: new Set(),
    changes: new Set(),
    callees: new Set(),
    assumptions: [],
  };
}

export interface TypedBody {
  readonly decl: FunctionDecl;
  readonly args: readonly Variable[];
  /** An initializer's `self`, or an `out` argument. */
  readonly namedResult: Variable | undefined;
  readonly resultType: Term;
  /** Not `Never` for a destructor and the like that raises, though its callers cannot catch that. */
  readonly errorType: Term;
  readonly findings: Findings;
  readonly statements: readonly Statement[];
  /** What running off the end returns; undefined where that is an error. */
  readonly implicitReturn: Statement | undefined;
  /** Of the values that die at one point. */
  readonly destroysNewestFirst: boolean;
}

export function invalid(span: Span): Expression {
  return { kind: "invalid", type: INVALID_TERM, span };
}

export function parameter(term: Term, type: Term, span: Span): Expression {
  return { kind: "parameter", type, span, term };
}

/** A `binding` stands for the place that it points to. */
export function variableAt(variable: Variable, span: Span): Expression {
  const { type, role, origin = UNTRACKED } = variable;
  const own: Expression = { kind: "variable", type, span, variable };
  return role === "binding"
    ? { kind: "dereference", type: type.args[0], span, pointer: own, mode: "live", origin }
    : own;
}

export function addressOf(place: Expression): Expression {
  return { kind: "addressOf", type: pointerTo(place.type), span: place.span, place };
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

/** The expressions and statements directly inside one. */
export function partsOfNode(node: Expression | Statement): readonly (Expression | Statement)[] {
  switch (node.kind) {
    case "field":
    case "element":
      return [node.base];
    case "dereference":
      return [node.pointer];
    case "writeBack":
      return [...node.before, node.place, ...node.after];
    case "addressOf":
    case "transfer":
    case "bindPlace":
      return [node.place];
    case "call":
      return [node.callee, ...node.args.map(({ value }) => value)];
    case "operation":
      return node.args;
    case "aggregate":
      return node.fields;
    case "view":
      return node.items.map(({ value }) => value);
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "sequence":
      return [...node.statements, node.value];
    case "assign":
      return [node.target, node.value];
    case "if":
      return [...node.branches.flatMap(({ condition, body }) => [condition, ...body]), ...node.otherwise];
    case "loop":
      return [
        ...(node.condition ? [node.condition] : []),
        ...(node.advance?.statements ?? []),
        ...node.body,
        ...node.otherwise,
      ];
    case "parameterLoop":
      return [...node.body, ...node.otherwise];
    case "catch":
      return [...node.body, ...node.handler, ...node.otherwise, ...node.onSuccess];
    case "finally":
      return [...node.body, ...node.cleanup];
    default:
      return "value" in node && node.value ? [node.value] : [];
  }
}

/** Whether the test holds for the node or for anything inside it. */
export function someNode(node: Expression | Statement, test: (node: Expression | Statement) => boolean): boolean {
  return test(node) || partsOfNode(node).some((part) => someNode(part, test));
}
