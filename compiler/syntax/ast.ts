/**
 * The syntax tree. Any text has one: what could not be parsed is an `invalid` node, already
 * reported, on which later phases stay silent. Nodes hold meanings, not spellings.
 */
import type { SourceFile, Span } from "../source/source-file.ts";

export interface Module {
  readonly file: SourceFile;
  readonly doc: string | undefined;
  /** One cell, unless the file has `# %%` lines. */
  readonly cells: readonly Cell[];
  readonly hasCellMarkers: boolean;
}

export interface Cell {
  readonly body: readonly Statement[];
  /** Set for a `%%python` cell, whose `body` is empty. */
  readonly python?: { readonly source: string; readonly span: Span };
}

export interface Identifier {
  /** Without backticks. Empty where the name is missing, as in a half-typed `a.`. */
  readonly text: string;
  readonly span: Span;
}

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

export type BinaryOperator = "+" | "-" | "*" | "/" | "//" | "%" | "**" | "@" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "is" | "is not" | "in" | "not in";
export type UnaryOperator = "-" | "+" | "~" | "not";

/** Parentheses leave no node. */
export type Expression =
  | Node<"invalid">
  | Node<"name", { name: string; backticked: boolean }>
  | Node<"integer", { value: bigint }>
  | Node<"float", { value: number }>
  /** Adjacent literals are joined. Bytes are UTF-8, except that `\xNN` and octal escapes give one byte. */
  | Node<"string", { bytes: Uint8Array }>
  | Node<"boolean", { value: boolean }>
  | Node<"none">
  | Node<"ellipsis">
  | Node<"tuple", { items: readonly Expression[] }>
  | Node<"list", { items: readonly Expression[] }>
  | Node<"unary", { operator: UnaryOperator; operand: Expression }>
  | Node<"binary", { operator: BinaryOperator; operatorSpan: Span; left: Expression; right: Expression }>
  | Node<"logical", { operator: "and" | "or"; left: Expression; right: Expression }>
  | Node<"comparison", { first: Expression; rest: readonly ComparisonLink[] }>
  | Node<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Node<"walrus", { target: Expression; value: Expression }>
  | Node<"attribute", { base: Expression; name: Identifier }>
  | Node<"call", { callee: Expression; args: readonly Argument[] }>
  /** `results` are the names after `->`, as in `f[4 -> result]`. */
  | Node<"subscript", { base: Expression; args: readonly Argument[]; results: readonly Identifier[] }>
  | Node<"slice", { start?: Expression; stop?: Expression; step?: Expression }>
  /** Postfix `^`. */
  | Node<"transfer", { operand: Expression }>
  /** Prefix `*`, in an argument list or a type annotation. */
  | Node<"unpack", { operand: Expression }>
  /** `Self {field: value}`. */
  | Node<"structLiteral", { type: Expression; fields: readonly { name: Identifier; value: Expression }[] }>
  | Node<"functionType", { signature: Signature }>;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export interface ComparisonLink {
  readonly operator: ComparisonOperator;
  readonly operatorSpan: Span;
  readonly right: Expression;
}

/** In an `__mlir_op` subscript, the older `name : value` is a keyword argument too. */
export interface Argument {
  readonly keyword?: Identifier;
  readonly value: Expression;
}

export type Convention = "borrowed" | "inout" | "owned";

/** One declared parameter or argument. In a function type the name may be empty. */
export interface Formal {
  readonly span: Span;
  readonly name: Identifier;
  readonly convention?: Convention;
  readonly type?: Expression;
  readonly defaultValue?: Expression;
  /** `*name` or `**name`. In `*args: *Ts` the type is an `unpack`. */
  readonly variadic?: "positional" | "keyword";
  /** Set before a `/`, and after a `*` or a variadic. */
  readonly passing?: "positionalOnly" | "keywordOnly";
}

export interface Signature {
  /** Declared with `def`: raises, copies its arguments and defaults to `object`. */
  readonly isDynamic: boolean;
  readonly parameters: readonly Formal[];
  readonly resultParameters: readonly Formal[];
  readonly args: readonly Formal[];
  readonly raises: boolean;
  readonly capturing: boolean;
  readonly escaping: boolean;
  readonly result?: Expression;
  /** The closing parenthesis, after which `raises` goes. */
  readonly argsEnd: Span;
}

export interface Decorator {
  readonly name: Identifier;
  readonly args: readonly Argument[];
  readonly span: Span;
}

interface Declared {
  name: Identifier;
  decorators: readonly Decorator[];
  /** The docstring, dedented. It is not part of `body`. */
  doc?: string;
  body: readonly Statement[];
}

export type Statement =
  /** `names` are what the broken statement would have declared, so that their uses raise no further errors. */
  | Node<"invalid", { names: readonly Identifier[] }>
  | Node<"pass">
  | Node<"break">
  | Node<"continue">
  | Node<"expression", { value: Expression }>
  /** `a = b = value` has two targets. `x: Int = 1` has a `type`, and `x: Int` has no `value`. */
  | Node<"assign", { targets: readonly Expression[]; type?: Expression; value?: Expression }>
  | Node<"augmentedAssign", { operator: BinaryOperator; operatorSpan: Span; target: Expression; value: Expression }>
  /** `target` is a name, or a tuple of targets. A string on the next line of a struct or module is its `doc`. */
  | Node<
      "variable",
      { mutable: boolean; keywordSpan: Span; target: Expression; type?: Expression; value?: Expression; doc?: string }
    >
  | Node<
      "alias",
      { name: Identifier; decorators: readonly Decorator[]; type?: Expression; value?: Expression; doc?: string }
    >
  | Node<"return", { value?: Expression }>
  | Node<"parameterReturn", { values: readonly Expression[] }>
  | Node<"raise", { value?: Expression }>
  /** `elif` branches are a flat list. */
  | Node<"if", { decorators: readonly Decorator[]; branches: readonly Branch[]; otherwise: readonly Statement[] }>
  | Node<"while", { decorators: readonly Decorator[]; condition: Expression } & LoopBodies>
  | Node<"for", { decorators: readonly Decorator[]; target: Expression; iterable: Expression } & LoopBodies>
  | Node<
      "try",
      { body: readonly Statement[]; handler?: Handler; otherwise: readonly Statement[]; cleanup: readonly Statement[] }
    >
  /** `with a, b:` is two nested statements. */
  | Node<"with", { manager: Expression; target?: Identifier; body: readonly Statement[] }>
  | Node<"import", { modules: readonly { path: ModulePath; alias?: Identifier }[] }>
  | Node<"importFrom", { path: ModulePath; names: readonly { name: Identifier; alias?: Identifier }[] | "all" }>
  /** `hasSyntaxError` is set when anything inside it failed to parse. */
  | Node<"function", Declared & { signature: Signature; hasSyntaxError: boolean }>
  | Node<"struct", Declared & { parameters: readonly Formal[]; traits: readonly Expression[] }>
  | Node<"trait", Declared & { traits: readonly Expression[] }>;

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

interface LoopBodies {
  body: readonly Statement[];
  otherwise: readonly Statement[];
}

export interface Handler {
  readonly name?: Identifier;
  readonly body: readonly Statement[];
}

export interface ModulePath {
  /** The number of leading dots. */
  readonly relativeLevel: number;
  readonly parts: readonly Identifier[];
  readonly span: Span;
}
