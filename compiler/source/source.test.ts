import { describe, expect, test } from "vitest";
import { decodeSource } from "./decode.ts";
import { locate, offsetAt, positionAt, toDiagnostic } from "./locate.ts";
import { notebookToScript } from "./notebook.ts";
import { error, replaceWith } from "./problem.ts";
import { renderDiagnostic } from "./render.ts";

function spanOf(text, part) {
  const start = text.indexOf(part);
  return { file: { path: "main.🔥", text, isLibrary: false }, start, end: start + part.length };
}

describe("locate", () => {
  test("counts every kind of line ending, and columns in UTF-16 units", () => {
    expect(locate(spanOf("a\r\nb\rc\n🔥 here\r\n", "here"))).toEqual({
      path: "main.🔥",
      start: { line: 4, column: 4 },
      end: { line: 4, column: 8 },
      lineText: "🔥 here",
    });
  });

  test("offsetAt undoes positionAt, and clamps", () => {
    const { file } = spanOf("ab\n\ncd", "");
    for (let offset = 0; offset <= 6; offset++) expect(offsetAt(file, positionAt(file, offset))).toBe(offset);
    expect([offsetAt(file, { line: 1, column: 9 }), offsetAt(file, { line: 9, column: 1 })]).toEqual([2, 6]);
  });
});

describe("renderDiagnostic", () => {
  const excerpt = (text, part) =>
    renderDiagnostic(toDiagnostic(error("e", spanOf(text, part), "m")))
      .split("\n")
      .slice(1, 3);

  test("shows every part", () => {
    const text = `let x = 1${"\n".repeat(9)}x = 2\n`;
    const problem = error("assign-to-let", spanOf(text, "x = 2"), "'x' cannot change", {
      label: "assigned here",
      related: [{ span: spanOf(text, "let"), label: "declared here" }],
      notes: ["one\ntwo"],
      fix: replaceWith(spanOf(text, "let"), "var", "Write 'var'"),
    });
    expect(renderDiagnostic(toDiagnostic(problem)).split("\n")).toEqual([
      "main.🔥:10:1: error: 'x' cannot change",
      " 10 | x = 2",
      "    | ^^^^^ assigned here",
      "main.🔥:1:1: note: declared here",
      "  1 | let x = 1",
      "    | ---",
      "    = note: one",
      "            two",
      "    = fix: Write 'var'",
      "    = code: assign-to-let",
    ]);
  });

  test("carets allow for tabs, wide characters and combining marks", () => {
    expect(excerpt("\t🔥字e\u0301 x", "x")).toEqual([" 1 |     🔥字e\u0301 x", "   |           ^"]);
  });

  test("the column counts characters", () => {
    expect(renderDiagnostic(toDiagnostic(error("e", spanOf("🔥🔥x", "x"), "m")))).toMatch(/^main\.🔥:1:3: /u);
  });

  test("a span of several lines is underlined to the end of its first", () => {
    expect(excerpt("a(b,\nc)", "(b,\nc)")).toEqual([" 1 | a(b,", "   |  ^^^"]);
  });

  test("a long line is cut around the span", () => {
    const [line, carets] = excerpt(`${"a".repeat(5000)}X${"b".repeat(5000)}`, "X");
    expect(line.length).toBeLessThan(250);
    expect(line[carets.indexOf("^")]).toBe("X");
  });

  test("escape codes come only from the colour option", () => {
    const diagnostic = toDiagnostic(error("e", spanOf("\x1b[2J x", "x"), "m"));
    expect(renderDiagnostic(diagnostic)).not.toContain("\x1b");
    expect(renderDiagnostic(diagnostic, { color: true })).toContain("\x1b[1;31merror:");
  });
});

describe("decodeSource", () => {
  const text = 'print("é🔥")\n';

  test.each([
    ["UTF-8", (source) => Buffer.from(source)],
    ["UTF-16LE", (source) => Buffer.from(source, "utf16le")],
    ["UTF-16BE", (source) => Buffer.from(source, "utf16le").swap16()],
  ])("%s, with and without a byte order mark", (_, encode) => {
    for (const source of [text, ""]) {
      expect(decodeSource(encode(source))).toEqual({ text: source });
      expect(decodeSource(encode(`\ufeff${source}`))).toEqual({ text: source });
    }
  });

  test.each([
    [Buffer.from("a\r\nb\n# café\nc", "latin1"), /line 3 .* legacy encoding/],
    [Buffer.from("a\nna\xef", "latin1"), /line 2 /],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0), /UTF-32/],
    [Uint8Array.of(0xff, 0xfe, 97, 0, 97), /UTF-16/],
    [Uint8Array.of(0x89, 0x50, 0, 0, 0xff, 1), /binary/],
  ])("names the cause (%#)", (bytes, cause) => expect(decodeSource(bytes).problem).toMatch(cause));
});

describe("notebookToScript", () => {
  test("keeps the code cells", () => {
    const cells = [
      { cell_type: "markdown", source: ["# Title"] },
      { cell_type: "code", source: ["%%python\n", "x = 1"] },
      { cell_type: "code", source: "  print(x)\n" },
    ];
    expect(notebookToScript(JSON.stringify({ cells }))).toEqual({ text: "# %%\n%%python\nx = 1\n# %%\n  print(x)\n" });
  });

  test.each([
    ["in Python", "%%python\nx = 1\n# %% it's\ny = 2\n# %%", "%%python\nx = 1\n # %% it's\ny = 2\n # %%"],
    ["before Python", "# %% one\n%%python\n# %%\ny = 2", " # %% one\n%%python\n # %%\ny = 2"],
    ["in a block of Mojo", "if x:\n# %%\n    y = 2", "if x:\n # %%\n    y = 2"],
  ])("a `# %%` comment %s does not split its cell", (_, source, kept) => {
    const cells = [{ cell_type: "code", source }];
    expect(notebookToScript(JSON.stringify({ cells }))).toEqual({ text: `# %%\n${kept}\n` });
  });

  test.each(["%%python\nx = '''\n# %%\n'''\n", '%%python\nx = "a\\\n# %% b"\n', "let x = 1\n# %%\nlet x = 2\n"])(
    "leaves strings, and markers between Mojo statements, as they are: %j",
    (source) => {
      const cells = [{ cell_type: "code", source }];
      expect(notebookToScript(JSON.stringify({ cells }))).toEqual({ text: `# %%\n${source}` });
    },
  );

  test.each([
    ["{", /not valid JSON/],
    ["null", /no list of cells/],
    ['{"worksheets": []}', /older than version 4/],
    ['{"cells": [null, {"cell_type": "code", "source": [1]}]}', /cell 2/],
  ])("rejects %s", (json, cause) => expect(notebookToScript(json).problem).toMatch(cause));
});
