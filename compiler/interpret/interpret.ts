/**
 * Runs IR at compile time.
 *
 * Invariant: every evaluation ends, within the limits on steps, memory and call depth, and leaves its inputs as they
 * were. Mojo calls use no JavaScript stack.
 */
import type { DataBlock, IrFunction, Literal, Origin, Slot } from "../ir/ir.ts";
import { PTR } from "../ir/types.ts";
import { LIMITS } from "../limits.ts";
import { type CallExit, routineOf, type Segment, type Transfer } from "./decode.ts";
import { Fault } from "./fault.ts";
import { type HostCaller, lanesOf, Machine, type Register, registerOf } from "./machine.ts";
import { snapshot } from "./snapshot.ts";

export interface InterpretOptions {
  /** Called before entering a function that has no blocks yet. It may interpret, and what it throws passes through. */
  ensureBody(fn: IrFunction): void;
  /** Fresh memory to pass as an extra first argument, and to give back as `memory`. */
  readonly resultMemory?: Slot;
  /** Without it, host calls and global variables are failures. */
  readonly callHost?: HostCaller;
}

export interface Interpretation {
  results: Literal[];
  memory?: DataBlock;
}

export class InterpretError extends Error {
  readonly reason: string;
  /** The user's lines that led to the failure, innermost first. Those of inlined calls are listed too. */
  readonly origins: Origin[];

  constructor(reason: string, origins: Origin[]) {
    super(reason);
    this.reason = reason;
    this.origins = origins;
  }
}

/** A call that is waiting for its callee. */
interface Frame {
  readonly registers: Register[];
  readonly call: CallExit;
  readonly origin: Origin | undefined;
  readonly stackHeight: number;
}

export function interpret(fn: IrFunction, args: readonly Literal[], options: InterpretOptions): Interpretation {
  const machine = new Machine(options.callHost);
  const { resultMemory } = options;
  let resultAddress: number | undefined;
  let inputs: Register[];
  try {
    resultAddress = resultMemory && machine.memory.allocate(resultMemory.size, resultMemory.align, "constant").start;
    inputs = args.map((arg) => ("length" in arg ? registerOf(arg) : BigInt(machine.memory.addressOf(arg))));
  } catch (error) {
    throw error instanceof Fault ? new InterpretError(error.message, []) : error;
  }
  if (resultAddress !== undefined) inputs.unshift(BigInt(resultAddress));

  const outputs = run(machine, fn, inputs, options);
  if (resultAddress === undefined && !fn.results.includes(PTR)) return { results: outputs.map(lanesOf) };

  const addresses = outputs.map((output, index) => (fn.results[index] === PTR ? Number(output) : 0));
  const targets = snapshot(machine.memory, [...addresses, resultAddress ?? 0]);
  const results = outputs.map((output, index) => targets[index] ?? lanesOf(output));
  const filled = targets[outputs.length];
  return filled && "block" in filled ? { results, memory: filled.block } : { results };
}

/** The outermost call's slots stay allocated, since its results may point into them. */
function run(machine: Machine, fn: IrFunction, inputs: readonly Register[], options: InterpretOptions): Register[] {
  const callers: Frame[] = [];
  let [segment, registers] = enter(machine, fn, inputs, options);
  let position = 0;
  try {
    for (;;) {
      const { steps, exit }: Segment = segment;
      for (position = 0; position < steps.length; position++) steps[position](registers, machine);
      machine.steps += steps.length + 1;
      if (machine.steps > LIMITS.compileTimeSteps) {
        throw new Fault(`it takes more than the limit of ${LIMITS.compileTimeSteps.toLocaleString("en")} steps`);
      }

      if (exit.kind === "branch") {
        segment = follow(registers[exit.condition] === 0n ? exit.whenFalse : exit.whenTrue, registers);
      } else if (exit.kind === "jump") {
        segment = follow(exit.transfer, registers);
      } else if (exit.kind === "call") {
        if (callers.length >= LIMITS.compileTimeCallDepth) {
          throw new Fault(`calls nest deeper than the limit of ${LIMITS.compileTimeCallDepth.toLocaleString("en")}`);
        }
        const callee = calleeOf(machine, exit, registers);
        callers.push({ registers, call: exit, origin: segment.origins[position], stackHeight: machine.stack.length });
        [segment, registers] = enter(machine, callee, read(registers, exit.args), options);
      } else if (exit.kind === "return") {
        const results = read(registers, exit.values);
        const caller = callers.pop();
        if (!caller) return results;
        for (const slot of machine.stack.splice(caller.stackHeight)) machine.memory.release(slot);
        registers = caller.registers;
        for (let index = 0; index < results.length; index++)
          registers[caller.call.firstResult + index] = results[index];
        segment = caller.call.next;
      } else {
        throw new Fault("it reached code that should be unreachable");
      }
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const origins = [segment.origins[position], ...callers.map((caller) => caller.origin).reverse()];
    throw new InterpretError(error.message, origins.flatMap(withInlinedCallers));
  }
}

function enter(
  machine: Machine,
  fn: IrFunction,
  args: readonly Register[],
  options: InterpretOptions,
): [Segment, Register[]] {
  if (fn.blocks.length === 0) options.ensureBody(fn);
  const { entry, initialRegisters } = routineOf(fn);
  const registers = initialRegisters.slice();
  for (let index = 0; index < args.length; index++) registers[index] = args[index];
  machine.steps += 4 + (registers.length >> 4);
  return [entry, registers];
}

function calleeOf(machine: Machine, { callee }: CallExit, registers: readonly Register[]): IrFunction {
  const fn = typeof callee === "number" ? machine.memory.functionAt(Number(registers[callee])) : callee;
  if (!fn) throw new Fault("invalid address: the pointer that was called is not a function");
  return fn;
}

function follow({ target, sources, destinations }: Transfer, registers: Register[]): Segment {
  if (sources.length === 0) return target;
  // All are read before any is written, since a loop may permute its parameters.
  const values = read(registers, sources);
  for (let index = 0; index < values.length; index++) registers[destinations[index]] = values[index];
  return target;
}

function read(registers: readonly Register[], numbers: readonly number[]): Register[] {
  return numbers.map((number) => registers[number]);
}

function withInlinedCallers(innermost: Origin | undefined): Origin[] {
  const origins: Origin[] = [];
  for (let origin = innermost; origin; origin = origin.inlinedAt) origins.push(origin);
  return origins;
}
