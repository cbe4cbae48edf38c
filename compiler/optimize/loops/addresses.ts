/** Makes the addresses in loops cheap to compute. */
import type { IrFunction, Value } from "../../ir/ir.ts";
import { I32, PTR } from "../../ir/types.ts";
import { Builder, constant, makeParam } from "../edit/build.ts";
import { expandInstructions } from "../edit/rewrite.ts";
import { linearAddress, strideOf } from "./linear-address.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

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
  expandInstructions(fn, (value, build) => {
    if (value.op !== "offset" || value.type !== PTR || !homes.has(value)) return false;
    const { root, scales, bytes } = linearAddress(value, (part) => homes.has(part));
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
    if (loop.children.length > 0) continue;
    const accesses = loop.blocks.flatMap((block) =>
      block.instructions.filter(({ op }) => op === "load" || op === "store"),
    );
    const moving = [...new Set(accesses.map(({ args }) => args[0]))].flatMap((address) => {
      const stride = loop.isInvariant(address) ? undefined : strideOf(loop, address);
      return stride ? [{ address, stride }] : [];
    });
    if (moving.length > POINTER_LIMIT) continue;

    const before = Builder.appendingTo(loop.preheader.instructions);
    const atEnd = Builder.appendingTo(loop.latch.instructions);
    const atStart = firstIteration(loop, before);
    for (const { address, stride } of moving) {
      const step = stride.scaled.reduce(
        (sum, [factor, scale]) =>
          before.binary("add", sum, before.binary("mul", before.convert(factor, I32), BigInt(scale))),
        constant(I32, BigInt(stride.bytes)),
      );
      const pointer = makeParam(PTR);
      loop.header.params.push(pointer);
      loop.entryEdge.args.push(atStart(address));
      loop.backEdge.args.push(atEnd.emit("offset", PTR, [pointer, step], 1));
      for (const { args } of accesses) if (args[0] === address) args[0] = pointer;
    }
  }
}
