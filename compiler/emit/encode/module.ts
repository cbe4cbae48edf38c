/** Builds the Binaryen module around the functions: memory, data, globals, table, imports and entry points. */
import type { IrProgram, Origin } from "../../ir/ir.ts";
import {
  DATA_START,
  GLOBALS,
  GUARD_BYTES,
  MAXIMUM_PAGES,
  PAGE_BYTES,
  RESERVED_EXPORTS,
} from "../../ir/module-layout.ts";
import type { WasmFunction } from "../graph.ts";
import { Linker, type Segment } from "../linker.ts";
import { DEBUG_FILES } from "../locations.ts";
import type { Target } from "../lower/context.ts";
import { lowerFunction } from "../lower/function.ts";
import type { Binaryen, Module } from "./binaryen.ts";
import { addCopyRoutine } from "./copy-routine.ts";
import { Expressions, TABLE_NAME } from "./expressions.ts";
import { assignLocals } from "./locals.ts";
import { placeBlocks } from "./placement.ts";
import { structureBody } from "./structure.ts";

const HOST_MODULE = "kindling";
/** Binaryen's way to say that a memory has no maximum. */
const UNLIMITED = -1;

export interface BuiltModule {
  readonly initialPages: number;
  readonly importedFunctions: number;
  /** A debug location's line is one more than its origin's index here. */
  readonly origins: readonly Origin[];
  /** The names of the functions that hold any of the user's code. */
  readonly userFunctions: ReadonlyMap<string, string>;
}

export function buildModule(
  binaryen: Binaryen,
  module: Module,
  program: IrProgram,
  options: Target & { readonly inspect: boolean },
): BuiltModule {
  const { api } = binaryen;
  module.setFeatures(featuresFor(binaryen, options));
  // Accesses need the memory to exist, though its size is not yet known.
  module.setMemory(0, 0);
  for (const file of Object.keys(DEBUG_FILES)) module.addDebugInfoFileName(file);

  const linker = new Linker(options.inspect);
  const lines = new Map<Origin, number>();
  const userFunctions = new Map<string, string>();
  for (const [name, fn] of program.exports) {
    // Binaryen answers a duplicate by aborting, after which it cannot be used again.
    if (RESERVED_EXPORTS.includes(name)) throw new Error(`the export '${name}' is reserved`);
    module.addFunctionExport(linker.functionName(fn), name);
  }
  for (const [fn, name] of linker.functions) {
    const expressions = new Expressions(binaryen, module.ptr, options.inspect);
    const added = addFunction(binaryen, module, lowerFunction(fn, linker, options), expressions);
    if (fn.span || expressions.located.length > 0) userFunctions.set(name, fn.name);
    for (const [expression, origin] of expressions.located) {
      const line = lines.get(origin) ?? lines.size + 1;
      lines.set(origin, line);
      // Binaryen leaves out a first location of line 1 and column 0.
      api._BinaryenFunctionSetDebugLocation(added, expression, DEBUG_FILES.origin, line, 1);
    }
    for (const [branch, isLikely] of expressions.hinted) {
      api._BinaryenFunctionSetDebugLocation(added, branch, isLikely ? DEBUG_FILES.likely : DEBUG_FILES.unlikely, 1, 1);
    }
  }

  for (const [name, { field, signature }] of linker.imports) {
    module.addFunctionImport(
      name,
      HOST_MODULE,
      field,
      binaryen.type(signature.params),
      binaryen.type(signature.results),
    );
  }
  if (linker.copyRoutine) addCopyRoutine(binaryen, module, linker.copyRoutine);
  addGlobals(binaryen, module, linker);
  addTable(module, linker);
  const initialPages = Math.ceil(linker.heapBase / PAGE_BYTES);
  addMemory(binaryen, module, linker.segments(), initialPages, options.threads);
  addStartThread(binaryen, module);
  return { initialPages, origins: [...lines.keys()], userFunctions, importedFunctions: linker.imports.size };
}

function featuresFor({ api: { Features } }: Binaryen, { threads, relaxedSimd }: Target): number {
  const arithmetic = Features.SIMD128 | Features.SignExt | Features.NontrappingFPToInt;
  const optional = (threads ? Features.Atomics : 0) | (relaxedSimd ? Features.RelaxedSIMD : 0);
  return arithmetic | Features.BulkMemory | Features.BulkMemoryOpt | Features.Multivalue | optional;
}

function addFunction(binaryen: Binaryen, module: Module, fn: WasmFunction, expressions: Expressions): number {
  const { params, results } = fn.signature;
  const placement = placeBlocks(fn.cfg, fn.loops);
  const locals = assignLocals(fn, placement.order);
  const body = structureBody(fn, placement, locals, expressions);
  const variables = locals.types.slice(params.length).map((type) => binaryen.type(type));
  return module.addFunction(fn.name, binaryen.type(params), binaryen.type(results), variables, body);
}

function addGlobals(binaryen: Binaryen, module: Module, linker: Linker): void {
  const { i32 } = binaryen.api;
  module.addGlobal(GLOBALS.stackPointer, i32, true, module.i32.const(DATA_START));
  module.addGlobal(GLOBALS.stackLimit, i32, true, module.i32.const(GUARD_BYTES));
  module.addGlobal(GLOBALS.threadPointer, i32, true, module.i32.const(0));
  module.addGlobal(GLOBALS.heapBase, i32, false, module.i32.const(linker.heapBase));
  const expressions = new Expressions(binaryen, module.ptr, false);
  for (const [name, type] of linker.transferGlobals) {
    const zero = type === "v128" ? new Uint8Array(16) : type === "i64" ? 0n : 0;
    module.addGlobal(name, binaryen.type(type), true, expressions.constant(type, zero));
  }
}

function addTable(module: Module, linker: Linker): void {
  const names = [...linker.table.keys()].map((fn) => linker.functionName(fn));
  module.addTable(TABLE_NAME, names.length + 1, names.length + 1);
  if (names.length > 0) module.addActiveElementSegment(TABLE_NAME, "pointers", names, module.i32.const(1));
}

/** The segments are passive, or each new thread's instance would write them again. */
function addMemory(
  { api }: Binaryen,
  module: Module,
  segments: readonly Segment[],
  pages: number,
  isShared: boolean,
): void {
  const passive = segments.map(({ bytes }, index) => ({ name: `data${index}`, data: bytes, offset: 0, passive: true }));
  module.setMemory(pages, isShared ? MAXIMUM_PAGES : UNLIMITED, null, passive, isShared);
  module.addMemoryImport("0", HOST_MODULE, "memory", isShared);
  const writes = segments.map(({ address, bytes }, index) =>
    module.memory.init(
      passive[index].name,
      module.i32.const(address),
      module.i32.const(0),
      module.i32.const(bytes.length),
    ),
  );
  module.addFunction("initialize", api.none, api.none, [], module.block(null, writes));
  module.addFunctionExport("initialize", "initialize");
}

function addStartThread({ api }: Binaryen, module: Module): void {
  const [entry, argument, stackLow, stackHigh] = [0, 1, 2, 3].map((index) => module.local.get(index, api.i32));
  const body = module.block(null, [
    module.global.set(GLOBALS.stackLimit, stackLow),
    module.global.set(GLOBALS.stackPointer, module.i32.and(stackHigh, module.i32.const(-16))),
    module.call_indirect(TABLE_NAME, entry, [argument], api.i32, api.none),
  ]);
  module.addFunction("startThread", api.createType([api.i32, api.i32, api.i32, api.i32]), api.none, [], body);
  module.addFunctionExport("startThread", "startThread");
}
