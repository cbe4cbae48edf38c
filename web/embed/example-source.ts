/** What the text of an example says about itself. Pages and `kindling test` read it through the same code. */

/** By name. A bare word such as `continue` has the empty value. */
export type Settings = ReadonlyMap<string, string>;

export interface ExampleSource {
  readonly settings: Settings;
  /** What the reader sees and edits, without `indent`. */
  readonly visible: string;
  readonly indent: string;
  readonly hiddenBefore: readonly string[];
  readonly hiddenAfter: readonly string[];
  /** How many lines of the original text come before `visible`. */
  readonly lineOffset: number;
}

const SETTINGS_COMMENT = /^\s*# ?kindling:(.*)/;
const HIDE_MARK = /\s*# ?hide\s*$/;

/** Reads words such as `continue, edition=0.7 stdin="3\n"`. */
export function parseSettings(words: string): Settings {
  const matches = words.matchAll(/([\w-]+)(?:=("(?:\\.|[^"\\])*"|[^\s,]*))?/g);
  return new Map(Array.from(matches, ([, name = "", value = ""]) => [name, unquote(value)]));
}

function unquote(value: string): string {
  if (!/^".*"$/.test(value)) return value;
  return value.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped));
}

/**
 * Only lines at the start and the end can be hidden: those in the middle would have no place to stay in
 * while the reader edits around them. The example's own settings override `inherited` ones.
 */
export function readExample(text: string, inherited: Settings = new Map()): ExampleSource {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const bodyStart = indexOrEnd(lines, (line) => !isBlank(line) && !SETTINGS_COMMENT.test(line));
  const stated = lines.slice(0, bodyStart).map((line) => SETTINGS_COMMENT.exec(line)?.[1] ?? "");

  const body = lines.slice(bodyStart);
  const isShown = (line: string): boolean => !isBlank(line) && !HIDE_MARK.test(line);
  const start = indexOrEnd(body, isShown);
  const end = Math.max(start, body.findLastIndex(isShown) + 1);
  const shown = body.slice(start, end);

  const margin = commonIndent(body);
  const indent = commonIndent(shown);
  const unmarked = (line: string): string => line.replace(HIDE_MARK, "").slice(margin.length);
  return {
    settings: new Map([...inherited, ...parseSettings(stated.join(" "))]),
    visible: shown.map((line) => line.slice(indent.length)).join("\n"),
    indent: indent.slice(margin.length),
    hiddenBefore: body.slice(0, start).map(unmarked),
    hiddenAfter: body.slice(end).map(unmarked),
    lineOffset: bodyStart + start,
  };
}

function indexOrEnd(lines: readonly string[], matches: (line: string) => boolean): number {
  const index = lines.findIndex(matches);
  return index < 0 ? lines.length : index;
}

function isBlank(line: string): boolean {
  return line.trim() === "";
}

function commonIndent(lines: readonly string[]): string {
  const [first = "", ...others] = lines.filter((line) => !isBlank(line));
  let indent = first.slice(0, first.search(/\S/));
  for (const line of others) while (!line.startsWith(indent)) indent = indent.slice(0, -1);
  return indent;
}
