/**
 * Lowers a program to a Wasm module.
 *
 * Expects: valid IR, as elaborated or as optimized.
 * Invariant: the module computes what the interpreter would, and has the interface that `Program` describes.
 */
import type { ExportedType, Listing, Program } from "../api.ts";
import type { IrProgram } from "../ir/ir.ts";
import { type IrType, isWide } from "../ir/types.ts";
import { withBranchHints } from "./branch-hints.ts";
import { importBinaryen } from "./encode/binaryen.ts";
import { buildModule } from "./encode/module.ts";
import { listingOf, readSourceMap } from "./locations.ts";

export interface EmitOptions {
  readonly threads: boolean;
  readonly relaxedSimd: boolean;
  readonly optimize: boolean;
  readonly inspect: boolean;
}

export interface Emitted {
  readonly program: Program;
  readonly wasmText?: Listing;
}

/**
 * Fewer locals make the engine's baseline code faster and its frames smaller. Other passes cost as much again as the
 * rest of this phase, and repeat what our optimizer has done or the engine's will do.
 */
const PASSES: readonly string[] = ["coalesce-locals", "vacuum"];

/** Binaryen makes a source map only for a URL, which it names in a last section. Nothing is there, so that is cut. */
const SOURCE_MAP_URL = "-";
const SOURCE_MAP_SECTION_BYTES = 4 + "sourceMappingURL".length + SOURCE_MAP_URL.length;

/** Fetches Binaryen ahead of the first `emitProgram`. After a failure it may be called again. */
export async function loadBinaryen(): Promise<void> {
  await importBinaryen();
}

function exportedType({ lane, lanes }: IrType): ExportedType {
  if (lane === "bigint") throw new Error("an unbounded integer reached code generation");
  return lanes === 1 && !isWide(lane) ? lane : "vector";
}

export async function emitProgram(program: IrProgram, options: EmitOptions): Promise<Emitted> {
  const binaryen = await importBinaryen();
  const module = new binaryen.api.Module();
  try {
    const { initialPages, importedFunctions, origins, userFunctions } = buildModule(binaryen, module, program, options);
    if (options.optimize) module.runPasses(PASSES);
    const { binary, sourceMap } = module.emitBinary(SOURCE_MAP_URL);
    const { ranges, hints } = readSourceMap(sourceMap, origins);
    const unhinted = binary.subarray(0, -SOURCE_MAP_SECTION_BYTES);
    const wasm = withBranchHints(unhinted, hints, importedFunctions);
    const emitted: Program = {
      wasm,
      memory: { initialPages, shared: options.threads },
      signatures: [...program.exports].map(([name, { params, results }]) => ({
        name,
        params: params.map(exportedType),
        results: results.map(exportedType),
      })),
      codeRanges: ranges.map(({ offset, frames }) => ({ offset: offset + wasm.length - unhinted.length, frames })),
    };
    if (!options.inspect) return { program: emitted };
    return { program: emitted, wasmText: listingOf(module.emitText(), origins, userFunctions) };
  } finally {
    module.dispose();
  }
}
