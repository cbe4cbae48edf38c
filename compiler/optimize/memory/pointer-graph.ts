/**
 * Solves inclusion constraints between sets of memory locations.
 *
 * A set that grows too large has its objects merged, kind by kind. That keeps the work near-linear, and still
 * never confuses a struct on the stack with the heap memory that it points to.
 */

/** `unknown` is memory that belongs to no other object, such as the allocator's own. */
export type ObjectKind = "stack" | "heap" | "static" | "readOnly" | "unknown";

export interface MemoryObject {
  readonly kind: ObjectKind;
  readonly size: number;
  /** What its four-byte cells hold, by offset, until it is collapsed: then all of them hold `contents`. */
  cells: Map<number, PointerSet> | undefined;
  readonly contents: PointerSet;
  readonly locations: Map<number, Location>;
  mergedInto: MemoryObject | undefined;
}

/** In a collapsed object, the offset means nothing. */
export interface Location {
  readonly object: MemoryObject;
  readonly offset: number;
}

export interface PointerSet {
  members: Set<Location>;
  readonly supersets: Set<PointerSet>;
  readonly watchers: ((location: Location) => void)[];
}

const SET_LIMIT = 24;
export const CELL_BYTES = 4;

export function makeSet(): PointerSet {
  return { members: new Set(), supersets: new Set(), watchers: [] };
}

/** An object without a size starts collapsed. */
export function makeObject(kind: ObjectKind, size: number = 0): MemoryObject {
  const cells = size > 0 ? new Map<number, PointerSet>() : undefined;
  return { kind, size, cells, contents: makeSet(), locations: new Map(), mergedInto: undefined };
}

export function representative(object: MemoryObject): MemoryObject {
  let found = object;
  while (found.mergedInto) found = found.mergedInto;
  if (found !== object) object.mergedInto = found;
  return found;
}

export function locationIn(original: MemoryObject, exactOffset: number = 0): Location {
  const object = representative(original);
  const offset = object.cells ? exactOffset : 0;
  const location = object.locations.get(offset) ?? { object, offset };
  object.locations.set(offset, location);
  return location;
}

export class PointerGraph {
  private readonly pending: [PointerSet, Location][] = [];

  add(set: PointerSet, { object, offset }: Location): void {
    const location = locationIn(object, offset);
    if (set.members.has(location)) return;
    set.members.add(location);
    this.pending.push([set, location]);
  }

  include(subset: PointerSet, superset: PointerSet): void {
    if (subset === superset || subset.supersets.has(superset)) return;
    subset.supersets.add(superset);
    for (const location of subset.members) this.add(superset, location);
  }

  /** All watchers must be in place before `solve`. */
  watch(set: PointerSet, watcher: (location: Location) => void): void {
    set.watchers.push(watcher);
  }

  /** Moves by a number of bytes, or by an unknown amount. */
  shifted({ object: original, offset }: Location, bytes: number | undefined): Location {
    const object = representative(original);
    if (bytes === undefined || offset + bytes < 0 || offset + bytes > object.size) this.collapse(object);
    return locationIn(object, offset + (bytes ?? 0));
  }

  /** The sets of the cells that `size` bytes at a location touch. */
  cellsAt({ object: original, offset }: Location, size: number): PointerSet[] {
    const object = representative(original);
    if (size === Infinity) this.collapse(object);
    const { cells } = object;
    if (!cells) return [object.contents];
    const touched: PointerSet[] = [];
    for (let at = offset - (offset % CELL_BYTES); at < Math.min(offset + size, object.size); at += CELL_BYTES) {
      const cell = cells.get(at) ?? makeSet();
      cells.set(at, cell);
      touched.push(cell);
    }
    return touched;
  }

  collapse(object: MemoryObject): void {
    const { cells } = object;
    object.cells = undefined;
    for (const cell of cells?.values() ?? []) this.equate(cell, object.contents);
  }

  solve(): void {
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const [set, location] = next;
      if (set.members.size > SET_LIMIT) this.shrink(set);
      for (const superset of set.supersets) this.add(superset, location);
      for (const watcher of set.watchers) watcher(location);
    }
  }

  private equate(first: PointerSet, second: PointerSet): void {
    this.include(first, second);
    this.include(second, first);
  }

  private shrink(set: PointerSet): void {
    const survivors = new Map<ObjectKind, MemoryObject>();
    for (const location of [...set.members]) {
      const object = representative(location.object);
      const survivor = survivors.get(object.kind) ?? object;
      survivors.set(object.kind, survivor);
      this.collapse(object);
      if (survivor === object) continue;
      object.mergedInto = survivor;
      this.equate(object.contents, survivor.contents);
    }
    set.members = new Set([...survivors.values()].map((object) => locationIn(object)));
  }
}
