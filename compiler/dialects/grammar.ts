/** What the parser needs to know of a dialect. */

/** A way of writing something that a later release replaced. The tree holds the meaning, whichever was written. */
export type Spelling =
  | "fn"
  | "let"
  | "alias"
  | "borrowed"
  | "inout"
  | "owned"
  | "read"
  | "inout self initializer"
  | "@parameter if"
  | "@parameter for"
  | "@parameter closure"
  | "@unroll"
  | "@value"
  | "@register_passable"
  | "__copyinit__"
  | "__moveinit__"
  | "take initializer"
  | "__del__"
  | "unified"
  | "__comptime_assert"
  | "__match"
  | "**kwargs without var"
  | "where in a list";

export interface Grammar {
  /** In `2023`, whatever came later is an error that says so. `later` takes the syntax of every release since. */
  readonly era: "2023" | "later";
  /** What `\xNN` and an octal escape give. */
  readonly shortEscapes: "bytes" | "codePoints";
  /** These are accepted with a warning that carries the fix. */
  readonly outdated: ReadonlySet<Spelling>;
}

export const GRAMMAR_2023: Grammar = { era: "2023", shortEscapes: "bytes", outdated: new Set() };

export const GRAMMAR_24_6: Grammar = {
  era: "later",
  shortEscapes: "bytes",
  outdated: new Set<Spelling>(["let", "@unroll"]),
};

export const GRAMMAR_25_7: Grammar = {
  era: "later",
  shortEscapes: "bytes",
  outdated: new Set<Spelling>(["let", "@unroll", "borrowed", "inout", "inout self initializer", "@value"]),
};

export const GRAMMAR_1_2: Grammar = {
  era: "later",
  shortEscapes: "codePoints",
  outdated: new Set<Spelling>([
    "fn",
    "let",
    "alias",
    "borrowed",
    "inout",
    "owned",
    "read",
    "inout self initializer",
    "@parameter if",
    "@parameter for",
    "@parameter closure",
    "@unroll",
    "@value",
    "@register_passable",
    "__copyinit__",
    "__moveinit__",
    "take initializer",
    "__del__",
    "unified",
    "__comptime_assert",
    "__match",
    "**kwargs without var",
    "where in a list",
  ]),
};
