/** What copying, moving and destroying mean for each ground type. */

import { adviceOnDestroying, can, isBareRegisters, lifecycleOf } from "../check/types/lifecycle.ts";
import { BOOL, I64, PTR } from "../ir/types.ts";
import { instanceNotCopyable, instanceNotMovable } from "../messages/instantiation.ts";
import { instanceNotDestroyable } from "../messages/ownership.ts";
import type { Lifecycle } from "../model/conformances.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { functionTerm, integerOf, isRaw, NONE_TYPE } from "../model/term.ts";
import { callFunction, type Passed } from "./calls.ts";
import { ElaborationError } from "./failure.ts";
import { copyClosure, destroyClosure } from "./function-values.ts";
import { declaredNeed, layoutOf } from "./layout.ts";
import type { Site } from "./site.ts";
import {
  addressOf,
  copyBits,
  fieldOf,
  fillFields,
  type Located,
  memoryAt,
  registers,
  type Storage,
} from "./storage.ts";

const FIELDWISE: Pick<Lifecycle, "copy" | "move" | "take" | "destroy"> = {
  copy: "fields",
  move: "fields",
  take: undefined,
  destroy: "fields",
};

function recordOf({ world }: Site, { type }: Located): typeof FIELDWISE {
  return type.kind === "struct" ? lifecycleOf(world.session, type.head) : FIELDWISE;
}

function callLifecycle(
  site: Site,
  method: FunctionDecl,
  source: Located,
  mode: Passed["mode"],
  target?: Storage,
): void {
  const result = target ? { type: source.type, storage: target } : { type: NONE_TYPE, storage: registers() };
  callFunction(site, functionTerm(method, source.type.args), [{ ...source, mode }], result);
}

/** An initializer that its struct declares trivial still runs for a single value. */
function isBitwise(site: Site, value: Located, action: "copy" | "move"): boolean {
  if (layoutOf(site.world, value.type).needsCode[action]) return false;
  const method = recordOf(site, value)[action];
  return !method || method === "fields" || declaredNeed(site.world, value.type, action) === undefined;
}

export function copyValue(site: Site, target: Storage, source: Located): void {
  const { type } = source;
  const { copy } = recordOf(site, source);
  if (isBitwise(site, source, "copy")) copyBits(site, target, source);
  else if (type.kind === "functionType") copyClosure(site, target, source);
  else if (copy === "fields") forEachPart(site, target, source, copyValue);
  else if (copy) callLifecycle(site, copy, source, "read", target);
  else if (isBareRegisters(site.world.session, type)) copyBits(site, target, source);
  else throw new ElaborationError(instanceNotCopyable(type));
}

export function moveValue(site: Site, target: Storage, source: Located): void {
  const { move, take, copy } = recordOf(site, source);
  const leavingSource = take ?? (copy === "fields" ? undefined : copy);
  if (isBitwise(site, source, "move")) copyBits(site, target, source);
  else if (move === "fields") forEachPart(site, target, source, moveValue);
  else if (move) callLifecycle(site, move, source, "take", target);
  else if (!leavingSource) throw new ElaborationError(instanceNotMovable(source.type));
  else {
    callLifecycle(site, leavingSource, source, take ? "mutate" : "read", target);
    destroyValue(site, source);
  }
}

export function destroyValue(site: Site, value: Located): void {
  const { world } = site;
  const { type } = value;
  const { needsCode, fields } = layoutOf(world, type);
  if (!needsCode.destroy) return;
  if (type.kind === "struct" && lifecycleOf(world.session, type.head).granted.destroy && !can(world, type, "destroy"))
    throw new ElaborationError(instanceNotDestroyable(type, adviceOnDestroying(world, type)));
  const { destroy } = recordOf(site, value);
  if (type.kind === "functionType") destroyClosure(site, value);
  else if (isRaw(type, "array")) forEachElement(site, [value], ([element]) => destroyValue(site, element));
  else if (destroy !== "fields") callLifecycle(site, destroy, value, "take");
  else for (const index of fields.keys()) destroyValue(site, fieldOf(site, value, index));
}

function forEachPart(
  site: Site,
  target: Storage,
  source: Located,
  relocate: (site: Site, target: Storage, source: Located) => void,
): void {
  const whole = { type: source.type, storage: target };
  if (isRaw(source.type, "array"))
    forEachElement(site, [whole, source], ([to, from]) => relocate(site, to.storage, from));
  else fillFields(site, whole, (field, index) => relocate(site, field.storage, fieldOf(site, source, index)));
}

/** Writes a loop over arrays of one type, in step. */
function forEachElement(site: Site, arrays: readonly Located[], visit: (elements: Located[]) => void): void {
  const { builder } = site;
  const [count, type] = arrays[0].type.args;
  const { size } = layoutOf(site.world, type);
  const starts = arrays.map((array) => addressOf(site, array));
  const header = builder.newBlock([I64]);
  const [index] = header.params;
  builder.jump(header, [builder.zero(I64)]);
  builder.current = header;
  const [body, done] = builder.branch(
    builder.add("lt", BOOL, [index, builder.integer(I64, integerOf(count) ?? 0n)], undefined),
  );
  builder.current = body;
  visit(starts.map((start) => ({ type, storage: memoryAt(builder.add("offset", PTR, [start, index], size)) })));
  builder.jump(header, [builder.add("add", I64, [index, builder.integer(I64, 1n)], undefined)]);
  builder.current = done;
}
