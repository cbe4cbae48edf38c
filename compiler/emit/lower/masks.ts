/** Chooses the lane width of each mask, so that few masks need converting between their producers and users. */
import { edgesOf } from "../../ir/cfg.ts";
import type { Block, Value } from "../../ir/ir.ts";
import type { IrType } from "../../ir/types.ts";
import { isMask, type MachineType, machineTypeOf, maskTypeOf } from "./representation.ts";

/** Masks that flow into one another share a width: the one that most of the vectors they meet have. */
export function inferMaskTypes(blocks: readonly Block[]): Map<Value, MachineType> {
  const related = new Map<Value, Value[]>();
  const wishes = new Map<Value, MachineType[]>();
  const relate = (a: Value, b: Value): void => {
    if (b.op === "const") return;
    append(related, a, b);
    append(related, b, a);
  };
  const wish = (mask: Value, vector: IrType): void => {
    if (vector.lanes > 1 && mask.op !== "const") append(wishes, mask, maskTypeOf(machineTypeOf(vector)));
  };

  for (const block of blocks) {
    for (const value of block.instructions) {
      for (const arg of value.args) {
        if (!isMask(arg.type)) {
          if (isMask(value.type)) wish(value, arg.type);
        } else if (isMask(value.type)) relate(value, arg);
        else wish(arg, value.type);
      }
    }
    for (const { target, args } of edgesOf(block)) {
      for (const [index, arg] of args.entries()) if (isMask(arg.type)) relate(target.params[index], arg);
    }
  }

  const chosen = new Map<Value, MachineType>();
  for (const seed of wishes.keys()) {
    if (chosen.has(seed)) continue;
    const group = new Set([seed]);
    for (const mask of group) for (const other of related.get(mask) ?? []) group.add(other);
    const { lane } = mostCommon([...group].flatMap((mask) => wishes.get(mask) ?? []));
    for (const mask of group) chosen.set(mask, maskTypeOf({ lane, lanes: mask.type.lanes }));
  }
  return chosen;
}

function append<Item>(lists: Map<Value, Item[]>, key: Value, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function mostCommon(types: readonly MachineType[]): MachineType {
  const counts = new Map<string, number>();
  for (const { lane } of types) counts.set(lane, (counts.get(lane) ?? 0) + 1);
  return types.reduce((best, type) => ((counts.get(type.lane) ?? 0) > (counts.get(best.lane) ?? 0) ? type : best));
}
