/** Brings compile-time values into running code. */
import { runtimeFunction } from "../check/resolve/items.ts";
import type { DataBlock, Literal, Relocation, Value } from "../ir/ir.ts";
import { writeLanes } from "../ir/memory-codec.ts";
import { I64, type IrType, VOID } from "../ir/types.ts";
import { notARuntimeValue } from "../messages/instantiation.ts";
import type { ConstantValue } from "../model/constant.ts";
import type { FunctionItem } from "../model/language-items.ts";
import { isItem } from "../model/language-items.ts";
import { functionTerm, isMetatype, isRaw, type Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { verifySameType } from "./calls.ts";
import { evaluate, listValue } from "./evaluate.ts";
import { ElaborationError } from "./failure.ts";
import { functionValue } from "./function-values.ts";
import { instantiate } from "./instances.ts";
import { layoutOf } from "./layout.ts";
import { nameOfPlace } from "./prebuilt/names.ts";
import type { Site } from "./site.ts";
import { addressOf, copyBits, type Located, memoryAt, registers, writeValues } from "./storage.ts";
import { writeView } from "./views.ts";
import type { World } from "./world.ts";

function literalValue({ builder }: Site, literal: Literal, type: IrType): Value {
  return "block" in literal
    ? builder.data(literal)
    : "blocks" in literal
      ? builder.functionAddress(literal)
      : builder.constant(type, literal);
}

export function literalValues(site: Site, value: ConstantValue, type: Term): Value[] {
  const leaves = layoutOf(site.world, type).leaves ?? [];
  return "literals" in value ? value.literals.map((literal, i) => literalValue(site, literal, leaves[i].type)) : [];
}

/** The value where it is, in static memory: for reading only, and never destroyed. */
export function borrowConstant(site: Site, given: Term, type: Term): Located {
  if (isMetatype(type) || isRaw(type, "closure") || given.kind === "origin") return { type, storage: registers() };
  if (given.kind === "function" && type.kind === "functionType")
    return { type, storage: registers(functionValue(site, given, type, false)) };
  const term = given.kind === "list" ? listValue(site.world, given, type) : given;
  if (term.kind !== "constant") throw new ElaborationError(notARuntimeValue(term));
  if (given.kind !== "list") verifySameType(site.world, term.args[0], type);
  const value = term.head;
  return {
    type,
    storage:
      "memory" in value
        ? memoryAt(site.builder.data({ block: value.memory, offset: 0 }))
        : registers(literalValues(site, value, type)),
  };
}

/**
 * A value of its own: whatever heap memory it held at compile time is allocated anew, so it can be changed and
 * freed.
 */
export function writeConstant(site: Site, term: Term, target: Located): void {
  const { type } = target;
  if (term.kind === "function" && type.kind === "functionType") {
    writeValues(site, target, functionValue(site, term, type, true));
    return;
  }
  if (term.kind === "list" && isItem(type, "variadicOwned")) {
    writeView(
      site,
      target,
      term.args.map((item) => ({ mode: "constant", term: item })),
    );
    return;
  }
  const source = borrowConstant(site, term, type);
  if (term.kind !== "constant" || layoutOf(site.world, type).isTrivial) {
    copyBits(site, target.storage, source);
    return;
  }
  const clones = new Map<DataBlock, Value>();
  const relocate = (literal: Literal): Value | undefined => {
    if (!("block" in literal) || literal.block.kind !== "heap") return undefined;
    const { block } = literal;
    const clone = clones.get(block) ?? allocate(site, block.bytes.length, block.align);
    clones.set(block, clone);
    return site.builder.offset(clone, literal.offset);
  };
  const patch = (address: Value, block: DataBlock): void => {
    for (const { offset, target: pointee } of block.relocations) {
      const moved = relocate(pointee);
      if (moved) site.builder.add("store", VOID, [address, moved], offset);
    }
  };
  const value = term.head;
  if ("literals" in value) {
    const statics = literalValues(site, value, type);
    writeValues(
      site,
      target,
      value.literals.map((literal, i) => relocate(literal) ?? statics[i]),
    );
  } else {
    copyBits(site, target.storage, source);
    patch(addressOf(site, target), value.memory);
  }
  for (const [block, clone] of clones) {
    site.builder.add(
      "copyBytes",
      VOID,
      [clone, site.builder.data({ block, offset: 0 }), site.builder.integer(I64, BigInt(block.bytes.length))],
      undefined,
    );
    patch(clone, block);
  }
}

function callAllocator({ world, builder }: Site, item: FunctionItem, args: Value[]): Value[] {
  const decl = runtimeFunction(world.session, item);
  return builder.call(instantiate(world, functionTerm(decl, [])).fn, args);
}

export function allocate(site: Site, size: number, align: number): Value {
  return callAllocator(
    site,
    "allocate",
    [Math.max(size, 1), align].map((count) => site.builder.integer(I64, BigInt(count))),
  )[0];
}

export function free(site: Site, address: Value): void {
  callAllocator(site, "free", [address]);
}

/** A static variable's memory: zeros for a user's, which code initializes, and the value for the library's. */
export function globalBlock(world: World, variable: Variable): DataBlock {
  const { globals, libraryGlobals, prebuilt } = world.shared;
  const name = variable.span.file.isLibrary ? nameOfPlace(variable.span) : undefined;
  const block = globals.get(variable) ?? ((name && prebuilt?.global(name)) || layOutGlobal(world, variable));
  globals.set(variable, block);
  if (name) libraryGlobals.set(name, block);
  return block;
}

function layOutGlobal(world: World, variable: Variable): DataBlock {
  const { size, align, leaves } = layoutOf(world, evaluate(world, variable.type));
  const initial = variable.initialValue && evaluate(world, variable.initialValue);
  const bytes = new Uint8Array(size);
  const relocations: Relocation[] = [];
  if (initial?.kind === "constant" && "memory" in initial.head) {
    bytes.set(initial.head.memory.bytes);
    relocations.push(...initial.head.memory.relocations);
  } else if (initial?.kind === "constant" && "literals" in initial.head) {
    for (const [i, { type, offset }] of (leaves ?? []).entries()) {
      const literal = initial.head.literals[i];
      if ("length" in literal) writeLanes(new DataView(bytes.buffer), offset, type, literal);
      else relocations.push({ offset, target: literal });
    }
  } else if (initial?.kind === "function") relocations.push({ offset: 0, target: instantiate(world, initial).fn });
  return { bytes, align, relocations, kind: "global" };
}
