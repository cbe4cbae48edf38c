/** Replaces a branch that only chooses between a few cheap values by `select` instructions. */
import { analyzeCfg, type Cfg } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction, Value } from "../../ir/ir.ts";
import { Builder, jump } from "../edit/build.ts";
import { isSpeculatable } from "../effects.ts";

const INSTRUCTION_LIMIT = 4;
const SELECT_LIMIT = 2;
const SLOW_OPERATIONS: ReadonlySet<string> = new Set(["div", "rem", "floorDiv", "floorMod", "sqrt"]);

interface Arm {
  readonly instructions: readonly Value[];
  readonly edge: Edge;
}

/** Expects a tidy function, and leaves one for `tidy`. */
export function convertBranches(fn: IrFunction): boolean {
  const cfg = analyzeCfg(fn);
  let changed = false;
  // Backwards, so that an `elif` is converted before the `if` around it.
  for (const block of cfg.blocks.toReversed()) changed = convertBranch(cfg, block) || changed;
  return changed;
}

function convertBranch(cfg: Cfg, block: Block): boolean {
  const { terminator } = block;
  if (terminator.kind !== "branch") return false;
  const [yes, no] = [armAlong(cfg, terminator.whenTrue), armAlong(cfg, terminator.whenFalse)];
  const speculated = [...yes.instructions, ...no.instructions];
  if (yes.edge.target !== no.edge.target || speculated.length > INSTRUCTION_LIMIT) return false;
  if (!speculated.every((value) => isSpeculatable(value) && !SLOW_OPERATIONS.has(value.op))) return false;
  if (yes.edge.args.filter((arg, index) => arg !== no.edge.args[index]).length > SELECT_LIMIT) return false;

  block.instructions.push(...speculated);
  const build = Builder.appendingTo(block.instructions, terminator.condition.origin);
  const choose = (arg: Value, index: number): Value =>
    arg === no.edge.args[index] ? arg : build.select(terminator.condition, arg, no.edge.args[index]);
  block.terminator = jump(yes.edge.target, yes.edge.args.map(choose));
  return true;
}

function armAlong(cfg: Cfg, edge: Edge): Arm {
  const { id, params, instructions, terminator } = edge.target;
  const isArm = terminator.kind === "jump" && params.length === 0 && cfg.predecessors[id].length === 1;
  return isArm ? { instructions, edge: terminator.edge } : { instructions: [], edge };
}
