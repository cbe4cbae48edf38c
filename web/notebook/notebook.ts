/**
 * A Jupyter notebook as the page edits it.
 *
 * Invariant: whatever the page does not change is written back as it was read, known to it or not.
 */
import { isEdition, type Project } from "../project/project.ts";

/** From a stranger, so any field may be of any type. */
export type JsonObject = Readonly<Record<string, unknown>>;

export interface Cell {
  /** Tells the cell from the others while it is edited and moved. It is not stored. */
  readonly key: number;
  readonly json: JsonObject;
}

export interface Notebook {
  /** Its `cells` are out of date. */
  readonly json: JsonObject;
  readonly cells: readonly Cell[];
}

export type CellType = "code" | "markdown";

const MOJO_METADATA = {
  kernelspec: { display_name: "Mojo", language: "mojo", name: "mojo-jupyter-kernel" },
  language_info: { file_extension: ".mojo", mimetype: "text/x-mojo", name: "mojo" },
};
/** From this minor version of the format on, a cell must have an id. Before it, it must not. */
const FIRST_MINOR_WITH_IDS = 5;

let lastKey = 0;

/** Undefined unless the text is a notebook. */
export function parseNotebook(text: string): Notebook | undefined {
  try {
    const json = objectOf(JSON.parse(text.replace(/^\ufeff/, ""), keepSpelling));
    if (!Array.isArray(json.cells)) return undefined;
    return { json, cells: json.cells.map((cell) => ({ key: ++lastKey, json: objectOf(cell) })) };
  } catch {
    return undefined;
  }
}

/** Where the engine allows, `1.0` stays a float and a long integer keeps its digits. */
function keepSpelling(_: string, value: unknown, context?: { source?: string }): unknown {
  const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };
  const source = typeof value === "number" ? context?.source : undefined;
  return rawJSON && source !== undefined && source !== String(value) ? rawJSON(source) : value;
}

/** Laid out as Jupyter does it. */
export function serializeNotebook({ json, cells }: Notebook): string {
  return `${JSON.stringify({ ...json, cells: cells.map((cell) => cell.json) }, undefined, 1)}\n`;
}

/** The text of a new notebook, with a cell of each type to start from. */
export function blankNotebook(): string {
  const empty = {
    json: { cells: [], metadata: MOJO_METADATA, nbformat: 4, nbformat_minor: FIRST_MINOR_WITH_IDS },
    cells: [],
  };
  const text = withSource(
    newCell(empty, "markdown"),
    "# Notebook\n\nDouble-click a text to edit it. Shift+Enter runs a cell.",
  );
  return serializeNotebook({ ...empty, cells: [text, withSource(newCell(empty, "code"), "6 * 7")] });
}

export function newCell({ json }: Notebook, type: CellType): Cell {
  const id = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  const identity = Number(json.nbformat_minor) >= FIRST_MINOR_WITH_IDS ? { id } : {};
  return withType({ key: ++lastKey, json: { cell_type: type, ...identity, metadata: {}, source: [] } }, type);
}

export function isCode({ json }: Cell): boolean {
  return json.cell_type === "code";
}

export function sourceOf({ json }: Cell): string {
  return textOf(json.source);
}

export function outputsOf({ json }: Cell): JsonObject[] {
  return Array.isArray(json.outputs) ? json.outputs.map(objectOf) : [];
}

export function withSource({ key, json }: Cell, source: string): Cell {
  return { key, json: { ...json, source: linesOf(source) } };
}

/** `count` is its place among the cells that ran. */
export function withOutputs({ key, json }: Cell, outputs: readonly JsonObject[], count: number | null): Cell {
  return { key, json: { ...json, execution_count: count, outputs } };
}

/** The format allows only code cells to have outputs, and only the others to have attachments. */
export function withType({ key, json }: Cell, type: CellType): Cell {
  const { outputs: _outputs, execution_count: _count, attachments: _attachments, ...common } = json;
  const cell = { key, json: { ...common, cell_type: type } };
  return type === "code" ? withOutputs(cell, [], null) : cell;
}

export function editionOf({ json }: Notebook): Project["edition"] {
  const { edition } = objectOf(objectOf(json.metadata).kindling);
  return isEdition(edition) ? edition : "auto";
}

/** The format has no place for an edition, so it goes in the metadata, where Jupyter keeps it. */
export function withEdition(notebook: Notebook, edition: Project["edition"]): Notebook {
  const metadata = { ...objectOf(notebook.json.metadata), kindling: { edition } };
  return { ...notebook, json: { ...notebook.json, metadata } };
}

/** The format stores a text either whole or as a list of lines. */
export function textOf(value: unknown): string {
  return [value]
    .flat()
    .filter((part) => typeof part === "string")
    .join("");
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function objectOf(value: unknown): JsonObject {
  return typeof value === "object" && value !== null ? (value as JsonObject) : {};
}
