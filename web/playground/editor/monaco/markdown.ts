/** Monaco's hovers take only Markdown. These wrap a program's text so that none of it is read as markup. */
import { markdownFence } from "../../../link/escape.ts";

interface Markdown {
  readonly value: string;
}

export function codeBlock(code: string): Markdown {
  return { value: markdownFence(code, "mojo") };
}

/** Keeps line breaks and indentation, by which docstrings lay out their arguments. */
export function literalText(text: string): Markdown {
  const lines = text
    .split("\n")
    .map((line) => line.replace(/[!-/:-@[-`{-~]/g, "\\$&").replace(/^\s+/, (indent) => "&nbsp;".repeat(indent.length)));
  return { value: lines.join("  \n") };
}
