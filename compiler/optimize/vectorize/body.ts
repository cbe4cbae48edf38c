/** Carries out a `VectorPlan`. Scalar copies that turn out to be unused are left for `tidy`. */
import { normalizeScalar } from "../../ir/evaluate.ts";
import { type Block, makeValue, type Value } from "../../ir/ir.ts";
import { type IrType, irType, VOID } from "../../ir/types.ts";
import { Builder, constant, makeBlock, makeParam } from "../edit/build.ts";
import type { FastBody } from "../loops/fast-loop.ts";
import { countersOf } from "../loops/induction.ts";
import type { NormalLoop } from "../loops/nest.ts";
import type { VectorPlan } from "./plan.ts";

export class VectorBody {
  private readonly loop: NormalLoop;
  private readonly plan: VectorPlan;
  private readonly before: Builder;
  private readonly block: Block = makeBlock();
  private readonly inside = Builder.appendingTo(this.block.instructions);
  private readonly steps: ReadonlyMap<Value, bigint>;
  private readonly vectors = new Map<Value, Value>();
  /** For each lane, what the original values are in its iteration. Addresses come from the first. */
  private readonly scalars: Map<Value, Value>[];

  constructor(loop: NormalLoop, plan: VectorPlan, before: Builder) {
    this.loop = loop;
    this.plan = plan;
    this.before = before;
    this.steps = new Map(countersOf(loop).map(({ param, step }) => [param, step]));
    this.scalars = Array.from({ length: plan.lanes }, () => new Map());
  }

  build(conditions: readonly Value[]): FastBody {
    const { block, loop, plan } = this;
    const { header, entryEdge, backEdge } = loop;
    block.unroll = header.unroll;
    block.params = header.params.map((param) => this.addParam(param));
    for (const value of header.instructions) if (!plan.chained.has(value)) this.addInstruction(value);
    this.addChains();

    const next = header.params.map((param, index) => {
      const step = this.steps.get(param);
      if (step !== undefined) return this.inside.binary("add", block.params[index], step * BigInt(plan.lanes));
      const arg = backEdge.args[index];
      return plan.reductions.has(param) ? this.vector(arg) : this.scalar(arg, plan.lanes - 1);
    });
    return {
      iterations: plan.lanes,
      blocks: [block],
      latch: block,
      initial: entryEdge.args.map((start, index) => this.initialValue(header.params[index], start)),
      next,
      conditions,
      finalValue: (original, after) => {
        const index = backEdge.args.indexOf(original);
        if (index < 0) return this.scalar(original, plan.lanes - 1, after);
        const op = plan.reductions.get(header.params[index]);
        if (!op) return next[index];
        const lanes = this.scalars.map((_, lane) => after.extract(next[index], lane));
        return lanes.reduce((total, lane) => after.binary(op, total, lane));
      },
    };
  }

  private addParam(original: Value): Value {
    const { inside } = this;
    const isReduction = this.plan.reductions.has(original);
    const param = makeParam(isReduction ? this.wide(original.type) : original.type);
    (isReduction ? this.vectors : this.scalars[0]).set(original, param);
    const step = this.steps.get(original);
    if (step === undefined) return param;
    const ramp = this.scalars.map((_, lane) => normalizeScalar(param.type.lane, BigInt(lane) * step));
    for (const [lane, known] of this.scalars.entries())
      known.set(original, inside.binary("add", param, BigInt(ramp[lane])));
    const offsets = makeValue("const", this.wide(param.type), [], ramp);
    this.vectors.set(original, inside.binary("add", this.splat(inside, param), offsets));
    return param;
  }

  private initialValue(param: Value, start: Value): Value {
    const op = this.plan.reductions.get(param);
    if (!op) return start;
    // The other operations give the same result however often they see the starting value.
    const countsOnce = op === "add" || op === "xor";
    return countsOnce ? this.before.insert(constant(this.wide(start.type), 0n), 0, start) : this.vector(start);
  }

  private addInstruction(value: Value): void {
    const { inside, loop, plan } = this;
    const stream = plan.streams.get(value);
    inside.origin = value.origin;
    const mayBeAddress =
      value.op !== "store" && value.args.every((arg) => this.scalars[0].has(arg) || loop.isInvariant(arg));
    if (plan.repeated.has(value)) for (const lane of this.scalars.keys()) this.repeat(value, lane);
    else if (mayBeAddress && !stream) this.repeat(value, 0);
    if (!plan.widened.has(value)) return;
    if (stream?.pattern === "fixed") {
      this.vectors.set(value, this.splat(inside, this.repeat(value, 0)));
      return;
    }
    const args = value.args.map((arg, index) => (stream && index === 0 ? this.scalar(arg, 0) : this.vector(arg)));
    this.vectors.set(value, inside.emit(value.op, this.wide(value.type), args, value.imm));
  }

  /** Lane after lane, since each takes its parameters from the one before. */
  private addChains(): void {
    const { header, backEdge } = this.loop;
    const { chained } = this.plan;
    for (const [lane, known] of this.scalars.entries()) {
      for (const [index, param] of header.params.entries()) {
        if (lane > 0 && chained.has(param)) known.set(param, this.scalar(backEdge.args[index], lane - 1));
      }
      for (const value of header.instructions)
        if (chained.has(value) && this.plan.repeated.has(value)) this.repeat(value, lane);
    }
  }

  private repeat(value: Value, lane: number): Value {
    const args = value.args.map((arg) => this.scalar(arg, lane));
    const copy = this.inside.emit(value.op, value.type, args, value.imm);
    this.scalars[lane].set(value, copy);
    return copy;
  }

  private scalar(value: Value, lane: number, build: Builder = this.inside): Value {
    if (this.loop.isInvariant(value)) return value;
    const { widened, moved } = this.plan;
    const known = widened.has(value) && moved.has(value) ? undefined : this.scalars[lane].get(value);
    return known ?? build.extract(this.vector(value), lane);
  }

  private vector(value: Value): Value {
    if (this.loop.isInvariant(value)) return this.splat(this.before, value);
    const insert = (vector: Value, known: ReadonlyMap<Value, Value>, lane: number): Value =>
      lane === 0 ? vector : this.inside.insert(vector, lane, known.get(value) ?? value);
    return this.vectors.get(value) ?? this.scalars.reduce(insert, this.splat(this.inside, this.scalar(value, 0)));
  }

  private splat(build: Builder, scalar: Value): Value {
    return build.emit("splat", this.wide(scalar.type), [scalar], undefined);
  }

  private wide(type: IrType): IrType {
    return type === VOID ? type : irType(type.lane, this.plan.lanes);
  }
}
