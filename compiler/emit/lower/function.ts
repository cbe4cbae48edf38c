/**
 * Selects Wasm instructions for one function.
 *
 * Expects: valid IR, raw or optimized, without `bigint` values.
 * Invariant: blocks and edges are the IR's, which is left unchanged but for its scratch ids.
 */
import { analyzeCfg, type Cfg } from "../../ir/cfg.ts";
import type { Block, Edge, IrFunction, Terminator, Value } from "../../ir/ir.ts";
import { findLoops, type LoopForest } from "../../ir/loops.ts";
import { GLOBALS } from "../../ir/module-layout.ts";
import {
  type Exit,
  type Jump,
  makeNode,
  type Node,
  type ValueType,
  type WasmBlock,
  type WasmFunction,
} from "../graph.ts";
import type { Symbols } from "../symbols.ts";
import { Builder, i32 } from "./builder.ts";
import { lowerCall, lowerHostCall, lowerResult, receiveArguments, sendResults, signatureOf } from "./calls.ts";
import { Context, type Target } from "./context.ts";
import { maskBits, reduceMask } from "./lanes.ts";
import { inferMaskTypes } from "./masks.ts";
import { lowerAtomic, lowerCopy, lowerFill, lowerLoad, lowerStore, offsetAddress } from "./memory.ts";
import {
  lowerBinary,
  lowerBitcast,
  lowerCompare,
  lowerConvert,
  lowerExtract,
  lowerInsert,
  lowerMultiplyAdd,
  lowerSelect,
  lowerShuffle,
  lowerSplat,
  lowerUnary,
} from "./pure.ts";
import { likelyOutcomes } from "./rare-sides.ts";
import { isMask, machineType, type Parts, partTypes } from "./representation.ts";
import { lowWord } from "./scalar.ts";
import { lowerWide } from "./wide/operations.ts";

export function lowerFunction(fn: IrFunction, symbols: Symbols, target: Target): WasmFunction {
  if (fn.blocks.length === 0) throw new Error(`'${fn.name}' reached code generation without a body`);
  const cfg = analyzeCfg(fn);
  const loops = findLoops(cfg);
  const blocks = cfg.blocks.map((): WasmBlock => ({ params: [], nodes: [], exit: { kind: "unreachable" } }));
  const b = new Builder(blocks[0]);
  const cx = new Context(b, symbols, target, inferMaskTypes(cfg.blocks));

  for (const block of cfg.blocks) {
    const lowered = blocks[block.id];
    b.moveTo(lowered, blocks[blockBeforeLoops(cfg, loops, block)]);
    b.origin = undefined;
    lowered.params = block.id === 0 ? receiveArguments(cx, block.params) : defineParams(cx, block.params);
    for (const value of block.instructions) {
      b.origin = value.origin;
      const parts = lowerWide(cx, value) ?? lowerInstruction(cx, value);
      if (parts) cx.define(value, parts);
    }
    lowered.exit = lowerTerminator(cx, block.terminator);
  }
  cx.frame.enclose(b, symbols, blocks, fn.span && { span: fn.span, functionName: fn.name, inlinedAt: undefined });
  const signature = signatureOf(fn.params, fn.results);
  return { signature, blocks, cfg, loops, likelyOutcomes: likelyOutcomes(cfg, loops) };
}

/** The nearest dominator that is in none of a block's loops. */
function blockBeforeLoops(cfg: Cfg, loops: LoopForest, block: Block): number {
  let loop = loops.loopOf[block.id];
  while (loop?.parent) loop = loop.parent;
  return loop ? cfg.dominator[loop.header.id] : block.id;
}

function defineParams(cx: Context, params: readonly Value[]): Parts {
  return params.flatMap((param) => {
    const parts = partTypes(cx.typeOf(param)).map((type) => makeNode("param", type, [], undefined));
    cx.define(param, parts);
    return parts;
  });
}

function lowerTerminator(cx: Context, terminator: Terminator): Exit {
  const jump = ({ target, args }: Edge): Jump => ({
    target: target.id,
    args: args.flatMap((arg, index) => cx.parts(arg, cx.typeOf(target.params[index]))),
  });
  switch (terminator.kind) {
    case "jump":
      return { kind: "jump", jump: jump(terminator.edge) };
    case "branch": {
      const condition = cx.scalar(terminator.condition);
      return { kind: "branch", condition, whenTrue: jump(terminator.whenTrue), whenFalse: jump(terminator.whenFalse) };
    }
    case "return":
      return { kind: "return", values: sendResults(cx, terminator.values) };
    case "unreachable":
      return terminator;
  }
}

/** Gives the value's parts, unless it has none or has been defined already. */
function lowerInstruction(cx: Context, value: Value): Parts | undefined {
  const { b } = cx;
  const arg = (index: number): Node => cx.scalar(value.args[index]);
  switch (value.op) {
    case "const":
    case "data":
    case "function":
    case "slot":
    case "line":
    case "param":
      return undefined;

    case "eq":
    case "ne":
    case "lt":
    case "le":
    case "gt":
    case "ge":
      return void lowerCompare(cx, value.op, value);
    case "neg":
    case "abs":
    case "not":
    case "sqrt":
    case "floor":
    case "ceil":
    case "trunc":
    case "nearest":
    case "clz":
    case "ctz":
    case "popCount":
      return lowerUnary(cx, value.op, value);
    case "fma":
      return lowerMultiplyAdd(cx, value);
    case "select":
      return lowerSelect(cx, value);
    case "convert":
      return void lowerConvert(cx, value);
    case "bitcast":
      return lowerBitcast(cx, value);
    case "splat":
      return lowerSplat(cx, value);
    case "extract":
      return lowerExtract(cx, value);
    case "insert":
      return lowerInsert(cx, value);
    case "shuffle":
      return lowerShuffle(cx, value, value.imm);
    case "anyTrue":
    case "allTrue": {
      const [mask] = value.args;
      return [isMask(mask.type) ? reduceMask(b, value.op, cx.typeOf(mask), cx.parts(mask)) : arg(0)];
    }
    case "maskBits": {
      const [mask] = value.args;
      const bytes = machineType("i8", mask.type.lanes);
      return [isMask(mask.type) ? maskBits(b, bytes, cx.parts(mask, bytes)) : b.unary("ExtendUInt32", arg(0), "i64")];
    }
    case "lookUp":
      return cx.parts(value.args[1]).map((indices) => b.binary("SwizzleVecI8x16", arg(0), indices));

    case "offset":
      return [offsetAddress(b, arg(0), arg(1), value.imm)];
    case "load":
      return void lowerLoad(cx, value);
    case "store":
      return void lowerStore(cx, value);
    case "copyBytes":
      return void lowerCopy(cx, arg(0), arg(1), arg(2));
    case "fillBytes":
      return void lowerFill(b, arg(0), arg(1), arg(2));
    case "atomicLoad":
    case "atomicStore":
    case "atomicUpdate":
    case "atomicCompareExchange":
    case "atomicWait":
    case "atomicNotify":
      return lowerAtomic(cx, value);

    case "memorySize":
      return [b.add("memorySize", "i32", [], undefined)];
    case "memoryGrow":
      return [b.add("memoryGrow", "i32", [lowWord(b, arg(0))], undefined)];
    case "heapBase":
      return [b.globalGet(GLOBALS.heapBase, "i32")];
    case "getThreadPointer":
      return [b.globalGet(GLOBALS.threadPointer, "i32")];
    case "setThreadPointer":
      return void b.globalSet(GLOBALS.threadPointer, arg(0));

    case "isCompileTime":
    case "compileTimeAlloc":
      return [i32(0)];
    case "compileTimeFree":
    case "compileTimeFail":
      return undefined;
    case "opaque":
      return cx.parts(value.args[0], cx.typeOf(value)).map((part) => throughGlobal(cx, part));

    case "call":
    case "callIndirect":
      return void lowerCall(cx, value);
    case "result":
      return void lowerResult(cx, value);
    case "callHost":
      return lowerHostCall(cx, value);
    default:
      return lowerBinary(cx, value.op, value);
  }
}

/** Neither Binaryen's passes nor engines drop a write to a global. */
function throughGlobal({ b, symbols }: Context, part: Node): Node {
  const global = symbols.transferGlobal(part.type as ValueType, 0);
  b.globalSet(global, part);
  return b.globalGet(global, part.type);
}
