/** Words that cannot be names without backticks. Others, such as `inout` and `trait`, are keywords only in place. */
// biome-ignore format: a table
export const KEYWORDS = [
  "alias", "and", "as", "break", "continue", "def", "elif", "else", "except", "False", "finally", "fn", "for", "from",
  "if", "import", "in", "is", "let", "None", "not", "or", "pass", "raise", "return", "struct", "True", "try", "var",
  "while", "with",
] as const;

// biome-ignore format: a table
export const PUNCTUATION = [
  "(", ")", "[", "]", "{", "}", ",", ":", ";", ".", "...", "->", "=", ":=", "~",
  "+", "-", "*", "/", "//", "%", "**", "@", "&", "|", "^", "<<", ">>",
  "+=", "-=", "*=", "/=", "//=", "%=", "**=", "@=", "&=", "|=", "^=", "<<=", ">>=",
  "==", "!=", "<", "<=", ">", ">=",
] as const;

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | (typeof PUNCTUATION)[number]
  | "name"
  | "backtickedName"
  | "number"
  | "string"
  /** Comes before each line, and spans its indentation. Blank lines and comments have none. */
  | "newline"
  /** Text that the lexer has already reported. */
  | "invalid";

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
  /** The spelling, but a name has no backticks and a `newline` has its indentation as plain spaces and tabs. */
  readonly text: string;
  /** For a `newline`, the width of the indentation, or `END_OF_CELL`. */
  readonly indent: number;
  /** Only a t-string has them. */
  readonly pieces?: readonly TemplatePiece[];
}

/** A run of a t-string's text, or a hole. */
export interface TemplatePiece {
  readonly start: number;
  readonly end: number;
  /** From the `{` to the `}`, and then a `newline`. */
  readonly hole?: readonly Token[];
}

/** The indentation of the `newline` that follows a cell's last line. It closes every block. */
export const END_OF_CELL = -1;

export const KEYWORD_KINDS: ReadonlyMap<string, TokenKind> = new Map(KEYWORDS.map((word) => [word, word]));

export const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;

export type Opener = keyof typeof CLOSERS;

export function isOpener(kind: TokenKind): kind is Opener {
  return kind === "(" || kind === "[" || kind === "{";
}

export function isCloser(kind: TokenKind): boolean {
  return kind === ")" || kind === "]" || kind === "}";
}

export function isName({ kind }: Token): boolean {
  return kind === "name" || kind === "backtickedName";
}

export function isKeyword({ kind }: Token): boolean {
  return KEYWORD_KINDS.has(kind);
}
