/** Dividing wide integers needs a loop, so it is a function of its own, written in the IR. */
import {
  type BinaryOp,
  type Block,
  type CompareOp,
  type Edge,
  type IrFunction,
  makeValue,
  type UnaryOp,
  type Value,
} from "../../../ir/ir.ts";
import { BOOL, byteSize, type IrType, U64 } from "../../../ir/types.ts";

const routines = new Map<IrType, IrFunction>();

/** Takes two scalars of an unsigned type, and gives their quotient and remainder. A zero divisor traps. */
export function divisionRoutine(type: IrType): IrFunction {
  const routine = routines.get(type) ?? writeRoutine(type);
  routines.set(type, routine);
  return routine;
}

/**
 * Each turn divides the remainder's highest 64 bits by the divisor's highest 32, rounded up. That never overshoots,
 * and settles about 31 bits of the quotient.
 */
function writeRoutine(type: IrType): IrFunction {
  const blockOf = (params: readonly IrType[]): Block => ({
    params: params.map((param) => makeValue("param", param, [], undefined)),
    instructions: [],
    terminator: { kind: "unreachable" },
    unroll: undefined,
    id: -1,
  });
  const blocks = [[type, type], [type, type], [], []].map(blockOf);
  const [entry, header, turn, exit] = blocks;
  let current = entry;
  const number = (of: IrType, value: number): Value => makeValue("const", of, [], [BigInt(value)]);
  const emit = (op: BinaryOp | UnaryOp | CompareOp | "convert" | "select", of: IrType, ...args: Value[]): Value => {
    const value = makeValue(op, of, args, undefined);
    current.instructions.push(value);
    return value;
  };
  const highest = (bits: number, value: Value, zeros: Value): Value =>
    emit("convert", U64, emit("shr", type, emit("shl", type, value, zeros), number(type, 8 * byteSize(type) - bits)));
  const to = (target: Block, ...args: Value[]): Edge => ({ target, args });

  const [dividend, divisor] = entry.params;
  const divisorZeros = emit("clz", type, divisor);
  const roundingUp = emit("convert", U64, emit("convert", BOOL, divisor));
  const shortDivisor = emit("add", U64, highest(32, divisor, divisorZeros), roundingUp);
  entry.terminator = { kind: "jump", edge: to(header, number(type, 0), dividend) };

  current = header;
  const [quotient, remainder] = header.params;
  const isDone = emit("lt", BOOL, remainder, divisor);
  header.terminator = { kind: "branch", condition: isDone, whenTrue: to(exit), whenFalse: to(turn) };

  current = turn;
  const zeros = emit("clz", type, remainder);
  const estimate = emit("convert", type, emit("div", U64, highest(64, remainder, zeros), shortDivisor));
  const [gap, half] = [emit("sub", type, divisorZeros, zeros), number(type, 32)];
  const raised = emit("shl", type, estimate, emit("sub", type, gap, half));
  const lowered = emit("max", type, emit("shr", type, estimate, emit("sub", type, half, gap)), number(type, 1));
  const step = emit("select", type, emit("lt", BOOL, gap, half), lowered, raised);
  const left = emit("sub", type, remainder, emit("mul", type, step, divisor));
  turn.terminator = { kind: "jump", edge: to(header, emit("add", type, quotient, step), left) };

  exit.terminator = { kind: "return", values: [quotient, remainder] };
  const pair = [type, type];
  return { name: `divide_${type.lane}`, params: pair, results: pair, inline: "never", span: undefined, blocks };
}
