/** Lines up `else:` and its kin with the statement that they continue. */
import { highlight, type Token } from "./highlight.ts";

/** The keywords of the clauses that each can follow. */
const FOLLOWS: ReadonlyMap<string, readonly string[]> = new Map([
  ["elif", ["if", "elif"]],
  ["else", ["if", "elif", "for", "while", "except"]],
  ["except", ["try", "except"]],
  ["finally", ["try", "except", "else"]],
]);

/** `text` ends in a colon that was just typed. Gives the indentation that its line should have, if that is less. */
export function clauseIndentation(text: string): string | undefined {
  const lines = highlight(text);
  const own = lines.pop() ?? [];
  const code = codeOf(own);
  const followed = FOLLOWS.get(/^\s*(\w+)/.exec(code)?.[1] ?? "");
  if (!followed || own.at(-1)?.kind !== undefined || openBrackets(code) !== 0) return undefined;

  const depth = code.search(/\S/);
  let deepest = depth;
  let unopened = 0;
  for (const line of lines.map(codeOf).reverse()) {
    unopened -= openBrackets(line);
    // A bracket that is still open holds an expression, whose `else` is no clause.
    if (unopened < 0) return undefined;
    const [, indentation, word] = /^(\s*)(?:(?:comptime|async) +)?(\w+|\S)/.exec(line) ?? [];
    if (unopened > 0 || word === undefined || indentation.length > deepest) continue;
    if (followed.includes(word)) return indentation.length < depth ? indentation : undefined;
    deepest = indentation.length - 1;
  }
  return undefined;
}

function codeOf(tokens: readonly Token[]): string {
  return tokens.map(({ text, kind }) => (kind === "string" || kind === "comment" ? "" : text)).join("");
}

function openBrackets(code: string): number {
  return code.split(/[([{]/).length - code.split(/[)\]}]/).length;
}
