/**
 * Writes a function's blocks as Wasm's nested blocks and loops, where their placement says.
 *
 * Invariant: this code, and Binaryen's after it, recurses only into a loop or the smaller side of a branch.
 */
import type { Jump, WasmFunction } from "../graph.ts";
import type { Expression } from "./binaryen.ts";
import type { Expressions } from "./expressions.ts";
import type { Locals } from "./locals.ts";
import type { Placement } from "./placement.ts";

/**
 * With more labelled blocks open than this, a new one starts where the last did. Binaryen walks blocks that start
 * together without recursing.
 */
const DEEPEST_STAGGERED_BLOCKS = 24;

/** A follower whose labelled block is still open, and the index of the first statement in that block. */
interface OpenBlock {
  readonly follower: number;
  readonly start: number;
}

export function structureBody(
  fn: WasmFunction,
  placement: Placement,
  locals: Locals,
  expressions: Expressions,
): Expression {
  const statements: Expression[] = [];
  new Structurer(fn, placement, locals, expressions).write(statements, 0, undefined, false);
  return expressions.block(undefined, statements);
}

class Structurer {
  private readonly fn: WasmFunction;
  private readonly locals: Locals;
  private readonly expressions: Expressions;
  private readonly placement: Placement;

  constructor(fn: WasmFunction, placement: Placement, locals: Locals, expressions: Expressions) {
    this.fn = fn;
    this.locals = locals;
    this.expressions = expressions;
    this.placement = placement;
  }

  /**
   * Writes a block and all that is placed under it. Running off the end leads to the block `next`.
   * With `isLoopBody`, `first` is a header whose loop is already open.
   */
  write(out: Expression[], first: number, next: number | undefined, isLoopBody: boolean): void {
    const { blocks, loops } = this.fn;
    const open: OpenBlock[] = [];
    const openBlocks = (followers: readonly number[] = []): number | undefined => {
      const start = open.length > DEEPEST_STAGGERED_BLOCKS ? open[open.length - 1].start : out.length;
      for (const follower of followers) open.push({ follower, start });
      return open.at(-1)?.follower ?? next;
    };

    for (let id: number | undefined = first; id !== undefined; ) {
      if (loops.loopOf[id]?.header.id === id && !(isLoopBody && id === first)) {
        const body: Expression[] = [];
        this.write(body, id, openBlocks(this.placement.loopFollowers[id]), true);
        out.push(this.expressions.loop(`loop${id}`, body));
        id = undefined;
      } else {
        const fallthrough = openBlocks(this.placement.followers[id]);
        for (const node of blocks[id].nodes) out.push(this.expressions.statement(node));
        id = this.writeExit(out, id, fallthrough);
      }
      const closed: OpenBlock | undefined = id === undefined ? open.pop() : undefined;
      if (closed) {
        out.push(this.expressions.block(`block${closed.follower}`, out.splice(closed.start)));
        id = closed.follower;
      }
    }
  }

  /** Gives the block to write next, if the exit runs straight into one. */
  private writeExit(out: Expression[], id: number, fallthrough: number | undefined): number | undefined {
    const { expressions } = this;
    const { exit } = this.fn.blocks[id];
    if (exit.kind === "jump") return this.writeJump(out, id, exit.jump, fallthrough);
    if (exit.kind !== "branch") {
      out.push(exit.kind === "return" ? expressions.return(exit.values) : expressions.unreachable());
      return undefined;
    }

    const isInverted = this.weight(id, exit.whenFalse, fallthrough) < this.weight(id, exit.whenTrue, fallthrough);
    const [nested, straight] = isInverted ? [exit.whenFalse, exit.whenTrue] : [exit.whenTrue, exit.whenFalse];
    const condition = isInverted
      ? expressions.not(expressions.operand(exit.condition))
      : expressions.operand(exit.condition);
    const side = this.moves(nested);
    const label = this.labelOf(id, nested);
    if (label === undefined) this.write(side, nested.target, undefined, false);
    else if (side.length > 0) side.push(expressions.branch(label));
    const test =
      label !== undefined && side.length === 0 ? expressions.branch(label, condition) : expressions.if(condition, side);
    const likely = this.fn.likelyOutcomes[id];
    if (likely !== undefined) expressions.hinted.push([test, likely !== isInverted]);
    out.push(test);
    return this.writeJump(out, id, straight, fallthrough);
  }

  private writeJump(out: Expression[], from: number, jump: Jump, fallthrough: number | undefined): number | undefined {
    for (const move of this.moves(jump)) out.push(move);
    const label = this.labelOf(from, jump);
    if (label === undefined) return jump.target;
    if (jump.target !== fallthrough) out.push(this.expressions.branch(label));
    return undefined;
  }

  /** Undefined when the target is written in place. */
  private labelOf(from: number, { target }: Jump): string | undefined {
    return target <= from ? `loop${target}` : this.placement.isFollower[target] ? `block${target}` : undefined;
  }

  /** The lighter side of a branch goes under its `if`. */
  private weight(from: number, { target }: Jump, fallthrough: number | undefined): number {
    if (target <= from || this.placement.isFollower[target]) return target === fallthrough ? 1 : 0;
    return 2 + this.fn.cfg.lastDominated[target] - target;
  }

  /** Assigns a jump's arguments to its target's parameters, as if all at once. */
  private moves({ target, args }: Jump): Expression[] {
    const { expressions } = this;
    const { params } = this.fn.blocks[target];
    const first: Expression[] = [];
    const second: Expression[] = [];
    const assigned = new Set<number>();
    for (const [index, arg] of args.entries()) {
      const { local, type } = params[index];
      if (arg.local === local) continue;
      let value = expressions.operand(arg);
      if (assigned.has(arg.local)) {
        const saved = this.locals.fresh(type);
        first.push(expressions.setLocal(saved, value));
        value = expressions.getLocal(saved, type);
      }
      second.push(expressions.setLocal(local, value));
      assigned.add(local);
    }
    return first.concat(second);
  }
}
