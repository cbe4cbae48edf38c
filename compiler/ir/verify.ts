/** Checks the invariants of the IR. Tests run it; a compile does not. */
import { analyzeCfg, type Cfg, dominates, edgesOf, isLeaf, operandsOf } from "./cfg.ts";
import type { Block, IrFunction, IrProgram, Value } from "./ir.ts";
import { dumpFunctions, typeName } from "./print.ts";
import { reachableFunctions } from "./references.ts";
import { BOOL, byteSize, I64, type IrType, irType, PTR, U8, VOID } from "./types.ts";

export function verifyProgram(program: IrProgram): void {
  for (const fn of reachableFunctions(program)) verifyFunction(fn);
}

/** Throws an error that names the first broken invariant and shows the function. */
export function verifyFunction(fn: IrFunction): void {
  const [fault] = fn.blocks.length === 0 ? ["it has no body"] : faultsOf(fn);
  if (fault) throw new Error(`Invalid IR in ${fn.name}: ${fault}\n${dumpFunctions([fn])}`);
}

function* faultsOf(fn: IrFunction): Generator<string> {
  const positions = new Map(fn.blocks.map((block, index) => [block, index]));
  if (positions.size < fn.blocks.length) yield "a block is listed twice";
  if (fn.blocks.some((block) => edgesOf(block).some((edge) => !positions.has(edge.target)))) {
    yield "an edge leads out of the function";
  }
  const cfg = analyzeCfg(fn);
  if (cfg.predecessors[0].length > 0) yield "the entry has a predecessor";
  if (!haveTypes(fn.blocks[0].params, fn.params)) yield "the entry's parameters differ from the signature";

  const homes = new Map<Value, Block>();
  for (const block of cfg.blocks) {
    const where = `block${positions.get(block)}`;
    const isAvailable = (value: Value): boolean => {
      const home = homes.get(value);
      return home ? dominates(cfg, home, block) : isLeaf(value);
    };
    for (const param of block.params) homes.set(param, block);
    for (const [index, value] of block.instructions.entries()) {
      const what = `${where}, instruction ${index} (${value.op})`;
      if (homes.has(value) || isLeaf(value) || value.op === "param") yield `${what} does not belong there`;
      if (!value.args.every(isAvailable)) yield `${what} uses a value that does not dominate it`;
      if (!isWellTyped(value)) yield `${what} cannot take (${value.args.map((arg) => typeName(arg.type)).join(", ")})`;
      if (value.op === "result" && !followsItsCall(value, block.instructions[index - 1])) {
        yield `${what} does not follow its call`;
      }
      homes.set(value, block);
    }
    if (!operandsOf(block.terminator).every(isAvailable)) yield `${where} ends with a value that does not dominate it`;
    for (const fault of terminatorFaults(fn, cfg, block)) yield `${where} ${fault}`;
  }
}

function* terminatorFaults(fn: IrFunction, cfg: Cfg, block: Block): Generator<string> {
  const { terminator } = block;
  if (terminator.kind === "branch" && terminator.condition.type !== BOOL) yield "branches on what is not a bool";
  if (terminator.kind === "return" && !haveTypes(terminator.values, fn.results)) yield "returns the wrong types";
  for (const { target, args } of edgesOf(block)) {
    if (!haveTypes(args, target.params.map(typeOf))) yield "passes arguments that its successor does not take";
    if (target.id <= block.id && !dominates(cfg, target, block)) yield "closes a loop that has two ways in";
  }
}

function typeOf(value: Value): IrType {
  return value.type;
}

function haveTypes(values: readonly Value[], types: readonly IrType[]): boolean {
  return values.length === types.length && values.every((value, index) => value.type === types[index]);
}

function followsItsCall(result: Value, previous: Value | undefined): boolean {
  return result.args[0] === (previous?.op === "result" ? previous.args[0] : previous);
}

function isWellTyped(value: Value): boolean {
  const { type, args } = value;
  const [first, second] = args;
  switch (value.op) {
    case "eq":
    case "ne":
    case "lt":
    case "le":
    case "gt":
    case "ge":
      return haveTypes(args, [first.type, first.type]) && type === irType("bool", first.type.lanes);
    case "select":
      return haveTypes(args, [BOOL, type, type]) || haveTypes(args, [irType("bool", type.lanes), type, type]);
    case "convert":
      return first.type.lanes === type.lanes;
    case "bitcast":
      return byteSize(first.type) === byteSize(type) && first.type.lane !== "bool" && type.lane !== "bool";
    case "splat":
      return haveTypes(args, [irType(type.lane)]);
    case "extract":
      return type === irType(first.type.lane) && second.type === I64;
    case "insert":
      return haveTypes(args, [type, I64, irType(type.lane)]);
    case "shuffle":
      return first.type === second.type && type === irType(first.type.lane, value.imm.length);
    case "anyTrue":
    case "allTrue":
      return first.type.lane === "bool" && type === BOOL;
    case "maskBits":
      return first.type.lane === "bool" && first.type.lanes <= 64 && type === irType("u64");
    case "lookUp":
      return haveTypes(args, [irType("u8", 16), type]) && type.lane === "u8" && type.lanes > 1;
    case "offset":
      return first.type === type && type.lane === "ptr" && second.type.lanes === 1;
    case "load":
      return haveTypes(args, [PTR]) && value.imm >= 0;
    case "store":
      return first.type === PTR && second.type !== VOID && type === VOID && value.imm >= 0;
    case "copyBytes":
      return haveTypes(args, [PTR, PTR, I64]);
    case "fillBytes":
      return haveTypes(args, [PTR, U8, I64]);
    case "call":
      return haveTypes(args, value.imm.params) && type === VOID;
    case "result":
      return (
        type === (first.op === "call" ? first.imm.results : first.op === "callIndirect" ? first.imm : [])[value.imm]
      );
    case "atomicLoad":
    case "atomicStore":
    case "atomicUpdate":
    case "atomicCompareExchange":
    case "atomicWait":
    case "atomicNotify":
    case "setThreadPointer":
    case "compileTimeFree":
    case "compileTimeFail":
    case "callIndirect":
      return first.type === PTR;
    case "memoryGrow":
    case "compileTimeAlloc":
    case "callHost":
      return args.every((arg) => arg.type.lanes === 1);
    default:
      return args.every((arg) => arg.type === type);
  }
}
