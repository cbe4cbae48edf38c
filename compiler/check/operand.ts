/** What an expression can stand for while it is being checked. Only an `Expression` is a value. */
import type { ModuleDecl } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import type { Expression } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";

/** Functions of one name, among which a call or an expected type will choose. */
export interface FunctionSet {
  readonly kind: "functions";
  readonly name: string;
  readonly span: Span;
  /** A `function` term whose open parameters are unbound, or any other value of function type. */
  readonly candidates: readonly (Term | Expression)[];
  readonly self?: Expression;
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
}

export interface ModuleOperand {
  readonly kind: "module";
  readonly span: Span;
  readonly module: ModuleDecl;
}

export type Value = Expression | FunctionSet;
export type Operand = Value | Builtin | ModuleOperand;

export interface CallArgument {
  readonly value: Value;
  readonly keyword?: ast.Identifier;
  /** `spread` is `*value`. `last` goes to the last argument, whatever comes before: a setter's new value. */
  readonly position?: "spread" | "last";
}

export function positional(...values: readonly Value[]): CallArgument[] {
  return values.map((value) => ({ value }));
}
