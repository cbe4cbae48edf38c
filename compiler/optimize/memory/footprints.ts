/** Finds the objects that a call of each function may read, and those that it may write. */
import type { IrFunction, Value } from "../../ir/ir.ts";
import type { Component } from "../calls/call-graph.ts";
import { type Body, bodyIn, type Draft, perBody } from "../draft.ts";
import { isAllocator } from "../effects.ts";
import { rootOf } from "./address.ts";
import type { MemoryObject } from "./pointer-graph.ts";
import type { PointsTo } from "./points-to.ts";
import { directAccess, type Mode, touchesMemory } from "./touches.ts";

export interface Footprint {
  isEverything: boolean;
  /** The allocator touches all static and unknown memory. */
  callsAllocator: boolean;
  readonly objects: Set<MemoryObject>;
}

export type Footprints = Readonly<Record<Mode, Footprint>>;

/** What one body does itself. */
interface Touched {
  isEverything: boolean;
  callsAllocator: boolean;
  readonly roots: Set<Value>;
  readonly callees: Set<IrFunction>;
}

const FOOTPRINT_LIMIT = 64;
export const MODES: readonly Mode[] = ["reads", "writes"];
const ALLOCATOR: Footprint = { isEverything: false, callsAllocator: true, objects: new Set() };

export function covers({ isEverything, callsAllocator, objects }: Footprint, object: MemoryObject): boolean {
  return (
    isEverything || objects.has(object) || (callsAllocator && (object.kind === "static" || object.kind === "unknown"))
  );
}

export function isEmpty({ isEverything, callsAllocator, objects }: Footprint): boolean {
  return !isEverything && !callsAllocator && objects.size === 0;
}

export function findFootprints(
  draft: Draft,
  components: readonly Component[],
  pointsTo: PointsTo,
): ReadonlyMap<IrFunction, Footprints> {
  const footprints = new Map<IrFunction, Footprints>();
  const nothing = (): Footprint => ({ isEverything: false, callsAllocator: false, objects: new Set() });
  for (const { functions } of components) {
    const shared: Footprints = { reads: nothing(), writes: nothing() };
    for (const fn of functions) footprints.set(fn, isAllocator(fn) ? { reads: ALLOCATOR, writes: ALLOCATOR } : shared);
    for (const fn of functions) {
      const touched = touchedBy(bodyIn(draft, fn));
      for (const mode of MODES)
        widen(shared[mode], touched[mode], (callee) => footprints.get(callee)?.[mode], pointsTo);
    }
  }
  return footprints;
}

function widen(
  footprint: Footprint,
  touched: Touched,
  footprintOf: (callee: IrFunction) => Footprint | undefined,
  pointsTo: PointsTo,
): void {
  const add = (objects: Iterable<MemoryObject> | undefined): void => {
    if (!footprint.isEverything) for (const object of objects ?? []) footprint.objects.add(object);
    footprint.isEverything ||= !objects || footprint.objects.size > FOOTPRINT_LIMIT;
  };
  footprint.isEverything ||= touched.isEverything;
  footprint.callsAllocator ||= touched.callsAllocator;
  for (const callee of touched.callees) {
    const other = footprintOf(callee);
    footprint.callsAllocator ||= other?.callsAllocator === true;
    add(other?.isEverything ? undefined : other?.objects);
  }
  for (const root of touched.roots) if (!footprint.isEverything) add(pointsTo(root)?.offsets.keys());
}

const touchedBy = perBody((body: Body): Record<Mode, Touched> => {
  const nothing = (): Touched => ({ isEverything: false, callsAllocator: false, roots: new Set(), callees: new Set() });
  const touched = { reads: nothing(), writes: nothing() };
  for (const { instructions, terminator } of body) {
    for (const instruction of instructions) {
      note(touched.reads, instruction, "reads");
      // What a failing program does to memory last is seen only by the failure's own code.
      if (terminator.kind !== "unreachable") note(touched.writes, instruction, "writes");
    }
  }
  return touched;
});

function note(touched: Touched, instruction: Value, mode: Mode): void {
  if (!touchesMemory(instruction, mode)) return;
  const reach = (pointer: Value): void => {
    const root = rootOf(pointer);
    // A function's own frame is gone when it returns.
    if (root.op !== "slot") touched.roots.add(root);
  };
  const access = directAccess(instruction, mode);
  if (access) {
    reach(access.base);
  } else if (instruction.op !== "call") {
    touched.isEverything = true;
  } else if (isAllocator(instruction.imm)) {
    touched.callsAllocator = true;
    if (instruction.imm.role === "free") reach(instruction.args[0]);
  } else {
    touched.callees.add(instruction.imm);
  }
}
