/** A model of Mojo's values, in which each lies in a cell that knows when its storage has been given up. */

/** A string, a sequence or dictionary of cells, or a struct, whose fields stay where they are. */
export interface Cell {
  text: string;
  elements: Cell[];
  readonly fields: readonly Cell[];
  isFreed: boolean;
}

/** The program used a cell that had been given up, so the compiler must reject it. */
export class UseAfterFree extends Error {}

export function cell(text: string, elements: Cell[] = [], fields: readonly Cell[] = []): Cell {
  return { text, elements, fields, isFreed: false };
}

export function used(value: Cell): Cell {
  if (value.isFreed) throw new UseAfterFree();
  return value;
}

export function copyOf(value: Cell): Cell {
  return cell(used(value).text, value.elements.map(copyOf), value.fields.map(copyOf));
}

function free(value: Cell): void {
  value.isFreed = true;
  for (const part of [...value.elements, ...value.fields]) free(part);
}

export function assign(target: Cell, source: Cell): void {
  const value = copyOf(source);
  used(target).elements.forEach(free);
  target.text = value.text;
  target.elements = value.elements;
  for (const [i, field] of target.fields.entries()) assign(field, value.fields[i]);
}

/** Any element may move. */
export function append(container: Cell, element: Cell): void {
  assign(container, cell("", [...container.elements, element]));
}
