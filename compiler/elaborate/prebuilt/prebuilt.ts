/**
 * Instances of the library that were elaborated when Kindling was built. A program that reaches one needs neither its
 * body checked, nor the modules that only that body imports.
 */
import type { Archive } from "../../ir/archive/format.ts";
import { ArchiveReader } from "../../ir/archive/read.ts";
import type { DataBlock, IrFunction } from "../../ir/ir.ts";
import type { TermOf } from "../../model/term.ts";
import type { Placed } from "../callers.ts";
import { lastingName } from "./names.ts";

/** The numbers are indices into the archive. */
export interface PrebuiltLibrary extends Archive {
  /** By `lastingName`. */
  readonly instances: Readonly<Record<string, readonly [fn: number, placed?: number, placeCount?: number]>>;
  /** By `nameOfPlace`. */
  readonly globals: Readonly<Record<string, number>>;
}

export class Prebuilt {
  readonly #reader: ArchiveReader;

  constructor(readonly library: PrebuiltLibrary) {
    this.#reader = new ArchiveReader(library);
  }

  instance(term: TermOf<"function">): { fn: IrFunction; placed: Placed | undefined } | undefined {
    const name = lastingName(term);
    if (name === undefined || !Object.hasOwn(this.library.instances, name)) return undefined;
    const [index, placed, count = 0] = this.library.instances[name];
    const fn = this.#reader.functionAt(index);
    return { fn, placed: placed === undefined ? undefined : { fn: this.#reader.functionAt(placed), count } };
  }

  global(name: string): DataBlock | undefined {
    return Object.hasOwn(this.library.globals, name) ? this.#reader.dataAt(this.library.globals[name]) : undefined;
  }
}
