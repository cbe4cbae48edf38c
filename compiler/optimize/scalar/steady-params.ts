/**
 * Finds the parameters that keep a constant round a loop, given the branches which that same constant decides.
 * A dynamic value that enters a loop as an integer is one: all that could change its kind lies behind a test of it.
 */
import { edgesOf } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction, Value } from "../../ir/ir.ts";
import { integerOf } from "../edit/build.ts";
import { Replacements } from "../edit/rewrite.ts";
import { foldConstant } from "./fold.ts";

/** Each round takes back the guesses that the one before disproved. */
const ROUND_LIMIT = 8;

/** Expects a tidy function, and leaves one for `simplify`. */
export function replaceSteadyParams(fn: IrFunction): boolean {
  if (!testsForItsStart(fn)) return false;
  const guesses = new Guesses(fn.blocks[0]);
  for (let round = 0; round < ROUND_LIMIT; round++) {
    if (!guesses.holdThrough(fn.blocks)) continue;
    const replacements = new Replacements();
    for (const param of fn.blocks.flatMap(({ params }) => params)) {
      const constant = guesses.constantOf(param);
      if (constant) replacements.set(param, constant);
    }
    return replacements.applyTo(fn);
  }
  return false;
}

/** Whether a loop compares a parameter with the constant that it starts as. Few do, and the rest are spared the search. */
function testsForItsStart({ blocks }: IrFunction): boolean {
  const headers = new Set(
    blocks.flatMap((block) =>
      edgesOf(block)
        .map(({ target }) => target)
        .filter(({ id }) => id <= block.id),
    ),
  );
  const starts = new Map<Value, bigint>();
  for (const block of blocks) {
    for (const { op, args } of block.instructions) {
      if (op === "eq" && starts.has(args[0]) && starts.get(args[0]) === integerOf(args[1])) return true;
    }
    for (const { target, args } of edgesOf(block)) {
      if (!headers.has(target)) continue;
      args.forEach((arg, index) => {
        const start = integerOf(arg);
        if (start !== undefined) starts.set(target.params[index], start);
      });
    }
  }
  return false;
}

/** Takes a block to be unreachable, and a parameter to be the integer first passed for it, until an edge shows otherwise. */
class Guesses {
  private readonly reached: Set<Block>;
  private readonly constants = new Map<Value, Value | undefined>();

  constructor(entry: Block) {
    this.reached = new Set([entry]);
  }

  constantOf(value: Value): Value | undefined {
    return value.op === "const" ? value : this.constants.get(value);
  }

  /** One walk, in order. Gives whether no edge back to a loop's header disproved anything. */
  holdThrough(blocks: readonly Block[]): boolean {
    let holds = true;
    for (const block of blocks) {
      if (!this.reached.has(block)) continue;
      for (const value of block.instructions) {
        const operands = value.args.map((arg) => this.constantOf(arg) ?? arg);
        this.constants.set(value, foldConstant(value, operands));
      }
      for (const edge of this.edgesTaken(block)) if (this.follow(edge) && edge.target.id <= block.id) holds = false;
    }
    return holds;
  }

  private edgesTaken(block: Block): readonly Edge[] {
    const { terminator } = block;
    if (terminator.kind !== "branch") return edgesOf(block);
    const truth = integerOf(this.constantOf(terminator.condition) ?? terminator.condition);
    return truth === undefined ? edgesOf(block) : [truth === 1n ? terminator.whenTrue : terminator.whenFalse];
  }

  /** Gives whether a guess was taken back. */
  private follow({ target, args }: Edge): boolean {
    const isFirst = !this.reached.has(target);
    this.reached.add(target);
    const passed = args.map((arg) => this.constantOf(arg) ?? arg);
    let disproves = false;
    target.params.forEach((param, index) => {
      const [guess, integer] = [this.constants.get(param), integerOf(passed[index])];
      if (isFirst && integer !== undefined) this.constants.set(param, passed[index]);
      if (!guess || integerOf(guess) === integer) return;
      this.constants.delete(param);
      disproves = true;
    });
    return disproves;
  }
}
