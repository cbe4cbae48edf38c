/** A function's code names what lies outside it by symbols, so that it is good in any module. The linker resolves them. */
import type { DataAddress, IrFunction } from "../ir/ir.ts";
import type { Span } from "../source/source-file.ts";
import type { Signature, ValueType } from "./graph.ts";

/** The functions that are written in Wasm, not in the IR. */
export type Routine = "copy_bytes" | "start_thread";

export interface HostFunction {
  readonly field: string;
  readonly signature: Signature;
}

export type Callee = IrFunction | Routine | HostFunction;

export type GlobalSymbol =
  | { readonly kind: "global"; readonly name: string; readonly type: ValueType }
  /** These two become constants. */
  | { readonly kind: "address"; readonly target: DataAddress | IrFunction; readonly type: "i32" }
  | { readonly kind: "line"; readonly span: Span; readonly type: "i32" | "i64" };

/** The symbols of the functions that are encoded together, by their names in Binaryen's module, in order of first use. */
export class Symbols {
  readonly callees = new Map<string, Callee>();
  readonly globals = new Map<string, GlobalSymbol>();
  readonly #names = new Map<IrFunction, string>();

  /** Readable names are for listings. Binaryen keeps every name for good, so other modules reuse numbers. */
  constructor(readonly isReadable: boolean) {}

  functionName(fn: IrFunction): string {
    let name = this.#names.get(fn);
    if (name === undefined) {
      name = `${this.isReadable ? fn.name.replaceAll(/[^\w.]+/g, "_").slice(0, 60) : "f"}.${this.#names.size}`;
      this.#names.set(fn, name);
      this.callees.set(name, fn);
    }
    return name;
  }

  importName(field: string, signature: Signature): string {
    const name = `kindling.${field}:${spellSignature(signature)}`;
    this.callees.set(name, { field, signature });
    return name;
  }

  routineName(routine: Routine): string {
    this.callees.set(routine, routine);
    return routine;
  }

  global(name: string, type: ValueType): string {
    this.globals.set(name, { kind: "global", name, type });
    return name;
  }

  /** A global that carries a value over a short way, such as into a call. */
  transferGlobal(type: ValueType, index: number): string {
    return this.global(`transfer_${type}_${index}`, type);
  }

  /** Until it is linked, such a constant is read from a global of this name. */
  constant(symbol: GlobalSymbol): string {
    const name = `constant.${this.globals.size}`;
    this.globals.set(name, symbol);
    return name;
  }
}

export function spellSignature({ params, results }: Signature): string {
  return `${params.join(".")}:${results.join(".")}`;
}
