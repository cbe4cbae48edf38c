/** Turns the interpreter's memory back into data blocks. */
import type { DataAddress, DataBlock, IrFunction, Relocation } from "../ir/ir.ts";
import type { Allocation, Memory } from "./memory.ts";

/** Gives what each address points to, or undefined for a null or wild one. Blocks are shared between the answers. */
export function snapshot(memory: Memory, addresses: readonly number[]): (DataAddress | IrFunction | undefined)[] {
  const referrers = findReachable(memory, addresses);
  const copies = new Map<Allocation, DataBlock & { relocations: Relocation[] }>();
  for (const allocation of findChanged(referrers)) {
    const { start, size, align, kind } = allocation;
    copies.set(allocation, { bytes: memory.bytes.slice(start, start + size), align, relocations: [], kind });
  }

  const resolve = (address: number): DataAddress | IrFunction | undefined => {
    const allocation = memory.allocationAt(address);
    if (!allocation) return memory.functionAt(address);
    const block = copies.get(allocation) ?? allocation.source;
    return block && { block, offset: address - allocation.start };
  };
  for (const [allocation, block] of copies) {
    for (const offset of memory.pointerOffsets(allocation)) {
      const target = resolve(memory.view.getUint32(allocation.start + offset, true));
      if (!target) continue;
      block.relocations.push({ offset, target });
      // Equal values must have equal bytes, wherever they happened to be allocated.
      block.bytes.fill(0, offset, offset + 4);
    }
  }
  return addresses.map(resolve);
}

/** Maps each reachable allocation to those that point into it. */
function findReachable(memory: Memory, roots: readonly number[]): Map<Allocation, Allocation[]> {
  const referrers = new Map<Allocation, Allocation[]>();
  const reach = (address: number): Allocation[] | undefined => {
    const allocation = memory.allocationAt(address);
    if (allocation && !referrers.has(allocation)) referrers.set(allocation, []);
    return allocation && referrers.get(allocation);
  };
  for (const root of roots) reach(root);
  for (const allocation of referrers.keys()) {
    for (const offset of memory.pointerOffsets(allocation)) {
      reach(memory.view.getUint32(allocation.start + offset, true))?.push(allocation);
    }
  }
  return referrers;
}

/** An input block keeps its identity unless it, or something it reaches, was written. A global always does. */
function findChanged(referrers: ReadonlyMap<Allocation, readonly Allocation[]>): Set<Allocation> {
  const changed = new Set<Allocation>();
  const add = (allocation: Allocation): void => {
    if (allocation.kind !== "global") changed.add(allocation);
  };
  for (const allocation of referrers.keys()) if (!allocation.source || allocation.isWritten) add(allocation);
  for (const allocation of changed) referrers.get(allocation)?.forEach(add);
  return changed;
}
