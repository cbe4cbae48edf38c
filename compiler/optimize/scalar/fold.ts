/** Computes instructions whose operands are constants. */
import { evaluatePure } from "../../ir/evaluate.ts";
import { type DataAddress, makeValue, type Scalar, type Value, type ValueOf } from "../../ir/ir.ts";
import { readLanes } from "../../ir/memory-codec.ts";
import { byteSize, PTR } from "../../ir/types.ts";
import { boolConstant } from "../edit/build.ts";
import { isDeterministic } from "../effects.ts";

/** Gives the leaf that `value` would have with these arguments. */
export function foldConstant(value: Value, args: readonly Value[] = value.args): Value | undefined {
  if (value.op === "isCompileTime") return boolConstant(false);
  if (value.op === "load") return args[0].op === "data" ? foldLoad(value, args[0].imm) : undefined;
  if (args.length === 0 || args[0].op !== "const" || !isDeterministic(value)) return undefined;
  const operands: (readonly Scalar[])[] = [];
  for (const arg of args) {
    if (arg.op !== "const") return undefined;
    operands.push(arg.imm);
  }
  const types = args.map((arg) => arg.type);
  const lanes = evaluatePure(value.op, value.type, value.imm, types, operands);
  // A constant cannot hold a NaN's sign or payload.
  return lanes && !lanes.some(Number.isNaN) ? makeValue("const", value.type, [], lanes) : undefined;
}

function foldLoad(load: ValueOf<"load">, { block, offset }: DataAddress): Value | undefined {
  const start = offset + load.imm;
  const end = start + byteSize(load.type);
  if (block.kind !== "constant" || start < 0 || end > block.bytes.length) return undefined;
  const relocation = block.relocations.find((entry) => entry.offset < end && start < entry.offset + 4);
  if (relocation) {
    if (relocation.offset !== start || load.type !== PTR) return undefined;
    const { target } = relocation;
    return "block" in target ? makeValue("data", PTR, [], target) : makeValue("function", PTR, [], target);
  }
  const lanes = readLanes(new DataView(block.bytes.buffer, block.bytes.byteOffset), start, load.type);
  return lanes.some(Number.isNaN) ? undefined : makeValue("const", load.type, [], lanes);
}
