/**
 * Rewrites block copies and fills of small slots as loads and stores of their fields, for `promoteSlots`.
 *
 * A slot's fields are the ranges that are loaded or stored, in it or in any slot that it is copied to or from.
 */
import type { IrFunction, Slot, Value } from "../../ir/ir.ts";
import { byteSize, type IrType, irType, type Lane } from "../../ir/types.ts";
import { type Builder, constant, integerOf } from "../edit/build.ts";
import { expandInstructions } from "../edit/rewrite.ts";
import { accessedType, rangesOverlap } from "./address.ts";
import type { SlotUse } from "./slot-uses.ts";

interface Field {
  readonly offset: number;
  readonly size: number;
  readonly type: IrType;
}

/** One end of a copy or fill. */
interface End {
  readonly fields: Field[];
  readonly use: SlotUse;
}

/** Past this, a copy is cheaper than its fields' loads and stores. */
const FIELD_LIMIT = 32;
const FILLER_LANES: readonly Lane[] = ["i64", "i32", "u16", "u8"];

export function splitCopies(fn: IrFunction, slots: ReadonlyMap<Slot, readonly SlotUse[]>): boolean {
  const ends = new Map<Value, End[]>();
  for (const uses of slots.values()) {
    const bulk = uses.filter(({ instruction }) => instruction.op === "copyBytes" || instruction.op === "fillBytes");
    if (bulk.length === 0) continue;
    const fields = accessedFields(uses);
    for (const use of bulk) ends.set(use.instruction, [...(ends.get(use.instruction) ?? []), { fields, use }]);
  }
  if (ends.size === 0) return false;
  shareFields([...ends.values()].filter((pair) => pair.length === 2));

  return expandInstructions(fn, (instruction, build) => {
    const [end] = ends.get(instruction) ?? [];
    const fields = end && fieldsCovering(end);
    if (!fields) return false;
    if (instruction.op === "fillBytes") return fillFields(instruction, fields, build);
    const [destination, source] = instruction.args;
    // The two may overlap, so every load comes first.
    const values = fields.map(({ type, offset }) => build.load(type, source, offset));
    for (const [index, { offset }] of fields.entries()) build.store(destination, values[index], offset);
    return true;
  });
}

function accessedFields(uses: readonly SlotUse[]): Field[] {
  const fields: Field[] = [];
  for (const { instruction, offset, size } of uses.toSorted((a, b) => b.size - a.size)) {
    if (instruction.op !== "load" && instruction.op !== "store") continue;
    const type = accessedType(instruction);
    // Half floats are widened in registers, which would not keep every bit pattern.
    addField(fields, { offset, size, type: type.lane === "f16" ? irType("u16", type.lanes) : type });
  }
  return fields;
}

function addField(fields: Field[], field: Field): boolean {
  if (fields.length > FIELD_LIMIT || fields.some((other) => rangesOverlap(other, field))) return false;
  fields.push(field);
  return true;
}

/** Relative to the start of the copied range. */
function fieldsWithin({ fields, use }: End): Field[] {
  return fields
    .filter(({ offset, size }) => use.offset <= offset && offset + size <= use.offset + use.size)
    .map((field) => ({ ...field, offset: field.offset - use.offset }));
}

/** Sweeps in both directions, because a chain of copies runs with the program's order or against it. */
function shareFields(copies: End[][]): void {
  for (let changed = true; changed; copies.reverse()) {
    changed = false;
    for (const [first, second] of copies) {
      for (const [from, to] of [
        [first, second],
        [second, first],
      ]) {
        for (const field of fieldsWithin(from)) {
          if (addField(to.fields, { ...field, offset: field.offset + to.use.offset })) changed = true;
        }
      }
    }
  }
}

/** The known fields of the range, with integers for the bytes between them. */
function fieldsCovering(end: End): Field[] | undefined {
  const covering: Field[] = [];
  let offset = 0;
  const fillUpTo = (limit: number): void => {
    while (offset < limit && covering.length <= FIELD_LIMIT) {
      const fits = (size: number): boolean => (end.use.offset + offset) % size === 0 && offset + size <= limit;
      const type = irType(FILLER_LANES.find((lane) => fits(byteSize(irType(lane)))) ?? "u8");
      covering.push({ offset, size: byteSize(type), type });
      offset += byteSize(type);
    }
  };
  for (const field of fieldsWithin(end).sort((a, b) => a.offset - b.offset)) {
    fillUpTo(field.offset);
    covering.push(field);
    offset = field.offset + field.size;
  }
  fillUpTo(end.use.size);
  return covering.length <= FIELD_LIMIT ? covering : undefined;
}

function fillFields({ args: [destination, byte] }: Value, fields: readonly Field[], build: Builder): boolean {
  if (integerOf(byte) !== 0n) return false;
  for (const { type, offset } of fields) build.store(destination, constant(type, 0n), offset);
  return true;
}
