/** An address as a sum, modulo 2^32, which is why its index arithmetic can be regrouped and done in 32 bits. */
import type { Value } from "../../ir/ir.ts";
import { integerOf, isInteger, laneBits } from "../edit/build.ts";
import { countersOf } from "./induction.ts";
import type { NormalLoop } from "./nest.ts";
import { stepOfParam } from "./strided.ts";

/** `root + Σ scale * term + bytes`. */
export interface LinearAddress {
  readonly root: Value;
  readonly scales: ReadonlyMap<Value, number>;
  readonly bytes: number;
}

/** Bounds the work on a long or shared chain of sums. */
const STEP_LIMIT = 32;

/** Looks into the values for which `isOpen` holds; any other is a term, or the root. */
export function linearAddress(pointer: Value, isOpen: (value: Value) => boolean): LinearAddress {
  const scales = new Map<Value, number>();
  const pending: [Value, number][] = [];
  let bytes = 0;
  let root = pointer;
  for (; root.op === "offset" && isOpen(root); root = root.args[0]) pending.unshift([root.args[1], root.imm]);
  for (const [value, scale] of pending) {
    const integer = integerOf(value);
    const parts = integer === undefined && pending.length < STEP_LIMIT && isOpen(value) ? summands(value) : undefined;
    if (integer !== undefined) bytes = (bytes + Math.imul(lowBits(integer), scale)) | 0;
    else if (parts) for (const [part, factor] of parts) pending.push([part, Math.imul(factor, scale)]);
    else scales.set(value, ((scales.get(value) ?? 0) + scale) | 0);
  }
  return { root, scales, bytes };
}

function lowBits(integer: bigint): number {
  return Number(BigInt.asIntN(32, integer));
}

/** Arithmetic that is narrower than an address wraps too early to be regrouped. */
function isWide({ type }: Value): boolean {
  return isInteger(type) && laneBits(type) >= 32;
}

function summands(value: Value): [Value, number][] | undefined {
  if (!isWide(value)) return undefined;
  const [left, right] = value.args;
  const factor = right && integerOf(right);
  switch (value.op) {
    case "add":
    case "sub":
      return [
        [left, 1],
        [right, value.op === "add" ? 1 : -1],
      ];
    case "neg":
      return [[left, -1]];
    case "convert":
      return isWide(left) ? [[left, 1]] : undefined;
    case "mul":
      return factor === undefined ? undefined : [[left, lowBits(factor)]];
    case "shl":
      return factor === undefined || factor < 0n || factor > 30n ? undefined : [[left, 1 << Number(factor)]];
    default:
      return undefined;
  }
}

/** An address moves by `bytes + Σ scale * factor` in each iteration, where the factors are invariant. */
export interface Stride {
  readonly bytes: number;
  readonly scaled: readonly (readonly [factor: Value, scale: number])[];
}

/** Undefined if the address does not move evenly. */
export function strideOf(loop: NormalLoop, pointer: Value): Stride | undefined {
  const isOpen = (value: Value): boolean => !loop.isInvariant(value);
  const { root, scales } = linearAddress(pointer, isOpen);
  if (isOpen(root)) return undefined;
  const steps = new Map(countersOf(loop).flatMap(({ param, step }) => (isWide(param) ? [[param, lowBits(step)]] : [])));
  const stepOf = (value: Value): number | undefined => {
    const [inner, addend] = value.args;
    const isShifted = value.op === "add" && !isOpen(addend);
    return steps.get(isShifted || (value.op === "convert" && isWide(value)) ? inner : value);
  };

  let bytes = 0;
  const scaled: [Value, number][] = [];
  for (const [term, scale] of scales) {
    if (!isOpen(term)) continue;
    const source = term.op === "convert" && isWide(term) ? term.args[0] : term;
    const unknownStep = isWide(source) && !steps.has(source) ? stepOfParam(loop, source) : undefined;
    if (unknownStep) {
      scaled.push([unknownStep, scale]);
      continue;
    }
    const [moving, factor] = term.op !== "mul" ? [term] : isOpen(term.args[0]) ? term.args : term.args.toReversed();
    const step = stepOf(moving);
    if (step === undefined || (factor && isOpen(factor))) return undefined;
    if (factor) scaled.push([factor, Math.imul(step, scale)]);
    else bytes = (bytes + Math.imul(step, scale)) | 0;
  }
  return { bytes, scaled };
}
