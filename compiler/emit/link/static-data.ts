/** Gives addresses to data, and places in the table to functions, in order of first use. */
import type { DataAddress, DataBlock, IrFunction } from "../../ir/ir.ts";
import { alignUp, DATA_START } from "../../ir/module-layout.ts";

export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** A shorter run of zeros costs less to keep than a new segment does. */
const SHORTEST_SKIPPED_GAP = 24;
/** Well under the number that engines accept. */
const MOST_SEGMENTS = 10_000;
/** It gives each byte a character of its own. */
const BYTES_AS_TEXT = new TextDecoder("latin1");
const texts = new WeakMap<DataBlock, string>();

export class StaticData {
  /** Index 0 is the null function pointer. */
  readonly table = new Map<IrFunction, number>();
  readonly #placed = new Map<DataBlock | string, { block: DataBlock; address: number }>();
  #end: number = DATA_START;

  get heapBase(): number {
    return alignUp(this.#end, 64);
  }

  addressOf(target: DataAddress | IrFunction): number {
    const unlinked: DataBlock[] = [];
    const address = this.#place(target, unlinked);
    for (const block of unlinked) for (const relocation of block.relocations) this.#place(relocation.target, unlinked);
    return address;
  }

  /** The data that is not zero, once all has its address. */
  segments(): Segment[] {
    const image = new Uint8Array(this.#end - DATA_START);
    const view = new DataView(image.buffer);
    for (const { block, address } of this.#placed.values()) {
      image.set(block.bytes, address - DATA_START);
      for (const { offset, target } of block.relocations) {
        view.setUint32(address - DATA_START + offset, this.#place(target, []), true);
      }
    }
    return nonZeroRuns(image).map(([start, end]) => ({
      address: DATA_START + start,
      bytes: image.subarray(start, end),
    }));
  }

  #place(target: DataAddress | IrFunction, unlinked: DataBlock[]): number {
    if (!("block" in target)) {
      const index = this.table.get(target) ?? this.table.size + 1;
      this.table.set(target, index);
      return index;
    }
    const { block, offset } = target;
    const key = identityOf(block);
    let address = this.#placed.get(key)?.address;
    if (address === undefined) {
      address = alignUp(this.#end, block.align);
      this.#end = address + Math.max(block.bytes.length, 1);
      this.#placed.set(key, { block, address });
      unlinked.push(block);
    }
    return address + offset;
  }
}

/** Equal texts share their bytes. */
function identityOf(block: DataBlock): DataBlock | string {
  if (block.kind !== "constant" || block.align > 1 || block.relocations.length > 0) return block;
  const text = texts.get(block) ?? BYTES_AS_TEXT.decode(block.bytes);
  texts.set(block, text);
  return text;
}

function nonZeroRuns(image: Uint8Array): [start: number, end: number][] {
  const gap = Math.max(SHORTEST_SKIPPED_GAP, image.length / MOST_SEGMENTS);
  const runs: [number, number][] = [];
  for (let at = 0; at < image.length; at++) {
    if (image[at] === 0) continue;
    const last = runs.at(-1);
    if (last && at - last[1] < gap) last[1] = at + 1;
    else runs.push([at, at + 1]);
  }
  return runs;
}
