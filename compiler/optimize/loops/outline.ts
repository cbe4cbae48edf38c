/**
 * Moves a loop into a function of its own that now and then calls itself to carry on.
 *
 * Engines start a function in a baseline compiler, and use optimized code only from its next call on. Each call of
 * an outlined loop is such a chance. It calls itself after a number of iterations that is kept in static memory and
 * grows geometrically, so the calls are few, and the time lost after the optimized code is ready is a fixed share
 * of the time that it took to get ready.
 */

import { type Cfg, dominates, isLeaf } from "../../ir/cfg.ts";
import { type Block, type IrFunction, makeValue, type Value } from "../../ir/ir.ts";
import { BOOL, I32, PTR, U32 } from "../../ir/types.ts";
import { Builder, branch, constant, edgeTo, jump, makeBlock, makeParam } from "../edit/build.ts";
import { Replacements, splitEdge, substituteInBlock } from "../edit/rewrite.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

/** Wasm limits both; a loop that needs more than this is dominated by other costs anyway. */
const PASSED_VALUES_LIMIT = 200;

/** The loops must not overlap. Gives the new functions. */
export function outlineLoops(fn: IrFunction, nest: LoopNest, loops: readonly NormalLoop[]): IrFunction[] {
  const outputs = valuesUsedOutside(nest, loops);
  const outlined: IrFunction[] = [];
  const replacements = new Replacements();
  const moved = new Set<Block>();
  for (const loop of loops) {
    const inputs = valuesUsedInside(loop);
    const results = [...(outputs.get(loop) ?? [])];
    if (loop.header.params.length + inputs.length + results.length + loop.exits.length > PASSED_VALUES_LIMIT) continue;
    const exits = loop.exits.map(({ edge }) => edgeTo(edge.target, edge.args.slice()));
    const callee = extract(fn, nest, loop, inputs, results);

    const build = Builder.appendingTo(loop.preheader.instructions);
    const returned = build.call(callee, [...loop.entryEdge.args, ...inputs]);
    for (const [index, result] of results.entries()) replacements.set(result, returned[index]);
    let block = loop.preheader;
    for (const [index, exit] of exits.slice(0, -1).entries()) {
      const otherwise = makeBlock();
      const isTaken = Builder.appendingTo(block.instructions).compare("eq", returned[results.length], BigInt(index));
      block.terminator = branch(isTaken, exit, edgeTo(otherwise));
      fn.blocks.push(otherwise);
      block = otherwise;
    }
    const last = exits.at(-1);
    block.terminator = last ? { kind: "jump", edge: last } : { kind: "unreachable" };
    for (const member of loop.blocks) moved.add(member);
    outlined.push(callee);
  }
  fn.blocks = fn.blocks.filter((block) => !moved.has(block));
  replacements.applyTo(fn);
  return outlined;
}

function valuesUsedOutside({ cfg, homes }: LoopNest, loops: readonly NormalLoop[]): Map<NormalLoop, Set<Value>> {
  const owners = new Map(loops.flatMap((loop) => loop.blocks.map((block) => [block, loop])));
  const outputs = new Map(loops.map((loop) => [loop, new Set<Value>()]));
  const note = (value: Value, user: NormalLoop | undefined): Value => {
    const home = homes.get(value);
    const owner = home && owners.get(home);
    if (owner && owner !== user) outputs.get(owner)?.add(value);
    return value;
  };
  for (const block of cfg.blocks) substituteInBlock(block, (value) => note(value, owners.get(block)));
  for (const { exits } of loops) for (const { edge } of exits) for (const arg of edge.args) note(arg, undefined);
  return outputs;
}

function valuesUsedInside(loop: NormalLoop): Value[] {
  const inputs = new Set<Value>();
  for (const block of loop.blocks) {
    substituteInBlock(block, (value) => {
      if (loop.isInvariant(value) && (value.op === "slot" || !isLeaf(value))) inputs.add(value);
      return value;
    });
  }
  return [...inputs];
}

/** The new function takes the header's arguments and the inputs. It gives the outputs, and which exit it took, if it has several. */
function extract(
  parent: IrFunction,
  { cfg, homes }: LoopNest,
  loop: NormalLoop,
  inputs: readonly Value[],
  outputs: readonly Value[],
): IrFunction {
  const state = loop.header.params.map((param) => makeParam(param.type));
  const passed = new Map(inputs.map((input) => [input, makeParam(input.type)]));
  const entry = makeBlock([...state, ...passed.values()], jump(loop.header, state));
  const callee: IrFunction = {
    name: `${parent.name}.loop`,
    params: entry.params.map((param) => param.type),
    results: [...outputs.map((output) => output.type), ...(loop.exits.length > 1 ? [I32] : [])],
    inline: "never",
    span: parent.span,
    blocks: [entry, ...loop.blocks],
  };
  for (const block of loop.blocks) substituteInBlock(block, (value) => passed.get(value) ?? value);
  for (const [index, { from, edge }] of loop.exits.entries()) {
    const values = outputs.map((output) =>
      isSetAt(cfg, homes.get(output), from) ? output : constant(output.type, 0n),
    );
    if (loop.exits.length > 1) values.push(constant(I32, BigInt(index)));
    edge.target = makeBlock([], { kind: "return", values });
    edge.args = [];
    callee.blocks.push(edge.target);
  }
  addResumption(callee, loop, state, [...passed.values()]);
  return callee;
}

function isSetAt(cfg: Cfg, home: Block | undefined, block: Block): boolean {
  return home !== undefined && dominates(cfg, home, block);
}

function addResumption(fn: IrFunction, loop: NormalLoop, entryArgs: Value[], inputs: readonly Value[]): void {
  const bytes = Uint8Array.of(1, 0, 0, 0);
  const quota = makeValue("data", PTR, [], { block: { bytes, align: 4, relocations: [], kind: "global" }, offset: 0 });
  const remaining = makeParam(U32);
  loop.header.params.push(remaining);
  entryArgs.push(Builder.appendingTo(fn.blocks[0].instructions).load(U32, quota));

  // Threads race on the quota, which is harmless: any value gives the same results.
  const resume = makeBlock();
  const build = Builder.appendingTo(resume.instructions);
  const spent = build.load(U32, quota);
  const grown = build.binary("add", build.binary("add", spent, build.binary("shr", spent, 2n)), 1n);
  build.store(quota, build.binary("min", grown, 1n << 31n));
  resume.terminator = { kind: "return", values: build.call(fn, [...loop.backEdge.args, ...inputs]) };
  fn.blocks.push(resume);

  const check = splitEdge(fn, loop.latch, loop.backEdge);
  const countdown = Builder.appendingTo(check.instructions);
  const left = countdown.binary("sub", remaining, 1n);
  loop.backEdge.args.push(left);
  check.terminator = branch(countdown.convert(left, BOOL), loop.backEdge, edgeTo(resume));
}
