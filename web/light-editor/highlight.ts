/** Colours Mojo by its words alone. It needs no DOM, so static pages use it too. */

export type TokenKind = "comment" | "string" | "number" | "keyword" | "decorator" | "type" | "function";

export interface Token {
  readonly text: string;
  readonly kind?: TokenKind;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `alias and as async await borrowed break capturing class continue def elif else escaping except False finally fn for
  from if import in inout is let None not or owned param_return pass raise raises return Self self struct trait True try
  var while with`.split(/\s+/),
);

/** Half-typed strings run to the end of their line, or of the text if triple-quoted. */
const TOKEN = new RegExp(
  [
    /(?<comment>#.*)/,
    /(?<long>[rR]?(?<triple>"""|''')(?:\\(?:[\s\S]|$)|[^\\])*?(?:\k<triple>|$))/,
    /(?<short>[rR]?(?<quote>["'`])(?:\\(?:[\s\S]|$)|[^\\\n])*?(?:\k<quote>|(?=\n)|$))/,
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
  let line: Token[] = [];
  const lines = [line];
  const add = (text: string, kind?: TokenKind): void => {
    text.split("\n").forEach((part, index) => {
      if (index > 0) {
        line = [];
        lines.push(line);
      }
      if (part !== "") line.push(kind ? { text: part, kind } : { text: part });
    });
  };

  let done = 0;
  for (const match of source.matchAll(TOKEN)) {
    const kind = kindOf(match, source);
    if (kind === undefined) continue;
    add(source.slice(done, match.index));
    add(match[0], kind);
    done = match.index + match[0].length;
  }
  add(source.slice(done));
  return lines;
}

function kindOf({ 0: text, index, groups = {} }: RegExpExecArray, source: string): TokenKind | undefined {
  if (groups.long || groups.short) return "string";
  if (!groups.word) return (["comment", "decorator", "number"] as const).find((kind) => groups[kind]);
  if (KEYWORDS.has(text)) return "keyword";
  if (/^[A-Z]/.test(text)) return "type";
  const isDeclared = /\b(fn|def) $/.test(source.slice(Math.max(0, index - 5), index));
  return isDeclared || source[index + text.length] === "(" ? "function" : undefined;
}
