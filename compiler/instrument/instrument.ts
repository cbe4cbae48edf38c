/**
 * Checked mode: rewrites a program so that it stops at its first misuse of memory, and reports leaks when it ends.
 *
 * Expects: elaborated IR, not yet optimized, with the hooks among its exports.
 * Invariant: a correct program does what it did. The input is not changed, and the hooks are not instrumented.
 */

import { type Hooks, LIBRARY_HOOKS, takeHooks } from "../ir/hooks.ts";
import { type DataBlock, type IrFunction, type IrProgram, makeValue, type Value } from "../ir/ir.ts";
import { DATA_START, GUARD_BYTES } from "../ir/module-layout.ts";
import { I64, PTR, VOID } from "../ir/types.ts";
import { bottomUp } from "../optimize/calls/call-graph.ts";
import { constant, makeBlock } from "../optimize/edit/build.ts";
import { isAllocator } from "../optimize/effects.ts";
import { promoteSlots } from "../optimize/memory/promote-slots.ts";
import { checkAccesses } from "./accesses.ts";
import { copyProgram } from "./copy-program.ts";
import { recordHistories, replaceBody } from "./histories.ts";

export function instrumentProgram(program: IrProgram): IrProgram {
  const { hooks, watched } = takeHooks(program);
  // The hooks stand in for the allocator, so its own body is of no interest.
  const copy = copyProgram(watched, (fn) => (isAllocator(fn) ? [makeBlock()] : fn.blocks));
  const components = bottomUp(copy.entries);
  for (const fn of components.flatMap((component) => component.functions)) {
    // This leaves fewer accesses to check, and shows which pointer each of the rest was reached from.
    promoteSlots(fn);
    checkAccesses(fn, hooks);
  }
  for (const name of LIBRARY_HOOKS) {
    const instrumented = copy.copies.get(hooks[name]);
    if (instrumented) replaceBody(instrumented, (build, args) => build.call(hooks[name], args));
  }
  const sites = textAddress(JSON.stringify(recordHistories(components, hooks)));
  const exports = [...copy.exports].map(([name, fn]) => [name, watch(fn, hooks, sites, name === "main")] as const);
  return { exports: new Map(exports) };
}

/** Wraps an export in the start of checking and, if the program ends with it, the search for leaks. */
function watch(fn: IrFunction, hooks: Hooks, sites: Value, endsProgram: boolean): IrFunction {
  const wrapper: IrFunction = { ...fn, span: undefined };
  replaceBody(wrapper, (build, args) => {
    const layout = [GUARD_BYTES, DATA_START].map((address) => constant(I64, BigInt(address)));
    build.emit("call", VOID, [sites, ...layout], hooks.begin);
    const results = build.call(fn, args);
    if (endsProgram) build.emit("call", VOID, results.slice(), hooks.end);
    return results;
  });
  return wrapper;
}

function textAddress(text: string): Value {
  const block: DataBlock = {
    bytes: new TextEncoder().encode(`${text}\0`),
    align: 1,
    relocations: [],
    kind: "constant",
  };
  return makeValue("data", PTR, [], { block, offset: 0 });
}
