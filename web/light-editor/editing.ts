/** What the keys do, as pure functions of the text and the selection. */
import { clauseIndentation } from "./clauses.ts";
import { commonEnds } from "./common-ends.ts";

export interface Selection {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Replaces `from..to`. The caret goes after the insertion, unless `select` says otherwise. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
  readonly select?: readonly [start: number, end: number];
}

const INDENT_WIDTH = 4;

/** Keeps the indentation: one level more after `:` or an opening bracket, one less after leaving a block. */
export function breakLine({ text, start, end }: Selection): Edit {
  const before = text.slice(lineStart(text, start), start);
  const code = before.replace(/("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|#.*/g, "$1").trimEnd();
  let indent = /^[ \t]*/.exec(before)?.[0] ?? "";
  if (/[:([{]$/.test(code)) indent += indentUnit(text);
  else if (/^\s*(return|raise|pass|break|continue)\b/.test(code)) indent = outdented(indent, indentUnit(text));
  return { from: start, to: end, insert: `\n${indent}` };
}

/** The colon of `else:` and its kin moves the line out to the statement that it continues. */
export function typeColon({ text, start, end }: Selection): Edit | undefined {
  const indentation = clauseIndentation(`${text.slice(0, start)}:`);
  if (indentation === undefined) return undefined;
  const from = lineStart(text, start);
  return { from, to: end, insert: `${indentation}${text.slice(from, start).trimStart()}:` };
}

export function indent(selection: Selection): Edit {
  const { text, start, end } = selection;
  const unit = indentUnit(text);
  if (start !== end) return mapLines(selection, (line) => (line === "" ? line : unit + line));
  return { from: start, to: end, insert: unit.slice((start - lineStart(text, start)) % unit.length) };
}

export function outdent(selection: Selection): Edit {
  const unit = indentUnit(selection.text);
  return mapLines(selection, (line) => outdented(line, unit));
}

/** Backspace within the indentation removes a level. */
export function deleteIndent({ text, start, end }: Selection): Edit | undefined {
  const before = text.slice(lineStart(text, start), start);
  if (start !== end || !/^ +$/.test(before)) return undefined;
  return { from: start - 1 - ((before.length - 1) % indentUnit(text).length), to: end, insert: "" };
}

export function toggleComment(selection: Selection): Edit {
  const [from, to] = selectedLines(selection);
  const lines = selection.text.slice(from, to).match(/^.*\S.*$/gm) ?? [];
  if (lines.every((line) => /^\s*#/.test(line))) return mapLines(selection, (line) => line.replace(/# ?/, ""));
  const depth = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY);
  return mapLines(selection, (line) => (/\S/.test(line) ? `${line.slice(0, depth)}# ${line.slice(depth)}` : line));
}

/** The one replacement that leaves the most text alone. */
export function changeBetween(before: string, after: string): Edit {
  const { head, tail } = commonEnds(before, after);
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** What the text already indents its first block with. */
function indentUnit(text: string): string {
  return /^\S.*:\n(\t| {2,8})\S/m.exec(text)?.[1] ?? " ".repeat(INDENT_WIDTH);
}

function outdented(line: string, unit: string): string {
  return line.replace(new RegExp(`^(\t| {1,${unit.length}})`), "");
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** A selection that ends at the start of a line does not include that line. */
function selectedLines({ text, start, end }: Selection): [from: number, to: number] {
  const to = text.indexOf("\n", end > start ? end - 1 : end);
  return [lineStart(text, start), to < 0 ? text.length : to];
}

function mapLines(selection: Selection, change: (line: string) => string): Edit {
  const [from, to] = selectedLines(selection);
  const insert = selection.text.slice(from, to).split("\n").map(change).join("\n");
  const caret = Math.max(from, selection.start + insert.length - (to - from));
  return {
    from,
    to,
    insert,
    select: selection.start === selection.end ? [caret, caret] : [from, from + insert.length],
  };
}
