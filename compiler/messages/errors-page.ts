/** Writes `docs/errors.md` from the table of codes. */
import { CODES, type Section } from "../source/codes.ts";

const HEADINGS: Readonly<Record<Section, string>> = {
  syntax: "## Syntax",
  names: "## Names and declarations",
  types: "## Types and calls",
  ownership: "## Ownership",
  instantiation: `## Instantiation

These errors are found when a program is compiled to run, not while it is checked. They name the chain of
instantiations that led there.`,
};

function sectionText(section: Section): string {
  const rows = Object.entries(CODES[section]).map(([code, cause]) => `| \`${code}\` | ${cause} |`);
  return `${HEADINGS[section]}\n\n| Code | Cause |\n|---|---|\n${rows.join("\n")}\n`;
}

export function errorsPage(): string {
  return `<!-- Written by compiler/messages/errors-page.ts. To update it: npx vitest run compiler/messages -u -->

# Errors

Each diagnostic has a code that stays the same between releases, while its wording may improve. It marks the exact
place, labels related places, and carries an edit where the fix is certain. One mistake gives one error, and
independent mistakes are all reported. [Source files](syntax.md) shows the format, and \`compiler/messages/examples\`
shows each message beside a program that causes it.

${(Object.keys(CODES) as Section[]).map(sectionText).join("\n")}`;
}
