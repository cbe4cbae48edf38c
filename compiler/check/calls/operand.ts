/** What an expression can stand for while it is being checked. Only an `Expression` is a value. */
import type { AliasDecl, ModuleDecl } from "../../model/declarations.ts";
import type { Bindings } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { isMetatype, isRaw, NONE_TYPE } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Inference } from "../types/inference.ts";
import type { Conversion, Leniency } from "./conversions.ts";

/** Functions of one name, among which a call or an expected type will choose. */
export interface FunctionSet {
  readonly kind: "functions";
  readonly name: string;
  readonly span: Span;
  /** A `function` term whose open parameters are unbound, or any other value of function type. */
  readonly candidates: readonly (Term | Expression)[];
  readonly self?: Expression;
  /** The result is a pointer into the receiver. */
  readonly givesPlace?: boolean;
  /** The call is awaited where it stands. */
  readonly isAwaited?: boolean;
  /** The type that is called, if these are its initializers. */
  readonly constructs?: Term;
  readonly parameters?: readonly CallArgument[];
  /** The forward aliases that the call binds. */
  readonly results?: readonly ast.Identifier[];
}

/** A name that the compiler provides, such as `__mlir_op`, with what has been applied to it so far. */
export interface Builtin {
  readonly kind: "builtin";
  readonly name: string;
  readonly span: Span;
  readonly member?: ast.Identifier;
  readonly parameters?: readonly ast.Argument[];
  /** The list of types, or the origin, that it is a member of. */
  readonly subject?: Extract<Expression, { kind: "parameter" }>;
}

export interface ModuleOperand {
  readonly kind: "module";
  readonly span: Span;
  readonly module: ModuleDecl;
}

/** An alias with parameters of its own, which brackets may yet supply. */
export interface AliasOperand {
  readonly kind: "alias";
  readonly span: Span;
  readonly decl: AliasDecl;
  /** What it stands for, given the values of its parameters. */
  readonly apply: (values: readonly Term[]) => Expression;
  /** The parameters of the struct or trait that it is a member of. */
  readonly outer: Bindings;
}

/** A literal whose meaning depends on the type that is expected of it. Its parts have been checked. */
export interface Pending {
  readonly kind: "pending";
  readonly span: Span;
  /** The type that it has where none is expected, if it has one. */
  readonly naturalType: Term | undefined;
  /** Reports an error if it has no natural type. */
  readonly natural: () => Expression;
  /** Undefined if the type is not one that it can be written as. Its natural value may still convert to that. */
  readonly plan: (type: Term, leniency: Leniency) => Conversion | undefined;
  /** Settles what it can of the open parameters in an expected type. */
  readonly infer?: (inference: Inference, pattern: Term) => void;
}

export type Value = Expression | FunctionSet | Pending;
export type Operand = Value | Builtin | ModuleOperand | AliasOperand;

export function isExpression(operand: Operand): operand is Expression {
  return "type" in operand;
}

export function typeOfValue(value: Value): Term | undefined {
  return value.kind === "functions" ? undefined : value.kind === "pending" ? value.naturalType : value.type;
}

/** The type that an expression denotes, if it denotes one. `None` is both a value and its own type. */
export function asType(value: Value): Term | undefined {
  if (value.kind !== "parameter") return undefined;
  return isMetatype(value.type) ? value.term : isRaw(value.type, "none") ? NONE_TYPE : undefined;
}

export interface CallArgument {
  readonly value: Value;
  readonly keyword?: ast.Identifier;
  /** `spread` is `*value`, and `keywords` is `**value`. `last` goes to the last argument, whatever comes before: a setter's new value. */
  readonly position?: "spread" | "keywords" | "last";
}

export function positional(...values: readonly Value[]): CallArgument[] {
  return values.map((value) => ({ value }));
}

export function keywordArgument(name: string, value: Value): CallArgument {
  return { keyword: { text: name, span: value.span }, value };
}
