/** The compiler reads a notebook as a script: each code cell after a line of its own. This leads back to the cells. */
import type { Diagnostic, Location, TextEdit } from "../../compiler/api.ts";
import { withTextEdits } from "../project/edits.ts";
import { type Cell, isCode, type Notebook, sourceOf, withSource } from "./notebook.ts";

export interface ScriptCell {
  readonly cell: Cell;
  /** Among the code cells, from 1. */
  readonly number: number;
  /** How many lines of the script come before the cell's first. */
  readonly linesBefore: number;
}

export function scriptCellsOf({ cells }: Notebook): ScriptCell[] {
  let lineCount = 0;
  return cells.filter(isCode).map((cell, index) => {
    const linesBefore = lineCount + 1;
    lineCount =
      linesBefore +
      sourceOf(cell)
        .replace(/(\r\n?|\n)$/, "")
        .split(/\r\n?|\n/).length;
    return { cell, number: index + 1, linesBefore };
  });
}

export function cellAtLine(cells: readonly ScriptCell[], line: number): ScriptCell | undefined {
  return cells.findLast(({ linesBefore }) => linesBefore <= line);
}

/** A place on the line before the cell becomes its start. */
export function withinCell<Place extends Location>(place: Place, { linesBefore }: ScriptCell): Place {
  const [start, end] = [place.start, place.end].map(({ line, column }) =>
    line > linesBefore ? { line: line - linesBefore, column } : { line: 1, column: 1 },
  );
  return { ...place, start, end };
}

/** Undefined when the fix no longer fits. */
export function withFixInCells(notebook: Notebook, { location, fix }: Diagnostic): Notebook | undefined {
  const home = cellAtLine(scriptCellsOf(notebook), location.start.line);
  const line = home && sourceOf(home.cell).split(/\r\n?|\n/)[location.start.line - home.linesBefore - 1];
  return fix && line === location.lineText ? withEditsInCells(notebook, fix.edits) : undefined;
}

/** The edits are to the notebook's script. */
export function withEditsInCells(notebook: Notebook, edits: readonly TextEdit[]): Notebook {
  const script = scriptCellsOf(notebook);
  const edited = (cell: Cell): Cell => {
    const own = edits.flatMap(({ location, text }) => {
      const owner = cellAtLine(script, location.start.line);
      return owner?.cell === cell ? { location: withinCell(location, owner), text } : [];
    });
    return own.length === 0 ? cell : withSource(cell, withTextEdits(sourceOf(cell), own));
  };
  return { ...notebook, cells: notebook.cells.map(edited) };
}
