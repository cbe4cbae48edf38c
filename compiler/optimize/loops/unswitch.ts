/**
 * Copies a small innermost loop for each outcome of a test that never changes in it, such as the sign of a step, or
 * of one that cannot fail if the loop ends early enough, such as a check of its counter against a container's size.
 */
import type { Block, IrFunction, Value } from "../../ir/ir.ts";
import { BOOL } from "../../ir/types.ts";
import { Builder, boolConstant, branch, edgeTo, isInteger, jump, makeBlock } from "../edit/build.ts";
import { cloneBlocks } from "../edit/clone.ts";
import { isolateRegions } from "../edit/isolate.ts";
import { instructionCount } from "../edit/rewrite.ts";
import type { LoopNest, NormalLoop } from "./nest.ts";

const SIZE_LIMIT = 40;

/** A branch on `counter < limit`, in a loop that begins at `start` and goes round only while `counter < end`. */
interface CounterCheck {
  readonly block: Block;
  readonly limit: Value;
  readonly start: Value;
  readonly end: Value;
}

/** The copies still make the test, until `simplify` sees that its outcome is known. `promoteSlots` must come first. */
export function unswitchLoops(fn: IrFunction, { cfg, loops }: LoopNest): boolean {
  const chosen: NormalLoop[] = [];
  const checks = new Map<NormalLoop, CounterCheck>();
  for (const loop of loops) {
    if (loop.children.length > 0 || instructionCount(loop.blocks) > SIZE_LIMIT) continue;
    const invariant = invariantTest(loop);
    const check = invariant ? undefined : counterCheck(loop);
    if (check) checks.set(loop, check);
    const test = check ? neverFails(loop, check) : invariant;
    if (!test) continue;
    // Making the branch first lets isolation redirect a test that an earlier loop computed.
    loop.preheader.terminator = branch(test, loop.entryEdge, loop.entryEdge);
    chosen.push(loop);
  }
  if (chosen.length === 0) return false;

  const regions = isolateRegions(
    fn,
    cfg,
    chosen.map((loop) => loop.blocks),
  );
  for (const [index, loop] of chosen.entries()) {
    const { preheader, header, entryEdge } = loop;
    const copies = cloneBlocks(regions[index]);
    const checking = checks.get(loop)?.block.terminator;
    if (checking?.kind === "branch") checking.condition = boolConstant(true);
    const entries = [header, copies[0]].map((target): Block => makeBlock([], jump(target, entryEdge.args.slice())));
    if (preheader.terminator.kind !== "branch") continue;
    preheader.terminator = branch(preheader.terminator.condition, edgeTo(entries[0]), edgeTo(entries[1]));
    fn.blocks.push(...entries, ...copies);
  }
  return true;
}

function invariantTest(loop: NormalLoop): Value | undefined {
  const tests = loop.blocks.flatMap(({ instructions, terminator }) => [
    ...instructions.flatMap(({ op, type, args }) => (op === "select" && type === BOOL ? [args[0]] : [])),
    ...(terminator.kind === "branch" ? [terminator.condition] : []),
  ]);
  return tests.find(loop.isInvariant);
}

function counterCheck({
  blocks,
  header,
  latch,
  entryEdge,
  backEdge,
  isInvariant,
}: NormalLoop): CounterCheck | undefined {
  const { terminator: again } = latch;
  if (again.kind !== "branch" || again.whenTrue !== backEdge || again.condition.op !== "lt") return undefined;
  const [next, end] = again.condition.args;
  const index = backEdge.args.indexOf(next);
  if (index < 0 || !isInvariant(end) || !isInteger(end.type)) return undefined;
  for (const block of blocks) {
    const { terminator } = block;
    if (block === latch || terminator.kind !== "branch" || terminator.condition.op !== "lt") continue;
    const [counter, limit] = terminator.condition.args;
    const leavesIfFalse = !blocks.includes(terminator.whenFalse.target);
    if (counter === header.params[index] && isInvariant(limit) && leavesIfFalse)
      return { block, limit, start: entryEdge.args[index], end };
  }
  return undefined;
}

function neverFails({ preheader }: NormalLoop, { limit, start, end }: CounterCheck): Value {
  const build = Builder.appendingTo(preheader.instructions);
  return build.binary("and", build.compare("lt", start, limit), build.compare("le", end, limit));
}
