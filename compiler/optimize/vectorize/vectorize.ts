/** Builds the vector loops that `planVectorization` allows, behind the tests that they need at run time. */

import type { IrFunction, Value } from "../../ir/ir.ts";
import { U32, U64 } from "../../ir/types.ts";
import { type Builder, constant } from "../edit/build.ts";
import { firstIteration } from "../loops/addresses.ts";
import { addFastLoops, type CountedLoop } from "../loops/fast-loop.ts";
import { tripCount } from "../loops/induction.ts";
import type { LoopNest } from "../loops/nest.ts";
import type { Aliasing } from "../memory/aliasing.ts";
import { VectorBody } from "./body.ts";
import { planVectorization, type VectorPlan } from "./plan.ts";
import type { Stream } from "./streams.ts";

/** Below this many iterations, no range of addresses that a loop covers can wrap. */
const CHECKED_TRIPS_LIMIT = 1n << 27n;

export function vectorizeLoops(fn: IrFunction, nest: LoopNest, aliasing: Aliasing): boolean {
  return addFastLoops(
    fn,
    nest,
    ({ loop, count }) => {
      const plan = planVectorization(loop, aliasing);
      return plan !== undefined && (tripCount(nest.cfg, loop, count) ?? Infinity) >= plan.lanes;
    },
    (counted, before) => {
      const plan = planVectorization(counted.loop, aliasing);
      return plan && new VectorBody(counted.loop, plan, before).build(safetyTests(counted, plan, before));
    },
  );
}

function safetyTests({ loop, count }: CountedLoop, { hazards, lanes }: VectorPlan, build: Builder): Value[] {
  const atStart = firstIteration(loop, build);
  const startOf = ({ access }: Stream): Value => build.convert(build.offset(atStart(access.base), access.offset), U32);
  const [low, high] = count.step > 0n ? [count.start, count.bound] : [count.bound, count.start];
  const span = build.binary("sub", build.convert(high, U64), build.convert(low, U64));
  const mostTrips = build.binary("add", build.convert(span, U32), 1n);
  const extentOf = ({ access, pattern }: Stream): Value =>
    pattern === "adjacent" ? build.binary("mul", mostTrips, BigInt(access.size)) : constant(U32, BigInt(access.size));

  return hazards.flatMap(([earlier, later]) => {
    const distance = build.binary("sub", startOf(later), startOf(earlier));
    if (earlier.pattern === later.pattern && earlier.access.size === later.access.size) {
      // The distance stays the same, and is safe unless it is above zero and below one vector.
      return [build.compare("ge", build.binary("sub", distance, 1n), BigInt(lanes * later.access.size - 1))];
    }
    return [
      build.compare("lt", span, CHECKED_TRIPS_LIMIT),
      build.compare("ge", distance, extentOf(earlier)),
      build.compare("ge", build.emit("neg", U32, [distance], undefined), extentOf(later)),
    ];
  });
}
