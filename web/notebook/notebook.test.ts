import { expect, test } from "vitest";
import { notebookToScript } from "../../compiler/index.ts";
import { CELL_MARK, createReportReader } from "./cell-reports.ts";
import {
  blankNotebook,
  editionOf,
  newCell,
  parseNotebook,
  serializeNotebook,
  sourceOf,
  withEdition,
  withType,
} from "./notebook.ts";
import { Recording } from "./recording.ts";
import { scriptCellsOf } from "./script-lines.ts";

const codeCells = (...sources) => JSON.stringify({ cells: sources.map((source) => ({ cell_type: "code", source })) });

test("what is unknown is written back", () => {
  const json = {
    cells: [{ cell_type: "future", source: "a", extra: [1] }],
    metadata: { x: null },
    nbformat: 4,
    other: 2,
  };
  expect(JSON.parse(serializeNotebook(parseNotebook(`\ufeff${JSON.stringify(json)}`)))).toEqual(json);
});

test.each(["", "null", "[]", '{"cells": 1}'])("%j is no notebook", (text) => {
  expect(parseNotebook(text)).toBeUndefined();
});

test("a cell has just the fields that its type and the format's version allow", () => {
  const fields = ({ json }) => Object.keys(json).sort().join(" ");
  const [text, code] = parseNotebook(blankNotebook()).cells;
  expect([text, withType(code, "markdown")].map(fields)).toEqual(Array(2).fill("cell_type id metadata source"));
  expect(fields(withType(text, "code"))).toBe("cell_type execution_count id metadata outputs source");
  expect(fields(newCell({ json: { nbformat_minor: 4 } }, "markdown"))).toBe("cell_type metadata source");
});

test("the edition travels in the metadata", () => {
  expect(editionOf(parseNotebook(serializeNotebook(withEdition(parseNotebook(blankNotebook()), "0.7"))))).toBe("0.7");
});

test("cells lie where the compiler's script has them", () => {
  const text = codeCells("a", "", ["b\n", "c\n"], "d\r\n\r\n", "e\r", "f\n# %%\ng", "\n", "h");
  const lines = notebookToScript(text).text.split(/\r\n?|\n/);
  for (const { cell, linesBefore } of scriptCellsOf(parseNotebook(text))) {
    expect(lines.slice(linesBefore - 1, linesBefore + 1)).toEqual(["# %%", sourceOf(cell).split(/[\r\n]/)[0]]);
  }
});

test("reports are found wherever the output is cut, and a mark without one stays text", () => {
  const printed = `a${CELL_MARK}{"line":2}\nb${CELL_MARK}no\n${CELL_MARK}{"type":"Int","isText":false}\n1\n`;
  for (let cut = 0; cut <= printed.length; cut++) {
    const read = createReportReader();
    const parts = [...read(printed.slice(0, cut)), ...read(printed.slice(cut))];
    expect(parts.map((part) => part.line ?? part.type ?? part).join("")).toBe(`a2b${CELL_MARK}no\nInt1\n`);
  }
});

test("a flood is stored by its end, and an animation by its last frame", () => {
  const recording = new Recording();
  for (let line = 0; line < 100_000; line++) recording.add({ kind: "output", stream: "stdout", text: `${line}\n` });
  for (const title of ["early", "late"]) recording.add({ kind: "chart", chart: { title, series: [] }, replace: true });
  const [omission, stream, ...pictures] = recording.outputs();
  expect([omission.text, stream.text.at(-1)]).toEqual([["Earlier output was dropped.\n"], "99999\n"]);
  expect(stream.text.length).toBeLessThan(40_000);
  expect(pictures.map(({ data }) => data["text/plain"])).toEqual([["late"]]);
});
