/** Answers whether two accesses can touch the same byte, and whether an instruction can touch an access's bytes. */
import { operandsOf } from "../../ir/cfg.ts";
import type { IrFunction, Slot, Value } from "../../ir/ir.ts";
import type { Component } from "../calls/call-graph.ts";
import { isAllocation, isAllocator } from "../effects.ts";
import { accessOf, constantStep, type MemoryAccess, rangesOverlap, rootOf } from "./address.ts";
import { type Location, type MemoryObject, representative } from "./pointer-graph.ts";
import type { PointsTo } from "./points-to.ts";

export type Mode = "reads" | "writes";

/** The objects that a call may touch. `allocator` stands for all static and unknown memory. */
type Footprint = Set<MemoryObject | "allocator" | "everything">;
type Footprints = Readonly<Record<Mode, Footprint>>;

const FOOTPRINT_LIMIT = 64;

/** Other threads' work becomes visible at these, or the code that they run is unknown. */
function isBarrier({ op }: Value): boolean {
  return op === "callIndirect" || op === "callHost" || op === "opaque" || op.startsWith("atomic");
}

/** The bytes that a plain memory operation reads or writes. */
function directAccess(instruction: Value, mode: Mode): MemoryAccess | undefined {
  if (instruction.op === "copyBytes") return accessOf(instruction, mode === "reads" ? 1 : 0);
  return (instruction.op === "load") === (mode === "reads") ? accessOf(instruction) : undefined;
}

export function touchesMemory(instruction: Value, mode: Mode): boolean {
  const { op } = instruction;
  if (op === "load" || op === "store" || op === "fillBytes") return (op === "load") === (mode === "reads");
  return op === "call" || op === "copyBytes" || isBarrier(instruction);
}

/** Summarizes the program's functions, and gives the means to make each one's `Aliasing`. */
export function analyzeAliasing(components: readonly Component[], pointsTo: PointsTo): (fn: IrFunction) => Aliasing {
  const footprints = new Map<IrFunction, Footprints>();
  for (const { functions } of components) {
    const shared: Footprints = { reads: new Set(), writes: new Set() };
    for (const fn of functions) footprints.set(fn, shared);
    for (const fn of functions) {
      for (const block of fn.blocks) {
        // What a failing program does to memory last is seen only by the failure's own code.
        const modes: Mode[] = block.terminator.kind === "unreachable" ? ["reads"] : ["reads", "writes"];
        for (const instruction of block.instructions) {
          for (const mode of modes) addFootprint(shared[mode], instruction, mode, footprints, pointsTo);
        }
      }
    }
  }
  return (fn) => new Aliasing(fn, pointsTo, footprints);
}

function addFootprint(
  footprint: Footprint,
  instruction: Value,
  mode: Mode,
  footprints: ReadonlyMap<IrFunction, Footprints>,
  pointsTo: PointsTo,
): void {
  if (!touchesMemory(instruction, mode) || footprint.has("everything")) return;
  const addTargets = (pointer: Value): void => {
    const root = rootOf(pointer);
    // A function's own frame is gone when it returns.
    if (root.op === "slot") return;
    const locations = pointsTo(root);
    if (!locations) footprint.add("everything");
    else for (const object of objectsOf(locations).keys()) footprint.add(object);
  };
  const access = directAccess(instruction, mode);
  if (access) {
    addTargets(access.base);
  } else if (instruction.op === "call" && isAllocator(instruction.imm)) {
    footprint.add("allocator");
    if (instruction.imm.role === "free") addTargets(instruction.args[0]);
  } else {
    const callee = instruction.op === "call" ? footprints.get(instruction.imm) : undefined;
    for (const entry of callee?.[mode] ?? ["everything" as const]) footprint.add(entry);
  }
  if (footprint.size > FOOTPRINT_LIMIT) footprint.add("everything");
}

export class Aliasing {
  private readonly pointsTo: PointsTo;
  private readonly footprints: ReadonlyMap<IrFunction, Footprints>;
  private readonly arguments: ReadonlySet<Value>;
  private readonly escaped: ReadonlySet<Slot>;

  constructor(fn: IrFunction, pointsTo: PointsTo, footprints: ReadonlyMap<IrFunction, Footprints>) {
    this.pointsTo = pointsTo;
    this.footprints = footprints;
    this.arguments = new Set(fn.blocks[0].params);
    this.escaped = escapedSlots(fn);
  }

  mayOverlap(first: MemoryAccess, second: MemoryAccess): boolean {
    if (first.base === second.base) return rangesOverlap(first, second);
    const [a, b] = [rootOf(first.base), rootOf(second.base)];
    if (a === b) return fieldsMayOverlap(first, second);
    if (this.areSeparate(a, b) || this.areSeparate(b, a)) return false;
    const [targetsOfA, targetsOfB] = [this.pointsTo(a), this.pointsTo(b)];
    if (!targetsOfA || !targetsOfB) return true;
    const exact = a === first.base && b === second.base;
    const objectsOfB = objectsOf(targetsOfB);
    for (const [object, offsets] of objectsOf(targetsOfA)) {
      const others = objectsOfB.get(object);
      if (!others) continue;
      if (!exact || !object.cells) return true;
      const meets = (offset: number): boolean =>
        others.some((other) => rangesOverlap({ offset: first.offset + offset - other, size: first.size }, second));
      if (offsets.some(meets)) return true;
    }
    return false;
  }

  /** Whether any byte reached from the one pointer, by any offset, can be reached from the other. */
  mayShareObject(first: Value, second: Value): boolean {
    const anywhere = (pointer: Value): MemoryAccess => ({ base: rootOf(pointer), offset: -(2 ** 32), size: Infinity });
    return this.mayOverlap(anywhere(first), anywhere(second));
  }

  mayTouch(instruction: Value, mode: Mode, access: MemoryAccess): boolean {
    if (!touchesMemory(instruction, mode)) return false;
    const direct = directAccess(instruction, mode);
    if (direct) return this.mayOverlap(direct, access);
    const root = rootOf(access.base);
    if (this.isPrivate(root)) return false;
    if (instruction.op !== "call") return true;
    if (instruction.imm.role === "free" && this.mayShareObject(instruction.args[0], root)) return true;
    const footprint = isAllocator(instruction.imm) ? ALLOCATOR_FOOTPRINT : this.footprints.get(instruction.imm)?.[mode];
    if (!footprint || footprint.has("everything")) return true;
    const targets = this.pointsTo(root);
    if (!targets) return footprint.size > 0;
    for (const object of objectsOf(targets).keys()) {
      if (footprint.has(object)) return true;
      if (footprint.has("allocator") && (object.kind === "static" || object.kind === "unknown")) return true;
    }
    return false;
  }

  /** Whether a load cannot trap, even where the source would not have made it. */
  isDereferenceable({ base, offset }: MemoryAccess): boolean {
    if (offset < 0) return false;
    if (base.op === "slot" || base.op === "data") return true;
    const trusted = this.arguments.has(base) || (base.op === "load" && this.arguments.has(base.args[0]));
    const targets = trusted ? this.pointsTo(base) : undefined;
    return targets !== undefined && [...targets].every(({ object }) => object.kind === "stack");
  }

  /** Whether the pointer is to a slot that only this call of this function can reach. */
  isPrivate(root: Value): boolean {
    return root.op === "slot" && !this.escaped.has(root.imm);
  }

  private areSeparate(a: Value, b: Value): boolean {
    if (a.op === "slot" && b.op === "slot") return a.imm !== b.imm;
    if (this.isPrivate(a)) return true;
    const isFresh = (root: Value): boolean => root.op === "slot" || isAllocation(root);
    return isFresh(a) && (isFresh(b) || b.op === "data" || this.arguments.has(b));
  }
}

const groupedLocations = new WeakMap<ReadonlySet<Location>, Map<MemoryObject, number[]>>();

/** The offsets in each object that can be written. */
function objectsOf(locations: ReadonlySet<Location>): ReadonlyMap<MemoryObject, readonly number[]> {
  const known = groupedLocations.get(locations);
  if (known) return known;
  const grouped = new Map<MemoryObject, number[]>();
  for (const location of locations) {
    const object = representative(location.object);
    if (object.kind !== "readOnly") grouped.set(object, [...(grouped.get(object) ?? []), location.offset]);
  }
  groupedLocations.set(locations, grouped);
  return grouped;
}

const ALLOCATOR_FOOTPRINT: Footprint = new Set(["allocator"]);

/** Two accesses into one array of structs are apart when they are to different fields, whatever their indices. */
function fieldsMayOverlap(first: MemoryAccess, second: MemoryAccess): boolean {
  let stride = 0;
  for (const { base } of [first, second]) {
    for (let pointer = base; pointer.op === "offset"; pointer = pointer.args[0]) {
      stride = greatestCommonDivisor(stride, Math.abs(constantStep(pointer) ?? pointer.imm));
    }
  }
  if (stride === 0) return true;
  const distance = (((second.offset - first.offset) % stride) + stride) % stride;
  return distance < first.size || distance + second.size > stride;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function escapedSlots(fn: IrFunction): Set<Slot> {
  const escaped = new Set<Slot>();
  const letEscape = (value: Value): void => {
    const root = rootOf(value);
    if (root.op === "slot") escaped.add(root.imm);
  };
  for (const block of fn.blocks) {
    for (const { op, args } of block.instructions) {
      if (op === "store") letEscape(args[1]);
      else if (op !== "load" && op !== "offset" && op !== "copyBytes" && op !== "fillBytes") args.forEach(letEscape);
    }
    operandsOf(block.terminator).forEach(letEscape);
  }
  return escaped;
}
