/** Numbers all that a module's code refers to, and writes the code with those numbers. */
import type { CodeRange, SourceFrame } from "../../api.ts";
import { OPCODES } from "../../binary/instructions.ts";
import { Writer } from "../../binary/writer.ts";
import type { IrFunction, Origin } from "../../ir/ir.ts";
import { startOf } from "../../source/locate.ts";
import type { Signature, ValueType } from "../graph.ts";
import { framesOf } from "../locations.ts";
import { type Callee, type GlobalSymbol, type HostFunction, type Routine, spellSignature } from "../symbols.ts";
import type { ObjectCode, Reference } from "./object-code.ts";
import { StaticData } from "./static-data.ts";

export type Definition = IrFunction | Routine;

/** Offsets count from the start of the body. */
export interface LinkedCode {
  readonly body: Uint8Array;
  readonly ranges: readonly CodeRange[];
  readonly hints: readonly { readonly offset: number; readonly isLikely: boolean }[];
}

const NO_FRAMES: readonly SourceFrame[] = [];

/** Gives each item the next index on its first use. */
class Numbering<Item> {
  readonly items: Item[] = [];
  readonly #indices = new Map<unknown, number>();

  indexOf(item: Item, key: unknown = item): number {
    const index = this.#indices.get(key) ?? this.items.push(item) - 1;
    this.#indices.set(key, index);
    return index;
  }
}

export class Linker {
  readonly data = new StaticData();
  readonly imports = new Numbering<HostFunction>();
  readonly definitions = new Numbering<Definition>();
  readonly globals = new Numbering<{ readonly name: string; readonly type: ValueType }>();
  readonly types = new Numbering<Signature>();
  readonly #frames = new Map<Origin | undefined, readonly SourceFrame[]>([[undefined, NO_FRAMES]]);

  /** Finds all that the roots reach. Imports come first among a module's functions, so no index is known before. */
  constructor(
    roots: readonly Definition[],
    readonly codeOf: (definition: Definition) => ObjectCode,
  ) {
    for (const root of roots) this.definitions.indexOf(root);
    const addressed = this.data.table.keys();
    let tableSize = 0;
    for (const definition of this.definitions.items) {
      for (const reference of codeOf(definition).references) {
        if (reference.kind === "call") this.functionIndex(reference.callee);
        else if (reference.kind === "globalGet" && reference.symbol.kind === "address") this.valueOf(reference.symbol);
      }
      for (; tableSize < this.data.table.size; tableSize++)
        this.definitions.indexOf(addressed.next().value as IrFunction);
    }
  }

  functionIndex(callee: Callee): number {
    return typeof callee !== "string" && "field" in callee
      ? this.imports.indexOf(callee, `${callee.field}:${spellSignature(callee.signature)}`)
      : this.imports.items.length + this.definitions.indexOf(callee);
  }

  typeIndex(signature: Signature): number {
    return this.types.indexOf(signature, spellSignature(signature));
  }

  valueOf(symbol: Exclude<GlobalSymbol, { kind: "global" }>): number {
    return symbol.kind === "address" ? this.data.addressOf(symbol.target) : startOf(symbol.span).line;
  }

  link(definition: Definition): LinkedCode {
    const { body, references, marks } = this.codeOf(definition);
    const out = new Writer();
    const [ranges, hints]: [CodeRange[], LinkedCode["hints"][number][]] = [[], []];
    let [copied, nextMark] = [0, 0];
    const copyUpTo = (end: number): void => {
      for (; nextMark < marks.length && marks[nextMark].start <= end; nextMark++) {
        const { start, origin, hint } = marks[nextMark];
        const [offset, frames] = [out.length + start - copied, this.#framesOf(origin)];
        if (frames !== (ranges.at(-1)?.frames ?? NO_FRAMES)) ranges.push({ offset, frames });
        if (hint !== undefined) hints.push({ offset, isLikely: hint });
      }
      out.bytes(body.subarray(copied, end));
    };
    for (const reference of references) {
      copyUpTo(reference.start);
      this.#write(out, reference);
      copied = reference.end;
    }
    copyUpTo(body.length);
    if (ranges.at(-1)?.frames.length) ranges.push({ offset: out.length, frames: NO_FRAMES });
    return { body: out.view(), ranges, hints };
  }

  #write(out: Writer, reference: Reference): void {
    if (reference.kind === "call") {
      out.byte(OPCODES.call).unsigned(this.functionIndex(reference.callee));
    } else if (reference.kind === "callIndirect") {
      out.byte(OPCODES.callIndirect).unsigned(this.typeIndex(reference.signature)).unsigned(0);
    } else if (reference.symbol.kind === "global") {
      out.byte(OPCODES[reference.kind]).unsigned(this.globals.indexOf(reference.symbol, reference.symbol.name));
    } else {
      out.byte(OPCODES[`${reference.symbol.type}Const`]).signed(this.valueOf(reference.symbol) | 0);
    }
  }

  #framesOf(origin: Origin | undefined): readonly SourceFrame[] {
    const frames = this.#frames.get(origin) ?? framesOf(origin as Origin);
    this.#frames.set(origin, frames);
    return frames;
  }
}
