/** Turns each instruction but a call into a closure over its registers' numbers. */
import { evaluatePure, reinterpret } from "../ir/evaluate.ts";
import type { Scalar, Value, ValueOf } from "../ir/ir.ts";
import { laneFunction, normalizeScalar } from "../ir/lane-arithmetic.ts";
import { readLane, readLanes, writeLane, writeLanes } from "../ir/memory-codec.ts";
import { byteSize, type IrType, VOID } from "../ir/types.ts";
import { LIMITS } from "../limits.ts";
import { Fault } from "./fault.ts";
import { lanesOf, type Machine, type Register, registerOf } from "./machine.ts";

export type Step = (registers: Register[], machine: Machine) => void;

/** Bulk operations count against the step limit, so that a loop around one is refused as quickly as any other. */
const BYTES_PER_STEP = 128;
const BITCAST_STEPS = 8;

/** `out` is the register that receives the value, and `operands` are those of its arguments. */
export function stepFor(value: Value, out: number, operands: readonly number[]): Step {
  const [a, b, c] = operands;
  const give =
    (compute: (registers: Register[], machine: Machine) => Register): Step =>
    (registers, machine) => {
      registers[out] = compute(registers, machine);
    };
  switch (value.op) {
    case "data":
    case "function":
      return (registers, machine) => {
        registers[out] ||= BigInt(machine.memory.addressOf(value.imm));
      };
    case "slot":
      return (registers, machine) => {
        registers[out] ||= allocate(machine, value.imm.size, value.imm.align, "constant");
      };
    case "load":
    case "atomicLoad": {
      const { type, imm = 0 } = value;
      return (registers, machine) => {
        registers[out] = load(machine, Number(registers[a]) + imm, type);
      };
    }
    case "store":
    case "atomicStore": {
      const { args, imm = 0 } = value;
      return (registers, machine) => store(machine, Number(registers[a]) + imm, args[1].type, registers[b]);
    }
    case "copyBytes":
      return (registers, machine) => {
        const size = prepareBulkWrite(machine, registers[a], registers[c]);
        if (size === 0) return;
        machine.memory.checkRead(Number(registers[b]), size);
        machine.memory.copy(Number(registers[a]), Number(registers[b]), size);
      };
    case "fillBytes":
      return (registers, machine) => {
        const size = prepareBulkWrite(machine, registers[a], registers[c]);
        machine.memory.fill(Number(registers[a]), Number(registers[b]), size);
      };
    case "atomicUpdate":
      return give((registers, machine) => {
        const old = load(machine, Number(registers[a]), value.type);
        const combine = value.imm === "exchange" ? undefined : laneFunction(value.imm, value.type.lane);
        store(
          machine,
          Number(registers[a]),
          value.type,
          combine?.(old as Scalar, registers[b] as Scalar) ?? registers[b],
        );
        return old;
      });
    case "atomicCompareExchange":
      return give((registers, machine) => {
        const old = load(machine, Number(registers[a]), value.type);
        if (old === registers[b]) store(machine, Number(registers[a]), value.type, registers[c]);
        return old;
      });
    case "atomicNotify":
      return give(() => 0n);
    case "atomicWait":
    case "memorySize":
    case "memoryGrow":
    case "heapBase":
      return () => {
        throw new Fault(`the operation '${value.op}' is not available at compile time`);
      };
    case "getThreadPointer":
      return give((_, machine) => machine.threadPointer);
    case "setThreadPointer":
      return (registers, machine) => {
        machine.threadPointer = registers[a];
      };
    case "isCompileTime":
      return give(() => 1n);
    case "compileTimeAlloc":
      return give((registers, machine) => allocate(machine, Number(registers[a]), Number(registers[b]), "heap"));
    case "compileTimeFree":
      return (registers, machine) => machine.memory.free(Number(registers[a]));
    case "compileTimeFail":
      return (registers, machine) => {
        throw new Fault(readText(machine, Number(registers[a]), Number(registers[b])));
      };
    case "bitcast":
      return give((registers, machine) => {
        machine.steps += BITCAST_STEPS + value.type.lanes;
        return registerOf(reinterpret(value.args[0].type, value.type, lanesOf(registers[a])));
      });
    case "opaque":
      return give((registers) => registers[a]);
    case "callHost":
      return give((registers, machine) =>
        callHost(
          machine,
          value,
          operands.flatMap((at) => registers[at]),
        ),
      );
    default:
      return scalarStep(value, out, operands) ?? give(pureComputation(value, operands));
  }
}

/** The common cases of `pureComputation`, without its arrays. */
function scalarStep(value: Value, out: number, [a, b = a]: readonly number[]): Step | undefined {
  if (value.type.lanes !== 1 || value.args.length === 0) return undefined;
  if (value.op === "convert") {
    return (registers) => {
      registers[out] = normalizeScalar(value.type.lane, registers[a] as Scalar);
    };
  }
  if (value.op === "offset") {
    const stride = BigInt(value.imm);
    return (registers) => {
      registers[out] = BigInt.asUintN(32, (registers[a] as bigint) + (registers[b] as bigint) * stride);
    };
  }
  const { lane } = value.args[0].type;
  const compute = lane === "bigint" ? undefined : laneFunction(value.op, lane);
  if (!compute) return undefined;
  return (registers) => {
    registers[out] = compute(registers[a] as Scalar, registers[b] as Scalar) ?? failToCompute(value);
  };
}

function pureComputation(
  value: Value,
  operands: readonly number[],
): (registers: Register[], machine: Machine) => Register {
  const argTypes = value.args.map((arg) => arg.type);
  const cost = 4 + value.type.lanes;
  return (registers, machine) => {
    machine.steps += cost;
    const args = operands.map((operand) => lanesOf(registers[operand]));
    return registerOf(evaluatePure(value.op, value.type, value.imm, argTypes, args) ?? failToCompute(value));
  };
}

function failToCompute({ op, type }: Value): never {
  if (op === "div" || op === "rem" || op === "floorDiv" || op === "floorMod") throw new Fault("division by zero");
  if (type.lane === "bigint")
    throw new Fault(`an integer is larger than the limit of ${LIMITS.integerLiteralBits} bits`);
  throw new Error(`the interpreter cannot apply '${op}' to ${type.lane}`);
}

function allocate(machine: Machine, size: number, align: number, kind: "constant" | "heap"): bigint {
  const allocation = machine.memory.allocate(size, align, kind);
  if (kind === "constant") machine.stack.push(allocation);
  machine.steps += 4 + Math.floor(size / BYTES_PER_STEP);
  return BigInt(allocation.start);
}

function load(machine: Machine, address: number, type: IrType): Register {
  const { memory } = machine;
  memory.checkRead(address, byteSize(type));
  machine.steps += type.lanes;
  return type.lanes === 1 ? readLane(memory.view, address, type.lane) : readLanes(memory.view, address, type);
}

function store(machine: Machine, address: number, type: IrType, value: Register): void {
  const { memory } = machine;
  const size = byteSize(type);
  memory.checkWrite(address, size);
  memory.mark(address, size, type.lane === "ptr");
  machine.steps += type.lanes;
  if (typeof value === "object") writeLanes(memory.view, address, type, value);
  else writeLane(memory.view, address, type.lane, value);
}

function prepareBulkWrite(machine: Machine, destination: Register, byteCount: Register): number {
  const size = Number(byteCount);
  if (size !== 0) machine.memory.checkWrite(Number(destination), size);
  machine.steps += 4 + Math.floor(size / BYTES_PER_STEP);
  return size;
}

function readText({ memory }: Machine, address: number, size: number): string {
  if (size !== 0) memory.checkRead(address, size);
  return new TextDecoder().decode(memory.bytes.subarray(address, address + size));
}

function callHost(machine: Machine, { imm: name, type }: ValueOf<"callHost">, args: readonly Scalar[]): Register {
  if (!machine.callHost) throw new Fault(`'${name}' needs a running program, and is not available at compile time`);
  const result = machine.callHost(name, args, machine.memory.view);
  return type === VOID ? 0n : normalizeScalar(type.lane, result ?? 0n);
}
