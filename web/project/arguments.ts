/** A program's arguments as one line, quoted as in a shell. */

const WORD = /(?:"(?:\\.|[^"\\])*"?|'[^']*'?|\\.?|[^\s"'\\])+/gs;
const QUOTED_PART = /"((?:\\.|[^"\\])*)"?|'([^']*)'?|\\(.)/gs;

/** A quote that is still open takes the rest of the line, because the line is read while it is being typed. */
export function splitArguments(line: string): string[] {
  return (line.match(WORD) ?? []).map((word) =>
    word.replace(
      QUOTED_PART,
      (_, double?: string, single?: string, escaped?: string) =>
        double?.replace(/\\(["\\])/g, "$1") ?? single ?? escaped ?? "",
    ),
  );
}

export function joinArguments(args: readonly string[]): string {
  return args.map((arg) => (/^[^\s"'\\]+$/.test(arg) ? arg : `"${arg.replace(/["\\]/g, "\\$&")}"`)).join(" ");
}
