/** Passes that use knowledge of all of a function's calls. They leave alone the functions that have unknown callers. */

import { operandsOf } from "../../ir/cfg.ts";
import type { Block, IrFunction, Value, ValueOf } from "../../ir/ir.ts";
import { Replacements } from "../edit/rewrite.ts";
import { isAllocator } from "../effects.ts";
import { rootOf } from "../memory/address.ts";
import { reshape } from "../pipeline.ts";
import { bottomUp, callsIn } from "./call-graph.ts";
import { type CallSite, inlineCalls } from "./inline.ts";
import type { LinkedProgram } from "./link.ts";
import { INLINED_FRAME_LIMIT } from "./prepare.ts";
import { summarize } from "./summary.ts";

/** In instructions. Larger functions take the engine too long to optimize. */
const MERGED_SIZE_LIMIT = 2000;

type Call = ValueOf<"call">;

function callsByCallee(functions: readonly IrFunction[]): Map<IrFunction, Call[]> {
  const calls = new Map<IrFunction, Call[]>(functions.map((fn) => [fn, []]));
  for (const fn of functions) for (const call of callsIn(fn)) calls.get(call.imm)?.push(call);
  return calls;
}

function isInternal(program: LinkedProgram, fn: IrFunction): boolean {
  return !program.entries.has(fn) && !isAllocator(fn);
}

/** Inlines a function into its only caller, where that saves calls in a loop or can take a slot out of memory. */
export function inlineSingleCalls(program: LinkedProgram): void {
  const components = bottomUp(program.entries).reverse();
  const calls = callsByCallee(components.flatMap(({ functions }) => functions));
  const absorbed = new Set<IrFunction>();
  for (const { functions, recursive } of components) {
    for (const fn of functions) {
      const policy = ({ call, heat, callerSize }: CallSite): readonly Block[] | undefined => {
        const callee = call.imm;
        const isSole = calls.get(callee)?.length === 1 && isInternal(program, callee) && callee !== fn;
        const pays = heat === "looped" || (heat === "plain" && call.args.some((arg) => rootOf(arg).op === "slot"));
        if (!isSole || !pays || callee.inline === "never" || absorbed.has(callee)) return undefined;
        const { size, frameBytes } = summarize(callee);
        const frameLimit = recursive ? 0 : INLINED_FRAME_LIMIT;
        if (callerSize + size > MERGED_SIZE_LIMIT || frameBytes > frameLimit) return undefined;
        absorbed.add(callee);
        return callee.blocks;
      };
      if (!absorbed.has(fn) && inlineCalls(fn, policy)) reshape(fn);
    }
  }
}

/** Gives a parameter the constant that every call passes for it. Callers go first, so constants travel far. */
export function propagateArguments(program: LinkedProgram): void {
  const calls = new Map<IrFunction, Call[]>();
  const record = (fn: IrFunction): void => {
    for (const call of callsIn(fn)) {
      const known = calls.get(call.imm);
      if (known) known.push(call);
      else calls.set(call.imm, [call]);
    }
  };
  for (const { functions, recursive } of bottomUp(program.entries).reverse()) {
    if (recursive) functions.forEach(record);
    for (const fn of functions) {
      const replacements = new Replacements();
      for (const [index, param] of isInternal(program, fn) ? fn.blocks[0].params.entries() : []) {
        const passed = (calls.get(fn) ?? []).map((call) => call.args[index]).filter((arg) => arg !== param);
        const [first] = passed;
        if (first && passed.every((arg) => sameConstant(arg, first))) replacements.set(param, first);
      }
      if (replacements.applyTo(fn)) reshape(fn);
      record(fn);
    }
  }
}

function sameConstant(a: Value, b: Value): boolean {
  if (a.op === "const" && b.op === "const") return a.imm.every((lane, index) => Object.is(lane, b.imm[index]));
  if (a.op === "data" && b.op === "data") return a.imm.block === b.imm.block && a.imm.offset === b.imm.offset;
  return a.op === "function" && b.op === "function" && a.imm === b.imm;
}

/** Drops the parameters that a function does not use, and the results that no caller does. */
export function trimSignatures(program: LinkedProgram): void {
  const functions = bottomUp(program.entries).flatMap((component) => component.functions);
  const calls = callsByCallee(functions);
  const resultsRead = new Map<IrFunction, ValueOf<"result">[]>(functions.map((fn) => [fn, []]));
  for (const fn of functions) {
    for (const block of fn.blocks) {
      for (const value of block.instructions) {
        if (value.op === "result" && value.args[0].op === "call") resultsRead.get(value.args[0].imm)?.push(value);
      }
    }
  }
  for (const fn of functions) {
    if (isInternal(program, fn)) trimSignature(fn, calls.get(fn) ?? [], resultsRead.get(fn) ?? []);
  }
}

function trimSignature(fn: IrFunction, calls: readonly Call[], reads: readonly ValueOf<"result">[]): void {
  const read = new Set(reads.map((result) => result.imm));
  const keptResults = [...fn.results.keys()].filter((index) => read.has(index));
  const unused = new Set(fn.blocks[0].params);
  for (const { instructions, terminator } of fn.blocks) {
    if (terminator.kind === "return") terminator.values = keptResults.map((index) => terminator.values[index]);
    if (unused.size === 0) continue;
    for (const { args } of instructions) for (const arg of args) unused.delete(arg);
    for (const operand of operandsOf(terminator)) unused.delete(operand);
  }
  if (unused.size === 0 && keptResults.length === fn.results.length) return;

  const [entry] = fn.blocks;
  const keptParams = [...entry.params.keys()].filter((index) => !unused.has(entry.params[index]));
  entry.params = keptParams.map((index) => entry.params[index]);
  const trimmed = {
    ...fn,
    params: entry.params.map((param) => param.type),
    results: keptResults.map((index) => fn.results[index]),
  };
  for (const call of calls) {
    call.imm = trimmed;
    call.args = keptParams.map((index) => call.args[index]);
  }
  for (const result of reads) result.imm = keptResults.indexOf(result.imm);
}
