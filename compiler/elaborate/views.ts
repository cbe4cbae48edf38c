/** Builds the values that a call makes for its variadic arguments. */

import { I64, VOID } from "../ir/types.ts";
import { isItem } from "../model/language-items.ts";
import type { Term } from "../model/term.ts";
import { isRaw } from "../model/term.ts";
import type { CallInput } from "./calls.ts";
import { borrowConstant, writeConstant } from "./constants.ts";
import { layoutOf } from "./layout.ts";
import { copyValue, moveValue } from "./lifecycle.ts";
import type { Site } from "./site.ts";
import {
  addressOf,
  copyBits,
  fillFields,
  type Located,
  memoryAt,
  newSlot,
  newTemporary,
  writeValues,
} from "./storage.ts";

export function borrow(site: Site, arg: CallInput, type: Term): Located {
  return arg.mode === "constant" ? borrowConstant(site, arg.term, type) : arg;
}

/** The value in a place that nothing else will destroy. */
function own(site: Site, arg: CallInput, type: Term): Located {
  if (arg.mode === "take") return arg;
  const place = newTemporary(site, type);
  giveTo(site, place, arg);
  return place;
}

/**
 * A pack holds the bits of its items without owning them. A variadic list points to an array on the
 * stack: of the items if they are plain bits that will not be changed, and otherwise of their addresses. A list
 * that owns its items holds them if moving them runs no code, and otherwise takes them over where they lie.
 */
export function writeView(site: Site, target: Located, items: readonly CallInput[]): void {
  const { builder, world } = site;
  if (isRaw(target.type, "pack")) {
    fillFields(site, target, (field, i) => copyBits(site, field.storage, borrow(site, items[i], field.type)));
    return;
  }
  if (isRaw(target.type, "references")) {
    const types = target.type.args[0].args;
    fillFields(site, target, (field, i) =>
      writeValues(site, field, [addressOf(site, borrow(site, items[i], types[i]))]),
    );
    return;
  }
  const [type] = target.type.args;
  const layout = layoutOf(world, type);
  const isOwned = isItem(target.type, "variadicOwned");
  const holdsItems = isOwned ? !layout.needsCode.move : layout.isTrivial && isItem(target.type, "variadicList");
  const { size, align } = holdsItems ? layout : { size: 4, align: 4 };
  const { address } = newSlot(site, { size: size * items.length, align });
  for (const [i, item] of items.entries()) {
    const value = isOwned ? own(site, item, type) : borrow(site, item, type);
    if (holdsItems) copyBits(site, memoryAt(address, i * size), value);
    else builder.add("store", VOID, [address, addressOf(site, value)], i * size);
  }
  writeValues(site, target, [address, builder.integer(I64, BigInt(items.length))]);
}

/** Makes the empty place own the value. */
export function giveTo(site: Site, place: Located, value: CallInput): void {
  if (value.mode === "constant") writeConstant(site, value.term, place);
  else (value.mode === "take" ? moveValue : copyValue)(site, place.storage, value);
}
