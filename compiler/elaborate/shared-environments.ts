/**
 * Lets a `capturing` value own what it captured.
 *
 * Such a value is its code, its environment and a keeper. Without a keeper it only refers to variables. With one, its
 * first copy moves the captures to a counted block on the heap, which starts as the environment on the stack did: with
 * their addresses. Further copies share that block.
 */

import type { IrFunction, Value } from "../ir/ir.ts";
import { BOOL, I32, PTR, VOID } from "../ir/types.ts";
import type { Term } from "../model/term.ts";
import { list, pointerTo, rawType } from "../model/term.ts";
import { allocate, free } from "./constants.ts";
import { recordLayout } from "./layout.ts";
import { copyValue, destroyValue } from "./lifecycle.ts";
import type { Site } from "./site.ts";
import { writeFunction } from "./site.ts";
import { memoryAt } from "./storage.ts";
import type { World } from "./world.ts";
import { helperFor } from "./world.ts";

/** A keeper takes the environment, itself, and whether to share or to release. It gives the first two for the copy. */
const KEEPER_PARAMS = [PTR, PTR, BOOL];
const KEEPER_RESULTS = [PTR, PTR];

/** `values` are a code pointer and an environment that holds the address of one value of each type. */
export function withOwnedCaptures(
  site: Site,
  values: readonly Value[],
  types: readonly Term[],
  isOwned: boolean,
): Value[] {
  const { world, builder } = site;
  const all = list(types);
  const keeper = helperFor(world, `keeper ${all.key}`, all.flags, () => writeStackKeeper(world, types));
  const lent = [...values, builder.functionAddress(keeper)];
  return isOwned ? [values[0], ...builder.call(keeper, [values[1], lent[2], builder.integer(BOOL, 1n)])] : lent;
}

export function askKeeper(
  { builder }: Site,
  [code, environment, keeper]: readonly Value[],
  request: "share" | "release",
): Value[] {
  const [asking, skipping] = builder.branch(builder.add("ne", BOOL, [keeper, builder.zero(PTR)], undefined));
  const join = builder.newBlock(KEEPER_RESULTS);
  builder.current = asking;
  builder.jump(
    join,
    builder.callIndirect(
      keeper,
      [environment, keeper, builder.integer(BOOL, BigInt(request === "share"))],
      KEEPER_RESULTS,
    ),
  );
  builder.current = skipping;
  builder.jump(join, [environment, keeper]);
  builder.current = join;
  return [code, ...join.params];
}

function writeStackKeeper(world: World, types: readonly Term[]): IrFunction {
  const { size, align, fields } = recordLayout(world, [...types.map(pointerTo), rawType("si32"), ...types]);
  const [count, ...owned] = fields.slice(types.length);
  const heapKeeper = writeFunction(world, "share captures", KEEPER_PARAMS, KEEPER_RESULTS, (site) => {
    const { builder } = site;
    const [block, self, shares] = builder.params;
    const change = builder.add("select", I32, [shares, builder.integer(I32, 1n), builder.integer(I32, -1n)], undefined);
    const before = builder.add("atomicUpdate", I32, [builder.offset(block, count.offset), change], "add");
    const [last, kept] = builder.branch(
      builder.add("eq", BOOL, [builder.add("add", I32, [before, change], undefined), builder.zero(I32)], undefined),
    );
    builder.current = last;
    for (const { type, offset } of owned) destroyValue(site, { type, storage: memoryAt(block, offset) });
    free(site, block);
    for (const exit of [builder.current, kept]) {
      builder.current = exit;
      builder.end({ kind: "return", values: [block, self] });
    }
  });
  return writeFunction(world, "keep captures", KEEPER_PARAMS, KEEPER_RESULTS, (site) => {
    const { builder } = site;
    const block = allocate(site, size, align);
    builder.add("store", VOID, [block, builder.integer(I32, 1n)], count.offset);
    for (const [i, { type, offset }] of owned.entries()) {
      const source = builder.add("load", PTR, [builder.params[0]], fields[i].offset);
      copyValue(site, memoryAt(block, offset), { type, storage: memoryAt(source) });
      builder.add("store", VOID, [block, builder.offset(block, offset)], fields[i].offset);
    }
    builder.end({ kind: "return", values: [block, builder.functionAddress(heapKeeper)] });
  });
}
