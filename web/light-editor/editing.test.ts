import { expect, test } from "vitest";
import { breakLine, deleteIndent, indent, outdent, toggleComment } from "./editing.ts";

/** `|` is the caret, and two of them enclose a selection. */
function after(command, marked) {
  const [before, selected, rest] = marked.split("|");
  const text = marked.replaceAll("|", "");
  const edit = command({ text, start: before.length, end: before.length + (rest === undefined ? 0 : selected.length) });
  if (edit === undefined) return undefined;
  const result = text.slice(0, edit.from) + edit.insert + text.slice(edit.to);
  const caret = edit.from + edit.insert.length;
  const [start, end] = edit.select ?? [caret, caret];
  return `${result.slice(0, start)}|${start === end ? "" : `${result.slice(start, end)}|`}${result.slice(end)}`;
}

test.each([
  ["fn main():|", "fn main():\n    |"],
  ["    let a = 1|", "    let a = 1\n    |"],
  ["if a:  # why|", "if a:  # why\n    |"],
  ["a = 1  # note:|", "a = 1  # note:\n|"],
  ['if a == "#":|', 'if a == "#":\n    |'],
  ["print(|", "print(\n    |"],
  ["        return 1|", "        return 1\n    |"],
  ["    returned = 1|", "    returned = 1\n    |"],
  ["fn f():\n  if a:|", "fn f():\n  if a:\n    |"],
  ["fn f():\n\tif a:|", "fn f():\n\tif a:\n\t\t|"],
  ["|\nx", "\n|\nx"],
])("Enter in %j", (before, expected) => expect(after(breakLine, before)).toBe(expected));

test.each([
  [indent, "a|", "a   |"],
  [indent, "|a\n\nb\n|c", "|    a\n\n    b|\nc"],
  [outdent, "      a|", "  a|"],
  [outdent, "  |  a", "|a"],
  [deleteIndent, "      |a", "    |a"],
  [deleteIndent, "    |a", "|a"],
  [deleteIndent, "a    |", undefined],
  [toggleComment, "|  a\n\n    b|", "|  # a\n\n  #   b|"],
  [toggleComment, "  # a|", "  a|"],
])("%o on %j", (command, before, expected) => expect(after(command, before)).toBe(expected));
