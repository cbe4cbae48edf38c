/** Adds to a module without renumbering anything in it. */

import {
  type Extent,
  HEADER_BYTES,
  Reader,
  SECTIONS,
  type Section,
  sectionsOf,
  unsigned,
} from "../compiler/binary/module.ts";
import { concatenate } from "./stream/records.ts";

type ListSection = "type" | "table" | "global" | "export";

const EXPORT_KINDS = { table: 1, global: 3 } as const;
/** A mutable `i32`, whose first value is `i32.const 0`. */
const INTEGER_GLOBAL: readonly number[] = [0x7f, 1, 0x41, 0, 0x0b];

/** Puts `bytes` in the place of an extent, which may be empty. */
export interface Splice extends Extent {
  readonly bytes: readonly number[];
}

export class ModuleEditor {
  private readonly sections: readonly Section[];
  private readonly appended = new Map<number, (readonly number[])[]>();
  /** By the start of their function's body. */
  private readonly splices = new Map<number, readonly Splice[]>();

  constructor(private readonly wasm: Uint8Array) {
    this.sections = sectionsOf(wasm);
  }

  /** Gives the new item's index. Every program has these sections, and imports no table or global. */
  append(name: ListSection, item: readonly number[]): number {
    const section = this.sections.find(({ id }) => id === SECTIONS[name]);
    if (!section) throw new Error(`the module has no ${name} section`);
    const items = this.appended.get(section.id) ?? [];
    this.appended.set(section.id, items);
    return new Reader(this.wasm, section.start).number() + items.push(item) - 1;
  }

  addIntegerGlobal(): number {
    return this.append("global", INTEGER_GLOBAL);
  }

  addExport(name: string, kind: keyof typeof EXPORT_KINDS, index: number): void {
    const text = new TextEncoder().encode(name);
    this.append("export", [...unsigned(text.length), ...text, EXPORT_KINDS[kind], ...unsigned(index)]);
  }

  /** `splices` are in order. */
  editBody(body: Extent, splices: readonly Splice[]): void {
    this.splices.set(body.start, splices);
  }

  /** Custom sections are left out, as branch hints would point at the wrong instructions. */
  finish(): Uint8Array<ArrayBuffer> {
    const kept = this.sections.filter(({ id }) => id !== SECTIONS.custom);
    const sections = kept.flatMap((section) => [Uint8Array.of(section.id), sized(this.contentOf(section))]);
    return concatenate([this.wasm.subarray(0, HEADER_BYTES), ...sections]);
  }

  private contentOf({ id, start, end }: Section): Uint8Array[] {
    const reader = new Reader(this.wasm, start);
    const items = this.appended.get(id) ?? [];
    const count = reader.number() + items.length;
    const content =
      id === SECTIONS.code
        ? Array.from({ length: count }, () => sized(this.editedBody(reader.sized())))
        : [this.wasm.subarray(reader.at, end), Uint8Array.from(items.flat())];
    return [Uint8Array.from(unsigned(count)), ...content];
  }

  private editedBody(body: Extent): Uint8Array[] {
    const pieces: Uint8Array[] = [];
    let copied = body.start;
    for (const { start, end, bytes } of this.splices.get(body.start) ?? []) {
      pieces.push(this.wasm.subarray(copied, start), Uint8Array.from(bytes));
      copied = end;
    }
    return [...pieces, this.wasm.subarray(copied, body.end)];
  }
}

export function insertion(at: number, bytes: readonly number[]): Splice {
  return { start: at, end: at, bytes };
}

function sized(pieces: Uint8Array[]): Uint8Array {
  const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return concatenate([Uint8Array.from(unsigned(size)), ...pieces]);
}
