/** Writes the body of everything that running code can reach. */

import type { DataBlock, IrFunction, Origin, Value } from "../ir/ir.ts";
import { LIMITS } from "../limits.ts";
import { instantiationTooDeep, literalAtRunTime } from "../messages/instantiation.ts";
import type { FailureFrame } from "../messages/instantiation-chain.ts";
import { spell } from "../messages/spelling.ts";
import { ElaborationError } from "./failure.ts";
import { ensureBody } from "./instances.ts";
import type { World } from "./world.ts";

interface Request {
  readonly fn: IrFunction;
  readonly by: Request | undefined;
  readonly origin: Origin | undefined;
  /** How many instantiations of generic functions led here. */
  readonly depth: number;
}

/**
 * Depth first and in source order, so that endless instantiation is found early, and the first error is the
 * earliest.
 */
export function elaborateReachable(world: World, roots: readonly IrFunction[]): ReadonlySet<IrFunction | DataBlock> {
  const seen = new Set<IrFunction | DataBlock>();
  const pending: Request[] = roots.toReversed().map((fn) => ({ fn, by: undefined, origin: undefined, depth: 0 }));
  for (let request = pending.pop(); request; request = pending.pop()) {
    if (seen.has(request.fn)) continue;
    seen.add(request.fn);
    try {
      for (const next of visit(world, request, seen).reverse()) pending.push(next);
    } catch (error) {
      throw error instanceof ElaborationError ? error.through(chainOf(world, request)) : error;
    }
  }
  return seen;
}

function visit(world: World, request: Request, seen: Set<IrFunction | DataBlock>): Request[] {
  const { fn } = request;
  const instance = world.shared.instanceOf.get(fn);
  const depth = request.depth + Number((instance?.term.args.length ?? 0) > 0);
  if (depth > LIMITS.instantiationDepth) {
    throw new ElaborationError(instantiationTooDeep());
  }
  if (instance) ensureBody(world, instance);

  const requests: Request[] = [];
  const note = (value: Value, origin: Origin | undefined): void => {
    if (value.type.lane === "bigint") {
      throw new ElaborationError(literalAtRunTime(), framesAt(world, fn, origin));
    }
    if (value.op === "call" || value.op === "function") requests.push({ fn: value.imm, by: request, origin, depth });
    const blocks = value.op === "data" ? [value.imm.block] : [];
    for (const block of blocks) {
      if (seen.has(block)) continue;
      seen.add(block);
      for (const { target } of block.relocations) {
        if ("block" in target) blocks.push(target.block);
        else requests.push({ fn: target, by: request, origin, depth });
      }
    }
  };
  for (const { instructions, terminator } of fn.blocks) {
    for (const instruction of instructions) {
      note(instruction, instruction.origin);
      for (const arg of instruction.args) if (arg.args.length === 0 && arg.op !== "call") note(arg, instruction.origin);
    }
    if (terminator.kind === "return") for (const value of terminator.values) note(value, instructions.at(-1)?.origin);
  }
  return requests;
}

function framesAt(world: World, fn: IrFunction, innermost: Origin | undefined): FailureFrame[] {
  const instance = world.shared.instanceOf.get(fn)?.term;
  if (!innermost)
    return instance ? [{ span: instance.head.span, within: () => spell(instance), instance: instance.key }] : [];
  const frames: FailureFrame[] = [];
  for (let origin: Origin | undefined = innermost; origin; origin = origin.inlinedAt) {
    const { inlinedAt, functionName } = origin;
    const within = (): string => (inlinedAt ? functionName : instance ? spell(instance) : fn.name);
    frames.push({ span: origin.span, within, instance: instance?.key });
  }
  return frames;
}

function chainOf(world: World, request: Request): FailureFrame[] {
  const frames: FailureFrame[] = [];
  for (let link = request; link.by; link = link.by) frames.push(...framesAt(world, link.by.fn, link.origin));
  return frames;
}
