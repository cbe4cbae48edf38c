/** Puts together the program that an example stands for: its hidden lines, the cells it continues, and its files. */
import type { Position } from "../../compiler/api.ts";
import {
  DEFAULT_ENTRY,
  type EditionSetting,
  type FileContent,
  isEditionSetting,
  type Project,
} from "../project/project.ts";
import type { ExampleSource, Settings } from "./example-source.ts";

export interface Example {
  readonly source: ExampleSource;
  /** Files that only this example, and those that continue it, can read. */
  readonly files?: Readonly<Record<string, FileContent>>;
}

export interface ExampleProgram<Item extends Example> {
  readonly project: Project;
  /** Gives `undefined` for a place that no example wrote, such as one in the library. */
  originOf(path: string, position: Position): Origin<Item> | undefined;
}

/** The position counts in the example's visible text. Hidden lines lie before its line 1 and after its end. */
export interface Origin<Item extends Example> extends Position {
  readonly example: Item;
  readonly isHidden: boolean;
}

interface Line<Item> {
  readonly text: string;
  readonly origin?: { readonly example: Item; readonly line: number; readonly isHidden: boolean };
}

/** Printed around the earlier cells, so that their output can be left out. */
export const MUTE_MARK = "\x1e";
const MUTE_CELL = ["# %%", 'print_no_newline("\\x1e")'];

/**
 * `examples` are those of a page, in order, up to the one to run.
 * Without `mute` the program is one that a person would have written, fit to open in the playground.
 */
export function assembleProgram<Item extends Example>(
  examples: readonly Item[],
  { mute }: { readonly mute: boolean },
): ExampleProgram<Item> {
  const runnable = examples.filter(({ source }) => !source.settings.has("file"));
  const firstCell = runnable.findLastIndex(({ source }) => !source.settings.has("continue"));
  const cells = runnable.slice(Math.max(0, firstCell));
  const settings: Settings = new Map(cells.flatMap(({ source }) => [...source.settings]));
  const entry = settings.get("entry") || DEFAULT_ENTRY;

  const lines = new Map<string, readonly Line<Item>[]>([[entry, entryLines(cells, mute)]]);
  for (const example of examples) {
    const path = example.source.settings.get("file");
    if (path && path !== entry) lines.set(path, linesOf(example));
  }
  const texts = Array.from(lines, ([path, file]) => [path, `${file.map(({ text }) => text).join("\n")}\n`]);

  return {
    project: {
      files: Object.assign(Object.fromEntries(texts), ...cells.map((cell) => cell.files)),
      entry,
      edition: editionOf(settings),
      args: parseArguments(settings.get("args") ?? ""),
      stdin: settings.get("stdin") ?? "",
      ...(settings.has("checked") && { checked: true }),
    },
    originOf(path, { line, column }) {
      const origin = lines.get(path)?.[line - 1]?.origin;
      if (origin === undefined) return undefined;
      return { ...origin, column: Math.max(1, column - (origin.isHidden ? 0 : origin.example.source.indent.length)) };
    },
  };
}

/** A lone example with a `main` is an ordinary file. Anything else runs as cells, which allow top-level code. */
function entryLines<Item extends Example>(cells: readonly Item[], mute: boolean): Line<Item>[] {
  const earlier = cells.map(linesOf);
  const own = earlier.pop() ?? [];
  const hasMain = own.some(({ text }) => /^(fn|def)\s+main\s*\(/.test(text));
  if (hasMain && earlier.length === 0) return own;

  const added = (texts: readonly string[]): Line<Item>[] => texts.map((text) => ({ text }));
  const asCell = (cell: Line<Item>[]): Line<Item>[] =>
    cell[0]?.text.startsWith("# %%") ? cell : [...added(["# %%"]), ...cell];
  const muting = added(mute && earlier.length > 0 ? MUTE_CELL : []);
  return [
    ...muting,
    ...earlier.flatMap(asCell),
    ...muting,
    ...asCell(own),
    ...added(hasMain ? ["# %%", "main()"] : []),
  ];
}

function linesOf<Item extends Example>(example: Item): Line<Item>[] {
  const { hiddenBefore, visible, hiddenAfter, indent } = example.source;
  const shown = visible.split("\n").map((line) => line && indent + line);
  return [...hiddenBefore, ...shown, ...hiddenAfter].map((text, index) => {
    const line = index - hiddenBefore.length + 1;
    return { text, origin: { example, line, isHidden: line < 1 || line > shown.length } };
  });
}

function editionOf(settings: Settings): EditionSetting {
  const edition = settings.get("edition") ?? "auto";
  if (!isEditionSetting(edition))
    throw new Error(`This example asks for edition '${edition}', which Kindling does not have.`);
  return edition;
}

/** A JSON list, or words. */
function parseArguments(text: string): string[] {
  return text.startsWith("[") ? Array.from(JSON.parse(text), String) : (text.match(/\S+/g) ?? []);
}
