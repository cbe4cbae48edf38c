/** Makes the addresses in loops cheap to compute. */
import type { IrFunction, Value, ValueOf } from "../../ir/ir.ts";
import { I32, PTR } from "../../ir/types.ts";
import { Builder, constant, makeParam } from "../edit/build.ts";
import { expandInstructions } from "../edit/rewrite.ts";
import { accessAt, UNUSED_LOW_BYTES } from "../memory/address.ts";
import { isLeftover } from "./induction.ts";
import { linearAddress, type Stride, strideOf } from "./linear-address.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

/** How deep into a sum its steadier parts are sought. */
const SUM_LEVELS = 3;

function isSum({ op }: Value): boolean {
  return op === "add" || op === "sub";
}

/**
 * Rebuilds each address in 32-bit arithmetic, with the terms that change least often first and the constant last.
 * Hoisting then takes the leading part out of the loop, and neighboring accesses share the rest.
 */
export function regroupAddresses(fn: IrFunction, { forest, homes }: LoopNest): void {
  const depthOf = (value: Value): number => {
    const home = homes.get(value);
    let depth = 0;
    for (let loop = home && forest.loopOf[home.id]; loop; loop = loop.parent) depth++;
    return depth;
  };
  // Taking a sum apart pays only if some of it changes less often. Otherwise it would be computed twice.
  const hasSteadierPart = (value: Value, levels: number): boolean =>
    levels > 0 &&
    isSum(value) &&
    value.args.some((arg) => depthOf(arg) < depthOf(value) || hasSteadierPart(arg, levels - 1));
  const isOpen = (part: Value): boolean => homes.has(part) && (!isSum(part) || hasSteadierPart(part, SUM_LEVELS));
  expandInstructions(fn, (value, build) => {
    if (value.op !== "offset" || value.type !== PTR || !homes.has(value)) return false;
    const { root, scales, bytes } = linearAddress(value, isOpen);
    const terms = [...scales].map(([term, scale]) => ({ term, scale, depth: Math.max(depthOf(term), depthOf(root)) }));
    terms.sort((a, b) => a.depth - b.depth || b.scale - a.scale);
    let address = root;
    let index: Value | undefined;
    terms.forEach(({ term, scale, depth }, position) => {
      const narrow = build.convert(term, I32);
      index = index ? build.binary("add", index, narrow) : narrow;
      const next = terms[position + 1];
      if (next?.depth === depth && next.scale === scale) return;
      address = build.emit(
        "offset",
        PTR,
        [address, scale < 0 ? build.emit("neg", I32, [index], undefined) : index],
        Math.abs(scale),
      );
      index = undefined;
    });
    return build.offset(address, bytes);
  });
}

/** Builds, in the preheader, what a pure value of the loop is in its first iteration. */
export function firstIteration(loop: NormalLoop, build: Builder): (value: Value) => Value {
  const known = new Map(loop.header.params.map((param, index) => [param, loop.entryEdge.args[index]]));
  // As deep as the expression that `strideOf` accepted, which is bounded.
  const evaluate = (value: Value): Value => {
    if (loop.isInvariant(value)) return value;
    const result = known.get(value) ?? build.emit(value.op, value.type, value.args.map(evaluate), value.imm);
    known.set(value, result);
    return result;
  };
  return evaluate;
}

/** More moving pointers than this would not stay in registers. */
const POINTER_LIMIT = 6;

/** Strength reduction: an address that moves evenly through an innermost loop becomes a pointer that is advanced. */
export function advancePointers({ loops }: LoopNest): void {
  for (const loop of loops) {
    const moving = loop.children.length === 0 && !isLeftover(loop) ? movingAddresses(loop) : [];
    if (moving.length > POINTER_LIMIT) continue;
    const before = Builder.appendingTo(loop.preheader.instructions);
    const atEnd = Builder.appendingTo(loop.latch.instructions);
    const atStart = firstIteration(loop, before);
    for (const { base, stride, accesses } of moving) {
      const scaled = stride.scaled.map(([factor, scale]) =>
        before.binary("mul", before.convert(factor, I32), BigInt(scale)),
      );
      const step = scaled.reduce((sum, part) => before.binary("add", sum, part), constant(I32, BigInt(stride.bytes)));
      const lowest = Math.min(...accesses.map(({ offset }) => offset));
      const pointer = makeParam(PTR);
      loop.header.params.push(pointer);
      loop.entryEdge.args.push(before.offset(atStart(base), lowest));
      loop.backEdge.args.push(atEnd.emit("offset", PTR, [pointer, step], 1));
      for (const { instruction, offset } of accesses) {
        instruction.args[0] = pointer;
        instruction.imm = offset - lowest;
      }
    }
  }
}

interface MovingAddress {
  readonly base: Value;
  readonly stride: Stride;
  readonly accesses: readonly { readonly instruction: ValueOf<"load"> | ValueOf<"store">; readonly offset: number }[];
}

function movingAddresses(loop: NormalLoop): MovingAddress[] {
  const byBase = new Map<Value, MovingAddress["accesses"]>();
  for (const instruction of loop.blocks.flatMap((block) => block.instructions)) {
    if (instruction.op !== "load" && instruction.op !== "store") continue;
    const { base, offset } = accessAt(instruction.args[0], instruction.imm, 0);
    // Any two offsets must be close enough for their difference to be an immediate.
    if (loop.isInvariant(base) || Math.abs(offset) >= UNUSED_LOW_BYTES / 2) continue;
    byBase.set(base, [...(byBase.get(base) ?? []), { instruction, offset }]);
  }
  return [...byBase].flatMap(([base, accesses]) => {
    const stride = strideOf(loop, base);
    return stride ? [{ base, stride, accesses }] : [];
  });
}
