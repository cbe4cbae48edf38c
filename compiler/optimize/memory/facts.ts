/**
 * What the analyses of the whole program say about one function's pointers and calls.
 *
 * Invariant: two sets of facts about one body answer every question alike if their keys are equal.
 */
import { operandsOf } from "../../ir/cfg.ts";
import type { IrFunction, Value } from "../../ir/ir.ts";
import { referencesOf } from "../../ir/references.ts";
import type { Component } from "../calls/call-graph.ts";
import { type Body, type Draft, perBody } from "../draft.ts";
import { covers, type Footprints, findFootprints, isEmpty, MODES } from "./footprints.ts";
import type { MemoryObject } from "./pointer-graph.ts";
import { analyzePointers, type PointerKey, type PointsTo, pointerKeyOf, type Targets } from "./points-to.ts";

export interface MemoryFacts {
  /** For a pointer that is not an `offset`. Undefined if nothing is known, as for one that a pass has made since. */
  readonly targetsOf: PointsTo;
  readonly footprintOf: (callee: IrFunction) => Footprints | undefined;
  readonly key: readonly number[];
}

export function analyzeMemory(draft: Draft, components: readonly Component[]): (body: Body) => MemoryFacts {
  const pointsTo = analyzePointers(draft, components);
  const footprints = findFootprints(draft, components, pointsTo);
  return (body) => {
    const [roots, { callees }] = [rootsIn(body), referencesOf(body)];
    return {
      targetsOf: (root) => (roots.has(pointerKeyOf(root)) ? pointsTo(root) : undefined),
      footprintOf: (callee) => (callees.includes(callee) ? footprints.get(callee) : undefined),
      key: keyOf(
        Array.from(roots.values(), pointsTo),
        callees.map((callee) => footprints.get(callee) as Footprints),
      ),
    };
  };
}

/** Objects are numbered in order of first mention, since no question can tell more about which one is which. */
function keyOf(targets: readonly (Targets | undefined)[], footprints: readonly Footprints[]): number[] {
  const key: number[] = [];
  const [numbers, met] = [new Map<MemoryObject, number>(), new Map<Targets | undefined, number>([[undefined, 0]])];
  for (const each of targets) {
    key.push(met.get(each) ?? -1);
    if (!each || met.has(each)) continue;
    met.set(each, met.size);
    key.push(Number(each.isOnStack), each.offsets.size);
    for (const [object, offsets] of each.offsets) {
      if (!numbers.has(object)) numbers.set(object, numbers.size);
      key.push(numbers.get(object) as number, object.cells ? offsets.length : 0);
      if (object.cells) key.push(...offsets);
    }
  }
  for (const both of footprints) {
    for (const mode of MODES) {
      const footprint = both[mode];
      key.push(footprint.isEverything ? -3 : isEmpty(footprint) ? -2 : -1);
      if (footprint.isEverything || isEmpty(footprint)) continue;
      for (const [object, number] of numbers) if (covers(footprint, object)) key.push(number);
    }
  }
  return key;
}

/** One for each pointer that is not an `offset`. */
const rootsIn = perBody((body): ReadonlyMap<PointerKey, Value> => {
  const roots = new Map<PointerKey, Value>();
  const note = (value: Value): void => {
    if (value.type.lane === "ptr" && value.op !== "offset") roots.set(pointerKeyOf(value), value);
  };
  for (const { instructions, terminator } of body) {
    for (const { args } of instructions) args.forEach(note);
    operandsOf(terminator).forEach(note);
  }
  return roots;
});

/** Leads from the pointers that a fresh copy of a body defines to those of the body. */
export function originalPointers(body: Body, copy: Body): Map<Value, Value> {
  const originals = new Map<Value, Value>();
  for (const [id, block] of copy.entries()) {
    for (const part of ["params", "instructions"] as const) {
      const values = body[id][part];
      for (let at = 0; at < values.length; at++)
        if (values[at].type.lane === "ptr" && values[at].op !== "offset") originals.set(block[part][at], values[at]);
    }
  }
  return originals;
}
