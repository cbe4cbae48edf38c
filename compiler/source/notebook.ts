/** Reads Jupyter notebooks. */
import { nextCellMarker } from "./cell-markers.ts";
import type { Decoded } from "./decode.ts";

/** Joins the code cells of an `.ipynb` file into one script, in which a `# %%` line starts each cell. */
export function notebookToScript(json: string): Decoded {
  let notebook: unknown;
  try {
    notebook = JSON.parse(json.replace(/^\ufeff/, ""));
  } catch (cause) {
    return { problem: `the notebook is not valid JSON: ${cause instanceof Error ? cause.message : cause}` };
  }
  const cells = fieldOf(notebook, "cells");
  if (!Array.isArray(cells)) {
    return fieldOf(notebook, "worksheets")
      ? { problem: "the notebook has a format older than version 4; open it in Jupyter and save it again" }
      : { problem: "the file is not a Jupyter notebook: it has no list of cells" };
  }
  let text = "";
  for (const [index, cell] of cells.entries()) {
    if (fieldOf(cell, "cell_type") !== "code") continue;
    const lines = [fieldOf(cell, "source") ?? ""].flat();
    if (!lines.every((line) => typeof line === "string")) {
      return { problem: `the source of cell ${index + 1} of the notebook is not text` };
    }
    const source = keepTogether(lines.join(""));
    text += `# %%\n${source}${source.endsWith("\n") ? "" : "\n"}`;
  }
  return { text };
}

/** Indents each `# %%` comment that would cut a cell of another language, or a block of Mojo, so that it is no marker. */
function keepTogether(source: string): string {
  const first = firstCodeLine(source);
  let text = "";
  let copied = 0;
  for (let at = nextCellMarker(source, 0); at !== undefined; at = nextCellMarker(source, endOfLine(source, at))) {
    if (!first.isMagic && firstCodeLine(source.slice(at)).indent <= first.indent) continue;
    text += `${source.slice(copied, at)} `;
    copied = at;
  }
  return text + source.slice(copied);
}

function endOfLine(source: string, at: number): number {
  return at + source.slice(at).search(/[\r\n]|$/);
}

function firstCodeLine(source: string): { indent: number; isMagic: boolean } {
  const [, indentation = "", start = ""] = /^([ \t]*)(%%|[^\s#])/m.exec(source) ?? [];
  return { indent: indentation.length, isMagic: start === "%%" };
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}
