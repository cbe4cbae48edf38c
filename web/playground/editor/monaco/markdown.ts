/** Monaco's hovers take only Markdown. These wrap a program's text so that none of it is read as markup. */

interface Markdown {
  readonly value: string;
}

export function codeBlock(code: string): Markdown {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return { value: `${fence}mojo\n${code}\n${fence}` };
}

/** Keeps line breaks and indentation, by which docstrings lay out their arguments. */
export function literalText(text: string): Markdown {
  const lines = text
    .split("\n")
    .map((line) => line.replace(/[!-/:-@[-`{-~]/g, "\\$&").replace(/^\s+/, (indent) => "&nbsp;".repeat(indent.length)));
  return { value: lines.join("  \n") };
}
