/** Answers whether two accesses can touch the same byte, and whether an instruction can touch an access's bytes. */
import { operandsOf } from "../../ir/cfg.ts";
import type { IrFunction, Slot, Value } from "../../ir/ir.ts";
import { isAllocation } from "../effects.ts";
import { constantStep, type MemoryAccess, rangesOverlap, rootOf } from "./address.ts";
import type { MemoryFacts } from "./facts.ts";
import { covers, isEmpty } from "./footprints.ts";
import type { Targets } from "./points-to.ts";
import { directAccess, type Mode, touchesMemory } from "./touches.ts";

export class Aliasing {
  private readonly facts: MemoryFacts;
  private readonly originals: ReadonlyMap<Value, Value>;
  private readonly arguments: ReadonlySet<Value>;
  private readonly escaped: ReadonlySet<Slot>;

  /** `originals` leads from the function's pointers to those that the facts are about. */
  constructor(fn: IrFunction, facts: MemoryFacts, originals: ReadonlyMap<Value, Value>) {
    this.facts = facts;
    this.originals = originals;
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
    for (const [object, offsets] of targetsOfA.offsets) {
      const others = targetsOfB.offsets.get(object);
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
    const footprint = this.facts.footprintOf(instruction.imm)?.[mode];
    if (!footprint) return true;
    const targets = this.pointsTo(root);
    if (!targets) return !isEmpty(footprint);
    for (const object of targets.offsets.keys()) if (covers(footprint, object)) return true;
    return false;
  }

  /** Whether a load cannot trap, even where the source would not have made it. */
  isDereferenceable({ base, offset }: MemoryAccess): boolean {
    if (offset < 0) return false;
    if (base.op === "slot" || base.op === "data") return true;
    const trusted = this.arguments.has(base) || (base.op === "load" && this.arguments.has(base.args[0]));
    return trusted && this.pointsTo(base)?.isOnStack === true;
  }

  /** Whether the pointer is to a slot that only this call of this function can reach. */
  isPrivate(root: Value): boolean {
    return root.op === "slot" && !this.escaped.has(root.imm);
  }

  private pointsTo(root: Value): Targets | undefined {
    return this.facts.targetsOf(this.originals.get(root) ?? root);
  }

  private areSeparate(a: Value, b: Value): boolean {
    if (a.op === "slot" && b.op === "slot") return a.imm !== b.imm;
    if (this.isPrivate(a)) return true;
    const isFresh = (root: Value): boolean => root.op === "slot" || isAllocation(root);
    return isFresh(a) && (isFresh(b) || b.op === "data" || this.arguments.has(b));
  }
}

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
