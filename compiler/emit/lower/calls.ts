/**
 * The calling convention. Arguments and results are flattened to their parts. Those past what engines allow, or do
 * well, travel in globals, which each thread has to itself.
 */
import type { Value, ValueOf } from "../../ir/ir.ts";
import { type IrType, VOID } from "../../ir/types.ts";
import { makeNode, type Node, type Signature, typeOfResults, type ValueType } from "../graph.ts";
import { i32 } from "./builder.ts";
import type { Context } from "./context.ts";
import { machineTypeOf, type Parts, partCount, partTypes } from "./representation.ts";
import { extendNarrow } from "./scalar.ts";

const DIRECT_PARAMS = 128;
const DIRECT_RESULTS = 32;

export function signatureOf(params: readonly IrType[], results: readonly IrType[]): Signature {
  return { params: flatten(params).slice(0, DIRECT_PARAMS), results: flatten(results).slice(0, DIRECT_RESULTS) };
}

function flatten(types: readonly IrType[]): ValueType[] {
  const parts: ValueType[] = [];
  for (const type of types) for (const part of partTypes(machineTypeOf(type))) parts.push(part);
  return parts;
}

/** Defines the entry block's parameters, and gives the Wasm function's. */
export function receiveArguments(cx: Context, params: readonly Value[]): Parts {
  const types = params.map((param) => param.type);
  const direct = signatureOf(types, []).params.map((type) => makeNode("param", type, [], undefined));
  const parts = receive(cx, types, direct);
  for (const [index, param] of params.entries()) defineFrom(cx, param, parts, types, index);
  return direct;
}

export function sendResults(cx: Context, values: readonly Value[]): Parts {
  return send(cx, values, DIRECT_RESULTS);
}

/** A call is defined as the parts of all its results, of which each `result` then takes its own. */
export function lowerCall(cx: Context, value: ValueOf<"call"> | ValueOf<"callIndirect">): void {
  const { b } = cx;
  const types = resultTypes(value);
  let call: Node;
  if (value.op === "call") {
    const type = typeOfResults(signatureOf([], types).results);
    call = b.add("call", type, send(cx, value.args, DIRECT_PARAMS), cx.symbols.functionName(value.imm));
  } else {
    const [callee, ...args] = value.args;
    const params = args.map((arg) => arg.type);
    const signature = signatureOf(params, types);
    const operands = [...send(cx, args, DIRECT_PARAMS), cx.scalar(callee)];
    call = b.add("callIndirect", typeOfResults(signature.results), operands, signature);
  }
  const direct =
    typeof call.type === "string" ? [call] : call.type.map((type, at) => b.add("result", type, [call], at));
  cx.define(value, receive(cx, types, direct));
}

export function lowerResult(cx: Context, value: ValueOf<"result">): void {
  const [call] = value.args;
  if (call.op !== "call" && call.op !== "callIndirect") throw new Error(`'${call.op}' has no results to read`);
  defineFrom(cx, value, cx.parts(call), resultTypes(call), value.imm);
}

export function lowerHostCall(cx: Context, { args, type, imm }: ValueOf<"callHost">): Parts {
  const { b } = cx;
  const signature = { params: flatten(args.map((arg) => arg.type)), results: type === VOID ? [] : flatten([type]) };
  const operands = args.map((arg) => cx.scalar(arg));
  const result = b.add("call", typeOfResults(signature.results), operands, cx.symbols.importName(imm, signature));
  if (type === VOID) return [];
  return [
    type.lane === "bool" ? b.binary("NeInt32", result, i32(0)) : extendNarrow(b, machineTypeOf(type).lane, result),
  ];
}

function resultTypes(call: ValueOf<"call"> | ValueOf<"callIndirect">): readonly IrType[] {
  return call.op === "call" ? call.imm.results : call.imm;
}

function send(cx: Context, values: readonly Value[], directCount: number): Parts {
  const parts = values.flatMap((value) => cx.parts(value, machineTypeOf(value.type)));
  for (let at = directCount; at < parts.length; at++) {
    cx.b.globalSet(cx.symbols.transferGlobal(parts[at].type as ValueType, at - directCount), parts[at]);
  }
  return parts.slice(0, directCount);
}

function receive(cx: Context, types: readonly IrType[], direct: Parts): Parts {
  return flatten(types).map(
    (type, at) => direct[at] ?? cx.b.globalGet(cx.symbols.transferGlobal(type, at - direct.length), type),
  );
}

function defineFrom(cx: Context, value: Value, parts: Parts, types: readonly IrType[], index: number): void {
  let start = 0;
  for (let before = 0; before < index; before++) start += partCount(machineTypeOf(types[before]));
  const type = machineTypeOf(types[index]);
  cx.define(value, parts.slice(start, start + partCount(type)), type);
}
