/** Replaces calls by copies of their callees. Which calls is the caller's choice. */
import { analyzeCfg } from "../../ir/cfg.ts";
import type { Block, IrFunction, Origin, Value, ValueOf } from "../../ir/ir.ts";
import { findLoops } from "../../ir/loops.ts";
import { jump, makeBlock, makeParam } from "../edit/build.ts";
import { cloneBlocks, freshSlots } from "../edit/clone.ts";
import { instructionCount, Replacements } from "../edit/rewrite.ts";

export interface CallSite {
  readonly call: ValueOf<"call">;
  /** `failing` is on a path that ends the program. */
  readonly heat: "failing" | "plain" | "looped";
  /** The caller's size so far, in instructions. */
  readonly callerSize: number;
  /** How many inlined calls lie around this one. */
  readonly depth: number;
}

/** Gives the body to put in the call's place, or undefined to keep the call. */
export type InlinePolicy = (site: CallSite) => readonly Block[] | undefined;

interface Pending {
  readonly block: Block;
  readonly heat: CallSite["heat"];
  readonly depth: number;
}

/** The calls in an inlined body are offered to the policy too. Gives whether anything was inlined. */
export function inlineCalls(fn: IrFunction, policy: InlinePolicy): boolean {
  const pending = withHeat(fn, "plain", 0);
  const returned = new Map<Value, readonly Value[]>();
  const results: [Value, Value][] = [];
  let callerSize = instructionCount(fn.blocks);

  for (const { block: first, heat, depth } of pending) {
    const { instructions, terminator } = first;
    let block = first;
    block.instructions = [];
    for (const instruction of instructions) {
      const values = instruction.op === "result" ? returned.get(instruction.args[0]) : undefined;
      const body = instruction.op === "call" ? policy({ call: instruction, heat, callerSize, depth }) : undefined;
      if (values && instruction.op === "result") {
        results.push([instruction, values[instruction.imm]]);
      } else if (body && instruction.op === "call") {
        const copies = cloneBlocks(body, { outside: freshSlots(), origin: originsBelow(instruction.origin) });
        for (const entry of withHeat({ ...fn, blocks: copies }, heat, depth + 1)) pending.push(entry);
        block.terminator = jump(copies[0], instruction.args);
        block = continuationOf(copies, instruction.imm);
        returned.set(instruction, block.params);
        for (const copy of [...copies, block]) fn.blocks.push(copy);
        callerSize += instructionCount(body);
      } else {
        block.instructions.push(instruction);
      }
    }
    block.terminator = terminator;
  }

  const replacements = new Replacements();
  for (const [result, value] of results) replacements.set(result, value);
  replacements.applyTo(fn);
  return returned.size > 0;
}

/** The blocks that hold calls. */
function withHeat(fn: IrFunction, outer: CallSite["heat"], depth: number): Pending[] {
  const calling = fn.blocks.filter((block) => block.instructions.some((value) => value.op === "call"));
  const loopOf = calling.length > 0 && fn.blocks.length > 1 ? findLoops(analyzeCfg(fn)).loopOf : [];
  return calling.map((block) => {
    const failing = outer === "failing" || block.terminator.kind === "unreachable";
    return { block, depth, heat: failing ? "failing" : loopOf[block.id] ? "looped" : outer };
  });
}

function continuationOf(body: readonly Block[], callee: IrFunction): Block {
  const continuation = makeBlock(callee.results.map(makeParam));
  for (const block of body) {
    if (block.terminator.kind === "return") block.terminator = jump(continuation, block.terminator.values);
  }
  return continuation;
}

/** Maps the origins of a callee's instructions to ones that end at the call. */
function originsBelow(call: Origin | undefined): (origin: Origin | undefined) => Origin | undefined {
  const moved = new Map<Origin | undefined, Origin | undefined>([[undefined, call]]);
  return (origin) => {
    if (!call) return origin;
    const chain: Origin[] = [];
    for (let link = origin; link && !moved.has(link); link = link.inlinedAt) chain.push(link);
    for (const link of chain.reverse()) {
      moved.set(link, { span: link.span, functionName: link.functionName, inlinedAt: moved.get(link.inlinedAt) });
    }
    return moved.get(origin);
  };
}
