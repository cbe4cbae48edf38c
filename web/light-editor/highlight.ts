/** Colours Mojo by its words alone. It needs no DOM, so static pages use it too. */

export type TokenKind = "comment" | "string" | "number" | "keyword" | "decorator" | "type" | "function";

export interface Token {
  readonly text: string;
  readonly kind?: TokenKind;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `alias and as assert async await borrowed break capturing class comptime continue def elif else escaping except False
  finally fn for from if import in inout is lambda let None not or owned param_return pass raise raises return Self self
  struct trait True try var while with`.split(/\s+/),
);

/** Two names never meet in an expression, so a word that an operand follows is a keyword. */
const BEFORE_OPERAND = /^ +(?!(?:in|is|and|or|if|else|for|as|not +in)\b)(?:[\p{L}\p{N}_"'`([{]|[-.]\S|\*+\w)/u;
const IN_CAPTURE_LIST = /^\^?[,}]/;

/** Words that are also good names, with what tells that they are keywords. Each is given the text around it. */
const SOFT_KEYWORDS: ReadonlyMap<string, (before: string, after: string) => boolean> = new Map([
  ...["out", "deinit", "match", "where"].map((word) => [word, isBeforeOperand] as const),
  ...["mut", "imm", "read"].map((word) => [word, isConvention] as const),
  [
    "ref",
    (before, after) => isConvention(before, after) || before.endsWith("-> ") || /^\[[^\]]*\] +self\b/.test(after),
  ],
  ["case", (before, after) => isBeforeOperand(before, after) || (/^\s*$/.test(before) && after.startsWith(" == "))],
  ...["thin", "abi", "unified"].map((word) => [word, isEffect] as const),
]);

function isBeforeOperand(_: string, after: string): boolean {
  return BEFORE_OPERAND.test(after);
}

function isConvention(before: string, after: string): boolean {
  return (
    BEFORE_OPERAND.test(after) || (before.endsWith("{") && isEffect(before.slice(0, -1)) && IN_CAPTURE_LIST.test(after))
  );
}

function isEffect(before: string): boolean {
  return /(?:\)|raises|unified) +$/.test(before);
}

/** How much of its line a soft keyword is judged by, on each side. */
const CONTEXT_LENGTH = 80;

/** Doubled braces are text. A hole may hold one more level of braces. */
const TEMPLATE_HOLE = /\{\{|\{((?:[^{}]|\{[^{}]*\})*)\}/g;

/** Half-typed strings run to the end of their line, or of the text if triple-quoted. */
const TOKEN = new RegExp(
  [
    /(?<comment>#.*)/,
    /(?<long>(?:[rR][tT]?|[tT][rR]?)?(?<triple>"""|''')(?:\\(?:[\s\S]|$)|[^\\])*?(?:\k<triple>|$))/,
    /(?<short>(?:[rR][tT]?|[tT][rR]?)?(?<quote>["'`])(?:\\(?:[\s\S]|$)|[^\\\n])*?(?:\k<quote>|(?=\n)|$))/,
    /(?<decorator>(?<=(?:^|\n)[ \t]*)@\w+)/,
    /(?<number>0[xob][\da-fA-F_]+|\d[\d_]*\.?[\d_]*(?:[eE][-+]?\d+)?)/,
    /(?<word>[\p{L}_][\p{L}\p{N}_]*)/u,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

/** The tokens of each line. Joined again, they are exactly `source`. */
export function highlight(source: string): Token[][] {
  const lines: Token[][] = [[]];
  for (const { text, kind } of tokensOf(source)) {
    text.split("\n").forEach((part, index) => {
      if (index > 0) lines.push([]);
      if (part !== "") lines[lines.length - 1].push(kind ? { text: part, kind } : { text: part });
    });
  }
  return lines;
}

function* tokensOf(source: string): Generator<Token> {
  let done = 0;
  for (const match of source.matchAll(TOKEN)) {
    const kind = kindOf(match, source);
    if (kind === undefined) continue;
    yield { text: source.slice(done, match.index) };
    if (kind === "string" && /^r?t/i.test(match[0])) yield* templateTokens(match[0]);
    else yield { text: match[0], kind };
    done = match.index + match[0].length;
  }
  yield { text: source.slice(done) };
}

/** The holes of a t-string are code. */
function* templateTokens(template: string): Generator<Token> {
  let done = 0;
  for (const { 1: code, index } of template.matchAll(TEMPLATE_HOLE)) {
    if (code === undefined) continue;
    yield { text: template.slice(done, index + 1), kind: "string" };
    yield* tokensOf(code);
    done = index + 1 + code.length;
  }
  yield { text: template.slice(done), kind: "string" };
}

function kindOf({ 0: text, index, groups = {} }: RegExpExecArray, source: string): TokenKind | undefined {
  if (groups.long || groups.short) return "string";
  if (!groups.word) return (["comment", "decorator", "number"] as const).find((kind) => groups[kind]);
  if (KEYWORDS.has(text) || isSoftKeyword(text, index, source)) return "keyword";
  if (/^[A-Z]/.test(text)) return "type";
  const isDeclared = /\b(fn|def) $/.test(source.slice(Math.max(0, index - 5), index));
  return isDeclared || source[index + text.length] === "(" ? "function" : undefined;
}

function isSoftKeyword(word: string, index: number, source: string): boolean {
  const isKeywordHere = SOFT_KEYWORDS.get(word);
  if (!isKeywordHere) return false;
  const before = source.slice(Math.max(0, index - CONTEXT_LENGTH), index).replace(/.*\n/s, "");
  const end = index + word.length;
  return !before.endsWith(".") && isKeywordHere(before, source.slice(end, end + CONTEXT_LENGTH));
}
