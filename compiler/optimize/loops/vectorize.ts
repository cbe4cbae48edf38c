/** Builds the vector loops that `planVectorization` allows, behind the tests that they need at run time. */

import { normalizeScalar } from "../../ir/evaluate.ts";
import { type BinaryOp, type IrFunction, makeValue, type Value } from "../../ir/ir.ts";
import { type IrType, irType, VOID } from "../../ir/types.ts";
import { Builder, constant, makeBlock, makeParam } from "../edit/build.ts";
import type { Aliasing } from "../memory/aliasing.ts";
import { firstIteration } from "./addresses.ts";
import { addFastLoops, type CountedLoop, type FastBody } from "./fast-loop.ts";
import { countersOf, tripCount } from "./induction.ts";
import { planVectorization, type Stream, type VectorPlan } from "./vector-plan.ts";

const U32 = irType("u32");
const U64 = irType("u64");
/** Below this many iterations, no range of addresses that a loop covers can wrap. */
const CHECKED_TRIPS_LIMIT = 1n << 27n;

export function vectorizeLoops(fn: IrFunction, aliasing: Aliasing): boolean {
  return addFastLoops(
    fn,
    ({ loop, count }, { cfg }) => {
      const plan = planVectorization(loop, aliasing);
      return plan !== undefined && (tripCount(cfg, loop, count) ?? Infinity) >= plan.lanes;
    },
    (counted, before) => {
      const plan = planVectorization(counted.loop, aliasing);
      return plan && vectorBody(counted, plan, before);
    },
  );
}

function vectorBody(counted: CountedLoop, plan: VectorPlan, before: Builder): FastBody {
  const { loop } = counted;
  const { header, entryEdge, backEdge } = loop;
  const { lanes, reductions, streams, widened } = plan;
  const wide = (type: IrType): IrType => (type === VOID ? type : irType(type.lane, lanes));
  const block = makeBlock(
    header.params.map((param) => makeParam(reductions.has(param) ? wide(param.type) : param.type)),
  );
  block.unroll = header.unroll;
  const build = Builder.appendingTo(block.instructions);
  const splat = (at: Builder, scalar: Value): Value => at.emit("splat", wide(scalar.type), [scalar], undefined);

  /** Each value in the first lane's iteration, for addresses, and in all the lanes'. */
  const firsts = new Map<Value, Value>();
  const vectors = new Map<Value, Value>();
  for (const [index, param] of header.params.entries())
    (reductions.has(param) ? vectors : firsts).set(param, block.params[index]);
  const first = (value: Value): Value => firsts.get(value) ?? value;
  const vector = (value: Value): Value => vectors.get(value) ?? splat(before, value);

  const steps = new Map(countersOf(loop).map(({ param, step }) => [param, step]));
  for (const [param, step] of steps) {
    const ramp = Array.from({ length: lanes }, (_, lane) => normalizeScalar(param.type.lane, BigInt(lane) * step));
    vectors.set(param, build.binary("add", splat(build, first(param)), makeValue("const", wide(param.type), [], ramp)));
  }
  for (const value of header.instructions) {
    const { op, type, args, imm } = value;
    const stream = streams.get(value);
    build.origin = value.origin;
    // The scalar copies that no address needs are removed later, as dead code.
    if (op !== "store" && args.every((arg) => firsts.has(arg) || loop.isInvariant(arg)))
      firsts.set(value, build.emit(op, type, args.map(first), imm));
    if (!widened.has(value)) continue;
    const operands = args.map((arg, index) => (stream && index === 0 ? first(arg) : vector(arg)));
    vectors.set(
      value,
      stream?.moves === false ? splat(build, first(value)) : build.emit(op, wide(type), operands, imm),
    );
  }

  const next = header.params.map((param, index) => {
    const step = steps.get(param);
    return step === undefined ? vector(backEdge.args[index]) : build.binary("add", first(param), step * BigInt(lanes));
  });
  const initial = entryEdge.args.map((start, index) => {
    const op = reductions.get(header.params[index]);
    if (!op) return start;
    // The others give the same result however often they see the starting value.
    return op === "add" || op === "xor"
      ? before.insert(constant(wide(start.type), 0n), 0, start)
      : splat(before, start);
  });
  const finalValue = (original: Value, after: Builder): Value => {
    const index = backEdge.args.indexOf(original);
    if (index < 0) return loop.isInvariant(original) ? original : after.extract(vector(original), lanes - 1);
    const op = reductions.get(header.params[index]);
    return op ? reduceLanes(after, op, next[index]) : next[index];
  };
  const conditions = safetyTests(counted, plan, before);
  return { iterations: lanes, blocks: [block], latch: block, initial, next, conditions, finalValue };
}

function reduceLanes(build: Builder, op: BinaryOp, vector: Value): Value {
  let total = build.extract(vector, 0);
  for (let lane = 1; lane < vector.type.lanes; lane++) total = build.binary(op, total, build.extract(vector, lane));
  return total;
}

function safetyTests({ loop, count }: CountedLoop, { hazards, lanes }: VectorPlan, build: Builder): Value[] {
  const atStart = firstIteration(loop, build);
  const startOf = ({ access }: Stream): Value => build.convert(build.offset(atStart(access.base), access.offset), U32);
  const [low, high] = count.step > 0n ? [count.start, count.bound] : [count.bound, count.start];
  const span = build.binary("sub", build.convert(high, U64), build.convert(low, U64));
  const mostTrips = build.binary("add", build.convert(span, U32), 1n);
  const extentOf = ({ access, moves }: Stream): Value =>
    moves ? build.binary("mul", mostTrips, BigInt(access.size)) : constant(U32, BigInt(access.size));

  return hazards.flatMap(([earlier, later]) => {
    const distance = build.binary("sub", startOf(later), startOf(earlier));
    if (earlier.moves && later.moves && earlier.access.size === later.access.size) {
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
