/**
 * Functions as run-time values. A thin one is a code pointer. A closure adds an environment, which its
 * code takes first. An escaping one's is on the heap, owns copies of the captures, and starts with the functions that
 * copy and destroy it. A capturing one's refers to the captures; see `shared-environments.ts` for who owns them.
 */

import type { IrFunction, Value } from "../ir/ir.ts";
import { PTR, VOID } from "../ir/types.ts";
import { capturingAsThin, functionValueMismatch } from "../messages/instantiation.ts";
import { findDecorator } from "../model/declarations.ts";
import { INDEX, isRaw, rawType, type TermOf } from "../model/term.ts";
import { type Abi, abiOf, receive, receiveErrorSlot, receiveTarget, returnError, returnNormally } from "./abi.ts";
import { type CallInput, callFunction, callValue, type Outcome } from "./calls.ts";
import { allocate, free } from "./constants.ts";
import { ElaborationError } from "./failure.ts";
import { instantiate } from "./instances.ts";
import { layoutOf, recordLayout } from "./layout.ts";
import { copyValue, destroyValue } from "./lifecycle.ts";
import { askKeeper, withOwnedCaptures } from "./shared-environments.ts";
import { type Site, writeFunction } from "./site.ts";
import {
  addressOf,
  copyBits,
  type Located,
  memoryAt,
  newTemporary,
  readValues,
  registers,
  type Storage,
  writeValues,
} from "./storage.ts";
import { helperFor, type World } from "./world.ts";

type FunctionType = TermOf<"functionType">;

/** Makes the real call, given what the environment holds. */
type Forward = (
  site: Site,
  held: readonly Located[],
  args: readonly CallInput[],
  target: Located,
) => Outcome | undefined;

interface Wrapped {
  readonly name: string;
  /** Identifies `forward`, so that its thunks are written once. */
  readonly key: number;
  readonly flags: number;
  readonly held: readonly Located[];
  readonly forward: Forward;
}

const ADDRESS = rawType("pointer", [INDEX]);
const [COPY_OFFSET, DESTROY_OFFSET] = [0, 4];

/** Unless `isOwned`, an escaping value is only lent to a call, and may borrow what it captures. */
export function functionValue(site: Site, term: TermOf<"function">, type: FunctionType, isOwned: boolean): Value[] {
  const { world, builder } = site;
  const instance = instantiate(world, term);
  const { captures } = instance;
  const { closure } = type.head;
  if (closure === "thin" && captures.length > 0) {
    throw new ElaborationError(capturingAsThin(term.head, captures[0].variable, type));
  }
  if (closure === "thin" && haveSameAbi(world, instance.abi, abiOf(world, type.head)))
    return [builder.functionAddress(instance.fn)];
  // A closure that captures by copy may outlive its function even as a `capturing` value.
  const ownsCaptures = captures.length > 0 && !findDecorator(term.head.syntax, "parameter");
  const isHeldByAddress = (i: number): boolean => closure !== "escaping" && (captures[i].byAddress || ownsCaptures);
  const held = captures.map((capture, i): Located => {
    const value = { type: capture.type, storage: site.captured(capture) };
    return isHeldByAddress(i) ? { type: ADDRESS, storage: registers([addressOf(site, value)]) } : value;
  });
  const forward: Forward = (inner, stored, args, target) => {
    const places = stored.map(
      (value, i): Storage => (isHeldByAddress(i) ? memoryAt(readValues(inner, value)[0]) : value.storage),
    );
    return callFunction({ ...inner, captured: (capture) => places[captures.indexOf(capture)] }, term, args, target);
  };
  const wrapped = { name: instance.fn.name, key: term.key, flags: term.flags, held, forward };
  if (closure === "escaping") return wrap(site, wrapped, type, isOwned ? "heap" : "lent");
  const values = wrap(site, wrapped, type, "stack");
  if (closure === "thin") return values;
  return ownsCaptures
    ? withOwnedCaptures(
        site,
        values,
        captures.map((capture) => capture.type),
        isOwned,
      )
    : [...values, builder.zero(PTR)];
}

/** Gives a run-time function value another function type. */
export function adaptFunction(site: Site, source: Located, type: FunctionType): Value[] {
  const { world } = site;
  const own = isRaw(source.type, "closure") ? source.type.args[0] : undefined;
  if (own?.kind === "function") return functionValue(site, own, type, true);
  if (source.type.kind !== "functionType") throw new ElaborationError(functionValueMismatch(source.type, type));
  const from = source.type.head;
  const { closure } = type.head;
  if (
    from.closure === closure &&
    closure !== "escaping" &&
    haveSameAbi(world, abiOf(world, from), abiOf(world, type.head))
  ) {
    const copy = newTemporary(site, source.type);
    copyValue(site, copy.storage, source);
    return readValues(site, copy);
  }
  if (closure === "thin") {
    throw new ElaborationError(functionValueMismatch(source.type, type));
  }
  const named = { name: "adapter", key: source.type.key, flags: source.type.flags };
  if (closure === "escaping")
    return wrap(
      site,
      { ...named, held: [source], forward: (inner, [callee], args, target) => callValue(inner, callee, args, target) },
      type,
      "heap",
    );
  const forward: Forward = (inner, [address], args, target) =>
    callValue(inner, { type: source.type, storage: memoryAt(readValues(inner, address)[0]) }, args, target);
  const held = [{ type: ADDRESS, storage: registers([addressOf(site, source)]) }];
  return withOwnedCaptures(site, wrap(site, { ...named, held, forward }, type, "stack"), [source.type], true);
}

function haveSameAbi(world: World, a: Abi, b: Abi): boolean {
  const isPlain = ({ type, byAddress }: Abi["args"][number]): boolean => !byAddress && layoutOf(world, type).isTrivial;
  return (
    a.error?.type.key === b.error?.type.key &&
    a.args.every(
      (arg, i) => arg.byAddress === b.args[i].byAddress && (arg.convention === b.args[i].convention || isPlain(arg)),
    )
  );
}

/** A `lent` environment is laid out as an escaping one, but on the stack and without owning anything. */
function wrap(site: Site, wrapped: Wrapped, type: FunctionType, where: "stack" | "lent" | "heap"): Value[] {
  const { world, builder } = site;
  const header = where === "stack" ? [] : [ADDRESS, ADDRESS];
  const { size, align, fields } = recordLayout(world, [...header, ...wrapped.held.map((value) => value.type)]);
  const heldAt = (address: Value): Located[] =>
    fields.slice(header.length).map((field) => ({ type: field.type, storage: memoryAt(address, field.offset) }));
  const helper = (role: string, write: () => IrFunction): Value => {
    const key = `${role} ${header.length} ${wrapped.key} as ${type.key}`;
    return builder.functionAddress(helperFor(world, key, wrapped.flags | type.flags, write));
  };
  const code = helper("call", () => writeThunk(world, wrapped, type, heldAt));
  if (type.head.closure === "thin") return [code];

  const capturesOf = where === "stack" && code.op === "function" ? code.imm : undefined;
  const environment = where === "heap" ? allocate(site, size, align) : builder.slot({ size, align, capturesOf });
  for (const [i, place] of heldAt(environment).entries())
    (where === "heap" ? copyValue : copyBits)(site, place.storage, wrapped.held[i]);
  if (where === "stack") return [code, environment];

  const copy = helper("copy", () =>
    writeFunction(world, `copy ${wrapped.name}`, [PTR], [PTR], (inner) => {
      const [source] = inner.builder.params;
      const clone = allocate(inner, size, align);
      for (const offset of [COPY_OFFSET, DESTROY_OFFSET])
        copyBits(inner, memoryAt(clone, offset), { type: ADDRESS, storage: memoryAt(source, offset) });
      for (const [i, value] of heldAt(source).entries()) copyValue(inner, heldAt(clone)[i].storage, value);
      inner.builder.end({ kind: "return", values: [clone] });
    }),
  );
  const destroy = helper("destroy", () =>
    writeFunction(world, `destroy ${wrapped.name}`, [PTR], [], (inner) => {
      for (const value of heldAt(inner.builder.params[0])) destroyValue(inner, value);
      free(inner, inner.builder.params[0]);
      inner.builder.end({ kind: "return", values: [] });
    }),
  );
  builder.add("store", VOID, [environment, copy], COPY_OFFSET);
  builder.add("store", VOID, [environment, destroy], DESTROY_OFFSET);
  return [code, environment];
}

function writeThunk(
  world: World,
  { name, forward }: Wrapped,
  type: FunctionType,
  heldAt: (address: Value) => Located[],
): IrFunction {
  const abi = abiOf(world, type.head);
  const hasEnvironment = type.head.closure !== "thin";
  return writeFunction(
    world,
    `thunk ${name}`,
    hasEnvironment ? [PTR, ...abi.params] : abi.params,
    abi.results,
    (site) => {
      const { builder } = site;
      const incoming = [...builder.params];
      const held = hasEnvironment ? heldAt(incoming.splice(0, 1)[0]) : [];
      const target = receiveTarget(world, abi, incoming);
      const modes = { read: "read", refer: "refer", mutate: "mutate", own: "take" } as const;
      const args = abi.args.map((arg) => ({ ...receive(world, arg, incoming), mode: modes[arg.convention] }));
      const errorSlot = receiveErrorSlot(world, abi, incoming);
      const raised = forward(site, held, args, target);
      if (raised) {
        const [onError, next] = builder.branch(raised.failed);
        builder.current = onError;
        returnError(site, abi, raised.error, errorSlot);
        builder.current = next;
      }
      returnNormally(site, abi, target.storage);
    },
  );
}

export function copyClosure(site: Site, target: Storage, source: Located): void {
  if ((source.type as FunctionType).head.closure === "capturing") {
    writeValues(site, { type: source.type, storage: target }, askKeeper(site, readValues(site, source), "share"));
    return;
  }
  const [code, environment] = readValues(site, source);
  const copy = site.builder.add("load", PTR, [environment], COPY_OFFSET);
  writeValues(site, { type: source.type, storage: target }, [
    code,
    ...site.builder.callIndirect(copy, [environment], [PTR]),
  ]);
}

export function destroyClosure(site: Site, value: Located): void {
  if ((value.type as FunctionType).head.closure === "capturing") {
    askKeeper(site, readValues(site, value), "release");
    return;
  }
  const [, environment] = readValues(site, value);
  site.builder.callIndirect(site.builder.add("load", PTR, [environment], DESTROY_OFFSET), [environment], []);
}
