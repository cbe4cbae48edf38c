/** Gives names and addresses to whatever lowering comes across, and so finds all that a module must hold. */
import type { DataAddress, DataBlock, IrFunction } from "../ir/ir.ts";
import { alignUp, DATA_START } from "../ir/module-layout.ts";
import type { Signature, ValueType } from "./graph.ts";

export interface Import {
  readonly field: string;
  readonly signature: Signature;
}

export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** A shorter run of zeros costs less to keep than a new segment does. */
const SHORTEST_SKIPPED_GAP = 24;
/** Well under the number that engines accept. */
const MOST_SEGMENTS = 10_000;

export class Linker {
  /** Iterating over it visits the functions that are added meanwhile. */
  readonly functions = new Map<IrFunction, string>();
  /** Index 0 is the null function pointer. */
  readonly table = new Map<IrFunction, number>();
  readonly imports = new Map<string, Import>();
  readonly transferGlobals = new Map<string, ValueType>();
  /** Set once anything calls the routine that copies bytes. */
  copyRoutine: string | undefined;
  private readonly addresses = new Map<DataBlock, number>();
  private dataEnd: number = DATA_START;
  private readonly isReadable: boolean;

  /** Readable names are for listings. Binaryen keeps every name for good, so other modules reuse numbers. */
  constructor(isReadable: boolean) {
    this.isReadable = isReadable;
  }

  get heapBase(): number {
    return alignUp(this.dataEnd, 64);
  }

  functionName(fn: IrFunction): string {
    let name = this.functions.get(fn);
    if (name === undefined) {
      name = `${this.isReadable ? fn.name.replaceAll(/[^\w.]+/g, "_").slice(0, 60) : "f"}.${this.functions.size}`;
      this.functions.set(fn, name);
    }
    return name;
  }

  importName(field: string, signature: Signature): string {
    const name = `kindling.${field}:${signature.params.join(".")}:${signature.results.join(".")}`;
    this.imports.set(name, { field, signature });
    return name;
  }

  copyRoutineName(): string {
    this.copyRoutine = "copy_bytes";
    return this.copyRoutine;
  }

  /** A global that carries a value over a short way, such as into a call. */
  transferGlobal(type: ValueType, index: number): string {
    const name = `transfer_${type}_${index}`;
    this.transferGlobals.set(name, type);
    return name;
  }

  addressOf(target: DataAddress | IrFunction): number {
    const unlinked: DataBlock[] = [];
    const address = this.place(target, unlinked);
    for (const block of unlinked) for (const relocation of block.relocations) this.place(relocation.target, unlinked);
    return address;
  }

  /** The static data that is not zero, once every function is lowered. */
  segments(): Segment[] {
    const image = new Uint8Array(this.dataEnd - DATA_START);
    const view = new DataView(image.buffer);
    for (const [block, address] of this.addresses) {
      image.set(block.bytes, address - DATA_START);
      for (const { offset, target } of block.relocations) {
        view.setUint32(address - DATA_START + offset, this.place(target, []), true);
      }
    }
    return nonZeroRuns(image).map(([start, end]) => ({
      address: DATA_START + start,
      bytes: image.subarray(start, end),
    }));
  }

  private place(target: DataAddress | IrFunction, unlinked: DataBlock[]): number {
    if (!("block" in target)) {
      this.functionName(target);
      const index = this.table.get(target) ?? this.table.size + 1;
      this.table.set(target, index);
      return index;
    }
    const { block, offset } = target;
    let address = this.addresses.get(block);
    if (address === undefined) {
      address = alignUp(this.dataEnd, block.align);
      this.dataEnd = address + Math.max(block.bytes.length, 1);
      this.addresses.set(block, address);
      unlinked.push(block);
    }
    return address + offset;
  }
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
