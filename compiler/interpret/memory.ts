/**
 * The interpreter's flat address space. Every access is checked against the allocation it falls in, and a shadow byte
 * for each byte remembers where pointers were stored, so that memory can be turned back into relocatable data.
 */
import type { DataAddress, DataBlock, IrFunction } from "../ir/ir.ts";
import { LIMITS } from "../limits.ts";
import { Fault } from "./fault.ts";

export interface Allocation {
  readonly start: number;
  /** More than `size`, so that a pointer just past the end still belongs to this allocation. */
  readonly capacity: number;
  size: number;
  align: number;
  kind: DataBlock["kind"];
  /** The block of which this is a copy. */
  source: DataBlock | undefined;
  isLive: boolean;
  isWritten: boolean;
}

const GRANULE = 16;
const NULL_GUARD = 64;
const INITIAL_BYTES = 512;
const FIRST_FUNCTION_ADDRESS = 0xf000_0000;
/** The shadow of a pointer's four bytes. They differ, so that a partly overwritten pointer is not one. */
const POINTER_MARK = 0x04030201;

export class Memory {
  bytes: Uint8Array = new Uint8Array(INITIAL_BYTES);
  view: DataView = new DataView(this.bytes.buffer);
  private shadow: Uint8Array = new Uint8Array(INITIAL_BYTES);
  private shadowView: DataView = new DataView(this.shadow.buffer);
  private top: number = NULL_GUARD;
  private readonly ownerOfGranule: (Allocation | undefined)[] = [];
  private readonly releasedByCapacity = new Map<number, Allocation[]>();
  private readonly copies = new Map<DataBlock, Allocation>();
  private readonly functions: IrFunction[] = [];
  private readonly mayUseGlobals: boolean;

  constructor(mayUseGlobals: boolean) {
    this.mayUseGlobals = mayUseGlobals;
  }

  /** The memory starts as zeros. */
  allocate(size: number, align: number, kind: DataBlock["kind"]): Allocation {
    if (size < 0) throw new Fault(`cannot allocate ${size} bytes`);
    if (size > LIMITS.compileTimeMemoryBytes) throw memoryLimit();
    const capacity = capacityFor(size);
    const released = this.releasedByCapacity.get(capacity);
    const reused = released?.at(-1);
    if (reused && reused.start % Math.max(align, 1) === 0) {
      released?.pop();
      this.fill(reused.start, 0, size);
      reused.size = size;
      reused.align = align;
      reused.kind = kind;
      reused.isLive = true;
      return reused;
    }
    const start = this.extend(capacity, Math.max(align, GRANULE));
    const allocation = { start, capacity, size, align, kind, source: undefined, isLive: true, isWritten: false };
    while (this.ownerOfGranule.length < start / GRANULE) this.ownerOfGranule.push(undefined);
    while (this.ownerOfGranule.length < this.top / GRANULE) this.ownerOfGranule.push(allocation);
    return allocation;
  }

  release(allocation: Allocation): void {
    allocation.isLive = false;
    const released = this.releasedByCapacity.get(allocation.capacity);
    if (released) released.push(allocation);
    else this.releasedByCapacity.set(allocation.capacity, [allocation]);
  }

  /** As in a running program, freeing null or static data does nothing. */
  free(address: number): void {
    const allocation = this.allocationAt(address);
    if (address === 0 || allocation?.source) return;
    if (allocation?.start !== address || allocation.kind !== "heap") {
      throw new Fault("invalid address: this memory was not allocated, or is already freed");
    }
    this.release(allocation);
  }

  /** The live allocation that an address is in, or just past. */
  allocationAt(address: number): Allocation | undefined {
    const allocation = this.ownerOfGranule[Math.floor(address / GRANULE)];
    return allocation?.isLive && address <= allocation.start + allocation.size ? allocation : undefined;
  }

  checkRead(address: number, size: number): Allocation {
    const allocation = this.allocationAt(address);
    if (!allocation || size < 0 || address + size > allocation.start + allocation.size) {
      const cause = address < NULL_GUARD ? "the pointer is null" : "the memory is out of bounds or already freed";
      throw new Fault(`invalid address: ${cause}`);
    }
    if (allocation.kind === "global" && !this.mayUseGlobals) {
      throw new Fault("a global variable cannot be used at compile time");
    }
    return allocation;
  }

  checkWrite(address: number, size: number): void {
    this.checkRead(address, size).isWritten = true;
  }

  /** Records whether the bytes just stored are pointers. */
  mark(address: number, size: number, arePointers: boolean): void {
    if (arePointers) for (let at = 0; at < size; at += 4) this.shadowView.setInt32(address + at, POINTER_MARK, true);
    else for (let at = 0; at < size; at++) this.shadow[address + at] = 0;
  }

  copy(destination: number, source: number, size: number): void {
    this.bytes.copyWithin(destination, source, source + size);
    this.shadow.copyWithin(destination, source, source + size);
  }

  fill(destination: number, byte: number, size: number): void {
    this.bytes.fill(byte, destination, destination + size);
    this.shadow.fill(0, destination, destination + size);
  }

  /** The offsets at which an allocation holds pointers. */
  pointerOffsets({ start, size }: Allocation): number[] {
    const offsets: number[] = [];
    for (let offset = 0; offset + 4 <= size; offset++) {
      if (this.shadowView.getInt32(start + offset, true) === POINTER_MARK) offsets.push(offset);
    }
    return offsets;
  }

  /** On first use, copies a block in, with all that it refers to. */
  addressOf(target: DataAddress | IrFunction): number {
    const unlinked: DataBlock[] = [];
    const address = this.place(target, unlinked);
    for (const block of unlinked) {
      const start = this.place({ block, offset: 0 }, unlinked);
      for (const relocation of block.relocations) {
        const pointer = this.place(relocation.target, unlinked);
        this.view.setUint32(start + relocation.offset, pointer, true);
        this.mark(start + relocation.offset, 4, true);
      }
    }
    return address;
  }

  functionAt(address: number): IrFunction | undefined {
    return address < FIRST_FUNCTION_ADDRESS ? undefined : this.functions[address - FIRST_FUNCTION_ADDRESS];
  }

  private place(target: DataAddress | IrFunction, unlinked: DataBlock[]): number {
    if (!("block" in target)) {
      if (!this.functions.includes(target)) this.functions.push(target);
      return FIRST_FUNCTION_ADDRESS + this.functions.indexOf(target);
    }
    const { block } = target;
    let copy = this.copies.get(block);
    if (!copy) {
      copy = this.allocate(block.bytes.length, block.align, block.kind);
      copy.source = block;
      copy.isWritten = false;
      this.bytes.set(block.bytes, copy.start);
      this.copies.set(block, copy);
      unlinked.push(block);
    }
    return (copy.start + target.offset) >>> 0;
  }

  private extend(size: number, align: number): number {
    const start = Math.ceil(this.top / align) * align;
    if (start + size > LIMITS.compileTimeMemoryBytes) throw memoryLimit();
    this.top = start + size;
    if (this.top > this.bytes.length) {
      const length = Math.min(2 * this.top, LIMITS.compileTimeMemoryBytes);
      this.bytes = lengthened(this.bytes, length);
      this.view = new DataView(this.bytes.buffer);
      this.shadow = lengthened(this.shadow, length);
      this.shadowView = new DataView(this.shadow.buffer);
    }
    return start;
  }
}

/** Eight size classes for each power of two, so that released memory is soon reused. */
function capacityFor(size: number): number {
  const step = Math.max(GRANULE, 2 ** (28 - Math.clz32(size)));
  return (Math.floor(size / step) + 1) * step;
}

function lengthened(bytes: Uint8Array, length: number): Uint8Array {
  const longer = new Uint8Array(length);
  longer.set(bytes);
  return longer;
}

function memoryLimit(): Fault {
  return new Fault(`it needs more memory than the limit of ${LIMITS.compileTimeMemoryBytes / 2 ** 20} MiB`);
}
