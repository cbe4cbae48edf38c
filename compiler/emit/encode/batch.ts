/**
 * Has Binaryen encode a batch of functions. Its module imports every symbol, even a function of the same batch, so an
 * index in the code is an index into the batch's symbols.
 */
import type { IrFunction, Origin } from "../../ir/ir.ts";
import { GLOBALS } from "../../ir/module-layout.ts";
import type { Signature, WasmFunction } from "../graph.ts";
import { type Batch, type ObjectCode, objectCodeOf } from "../link/object-code.ts";
import { DEBUG_FILES } from "../locations.ts";
import { signatureOf } from "../lower/calls.ts";
import type { Target } from "../lower/context.ts";
import { lowerFunction } from "../lower/function.ts";
import { type Callee, type Routine, Symbols } from "../symbols.ts";
import type { Binaryen, Module } from "./binaryen.ts";
import { Expressions, TABLE_NAME } from "./expressions.ts";
import { assignLocals } from "./locals.ts";
import { placeBlocks } from "./placement.ts";
import { ROUTINES } from "./routines.ts";
import { structureBody } from "./structure.ts";

export interface EncodingOptions extends Target {
  readonly optimize: boolean;
  readonly inspect: boolean;
}

export interface Encoded {
  /** One for each function. */
  readonly code: readonly ObjectCode[];
  readonly batch: Batch;
  /** If it is for inspection. Each function's name in it ends in `DEFINITION`. */
  readonly text: string | undefined;
}

/** Tells a function from the import that stands for it in calls. */
export const DEFINITION = "!";

/**
 * Fewer locals make the engine's baseline code faster and its frames smaller. Other passes cost as much again as the
 * rest of this phase, and repeat what our optimizer has done or the engine's will do.
 */
const PASSES: readonly string[] = ["coalesce-locals", "vacuum"];

/** Binaryen makes a source map only for a URL. */
const SOURCE_MAP_URL = "-";

export function encodeBatch(
  binaryen: Binaryen,
  functions: readonly (IrFunction | Routine)[],
  options: EncodingOptions,
): Encoded {
  const module = new binaryen.api.Module();
  try {
    module.setFeatures(featuresFor(binaryen, options));
    module.setMemory(1, 1, null, [], options.threads);
    module.addTable(TABLE_NAME, 1, 1);
    for (const file of Object.keys(DEBUG_FILES)) module.addDebugInfoFileName(file);
    const batch: Batch = { symbols: new Symbols(options.inspect), origins: [] };
    for (const name of Object.values(GLOBALS)) batch.symbols.global(name, "i32");
    for (const fn of functions) {
      if (typeof fn === "string") ROUTINES[fn].add(binaryen, module, fn + DEFINITION);
      else addLocatedFunction(binaryen, module, batch, fn, options);
    }
    importSymbols(binaryen, module, batch.symbols);
    if (options.optimize) module.runPasses(PASSES);
    const { binary, sourceMap } = module.emitBinary(SOURCE_MAP_URL);
    return {
      code: objectCodeOf(binary, sourceMap, batch),
      batch,
      text: options.inspect ? module.emitText() : undefined,
    };
  } finally {
    module.dispose();
  }
}

export function signatureOfCallee(callee: Callee): Signature {
  if (typeof callee === "string") return ROUTINES[callee].signature;
  return "field" in callee ? callee.signature : signatureOf(callee.params, callee.results);
}

function featuresFor({ api: { Features } }: Binaryen, { threads, relaxedSimd }: Target): number {
  const arithmetic = Features.SIMD128 | Features.SignExt | Features.NontrappingFPToInt;
  const optional = (threads ? Features.Atomics : 0) | (relaxedSimd ? Features.RelaxedSIMD : 0);
  return arithmetic | Features.BulkMemory | Features.BulkMemoryOpt | Features.Multivalue | optional;
}

function addLocatedFunction(
  binaryen: Binaryen,
  module: Module,
  { symbols, origins }: Batch,
  fn: IrFunction,
  options: EncodingOptions,
): void {
  const { api } = binaryen;
  const expressions = new Expressions(binaryen, module.ptr, options.inspect);
  const name = symbols.functionName(fn) + DEFINITION;
  const added = addFunction(binaryen, module, name, lowerFunction(fn, symbols, options), expressions);
  const lines = new Map<Origin, number>();
  for (const [expression, origin] of expressions.located) {
    const line = lines.get(origin) ?? origins.push(origin);
    lines.set(origin, line);
    // Binaryen leaves out a first location of line 1 and column 0.
    api._BinaryenFunctionSetDebugLocation(added, expression, DEBUG_FILES.origin, line, 1);
  }
  for (const [branch, isLikely] of expressions.hinted) {
    api._BinaryenFunctionSetDebugLocation(added, branch, isLikely ? DEBUG_FILES.likely : DEBUG_FILES.unlikely, 1, 1);
  }
}

function addFunction(
  binaryen: Binaryen,
  module: Module,
  name: string,
  fn: WasmFunction,
  expressions: Expressions,
): number {
  const { params, results } = fn.signature;
  const placement = placeBlocks(fn.cfg, fn.loops);
  const locals = assignLocals(fn, placement.order);
  const body = structureBody(fn, placement, locals, expressions);
  const variables = locals.types.slice(params.length).map((type) => binaryen.type(type));
  return module.addFunction(name, binaryen.type(params), binaryen.type(results), variables, body);
}

function importSymbols(binaryen: Binaryen, module: Module, { callees, globals }: Symbols): void {
  const [{ api }, nowhere] = [binaryen, binaryen.string("-")];
  for (const [name, callee] of callees) {
    const { params, results } = signatureOfCallee(callee);
    const types = [params, results].map((list) => binaryen.type(list));
    api._BinaryenAddFunctionImport(module.ptr, binaryen.string(name), nowhere, nowhere, ...types);
  }
  for (const [name, { kind, type }] of globals) {
    const isMutable = Number(kind === "global");
    api._BinaryenAddGlobalImport(module.ptr, binaryen.string(name), nowhere, nowhere, binaryen.type(type), isMutable);
  }
}
