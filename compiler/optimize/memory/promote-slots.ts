/**
 * Scalar replacement: keeps the fields of slots whose address is never seen in SSA values.
 *
 * Block parameters are added on demand, from each load backwards, so none is made for a dead field.
 * A field that was never stored reads as zero.
 */
import { analyzeCfg, type Cfg, dominanceFrontiers } from "../../ir/cfg.ts";
import type { Block, IrFunction, Value } from "../../ir/ir.ts";
import { byteSize, type IrType, irType, LANE_BYTES } from "../../ir/types.ts";
import { Builder, constant, makeParam } from "../edit/build.ts";
import { Replacements } from "../edit/rewrite.ts";
import { accessedType } from "./address.ts";
import { type SlotUse, transparentSlots } from "./slot-uses.ts";
import { splitCopies } from "./split-copies.ts";

/** One field of one slot. */
interface Variable {
  readonly type: IrType;
  readonly offset: number;
  /** What each block that stores to it leaves in it. */
  readonly stored: Map<Block, Value>;
}

interface Part {
  readonly variable: Variable;
  /** Set when the access is to one lane of the variable. */
  readonly lane: number | undefined;
}

/** Gives whether any slot was promoted. */
export function promoteSlots(fn: IrFunction): boolean {
  let slots = transparentSlots(fn.blocks);
  if (splitCopies(fn, slots)) slots = transparentSlots(fn.blocks);
  const parts = new Map<Value, Part>();
  for (const uses of slots.values()) {
    for (const [instruction, part] of partition(uses) ?? []) parts.set(instruction, part);
  }
  if (parts.size === 0) return false;

  const cfg = analyzeCfg(fn);
  fn.blocks = cfg.blocks;
  const replacements = new Replacements();
  const unresolved: { variable: Variable; block: Block; placeholder: Value }[] = [];
  for (const block of fn.blocks) {
    if (block.instructions.length === 0) continue;
    const instructions: Value[] = [];
    const build = Builder.appendingTo(instructions);
    const current = (variable: Variable): Value => {
      const stored = variable.stored.get(block);
      if (stored) return stored;
      const placeholder = makeParam(variable.type);
      unresolved.push({ variable, block, placeholder });
      return placeholder;
    };
    for (const instruction of block.instructions) {
      const part = instruction.op === "load" || instruction.op === "store" ? parts.get(instruction) : undefined;
      if (!part) {
        instructions.push(instruction);
        continue;
      }
      build.origin = instruction.origin;
      const { variable, lane } = part;
      if (instruction.op === "load") {
        const bits = lane === undefined ? current(variable) : build.extract(current(variable), lane);
        replacements.set(instruction, build.reinterpret(bits, instruction.type));
      } else if (lane === undefined) {
        variable.stored.set(block, build.reinterpret(instruction.args[1], variable.type));
      } else {
        const scalar = build.reinterpret(instruction.args[1], irType(variable.type.lane));
        variable.stored.set(block, build.insert(current(variable), lane, scalar));
      }
    }
    block.instructions = instructions;
  }

  const definitions = new ReachingDefinitions(cfg);
  for (const { variable, block, placeholder } of unresolved) {
    replacements.set(placeholder, definitions.onEntry(variable, block));
  }
  definitions.fillArguments();
  replacements.applyTo(fn);
  return true;
}

/** Fails unless any two accesses are to the same bytes, to different ones, or to a vector and one of its lanes. */
function partition(uses: readonly SlotUse[]): [Value, Part][] | undefined {
  const parts: [Value, Part][] = [];
  let variable: Variable | undefined;
  // A union's bytes must not be narrowed to a `bool` that shares them.
  const rank = ({ instruction }: SlotUse): number => (accessedType(instruction).lane === "bool" ? 1 : 0);
  const sorted = uses.toSorted((a, b) => a.offset - b.offset || b.size - a.size || rank(a) - rank(b));
  for (const { instruction, offset, size } of sorted) {
    if (instruction.op !== "load" && instruction.op !== "store") return undefined;
    const type = accessedType(instruction);
    if (!variable || offset >= variable.offset + byteSize(variable.type))
      variable = { type, offset, stored: new Map() };
    const inside = offset - variable.offset;
    if (inside === 0 && size === byteSize(variable.type)) {
      parts.push([instruction, { variable, lane: undefined }]);
    } else if (type === irType(variable.type.lane) && inside % size === 0) {
      parts.push([instruction, { variable, lane: inside / LANE_BYTES[type.lane] }]);
    } else {
      return undefined;
    }
  }
  return parts;
}

interface Flow {
  /** The iterated dominance frontier of the stores: where different values may meet. */
  readonly joins: ReadonlySet<Block>;
  readonly onEntry: Map<Block, Value>;
}

class ReachingDefinitions {
  private readonly cfg: Cfg;
  private readonly flows = new Map<Variable, Flow>();
  private readonly added: { variable: Variable; block: Block }[] = [];
  private frontiers: readonly Block[][] | undefined;

  constructor(cfg: Cfg) {
    this.cfg = cfg;
  }

  onEntry(variable: Variable, start: Block): Value {
    const { joins, onEntry } = this.flowOf(variable);
    let block = start;
    let value = onEntry.get(block);
    while (!value) {
      if (joins.has(block)) {
        value = makeParam(variable.type);
        block.params.push(value);
        onEntry.set(block, value);
        this.added.push({ variable, block });
      } else if (block.id === 0) {
        value = constant(variable.type, 0n);
      } else {
        block = this.cfg.blocks[this.cfg.dominator[block.id]];
        value = variable.stored.get(block) ?? onEntry.get(block);
      }
    }
    onEntry.set(start, value);
    return value;
  }

  /** Gives every new parameter its arguments, which may call for further parameters. */
  fillArguments(): void {
    const { incoming } = this.cfg;
    for (const { variable, block } of this.added) {
      this.cfg.predecessors[block.id].forEach((from, index) => {
        incoming[block.id][index].args.push(variable.stored.get(from) ?? this.onEntry(variable, from));
      });
    }
  }

  private flowOf(variable: Variable): Flow {
    const known = this.flows.get(variable);
    if (known) return known;
    this.frontiers ??= dominanceFrontiers(this.cfg);
    const joins = new Set<Block>();
    for (const block of variable.stored.keys()) for (const join of this.frontiers[block.id]) joins.add(join);
    for (const block of joins) for (const join of this.frontiers[block.id]) joins.add(join);
    const flow = { joins, onEntry: new Map() };
    this.flows.set(variable, flow);
    return flow;
  }
}
