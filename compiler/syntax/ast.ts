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
  /** Set for a cell that holds only a string, which is read as a docstring, so that its `body` is empty. */
  readonly loneText?: { readonly text: string; readonly span: Span };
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
  /** Adjacent literals are joined. Bytes are UTF-8, except that until 2026 `\xNN` and octal escapes give one byte. */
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
  | Node<"call", { callee: Expression; args: readonly Argument[]; isAwaited?: boolean }>
  /** `results` are the names after `->`, as in `f[4 -> result]`. */
  | Node<"subscript", { base: Expression; args: readonly Argument[]; results: readonly Identifier[] }>
  | Node<"slice", { start?: Expression; stop?: Expression; step?: Expression }>
  /** Postfix `^`. */
  | Node<"transfer", { operand: Expression }>
  /** Prefix `*`, in an argument list or a type annotation. */
  | Node<"unpack", { operand: Expression }>
  /** `Self {field: value}`. */
  | Node<"structLiteral", { type: Expression; fields: readonly { name: Identifier; value: Expression }[] }>
  | Node<"functionType", { signature: Signature }>
  /** Prefix `**`, in an argument list. */
  | Node<"unpackKeywords", { operand: Expression }>
  /** `{key: value}`, with at least one entry. */
  | Node<"dict", { entries: readonly { key: Expression; value: Expression }[] }>
  /** `{}`, `{a, b}` and `{a, name = b}`: a set, or the arguments of the expected type's initializer. */
  | Node<"braces", { args: readonly Argument[] }>
  /** Only a `dict` has a `key`. The first clause is a `for`. */
  | Node<
      "comprehension",
      { collection: "list" | "set" | "dict"; key?: Expression; value: Expression; clauses: readonly Clause[] }
    >
  /** A t-string: `string` nodes for its text, in order with the expressions between them. */
  | Node<"template", { parts: readonly Expression[] }>
  /** `.name`, a member of the expected type. */
  | Node<"leadingDot", { name: Identifier }>
  /** As a function named `lambda` whose body returns the expression. */
  | Node<"lambda", { function: StatementOf<"function"> }>
  /** `comptime(value)`. */
  | Node<"comptime", { operand: Expression }>
  /** `var` or `ref` before a part of a target, as in `for ref x in xs` and `var a, ref b = pair`. */
  | Node<"binding", { mode: "var" | "ref"; keywordSpan: Span; target: Expression }>
  /** `case pattern = subject`, which stands only as the condition of an `if`, `elif` or `while`. */
  | Node<"caseTest", { pattern: Pattern; subject: Expression; guard?: Expression }>;

export type Clause = Node<"for", { target: Expression; iterable: Expression }> | Node<"if", { condition: Expression }>;

export type Pattern =
  /** `_`, and whatever failed to parse. */
  | Node<"wildcard">
  | Node<"capture", { name: Identifier; mode?: "var" | "ref" }>
  /** A literal, a dotted name, or `== value`. */
  | Node<"value", { value: Expression }>
  | Node<"either", { alternatives: readonly Pattern[] }>
  | Node<"as", { pattern: Pattern; name: Identifier; mode?: "var" | "ref" }>
  | Node<"tuple", { items: readonly Pattern[] }>
  /** `rest` is the index of the one item that has a `*`. */
  | Node<"sequence", { items: readonly Pattern[]; rest?: number }>
  /** `Type(name=pattern)`, or `{name = pattern}`, which has no `type`. */
  | Node<"fields", { type?: Expression; fields: readonly { name?: Identifier; pattern: Pattern }[] }>
  /** `.Name` or `.Name(patterns)`. */
  | Node<"case", { name: Identifier; payload?: readonly Pattern[] }>;

export type PatternOf<Kind extends Pattern["kind"]> = Extract<Pattern, { kind: Kind }>;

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

/** `borrowed` is also spelled `read` and `imm`; `inout`, `mut`; and `owned`, `var`. Only `later` has the rest. */
export type Convention = "borrowed" | "inout" | "owned" | "ref" | "out" | "deinit";

/** One declared parameter or argument. In a function type the name may be empty. */
export interface Formal {
  readonly span: Span;
  readonly name: Identifier;
  /** In the `later` grammar, an initializer's `inout self` is `out`. */
  readonly convention?: Convention;
  /** What stands in the brackets of `ref[…]`. */
  readonly origins?: readonly Expression[];
  readonly type?: Expression;
  readonly defaultValue?: Expression;
  /** `*name` or `**name`. In `*args: *Ts` the type is an `unpack`. */
  readonly variadic?: "positional" | "keyword";
  /** Set before a `//` or a `/`, and after a `*` or a variadic. */
  readonly passing?: "inferred" | "positionalOnly" | "keywordOnly";
}

export interface Signature {
  /** What `def` means is up to the dialect. */
  readonly keyword: "def" | "fn";
  readonly parameters: readonly Formal[];
  readonly resultParameters: readonly Formal[];
  readonly args: readonly Formal[];
  readonly raises: boolean;
  /** The type after `raises`. */
  readonly errorType?: Expression;
  readonly capturing: boolean;
  readonly escaping: boolean;
  /** Also set by `abi("C")`. */
  readonly thin: boolean;
  /** The list in braces. */
  readonly captures?: readonly Capture[];
  readonly result?: Expression;
  /** What stands in the brackets of `-> ref[…]`. */
  readonly resultOrigins?: readonly Expression[];
  readonly constraints: readonly Constraint[];
  /** The closing parenthesis, after which `raises` goes. */
  readonly argsEnd: Span;
}

/** Without a name, it is the default for every name that is not listed. `move` is `x^`, `var x^` and `var^`. */
export interface Capture {
  readonly mode: "imm" | "mut" | "ref" | "var" | "move";
  readonly name?: Identifier;
  readonly span: Span;
}

/** `where condition`, `where (condition, "text")` or `where condition else "text"`. */
export interface Constraint {
  readonly condition: Expression;
  readonly message?: string;
}

/** One item of the list after a struct's or trait's name: `Trait`, `A & B`, `Trait where …`, `not Trait else "text"`. */
export interface Conformance {
  readonly trait: Expression;
  readonly constraints: readonly Constraint[];
  /** Set by `not`. */
  readonly refusal?: { readonly message?: string };
}

/** `@__parameter` is named `parameter`. */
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
  /**
   * `a = b = value` has two targets. `x: Int = 1` has a `type`, and `x: Int` has no `value`.
   * In `var a = ref b = value` each target is a `binding`.
   */
  | Node<"assign", { targets: readonly Expression[]; type?: Expression; value?: Expression }>
  | Node<"augmentedAssign", { operator: BinaryOperator; operatorSpan: Span; target: Expression; value: Expression }>
  /** `ref target = value`. */
  | Node<"reference", { keywordSpan: Span; target: Expression; type?: Expression; value: Expression }>
  /** `target` is a name, or a tuple or list of targets, where a list may hold one `unpack`. A string on the next line of a struct or module is its `doc`. */
  | Node<
      "variable",
      {
        decorators?: readonly Decorator[];
        mutable: boolean;
        keywordSpan: Span;
        target: Expression;
        type?: Expression;
        value?: Expression;
        doc?: string;
      }
    >
  /** Also spelled `comptime`. `comptime a, b = value` is an alias `a, …` for the value, and one for each item of that. */
  | Node<
      "alias",
      {
        name: Identifier;
        decorators: readonly Decorator[];
        parameters: readonly Formal[];
        type?: Expression;
        constraints: readonly Constraint[];
        value?: Expression;
        doc?: string;
      }
    >
  | Node<"assert", { isComptime: boolean; condition: Expression; message?: Expression }>
  | Node<"match", { isComptime: boolean; subject: Expression; cases: readonly MatchCase[] }>
  | Node<"return", { value?: Expression }>
  | Node<"parameterReturn", { values: readonly Expression[] }>
  | Node<"raise", { value?: Expression }>
  /** `elif` branches are a flat list. `comptime if` and `comptime for` have the decorator `parameter`. */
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
  /** `hasSyntaxError` is set when anything inside it failed to parse. Only a `def` or an `fn` has a `headingEnd`. */
  | Node<"function", Declared & { signature: Signature; hasSyntaxError: boolean; headingEnd?: Span }>
  | Node<
      "struct",
      Declared & {
        parameters: readonly Formal[];
        traits: readonly Conformance[];
        constraints: readonly Constraint[];
        /** `__extension Name(Traits):` adds to a struct that is declared elsewhere. */
        isExtension: boolean;
      }
    >
  | Node<"trait", Declared & { traits: readonly Conformance[] }>;

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export interface MatchCase {
  readonly pattern: Pattern;
  readonly guard?: Expression;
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
