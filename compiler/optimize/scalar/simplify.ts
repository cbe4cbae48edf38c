/**
 * Folds constants, applies the algebraic rules, numbers values and follows decided branches, in one walk.
 *
 * Invariant: afterwards equal leaves are one `Value`, and no pure instruction repeats one that dominates it.
 * What became unused or unreachable is left for `tidy`.
 */
import { analyzeCfg, type Cfg, dominates, edgesOf, isLeaf, isLoopHeader } from "../../ir/cfg.ts";
import { type Block, type Edge, type IrFunction, makeValue, type Value } from "../../ir/ir.ts";
import { BOOL, type IrType, VOID } from "../../ir/types.ts";
import { Builder, boolConstant, integerOf } from "../edit/build.ts";
import { decideBranch, substituteAll, substituteInTerminator } from "../edit/rewrite.ts";
import { ValueMap } from "../edit/value-map.ts";
import { isDeterministic } from "../effects.ts";
import type { Aliasing } from "../memory/aliasing.ts";
import { KnownMemory } from "../memory/known-memory.ts";
import { applyRules } from "./rules.ts";

/** Something that is known in the blocks that `block` dominates. */
interface Scoped<Known> {
  readonly value: Known;
  readonly block: Block;
}

/** With `aliasing`, loads are also forwarded and overwritten stores removed. */
export function simplify(fn: IrFunction, aliasing?: Aliasing): void {
  const cfg = analyzeCfg(fn);
  const walk = new Simplifier(cfg, aliasing && new KnownMemory(cfg, aliasing));
  const incoming: Edge[][] = cfg.blocks.map(() => []);
  for (const block of cfg.blocks) {
    if (block.id > 0 && incoming[block.id].length === 0) continue;
    walk.visit(block, incoming[block.id]);
    for (const edge of edgesOf(block)) incoming[edge.target.id].push(edge);
  }
}

class Simplifier {
  private readonly cfg: Cfg;
  private readonly memory: KnownMemory | undefined;
  /** Every value met so far, with what stands for it. Its `id` in this map is its value number. */
  private readonly canonical = new ValueMap<Value>();
  private readonly leaves = new Map<IrType, Map<unknown, Value>>();
  private readonly computed = new Map<number, Scoped<Value>[]>();
  /** For each condition, its value behind the branch on it that was last entered. */
  private readonly decided = new Map<Value, Scoped<boolean>>();
  private readonly build = new Builder((value) => this.place(value));
  private readonly truths = [false, true].map((truth) => this.intern(boolConstant(truth)));
  private block: Block;

  constructor(cfg: Cfg, memory: KnownMemory | undefined) {
    this.cfg = cfg;
    this.memory = memory;
    this.block = cfg.blocks[0];
  }

  /** `incoming` holds the forward edges that can still be taken. */
  visit(block: Block, incoming: readonly Edge[]): void {
    this.block = block;
    this.learnFromBranch();
    this.memory?.enter(block);
    const mergeable = incoming.length > 0 && !isLoopHeader(this.cfg, block);
    for (let index = 0; index < block.params.length; index++) {
      const agreed = mergeable && incoming.every((edge) => edge.args[index] === incoming[0].args[index]);
      this.canonical.set(block.params[index], agreed ? incoming[0].args[index] : block.params[index]);
    }

    const { instructions } = block;
    block.instructions = [];
    for (const instruction of instructions) {
      this.build.origin = instruction.origin;
      const result = this.place(instruction);
      if (result !== instruction) this.canonical.set(instruction, result);
    }
    this.memory?.leave(block);
    this.simplifyTerminator();
  }

  private readonly resolve = (value: Value): Value => {
    const found = this.canonical.get(value) ?? this.intern(value);
    if (found.type !== BOOL) return found;
    const isOpposite = found.op === "not";
    const fact = this.decided.get(isOpposite ? found.args[0] : found);
    if (!fact || !dominates(this.cfg, fact.block, this.block)) return found;
    return this.truths[fact.value === isOpposite ? 0 : 1];
  };

  private intern(leaf: Value): Value {
    const ofType = this.leaves.get(leaf.type) ?? new Map<unknown, Value>();
    this.leaves.set(leaf.type, ofType);
    const key = leafKey(leaf);
    const found = ofType.get(key) ?? leaf;
    ofType.set(key, found);
    this.canonical.set(leaf, found);
    return found;
  }

  private place(value: Value): Value {
    substituteAll(value.args, this.resolve);
    const simpler = applyRules(value, this.build);
    if (simpler) return isLeaf(simpler) ? this.resolve(simpler) : simpler;
    const earlier = isDeterministic(value) ? this.findOrRecord(value) : this.memory?.visit(value, this.build);
    if (earlier) return earlier;
    const kept = value.op === "callIndirect" ? directCall(value) : value;
    this.canonical.set(kept, kept);
    this.block.instructions.push(kept);
    return kept;
  }

  private findOrRecord(value: Value): Value | undefined {
    const hash = hashOf(value);
    const bucket = this.computed.get(hash);
    const entry = { value, block: this.block };
    if (!bucket) {
      this.computed.set(hash, [entry]);
      return undefined;
    }
    const position = bucket.findIndex((other) => sameComputation(other.value, value));
    if (position >= 0 && dominates(this.cfg, bucket[position].block, this.block)) return bucket[position].value;
    // The walk has left the earlier one's subtree for good.
    bucket[position >= 0 ? position : bucket.length] = entry;
    return undefined;
  }

  private learnFromBranch(): void {
    const { block } = this;
    const predecessors = this.cfg.predecessors[block.id];
    const terminator = predecessors.length === 1 ? predecessors[0].terminator : undefined;
    if (terminator?.kind !== "branch") return;
    this.decided.set(terminator.condition, { value: terminator.whenTrue.target === block, block });
  }

  /** An edge that passes on the condition that chose it, or its opposite, passes a constant. */
  private settle({ args }: Edge, condition: Value, truth: 0 | 1): void {
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      if (arg === condition) args[index] = this.truths[truth];
      else if (arg.op === "not" && arg.args[0] === condition) args[index] = this.truths[1 - truth];
    }
  }

  private simplifyTerminator(): void {
    const { terminator } = this.block;
    substituteInTerminator(terminator, this.resolve);
    if (terminator.kind !== "branch") return;
    const tested = terminator.condition;
    if (tested.op === "not") {
      terminator.condition = this.resolve(tested.args[0]);
      [terminator.whenTrue, terminator.whenFalse] = [terminator.whenFalse, terminator.whenTrue];
    }
    this.settle(terminator.whenFalse, terminator.condition, 0);
    this.settle(terminator.whenTrue, terminator.condition, 1);
    const truth = integerOf(terminator.condition);
    if (truth !== undefined) decideBranch(this.block, truth === 1n);
  }
}

function leafKey(leaf: Value): unknown {
  if (leaf.op === "data") return leaf.imm.offset === 0 ? leaf.imm.block : leaf.imm;
  if (leaf.op !== "const") return leaf.imm;
  const spell = (lane: bigint | number): unknown => (Object.is(lane, -0) ? "-0" : lane);
  return leaf.imm.length === 1 ? spell(leaf.imm[0]) : leaf.imm.map(spell).join();
}

/** The same for either order of the operands. */
function hashOf({ op, args, imm }: Value): number {
  let hash = op.charCodeAt(0) + 31 * op.length + (typeof imm === "number" ? Math.imul(imm, 8191) : 0);
  for (let index = 0; index < args.length; index++)
    hash += Math.imul(args[index].id ^ (args[index].id << 11), 0x9e3779b1) >>> 4;
  return hash & 0x3fffffff;
}

const COMMUTATIVE: ReadonlySet<string> = new Set(["add", "mul", "and", "or", "xor", "eq"]);

function sameComputation(a: Value, b: Value): boolean {
  if (a.op !== b.op || a.type !== b.type) return false;
  if (a.op === "shuffle" && b.op === "shuffle" ? a.imm.join() !== b.imm.join() : a.imm !== b.imm) return false;
  if (a.args.every((arg, index) => arg === b.args[index])) return true;
  return COMMUTATIVE.has(a.op) && a.args[0] === b.args[1] && a.args[1] === b.args[0];
}

/** The call without its indirection, if its target is known and is called with the signature that it has. */
function directCall(call: Value): Value {
  const [target, ...args] = call.args;
  if (call.op !== "callIndirect" || target.op !== "function") return call;
  const same = (a: readonly IrType[], b: readonly IrType[]): boolean =>
    a.length === b.length && a.every((type, index) => type === b[index]);
  const argumentTypes = args.map((arg) => arg.type);
  const matches = same(target.imm.params, argumentTypes) && same(target.imm.results, call.imm);
  return matches ? makeValue("call", VOID, args, target.imm, call.origin) : call;
}
