/**
 * The optimizer: concrete IR in, faster concrete IR out.
 *
 * Invariant: the input is not changed, and the output prints, fails and rounds exactly as the input would.
 */
import type { IrProgram } from "../ir/ir.ts";
import { bottomUp } from "./calls/call-graph.ts";
import { link } from "./calls/link.ts";
import { prepare } from "./calls/prepare.ts";
import { inlineRecursion } from "./calls/recursion.ts";
import { inlineSingleCalls, propagateArguments, trimSignatures } from "./calls/specialize.ts";
import { outlineLongLoops } from "./loops/tier-up.ts";
import { analyzeAliasing } from "./memory/aliasing.ts";
import { analyzePointers } from "./memory/points-to.ts";
import { finish } from "./pipeline.ts";

export function optimizeProgram(original: IrProgram): IrProgram {
  const program = link(original, (fn) => prepare(fn).body);
  inlineSingleCalls(program);
  propagateArguments(program);

  const components = bottomUp(program.entries);
  const functions = components.flatMap((component) => component.functions);
  functions.forEach(inlineRecursion);
  const aliasingOf = analyzeAliasing(components, analyzePointers(program, functions));
  for (const fn of functions) finish(fn, aliasingOf);

  outlineLongLoops(program);
  trimSignatures(program);
  return { exports: program.exports };
}
