/** What copying, moving and destroying mean for each ground type. */
import { methodsOf } from "../check/traits.ts";
import { BOOL, I64, PTR } from "../ir/types.ts";
import { instanceNotCopyable, instanceNotMovable } from "../messages/instantiation.ts";
import { integerOf, isRaw, NONE_TYPE, type Term } from "../model/term.ts";
import { callFunction, type Passed } from "./calls.ts";
import { ElaborationError } from "./failure.ts";
import { copyEscaping, destroyEscaping } from "./function-values.ts";
import { layoutOf } from "./layout.ts";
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

/** Gives whether the type has the method. */
function callLifecycle(site: Site, name: string, source: Located, mode: Passed["mode"], target?: Storage): boolean {
  const [method] = methodsOf(site.world.session, source.type, name);
  if (method)
    callFunction(
      site,
      method,
      [{ ...source, mode }],
      target ? { type: source.type, storage: target } : { type: NONE_TYPE, storage: registers() },
    );
  return method !== undefined;
}

function isMemberwise(type: Term): boolean {
  return type.kind !== "struct" || type.head.isValue || type.head.passing === "trivial";
}

export function copyValue(site: Site, target: Storage, source: Located): void {
  const { type } = source;
  if (!layoutOf(site.world, type).needsCode.copy) copyBits(site, target, source);
  else if (type.kind === "functionType") copyEscaping(site, target, source);
  else if (callLifecycle(site, "__copyinit__", source, "read", target)) return;
  else if (isMemberwise(type)) forEachPart(site, target, source, copyValue);
  else throw new ElaborationError(instanceNotCopyable(type));
}

export function moveValue(site: Site, target: Storage, source: Located): void {
  const { type } = source;
  if (!layoutOf(site.world, type).needsCode.move) copyBits(site, target, source);
  else if (callLifecycle(site, "__moveinit__", source, "take", target)) return;
  else if (isMemberwise(type) || (type.kind === "struct" && type.head.passing === "register"))
    forEachPart(site, target, source, moveValue);
  else if (
    callLifecycle(site, "__takeinit__", source, "mutate", target) ||
    callLifecycle(site, "__copyinit__", source, "read", target)
  )
    destroyValue(site, source);
  else throw new ElaborationError(instanceNotMovable(type));
}

export function destroyValue(site: Site, value: Located): void {
  const { type } = value;
  const { needsCode, fields } = layoutOf(site.world, type);
  if (!needsCode.destroy) return;
  if (type.kind === "functionType") destroyEscaping(site, value);
  else if (isRaw(type, "array")) forEachElement(site, [value], ([element]) => destroyValue(site, element));
  else if (!callLifecycle(site, "__del__", value, "take"))
    for (const index of fields.keys()) destroyValue(site, fieldOf(site, value, index));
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
