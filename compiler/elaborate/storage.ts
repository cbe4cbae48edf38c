/** Where a value is while a function runs: in SSA values, or in memory. Everything here moves bits only. */
import type { Value } from "../ir/ir.ts";
import { I64, VOID } from "../ir/types.ts";
import { listIndexOutOfRange, tooLargeForRegisters } from "../messages/instantiation.ts";
import type { Term } from "../model/term.ts";
import { ElaborationError } from "./failure.ts";
import { type Layout, type Leaf, layoutOf } from "./layout.ts";
import type { Site } from "./site.ts";

export interface Memory {
  readonly kind: "memory";
  readonly address: Value;
  readonly offset: number;
}

/** Writing to registers names the values; it happens once. */
export type Storage = Memory | { readonly kind: "registers"; values: Value[] };

export interface Located {
  readonly type: Term;
  readonly storage: Storage;
}

export function memoryAt(address: Value, offset: number = 0): Memory {
  return { kind: "memory", address, offset };
}

export function registers(values: Value[] = []): Storage {
  return { kind: "registers", values };
}

export function newSlot(site: Site, { size, align }: Pick<Layout, "size" | "align">): Memory {
  return memoryAt(site.builder.slot({ size, align }));
}

export function newTemporary(site: Site, type: Term): Located {
  const layout = layoutOf(site.world, type);
  return { type, storage: layout.isDirect ? registers() : newSlot(site, layout) };
}

function leavesOf(site: Site, type: Term): readonly Leaf[] {
  const { leaves } = layoutOf(site.world, type);
  if (!leaves) throw new ElaborationError(tooLargeForRegisters(type));
  return leaves;
}

export function readValues(site: Site, { type, storage }: Located): Value[] {
  if (storage.kind === "registers") return storage.values;
  return leavesOf(site, type).map((leaf) =>
    site.builder.add("load", leaf.type, [storage.address], storage.offset + leaf.offset),
  );
}

export function writeValues(site: Site, { type, storage }: Located, values: Value[]): void {
  if (storage.kind === "registers") {
    storage.values = values;
    return;
  }
  for (const [i, leaf] of leavesOf(site, type).entries())
    site.builder.add("store", VOID, [storage.address, values[i]], storage.offset + leaf.offset);
}

/** A value in registers is put in a slot first, so its address is only good for reading. */
export function addressOf(site: Site, { type, storage }: Located): Value {
  if (storage.kind === "memory") return site.builder.offset(storage.address, storage.offset);
  const slot = newSlot(site, layoutOf(site.world, type));
  writeValues(site, { type, storage: slot }, storage.values);
  return slot.address;
}

export function copyBits(site: Site, target: Storage, source: Located): void {
  const { type } = source;
  const { leaves, size } = layoutOf(site.world, type);
  if (leaves) writeValues(site, { type, storage: target }, readValues(site, source));
  else
    site.builder.add(
      "copyBytes",
      VOID,
      [addressOf(site, { type, storage: target }), addressOf(site, source), site.builder.integer(I64, BigInt(size))],
      undefined,
    );
}

export function fieldOf(site: Site, { type, storage }: Located, index: number): Located {
  const { fields } = layoutOf(site.world, type);
  const field = fields[index];
  if (!field) throw new ElaborationError(listIndexOutOfRange(index, fields.length));
  const inner =
    storage.kind === "memory"
      ? memoryAt(storage.address, storage.offset + field.offset)
      : registers(storage.values.slice(field.firstLeaf, fields[index + 1]?.firstLeaf));
  return { type: field.type, storage: inner };
}

/** Initializes a struct or a pack one field at a time. */
export function fillFields(site: Site, target: Located, fill: (field: Located, index: number) => void): void {
  const { storage } = target;
  const parts = layoutOf(site.world, target.type).fields.map(({ type }, index) => {
    const field = storage.kind === "memory" ? fieldOf(site, target, index) : { type, storage: registers() };
    fill(field, index);
    return field;
  });
  if (storage.kind === "registers") storage.values = parts.flatMap((part) => readValues(site, part));
}
