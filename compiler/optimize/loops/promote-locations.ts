/**
 * Keeps a memory location that a loop updates in a register, when nothing else in the loop can write it.
 *
 * Its stores move to the exits only if nothing else reads it, and if that adds no store that another thread could see.
 */
import type { Block, Edge, IrFunction, Value } from "../../ir/ir.ts";
import type { IrType } from "../../ir/types.ts";
import { Builder, makeSlot } from "../edit/build.ts";
import { expandInstructions, splitEdge } from "../edit/rewrite.ts";
import { accessedType, accessOf, type MemoryAccess, rootOf } from "../memory/address.ts";
import type { Aliasing } from "../memory/aliasing.ts";
import { memoryUsers, sameBytes } from "../memory/known-memory.ts";
import { isSureToRun } from "./hoist.ts";
import { alwaysRuns, type LoopNest, type NormalLoop } from "./nest.ts";

interface Promotion {
  readonly loop: NormalLoop;
  readonly access: MemoryAccess;
  readonly type: IrType;
  readonly register: Value;
  readonly sinksStores: boolean;
}

/** The registers are new slots, so `promoteSlots` must follow. */
export function promoteLocations(fn: IrFunction, nest: LoopNest, aliasing: Aliasing): boolean {
  const promoted = new Map<Value, Promotion>();
  for (const loop of nest.loops.toReversed()) choosePromotions(nest, loop, aliasing, promoted);
  if (promoted.size === 0) return false;

  const landings = new Map<Edge, Block>();
  for (const { loop, access, type, register, sinksStores } of new Set(promoted.values())) {
    const before = Builder.appendingTo(loop.preheader.instructions);
    const address = before.offset(access.base, access.offset);
    before.store(register, before.load(type, address));
    for (const { from, edge } of sinksStores ? loop.exits : []) {
      const landing = landings.get(edge) ?? splitEdge(fn, from, edge);
      landings.set(edge, landing);
      const after = Builder.appendingTo(landing.instructions);
      after.store(address, after.load(type, register));
    }
  }
  return expandInstructions(fn, (instruction, build) => {
    const promotion = promoted.get(instruction);
    if (!promotion) return false;
    if (instruction.op === "load") return build.load(promotion.type, promotion.register);
    build.store(promotion.register, instruction.args[1]);
    return promotion.sinksStores;
  });
}

function choosePromotions(nest: LoopNest, loop: NormalLoop, aliasing: Aliasing, promoted: Map<Value, Promotion>): void {
  const [readers, writers] = [memoryUsers(loop, "reads"), memoryUsers(loop, "writes")];
  if (!readers || !writers) return;
  const blockOf = (value: Value): Block => nest.homes.get(value) ?? loop.header;
  for (const store of writers) {
    const access = store.op === "store" && !promoted.has(store) ? accessOf(store) : undefined;
    if (!access || !loop.isInvariant(access.base)) continue;
    const type = accessedType(store);
    const isMember = (value: Value): boolean => {
      const other = value.op === "load" || value.op === "store" ? accessOf(value) : undefined;
      return other !== undefined && sameBytes(other, access) && accessedType(value) === type;
    };
    const [loads, stores] = [readers.filter(isMember), writers.filter(isMember)];
    if (loads.length === 0 || stores[0] !== store) continue;
    if (writers.some((value) => !isMember(value) && aliasing.mayTouch(value, "writes", access))) continue;
    const members = [...loads, ...stores];
    const runs = (value: Value): boolean => isSureToRun(nest, loop, blockOf(value), writers);
    if (!aliasing.isDereferenceable(access) && !members.some(runs)) continue;

    const isStoredAnyway = stores.some((value) => alwaysRuns(nest.cfg, loop, blockOf(value)));
    const sinksStores =
      (isStoredAnyway || aliasing.isPrivate(rootOf(access.base))) &&
      readers.every((value) => isMember(value) || !aliasing.mayTouch(value, "reads", access));
    const promotion = { loop, access, type, register: makeSlot(type), sinksStores };
    for (const member of members) promoted.set(member, promotion);
  }
}
