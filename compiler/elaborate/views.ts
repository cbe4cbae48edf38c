/** Builds the values that a call makes for its variadic arguments. */
import { isKnownType } from "../check/lookup.ts";
import { I64, VOID } from "../ir/types.ts";
import type { Term } from "../model/term.ts";
import { isRaw } from "../model/term.ts";
import type { Argument } from "./calls.ts";
import { borrowConstant } from "./constants.ts";
import { layoutOf } from "./layout.ts";
import type { Site } from "./site.ts";
import { addressOf, copyBits, fillFields, type Located, memoryAt, newSlot, writeValues } from "./storage.ts";

export function borrow(site: Site, arg: Argument, type: Term): Located {
  return arg.mode === "constant" ? borrowConstant(site, arg.term, type) : arg;
}

/**
 * A pack holds the bits of its items without owning them. A variadic list points to an array on the
 * stack: of the items if they are plain bits that will not be changed, and otherwise of their addresses.
 */
export function writeView(site: Site, target: Located, items: readonly Argument[]): void {
  const { builder, world } = site;
  if (isRaw(target.type, "pack")) {
    fillFields(site, target, (field, i) => copyBits(site, field.storage, borrow(site, items[i], field.type)));
    return;
  }
  const [type] = target.type.args;
  const layout = layoutOf(world, type);
  const holdsItems = layout.isTrivial && isKnownType(target.type, "VariadicList");
  const { size, align } = holdsItems ? layout : { size: 4, align: 4 };
  const { address } = newSlot(site, { size: size * items.length, align });
  for (const [i, item] of items.entries()) {
    if (holdsItems) copyBits(site, memoryAt(address, i * size), borrow(site, item, type));
    else builder.add("store", VOID, [address, addressOf(site, borrow(site, item, type))], i * size);
  }
  writeValues(site, target, [address, builder.integer(I64, BigInt(items.length))]);
}
