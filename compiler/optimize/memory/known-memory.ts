/** Tracks which values memory is known to hold along a walk of the blocks in order, to remove loads and stores. */
import type { Cfg } from "../../ir/cfg.ts";
import type { Block, Value } from "../../ir/ir.ts";
import { findLoops, type Loop, type LoopForest } from "../../ir/loops.ts";
import type { Builder } from "../edit/build.ts";
import { accessOf, type MemoryAccess } from "./address.ts";
import type { Aliasing } from "./aliasing.ts";
import { touchesMemory } from "./touches.ts";

interface Fact {
  readonly access: MemoryAccess;
  readonly value: Value;
}

/** These bound the work for each instruction, and for each loop. */
const FACT_LIMIT = 48;
const WRITER_LIMIT = 200;

export class KnownMemory {
  private readonly cfg: Cfg;
  private readonly forest: LoopForest;
  private readonly aliasing: Aliasing;
  private readonly atEnd: (readonly Fact[] | undefined)[];
  private facts: Fact[] = [];
  /** The stores of this block that nothing can have read yet. */
  private unread: { readonly access: MemoryAccess; readonly store: Value }[] = [];
  private readonly overwritten = new Set<Value>();

  constructor(cfg: Cfg, aliasing: Aliasing) {
    this.cfg = cfg;
    this.forest = findLoops(cfg);
    this.aliasing = aliasing;
    this.atEnd = cfg.blocks.map(() => undefined);
  }

  enter(block: Block): void {
    const [first = [], ...others] = this.cfg.predecessors[block.id]
      .map((predecessor) => this.atEnd[predecessor.id])
      .filter((facts) => facts !== undefined);
    this.facts = first.filter((fact) => others.every((facts) => facts.includes(fact)));
    const loop = this.forest.loopOf[block.id];
    if (loop?.header !== block || this.facts.length === 0) return;
    const writers = memoryUsers(loop, "writes");
    this.facts = this.facts.filter(({ access }) => writers?.every((w) => !this.aliasing.mayTouch(w, "writes", access)));
  }

  leave(block: Block): void {
    this.atEnd[block.id] = this.facts;
    if (this.overwritten.size > 0) block.instructions = block.instructions.filter((one) => !this.overwritten.has(one));
    this.overwritten.clear();
    this.unread = [];
  }

  /** Gives a value if the instruction is not needed: what it would load, or what it would store again. */
  visit(instruction: Value, build: Builder): Value | undefined {
    const access = instruction.op === "load" || instruction.op === "store" ? accessOf(instruction) : undefined;
    const known = access && this.facts.find((fact) => sameBytes(fact.access, access))?.value;
    if (known && instruction.op === "store" && known === instruction.args[1]) return known;
    // A union's byte must not be narrowed to a `bool` and then used as the byte.
    if (known && instruction.op === "load" && (known.type === instruction.type || known.type.lane !== "bool")) {
      return build.reinterpret(known, instruction.type);
    }

    const { aliasing } = this;
    if (touchesMemory(instruction, "reads")) {
      this.unread = this.unread.filter((entry) => !aliasing.mayTouch(instruction, "reads", entry.access));
    }
    if (touchesMemory(instruction, "writes")) {
      this.facts = this.facts.filter((fact) => !aliasing.mayTouch(instruction, "writes", fact.access));
    }
    if (!access) return undefined;
    this.facts.push({ access, value: instruction.op === "store" ? instruction.args[1] : instruction });
    if (this.facts.length > FACT_LIMIT) this.facts.shift();
    if (instruction.op === "store") {
      for (const entry of this.unread) if (sameBytes(entry.access, access)) this.overwritten.add(entry.store);
      this.unread = [...this.unread.slice(-FACT_LIMIT), { access, store: instruction }];
    }
    return undefined;
  }
}

export function sameBytes(first: MemoryAccess, second: MemoryAccess): boolean {
  return first.base === second.base && first.offset === second.offset && first.size === second.size;
}

/** A loop's instructions that read, or write, memory. Undefined if there are too many to ask about each. */
export function memoryUsers(loop: Loop, mode: "reads" | "writes"): Value[] | undefined {
  const users = loop.blocks.flatMap((block) => block.instructions.filter((value) => touchesMemory(value, mode)));
  return users.length <= WRITER_LIMIT ? users : undefined;
}
