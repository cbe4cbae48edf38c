/**
 * Turns a draft back into a program, whose functions have their trimmed signatures.
 *
 * One object stands for a function of one signature in every program, and is only given its latest body. So a caller's
 * body stays the very same when its callee's changes, and code generation knows it again.
 */
import {
  type Block,
  type DataBlock,
  type IrFunction,
  type IrProgram,
  makeValue,
  type Relocation,
  type Value,
  type ValueOf,
} from "../../ir/ir.ts";
import { referencesOf } from "../../ir/references.ts";
import { type Body, bodyIn, type Draft, Stage, sameItems } from "../draft.ts";
import { cloneBlocks } from "../edit/clone.ts";
import type { Trimmed } from "./signatures.ts";

export class Assembler {
  /** By the function, and then by its signature. */
  readonly #shells = new WeakMap<IrFunction, Map<string, IrFunction>>();
  readonly #data = new WeakMap<DataBlock, DataBlock>();
  readonly #bodies = new Stage<{ readonly blocks: Block[]; readonly shells: readonly IrFunction[] }>();

  assemble(draft: Draft, signatures: ReadonlyMap<IrFunction, Trimmed>): IrProgram {
    const shells = new Map([...signatures].map(([fn, signature]) => [fn, this.#shellOf(fn, signature)]));
    const shellOf = (fn: IrFunction): IrFunction => shells.get(fn) as IrFunction;
    for (const [fn, shell] of shells) {
      const body = bodyIn(draft, fn);
      const named = [shell, ...referencesOf(body).callees.map(shellOf)];
      shell.blocks = this.#bodies.of(
        body,
        (last) => sameItems(last.shells, named),
        () => ({ blocks: this.#rewrite(fn, body, signatures, shellOf), shells: named }),
      ).blocks;
    }
    return { exports: new Map([...draft.exports].map(([name, fn]) => [name, shellOf(fn)])) };
  }

  /** Without a signature, the function keeps its own, as one whose address is taken does. */
  #shellOf(fn: IrFunction, signature?: Trimmed): IrFunction {
    const { params, results } = signature ?? { params: [...fn.params.keys()], results: [...fn.results.keys()] };
    const bySignature = this.#shells.get(fn) ?? new Map<string, IrFunction>();
    this.#shells.set(fn, bySignature);
    const key = `${params}:${results}`;
    const shell = bySignature.get(key) ?? {
      ...fn,
      params: pick(fn.params, params),
      results: pick(fn.results, results),
    };
    bySignature.set(key, shell);
    return shell;
  }

  #rewrite(
    fn: IrFunction,
    body: Body,
    signatures: ReadonlyMap<IrFunction, Trimmed>,
    shellOf: (fn: IrFunction) => IrFunction,
  ): Block[] {
    const signatureOf = (named: IrFunction): Trimmed => signatures.get(named) as Trimmed;
    const blocks = cloneBlocks(body, { outside: (leaf) => this.#leafFor(leaf) });
    const own = signatureOf(fn);
    blocks[0].params = pick(blocks[0].params, own.params);
    const calls: ValueOf<"call">[] = [];
    for (const [id, block] of blocks.entries()) {
      block.id = id;
      for (const value of block.instructions) {
        if (value.op === "call") calls.push(value);
        else if (value.op === "result" && value.args[0].op === "call")
          value.imm = signatureOf(value.args[0].imm).results.indexOf(value.imm);
      }
      if (block.terminator.kind === "return") block.terminator.values = pick(block.terminator.values, own.results);
    }
    for (const call of calls) {
      call.args = pick(call.args, signatureOf(call.imm).params);
      call.imm = shellOf(call.imm);
    }
    return blocks;
  }

  #leafFor(leaf: Value): Value {
    if (leaf.op === "function") return makeValue("function", leaf.type, [], this.#shellOf(leaf.imm));
    if (leaf.op !== "data" || leaf.imm.block.relocations.length === 0) return leaf;
    return makeValue("data", leaf.type, [], { ...leaf.imm, block: this.#dataFor(leaf.imm.block) });
  }

  /** Data that leads to no function would do as it is, but only a walk of it would tell. */
  #dataFor(root: DataBlock): DataBlock {
    const pending: [DataBlock, Relocation[]][] = [];
    const copyOf = (original: DataBlock): DataBlock => {
      const known = original.relocations.length === 0 ? original : this.#data.get(original);
      if (known) return known;
      const copy = { ...original, relocations: [] };
      this.#data.set(original, copy);
      pending.push([original, copy.relocations]);
      return copy;
    };
    const copy = copyOf(root);
    for (const [original, relocations] of pending) {
      for (const { offset, target } of original.relocations) {
        relocations.push({
          offset,
          target: "block" in target ? { ...target, block: copyOf(target.block) } : this.#shellOf(target),
        });
      }
    }
    return copy;
  }
}

function pick<Item>(items: readonly Item[], indices: readonly number[]): Item[] {
  return indices.map((index) => items[index]);
}
