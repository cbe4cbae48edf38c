/** Copies a small innermost loop for each outcome of a test that never changes in it, such as the sign of a step. */
import type { IrFunction, Value } from "../../ir/ir.ts";
import { BOOL } from "../../ir/types.ts";
import { instructionCount } from "../edit/rewrite.ts";
import { LEFTOVER } from "./induction.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";
import { addVersions } from "./versions.ts";

const SIZE_LIMIT = 40;

/** The copies still make the test, until `simplify` sees that its outcome is known. `promoteSlots` must come first. */
export function unswitchLoops(fn: IrFunction, { cfg, loops }: LoopNest): boolean {
  const tests = new Map<NormalLoop, Value>();
  for (const loop of loops) {
    if (loop.children.length > 0 || loop.header.unroll === LEFTOVER) continue;
    const test = instructionCount(loop.blocks) <= SIZE_LIMIT ? invariantTest(loop) : undefined;
    if (test) tests.set(loop, test);
  }
  if (tests.size > 0) addVersions(fn, cfg, tests);
  return tests.size > 0;
}

function invariantTest(loop: NormalLoop): Value | undefined {
  const tests = loop.blocks.flatMap(({ instructions, terminator }) => [
    ...instructions.flatMap(({ op, type, args }) => (op === "select" && type === BOOL ? [args[0]] : [])),
    ...(terminator.kind === "branch" ? [terminator.condition] : []),
  ]);
  return tests.find(loop.isInvariant);
}
