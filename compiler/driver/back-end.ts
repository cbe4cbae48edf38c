/** Takes an elaborated program to a Wasm module, and keeps what each function became for the programs that follow. */
import type { CompileOptions, Inspection, Program } from "../api.ts";
import { createEmitter, type Emitter } from "../emit/emit.ts";
import { instrumentProgram } from "../instrument/instrument.ts";
import type { IrProgram } from "../ir/ir.ts";
import { printProgram } from "../ir/print.ts";
import { Optimizer } from "../optimize/optimize.ts";
import type { Stopwatch } from "./front-end.ts";

export type BuildOptions = Pick<CompileOptions, "threads" | "relaxedSimd" | "optimize" | "inspect" | "checked">;

export interface Built {
  readonly program: Program;
  readonly inspection: Inspection | undefined;
}

export class BackEnd {
  readonly #optimizer = new Optimizer();
  #emitter: Emitter | undefined;

  async load(): Promise<Emitter> {
    const emitter = this.#emitter ?? (await createEmitter());
    this.#emitter ??= emitter;
    return this.#emitter;
  }

  async build(elaborated: IrProgram, options: BuildOptions, timed: Stopwatch = (_, work) => work()): Promise<Built> {
    const { threads = false, relaxedSimd = false, optimize = true, inspect = false, checked } = options;
    const emitter = await this.load();
    // Nothing is awaited from here on, as another build would change the optimized program.
    const watched = checked ? timed("optimize", () => instrumentProgram(elaborated)) : elaborated;
    const optimized = optimize ? timed("optimize", () => this.#optimizer.optimize(watched)) : watched;
    const { program, wasmText } = timed("emit", () =>
      emitter.emit(optimized, { threads, relaxedSimd, optimize, inspect }),
    );
    const inspection = wasmText && { irBefore: printProgram(elaborated), irAfter: printProgram(optimized), wasmText };
    return { program, inspection };
  }
}
