/** Reads Jupyter notebooks. */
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
    const source = lines.join("");
    text += `# %%\n${source}${source.endsWith("\n") ? "" : "\n"}`;
  }
  return { text };
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}
