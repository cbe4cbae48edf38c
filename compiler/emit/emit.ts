/**
 * Lowers a program to a Wasm module.
 *
 * Expects: valid IR, as elaborated or as optimized.
 * Invariant: the module computes what the interpreter would, and has the interface that `Program` describes. Its bytes
 * do not depend on which functions were encoded for an earlier module.
 */
import type { ExportedType, Listing, Program } from "../api.ts";
import type { Block, IrFunction, IrProgram } from "../ir/ir.ts";
import { RESERVED_EXPORTS } from "../ir/module-layout.ts";
import { hasUserCode } from "../ir/print.ts";
import { reachableFunctions } from "../ir/references.ts";
import { type IrType, isWide } from "../ir/types.ts";
import { DEFINITION, type Encoded, type EncodingOptions, encodeBatch, signatureOfCallee } from "./encode/batch.ts";
import { type Binaryen, importBinaryen } from "./encode/binaryen.ts";
import { type Definition, Linker } from "./link/linker.ts";
import { writeModule } from "./link/module.ts";
import type { ObjectCode } from "./link/object-code.ts";
import { listingOf } from "./locations.ts";
import type { Routine } from "./symbols.ts";

export type EmitOptions = EncodingOptions;

export interface Emitted {
  readonly program: Program;
  readonly wasmText?: Listing;
}

/** The code of the functions that were encoded with one set of options. A body's lasts as long as the body. */
class CodeStore {
  readonly #bodies = new WeakMap<readonly Block[], ObjectCode>();
  readonly #routines = new Map<Routine, ObjectCode>();

  get(definition: Definition): ObjectCode | undefined {
    return typeof definition === "string" ? this.#routines.get(definition) : this.#bodies.get(definition.blocks);
  }

  set(definition: Definition, code: ObjectCode): void {
    if (typeof definition === "string") this.#routines.set(definition, code);
    else this.#bodies.set(definition.blocks, code);
  }
}

export class Emitter {
  readonly #stores = new Map<string, CodeStore>();

  constructor(private readonly binaryen: Binaryen) {}

  emit(program: IrProgram, options: EmitOptions): Emitted {
    const taken = RESERVED_EXPORTS.find((name) => program.exports.has(name));
    if (taken) throw new Error(`the export '${taken}' is reserved`);
    const store = this.#storeFor(options);
    const encode = (definitions: readonly Definition[]): Encoded => {
      const encoded = encodeBatch(this.binaryen, definitions, options);
      for (const [i, code] of encoded.code.entries()) store.set(definitions[i], code);
      return encoded;
    };
    const functions = reachableFunctions(program);
    const encoded = encode(functions.filter((fn) => !store.get(fn)));

    const exports = new Map<string, Definition>([...program.exports, ["startThread", "start_thread"]]);
    // Lowering adds calls of its own, which the IR does not show.
    const linker = new Linker([...exports.values()], (needed) => store.get(needed) ?? encode([needed]).code[0]);
    const isShared = options.threads;
    const { wasm, initialPages, codeRanges } = writeModule({
      linker,
      exports,
      signatureOf: signatureOfCallee,
      isShared,
    });
    const signatures = [...program.exports].map(([name, { params, results }]) => ({
      name,
      params: params.map(exportedType),
      results: results.map(exportedType),
    }));
    return {
      program: { wasm, memory: { initialPages, shared: isShared }, signatures, codeRanges },
      ...(options.inspect && { wasmText: linkedListing(encoded, linker, functions.filter(hasUserCode)) }),
    };
  }

  /** A listing needs all the functions in one batch. */
  #storeFor({ threads, relaxedSimd, optimize, inspect }: EmitOptions): CodeStore {
    if (inspect) return new CodeStore();
    const key = [threads, relaxedSimd, optimize].join();
    const store = this.#stores.get(key) ?? new CodeStore();
    this.#stores.set(key, store);
    return store;
  }
}

/** Fetches Binaryen, if that is still to do. After a failure it may be called again. */
export async function createEmitter(): Promise<Emitter> {
  return new Emitter(await importBinaryen());
}

function exportedType({ lane, lanes }: IrType): ExportedType {
  if (lane === "bigint") throw new Error("an unbounded integer reached code generation");
  return lanes === 1 && !isWide(lane) ? lane : "vector";
}

function linkedListing({ text = "", batch }: Encoded, linker: Linker, shown: readonly IrFunction[]): Listing {
  const { symbols, origins } = batch;
  const linked = text.replaceAll(/global\.get \$([\w.]+)/g, (instruction, name) => {
    const symbol = symbols.globals.get(name);
    return !symbol || symbol.kind === "global" ? instruction : `${symbol.type}.const ${linker.valueOf(symbol)}`;
  });
  const names = new Map(shown.map((fn) => [symbols.functionName(fn), fn.name]));
  return listingOf(linked.replaceAll(`${DEFINITION} `, " ").replaceAll(`${DEFINITION}\n`, "\n"), origins, names);
}
