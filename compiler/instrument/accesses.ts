/** Puts a check before each access to memory that is not plainly in bounds. */
import { type IrFunction, makeValue, type Value } from "../ir/ir.ts";
import { byteSize, I64, PTR, VOID } from "../ir/types.ts";
import { type Builder, constant, integerOf } from "../optimize/edit/build.ts";
import { expandInstructions } from "../optimize/edit/rewrite.ts";
import { accessAt, rootOf } from "../optimize/memory/address.ts";
import type { Hooks } from "./hooks.ts";

/** As the host numbers them. */
const READING = 0n;
const WRITING = 1n;

interface Access {
  readonly pointer: Value;
  readonly displacement: number;
  readonly size: Value;
  readonly action: bigint;
}

export function checkAccesses(fn: IrFunction, hooks: Hooks): void {
  expandInstructions(fn, (instruction, build) => {
    for (const access of accessesOf(instruction)) checkAccess(build, hooks, access);
    if (instruction.op !== "callHost") return false;
    for (const arg of instruction.args) if (arg.type === PTR) build.emit("call", VOID, [arg], hooks.check_lent);
    return false;
  });
}

function accessesOf(instruction: Value): Access[] {
  const [pointer, second, count] = instruction.args;
  const sized = ({ type }: Value, action: bigint, displacement: number = 0): Access[] => [
    { pointer, displacement, size: constant(I64, BigInt(byteSize(type))), action },
  ];
  switch (instruction.op) {
    case "load":
    case "atomicLoad":
      return sized(instruction, READING, instruction.imm);
    case "store":
      return sized(second, WRITING, instruction.imm);
    case "atomicStore":
    case "atomicUpdate":
    case "atomicCompareExchange":
      return sized(second, WRITING);
    case "copyBytes":
      return [
        { pointer: second, displacement: 0, size: count, action: READING },
        { pointer, displacement: 0, size: count, action: WRITING },
      ];
    case "fillBytes":
      return [{ pointer, displacement: 0, size: count, action: WRITING }];
    default:
      return [];
  }
}

function checkAccess(build: Builder, hooks: Hooks, { pointer, displacement, size, action }: Access): void {
  const root = rootOf(pointer);
  const variable = variableAt(root);
  if (variable) {
    const { base, offset } = accessAt(pointer, displacement + variable.offset, 0);
    const bytes = integerOf(size) ?? -1n;
    if (base === root && offset >= 0 && bytes >= 0n && offset + Number(bytes) <= variable.extent) return;
  }
  const rest = [build.offset(pointer, displacement), size, constant(I64, action)];
  if (!variable) build.emit("call", VOID, [root, ...rest], hooks.check_access);
  else
    build.emit("call", VOID, [variable.start, constant(I64, BigInt(variable.extent)), ...rest], hooks.check_variable);
}

/** The stack or static memory that an address is known to be in, and how far in. */
function variableAt(address: Value): { start: Value; extent: number; offset: number } | undefined {
  if (address.op === "slot") return { start: address, extent: address.imm.size, offset: 0 };
  if (address.op !== "data") return undefined;
  const { block, offset } = address.imm;
  return { start: makeValue("data", PTR, [], { block, offset: 0 }), extent: block.bytes.length, offset };
}
