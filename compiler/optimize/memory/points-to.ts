/**
 * Which objects each pointer of a whole program may point into. An object is a slot, a block of static data, or all
 * the memory from one call of the allocator.
 *
 * A pointer that becomes an integer, by conversion or through memory, or that the host sees, is *exposed*.
 * A pointer made from an integer may be any exposed one.
 */
import { edgesOf } from "../../ir/cfg.ts";
import type { DataBlock, IrFunction, Slot, Value } from "../../ir/ir.ts";
import { GUARD_BYTES } from "../../ir/module-layout.ts";
import { typeName } from "../../ir/print.ts";
import { byteSize, type IrType, PTR } from "../../ir/types.ts";
import type { Component } from "../calls/call-graph.ts";
import { type Body, bodyIn, type Draft } from "../draft.ts";
import { integerOf } from "../edit/build.ts";
import { isAllocation } from "../effects.ts";
import { accessAt, accessOf, rootOf } from "./address.ts";
import {
  CELL_BYTES,
  type Location,
  locationIn,
  type MemoryObject,
  makeObject,
  makeSet,
  PointerGraph,
  type PointerSet,
  representative,
} from "./pointer-graph.ts";

export interface Targets {
  /** In each object that can be written. */
  readonly offsets: ReadonlyMap<MemoryObject, readonly number[]>;
  readonly isOnStack: boolean;
}

/** For a pointer that is not an `offset`. Undefined if nothing is known. */
export type PointsTo = (root: Value) => Targets | undefined;

/** Pointers with one key are the same pointer. */
export type PointerKey = Value | Slot | DataBlock;

/** Longer copies are not followed cell by cell. */
const EXACT_COPY_LIMIT = 512;

export function analyzePointers(draft: Draft, components: readonly Component[]): PointsTo {
  const constraints = new Constraints(draft);
  for (const { functions } of components) for (const fn of functions) constraints.addFunction(fn, bodyIn(draft, fn));
  return constraints.solve();
}

function targetsOf(locations: ReadonlySet<Location>): Targets {
  const offsets = new Map<MemoryObject, number[]>();
  let isOnStack = true;
  for (const location of locations) {
    const object = representative(location.object);
    isOnStack &&= object.kind === "stack";
    if (object.kind !== "readOnly") memo(offsets, object, () => []).push(location.offset);
  }
  return { offsets, isOnStack };
}

function memo<Key, Entry>(map: Map<Key, Entry>, key: Key, make: () => Entry): Entry {
  const entry = map.get(key) ?? make();
  map.set(key, entry);
  return entry;
}

/** Null, or what an empty container holds in place of a pointer. */
function pointsNowhere(pointer: Value): boolean {
  const address = integerOf(pointer);
  return address !== undefined && address >= 0n && address < GUARD_BYTES;
}

export function pointerKeyOf(root: Value): PointerKey {
  return root.op === "slot" ? root.imm : root.op === "data" ? root.imm.block : root;
}

interface Signature {
  readonly params: readonly PointerSet[];
  readonly results: readonly PointerSet[];
}

class Constraints {
  private readonly program: Draft;
  private readonly graph = new PointerGraph();
  private readonly sets = new Map<PointerKey, PointerSet>();
  private readonly direct = new Map<IrFunction, Signature>();
  private readonly indirect = new Map<string, Signature>();
  private readonly thunks = new Set<IrFunction>();
  private readonly relocated: [DataBlock, MemoryObject][] = [];
  private readonly exposed = makeSet();
  private readonly threadPointer = makeSet();
  private readonly readOnly = makeObject("readOnly");

  constructor(program: Draft) {
    this.program = program;
    this.graph.add(this.exposed, locationIn(makeObject("unknown")));
    this.graph.watch(this.exposed, (location) => this.graph.shifted(location, undefined));
  }

  addFunction(fn: IrFunction, body: Body): void {
    const { params, results } = this.signatureOf(fn);
    for (const [index, param] of body[0].params.entries()) this.receive(param, params[index]);
    for (const block of body) {
      for (const instruction of block.instructions) this.addInstruction(instruction);
      for (const { target, args } of edgesOf(block)) {
        for (const [index, arg] of args.entries())
          if (arg.type.lane === "ptr") this.send(arg, this.setOf(target.params[index]));
      }
      if (block.terminator.kind === "return") this.sendAll(block.terminator.values, results);
    }
  }

  solve(): PointsTo {
    const { graph } = this;
    for (const [block, object] of this.relocated) {
      for (const { target } of block.relocations)
        if ("block" in target) graph.include(this.dataSet(target.block), object.contents);
    }
    for (const fn of this.program.entries) {
      const [own, shared] = [this.signatureOf(fn), this.indirectSignature(fn.params, fn.results)];
      own.params.forEach((param, index) => {
        if (index === 0 && this.thunks.has(fn)) return;
        graph.include(shared.params[index], param);
        // The host starts threads at functions of one parameter.
        if (own.params.length === 1) graph.include(this.exposed, param);
      });
      for (const [index, result] of own.results.entries()) graph.include(result, shared.results[index]);
    }
    graph.solve();
    const found = new Map<ReadonlySet<Location>, Targets>();
    return (root) => {
      const members = this.sets.get(pointerKeyOf(root))?.members;
      return members?.size ? memo(found, members, () => targetsOf(members)) : undefined;
    };
  }

  private addInstruction(value: Value): void {
    const { args } = value;
    switch (value.op) {
      case "offset":
        break;
      case "load":
        this.load(value, args[0], value.imm);
        break;
      case "store":
        this.store(args[1], args[0], value.imm);
        break;
      case "atomicLoad":
      case "atomicStore":
      case "atomicUpdate":
      case "atomicCompareExchange":
        if (value.op !== "atomicStore") this.load(value, args[0], 0);
        if (value.op !== "atomicLoad") this.store(args[args.length - 1], args[0], 0);
        break;
      case "copyBytes":
        this.copy(args[0], args[1], accessOf(value)?.size ?? Infinity);
        break;
      case "call":
        if (value.imm.role !== "free") this.sendAll(args, this.signatureOf(value.imm).params);
        break;
      case "callIndirect":
        this.sendAll(args.slice(1), this.signatureCalledBy(value).params);
        break;
      case "result":
        if (isAllocation(value)) this.graph.add(this.setOf(value), locationIn(makeObject("heap")));
        else this.receive(value, this.signatureCalledBy(args[0]).results[value.imm]);
        break;
      case "callHost":
        for (const arg of args) if (arg.type.lane === "ptr") this.shareWithHost(arg);
        this.receive(value, this.exposed);
        break;
      case "getThreadPointer":
        this.receive(value, this.threadPointer);
        break;
      case "setThreadPointer":
        this.send(args[0], this.threadPointer);
        break;
      case "convert":
      case "bitcast":
      case "heapBase":
        if (value.type.lane !== "bool") for (const arg of args) this.send(arg, this.exposed);
        this.receive(value, this.exposed);
        break;
      default:
        if (value.type.lane === "ptr") for (const arg of args) this.send(arg, this.setOf(value));
    }
  }

  private setOf(root: Value): PointerSet {
    if (root.op === "data") return this.dataSet(root.imm.block);
    return memo(this.sets, pointerKeyOf(root), () => {
      const set = makeSet();
      if (root.op === "slot") this.graph.add(set, locationIn(makeObject("stack", root.imm.size)));
      if (root.op === "const") this.graph.include(this.exposed, set);
      const thunk = this.thunkReading(root);
      if (thunk) {
        this.thunks.add(thunk);
        this.graph.include(set, this.signatureOf(thunk).params[0]);
      }
      return set;
    });
  }

  /** Captures go straight to their thunk. Following them through the thread pool would mix up all closures. */
  private thunkReading(root: Value): IrFunction | undefined {
    const thunk = root.op === "slot" ? root.imm.capturesOf : undefined;
    return thunk?.inline === "never" && this.program.bodies.has(thunk) ? thunk : undefined;
  }

  private dataSet(block: DataBlock): PointerSet {
    return memo(this.sets, block, () => {
      const set = makeSet();
      const object = block.kind === "constant" ? this.readOnly : makeObject("static");
      this.graph.add(set, locationIn(object));
      this.relocated.push([block, object]);
      return set;
    });
  }

  private signatureOf(fn: IrFunction): Signature {
    return memo(this.direct, fn, () => ({
      params: fn.params.map(() => (fn.role === "free" ? this.exposed : makeSet())),
      results: fn.results.map(makeSet),
    }));
  }

  private indirectSignature(params: readonly IrType[], results: readonly IrType[]): Signature {
    const key = `${params.map(typeName)}:${results.map(typeName)}`;
    return memo(this.indirect, key, () => ({ params: params.map(makeSet), results: results.map(makeSet) }));
  }

  private signatureCalledBy(call: Value): Signature {
    if (call.op === "call") return this.signatureOf(call.imm);
    const params = call.args.slice(1).map((arg) => arg.type);
    return this.indirectSignature(params, call.op === "callIndirect" ? call.imm : []);
  }

  /** Calls `use` with every location that `pointer + offset` may be. */
  private forEachTarget(pointer: Value, offset: number, use: (location: Location) => void): void {
    const access = accessAt(pointer, offset, 0);
    const root = rootOf(access.base);
    const shift = root === access.base ? access.offset : undefined;
    this.graph.watch(this.setOf(root), (location) => use(this.graph.shifted(location, shift)));
  }

  private send(value: Value, to: PointerSet): void {
    if (value.type.lane !== "ptr" || pointsNowhere(value)) return;
    if (value.op === "offset") {
      this.forEachTarget(value, 0, (location) => this.graph.add(to, location));
      return;
    }
    const set = this.setOf(value);
    if (!this.thunkReading(value)) this.graph.include(set, to);
  }

  private sendAll(values: readonly Value[], to: readonly PointerSet[]): void {
    for (const [index, value] of values.entries()) this.send(value, to[index]);
  }

  private receive(value: Value, from: PointerSet): void {
    if (value.type.lane === "ptr") this.graph.include(from, this.setOf(value));
  }

  private read(pointer: Value, offset: number, size: number, into: PointerSet): void {
    this.forEachTarget(pointer, offset, (location) => {
      for (const cell of this.graph.cellsAt(location, size)) this.graph.include(cell, into);
    });
  }

  private write(pointer: Value, offset: number, size: number, from: PointerSet): void {
    this.forEachTarget(pointer, offset, (location) => {
      if (location.object.kind === "readOnly") return;
      for (const cell of this.graph.cellsAt(location, size)) this.graph.include(from, cell);
    });
  }

  private load(value: Value, pointer: Value, offset: number): void {
    this.read(pointer, offset, byteSize(value.type), value.type.lane === "ptr" ? this.setOf(value) : this.exposed);
  }

  private store(value: Value, pointer: Value, offset: number): void {
    const stored = value.type.lane === "ptr" || value.op === "const" || value.op === "line" ? makeSet() : this.exposed;
    this.send(value, stored);
    this.write(pointer, offset, byteSize(value.type), stored);
  }

  private copy(destination: Value, source: Value, size: number): void {
    const exact = size <= EXACT_COPY_LIMIT;
    for (let offset = 0; offset < (exact ? size : 1); offset += CELL_BYTES) {
      const moved = makeSet();
      this.read(source, offset, exact ? byteSize(PTR) : Infinity, moved);
      this.write(destination, offset, exact ? byteSize(PTR) : Infinity, moved);
    }
  }

  private shareWithHost(pointer: Value): void {
    this.send(pointer, this.exposed);
    this.read(pointer, 0, Infinity, this.exposed);
    this.write(pointer, 0, Infinity, this.exposed);
  }
}
