/** Puts a check before each access to memory that is not plainly in bounds. */

import type { Hooks } from "../ir/hooks.ts";
import type { IrFunction, Value } from "../ir/ir.ts";
import { byteSize, I64, PTR, VOID } from "../ir/types.ts";
import { type Builder, constant, integerOf } from "../optimize/edit/build.ts";
import { expandInstructions } from "../optimize/edit/rewrite.ts";
import { rootOf } from "../optimize/memory/address.ts";

/** As the host numbers them. */
const READING = 0n;
const WRITING = 1n;

/** Far outside memory, yet small enough that sums of a few do not overflow. */
const FARTHEST = 1n << 58n;

interface CheckedAccess {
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

function accessesOf(instruction: Value): CheckedAccess[] {
  const [pointer, second, count] = instruction.args;
  const sized = ({ type }: Value, action: bigint, displacement: number = 0): CheckedAccess[] => [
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

function checkAccess(build: Builder, hooks: Hooks, { pointer, displacement, size, action }: CheckedAccess): void {
  const root = rootOf(pointer);
  const variable = variableAt(root);
  const distance = distanceFromRoot(build, pointer, displacement + (variable?.offset ?? 0));
  if (variable) {
    const [offset, bytes] = [integerOf(distance) ?? -1n, integerOf(size) ?? -1n];
    if (offset >= 0n && bytes >= 0n && offset + bytes <= variable.extent) return;
  }
  const rest = [distance, size, constant(I64, action)];
  if (!variable) build.emit("call", VOID, [root, ...rest], hooks.check_access);
  else build.emit("call", VOID, [constant(I64, BigInt(variable.extent)), ...rest], hooks.check_variable);
}

/** In bytes. An address has 32 bits, so the pointer itself may have wrapped around into its own block. */
function distanceFromRoot(build: Builder, pointer: Value, displacement: number): Value {
  let known = BigInt(displacement);
  const parts: Value[] = [];
  for (let step = pointer; step.op === "offset"; step = step.args[0]) {
    const [index, scale] = [step.args[1], BigInt(step.imm)];
    const most = FARTHEST / (scale || 1n);
    const count = integerOf(index);
    if (count !== undefined) known += (count > most ? most : count < -most ? -most : count) * scale;
    else {
      const wide = index.type === I64 ? index : build.emit("convert", I64, [index], undefined);
      parts.push(build.binary("mul", build.binary("max", build.binary("min", wide, most), -most), scale));
    }
  }
  return parts.reduce((sum, part) => build.binary("add", part, sum), constant(I64, known));
}

/** The stack or static memory that an address is known to be in, and how far in. */
function variableAt(address: Value): { extent: number; offset: number } | undefined {
  if (address.op === "slot") return { extent: address.imm.size, offset: 0 };
  if (address.op !== "data") return undefined;
  const { block, offset } = address.imm;
  return { extent: block.bytes.length, offset };
}
