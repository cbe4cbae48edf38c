/** A function's slots, on a stack in linear memory that grows downwards. A function without slots has no frame. */
import type { Origin, Slot } from "../../ir/ir.ts";
import { alignUp, GLOBALS } from "../../ir/module-layout.ts";
import { makeNode, type Node, type WasmBlock } from "../graph.ts";
import type { Symbols } from "../symbols.ts";
import { type Builder, i32 } from "./builder.ts";

const STACK_ALIGNMENT = 16;
/** Larger than any stack, yet safe from wrapping. */
const HOPELESS_SIZE = 2 ** 31;

export class Frame {
  private readonly offsets = new Map<Slot, number>();
  private size: number = 0;
  private align: number = STACK_ALIGNMENT;
  private scratch: Slot = { size: 0, align: STACK_ALIGNMENT };
  /** Defined by `enclose`, once the size is known. */
  private readonly base: Node = makeNode("param", "i32", [], undefined);

  addressOf(b: Builder, slot: Slot): Node {
    let offset = this.offsets.get(slot);
    if (offset === undefined) {
      offset = alignUp(this.size, slot.align);
      this.size = offset + Math.max(slot.size, 1);
      this.align = Math.max(this.align, slot.align);
      this.offsets.set(slot, offset);
    }
    return b.addAddress(this.base, i32(offset));
  }

  /** Memory for use within one instruction. */
  scratchAddress(b: Builder, size: number): Node {
    if (this.scratch.size < size) this.scratch = { size, align: STACK_ALIGNMENT };
    return this.addressOf(b, this.scratch);
  }

  /** Adds the prologue and the epilogues. Where nothing is called, the stack pointer need not move. */
  enclose(b: Builder, symbols: Symbols, blocks: readonly WasmBlock[], origin: Origin | undefined): void {
    if (this.size === 0) return;
    const size = Math.min(alignUp(this.size, STACK_ALIGNMENT), HOPELESS_SIZE);
    const makesCalls = blocks.some(({ nodes }) => nodes.some(({ kind }) => kind === "call" || kind === "callIndirect"));
    const [entry] = blocks;
    const body = entry.nodes;
    entry.nodes = [];
    b.moveTo(entry, entry);
    b.origin = origin;

    const top = b.globalGet(GLOBALS.stackPointer, "i32");
    const room = b.binary("SubInt32", top, b.globalGet(GLOBALS.stackLimit, "i32"));
    const isExhausted = b.binary("LtUInt32", room, i32(size + this.align - STACK_ALIGNMENT));
    b.add("failIf", "none", [isExhausted], symbols.importName("stack_overflow", { params: [], results: [] }));
    const definition =
      this.align === STACK_ALIGNMENT
        ? makeNode("binary", "i32", [top, i32(size)], "SubInt32")
        : makeNode("binary", "i32", [b.binary("SubInt32", top, i32(size)), i32(-this.align)], "AndInt32");
    entry.nodes.push(Object.assign(this.base, definition));
    if (makesCalls) b.globalSet(GLOBALS.stackPointer, this.base);
    entry.nodes = entry.nodes.concat(body);

    b.origin = undefined;
    for (const block of blocks) {
      if (!makesCalls || block.exit.kind !== "return") continue;
      b.moveTo(block, block);
      // Recomputing the old top spares keeping it across every call.
      b.globalSet(GLOBALS.stackPointer, this.align === STACK_ALIGNMENT ? b.addAddress(this.base, i32(size)) : top);
    }
  }
}
