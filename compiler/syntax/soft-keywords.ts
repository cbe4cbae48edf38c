/** In the later grammar `fn`, `let` and `alias` are keywords only in place, and a function may have any name. */
import { isCloser, isKeyword, isName, isOpener, type Token } from "./tokens.ts";

export const EFFECT_WORDS: ReadonlySet<string> = new Set([
  "raises",
  "capturing",
  "escaping",
  "thin",
  "abi",
  "unified",
  "register_passable",
]);

/** Turns each keyword that stands as a name into a `name` token. */
export function softenKeywords(tokens: readonly Token[]): Token[] {
  const softened = tokens.map((token, index) => (isFunctionName(tokens, index) ? asName(token) : token));
  const hasNameFn = softened.some(({ kind, text }, index) => {
    if (text !== "fn" || softened[index - 1].kind === ".") return false;
    return kind === "name" || (kind === "fn" && [":", "=", "in"].includes(softened[index + 1].kind));
  });
  const groupEnds = endsOfGroups(softened);
  const startsTuple = (index: number): boolean => softened[groupEnds.get(index) ?? index].kind === "=";
  const isPlainlyType = (index: number): boolean => {
    const args = softened[index].kind === "[" ? (groupEnds.get(index) ?? index) : index;
    const { kind, text } = softened[groupEnds.get(args) ?? args];
    return kind === "->" || (kind === "name" && EFFECT_WORDS.has(text));
  };
  return softened.map((token, index) => {
    if (token.kind !== "fn" && token.kind !== "let" && token.kind !== "alias") return token;
    const next = softened[index + 1];
    if (softened[index - 1].kind === ".") return asName(token);
    if (isName(next) || ["fn", "let", "alias"].includes(next.kind)) return token;
    if (token.kind !== "fn") return next.kind === "(" && startsTuple(index + 1) ? token : asName(token);
    // `fn(x)` is a call only where something is named `fn`.
    const opensSignature = next.kind === "(" || next.kind === "[";
    return opensSignature && (!hasNameFn || isPlainlyType(index + 1)) ? token : asName(token);
  });
}

function isFunctionName(tokens: readonly Token[], index: number): boolean {
  if (!isKeyword(tokens[index]) || tokens[index - 2]?.kind !== "newline") return false;
  const [before, after] = [tokens[index - 1].kind, tokens[index + 1].kind];
  return (before === "def" || before === "fn") && (after === "(" || after === "[");
}

/** From the index of each opening bracket to that of the token after its partner. */
function endsOfGroups(tokens: readonly Token[]): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const [index, { kind }] of tokens.entries()) {
    if (isOpener(kind)) open.push(index);
    else if (isCloser(kind)) ends.set(open.pop() ?? index, index + 1);
  }
  return ends;
}

function asName(token: Token): Token {
  return { ...token, kind: "name" };
}
