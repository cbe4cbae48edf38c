/**
 * Decides whether a counted loop of one block can do several iterations at once with the very same results.
 *
 * So only integers are summed across lanes: reordering a floating-point sum would change it.
 */
import { operandsOf } from "../../ir/cfg.ts";
import type { BinaryOp, Value } from "../../ir/ir.ts";
import { byteSize, type IrType, isFloat, LANE_BYTES } from "../../ir/types.ts";
import { isInteger } from "../edit/build.ts";
import { isSpeculatable } from "../effects.ts";
import { type Access, accessedType, accessOf } from "../memory/address.ts";
import type { Aliasing } from "../memory/aliasing.ts";
import { countersOf } from "./induction.ts";
import { strideOf } from "./linear-address.ts";
import type { NormalLoop } from "./nest.ts";

/** A load or store that moves through adjacent elements, or a load that stays in place. */
export interface Stream {
  readonly instruction: Value;
  readonly access: Access;
  readonly moves: boolean;
}

export interface VectorPlan {
  readonly lanes: number;
  /** By the header's parameter: the operation that accumulates into it. */
  readonly reductions: ReadonlyMap<Value, BinaryOp>;
  readonly streams: ReadonlyMap<Value, Stream>;
  /** The values of the loop that are needed for every lane. */
  readonly widened: ReadonlySet<Value>;
  /** Pairs, in program order, that only a test at run time can show to be far enough apart. */
  readonly hazards: readonly (readonly [Stream, Stream])[];
}

const VECTOR_BYTES = 16;
/** One value may take this many bytes of registers. */
const WIDEST_VALUE_BYTES = 64;
const INSTRUCTION_LIMIT = 160;
const HAZARD_LIMIT = 10;

export function planVectorization(loop: NormalLoop, aliasing: Aliasing): VectorPlan | undefined {
  const { header, backEdge, exits } = loop;
  if (loop.blocks.length > 1 || header.instructions.length > INSTRUCTION_LIMIT) return undefined;
  const streams = streamsOf(loop);
  const reductions = streams && reductionsOf(loop);
  if (!streams || !reductions || ![...streams.values()].some((stream) => stream.moves)) return undefined;

  const widened = new Set<Value>();
  const need = (value: Value): void => {
    if (!loop.isInvariant(value)) widened.add(value);
  };
  for (const { instruction } of streams.values()) if (instruction.op === "store") need(instruction);
  for (const [index, param] of header.params.entries()) if (reductions.has(param)) need(backEdge.args[index]);
  for (const arg of exits[0].edge.args) if (!backEdge.args.includes(arg)) need(arg);
  for (const value of widened) for (const arg of streams.has(value) ? value.args.slice(1) : value.args) need(arg);
  if (widened.size === 0 || ![...widened].every((value) => hasVectorForm(value, loop))) return undefined;

  const sizes = [...widened].map(accessedType).flatMap(({ lane }) => (lane === "bool" ? [] : [LANE_BYTES[lane]]));
  const narrowest = sizes.length > 0 ? Math.min(...sizes) : 1;
  const lanes = Math.min(VECTOR_BYTES / narrowest, WIDEST_VALUE_BYTES / Math.max(narrowest, ...sizes));
  const hazards = hazardsOf([...streams.values()], lanes, aliasing);
  return hazards && { lanes, reductions, streams, widened, hazards };
}

function streamsOf(loop: NormalLoop): Map<Value, Stream> | undefined {
  const streams = new Map<Value, Stream>();
  for (const instruction of loop.header.instructions) {
    if (isSpeculatable(instruction)) continue;
    const access = instruction.op === "load" || instruction.op === "store" ? accessOf(instruction) : undefined;
    const stride = access && strideOf(loop, access.base);
    if (!access || !stride || stride.scaled.length > 0) return undefined;
    const moves = stride.bytes === byteSize(accessedType(instruction));
    if (!moves && (stride.bytes !== 0 || instruction.op === "store")) return undefined;
    streams.set(instruction, { instruction, access, moves });
  }
  return streams;
}

/** Undefined unless every parameter is a counter, or an accumulator whose running value nothing else sees. */
function reductionsOf(loop: NormalLoop): Map<Value, BinaryOp> | undefined {
  const { header, backEdge } = loop;
  const counters = new Set(countersOf(loop).map(({ param }) => param));
  const leaving = operandsOf(header.terminator);
  const usersOf = (value: Value): Value[] =>
    header.instructions.flatMap((user) => user.args.filter((arg) => arg === value).map(() => user));
  const reductions = new Map<Value, BinaryOp>();
  for (const [index, param] of header.params.entries()) {
    if (counters.has(param)) continue;
    const last = backEdge.args[index];
    const op = accumulationOf(last);
    if (!op || !isInteger(param.type) || usersOf(last).length > 0) return undefined;
    if (backEdge.args.indexOf(last) !== backEdge.args.lastIndexOf(last)) return undefined;
    for (let link = param; link !== last; ) {
      const [user, another] = usersOf(link);
      if (!user || another || leaving.includes(link) || accumulationOf(user) !== op) return undefined;
      if (user.op === "sub" && user.args[1] === link) return undefined;
      link = user;
    }
    reductions.set(param, op);
  }
  return reductions;
}

function accumulationOf({ op }: Value): BinaryOp | undefined {
  if (op === "sub") return "add";
  return op === "add" || op === "and" || op === "or" || op === "xor" || op === "min" || op === "max" ? op : undefined;
}

/** Whether Wasm has instructions that make the vector form faster than its lanes one by one. */
function hasVectorForm(value: Value, loop: NormalLoop): boolean {
  const type = accessedType(value);
  const isPlain = ({ lane, lanes }: IrType): boolean => lanes === 1 && lane !== "ptr" && lane !== "f16";
  const operands = value.op === "load" || value.op === "store" ? [] : value.args;
  if (!isPlain(type) || !operands.every((arg) => isPlain(arg.type))) return false;
  const isLong = ({ lane }: IrType): boolean => lane === "i64" || lane === "u64";
  switch (value.op) {
    case "mul":
      return !isLong(type) && LANE_BYTES[type.lane] > 1;
    case "div":
      return isFloat(type.lane);
    case "shl":
    case "shr":
      return loop.isInvariant(value.args[1]);
    case "convert": {
      const source = value.args[0].type;
      if (isFloat(source.lane)) return isFloat(type.lane) || (LANE_BYTES[type.lane] === 4 && source.lane === "f32");
      return !isFloat(type.lane) || !isLong(source);
    }
    case "rem":
    case "floorDiv":
    case "floorMod":
    case "clz":
    case "ctz":
    case "popCount":
    // Its vector form may round differently.
    case "fma":
    case "splat":
    case "extract":
    case "insert":
    case "shuffle":
    case "anyTrue":
    case "allTrue":
      return false;
    default:
      return true;
  }
}

/** A vector step does one access for all lanes before the next, so a later one must not feed an earlier one. */
function hazardsOf(streams: readonly Stream[], lanes: number, aliasing: Aliasing): [Stream, Stream][] | undefined {
  const hazards: [Stream, Stream][] = [];
  for (const [position, later] of streams.entries()) {
    for (const earlier of streams.slice(0, position)) {
      if (earlier.instruction.op === "load" && later.instruction.op === "load") continue;
      if (!aliasing.mayShareObject(earlier.access.base, later.access.base)) continue;
      const distance = later.access.offset - earlier.access.offset;
      if (earlier.access.base !== later.access.base) hazards.push([earlier, later]);
      else if (distance > 0 && distance < lanes * later.access.size) return undefined;
    }
  }
  return hazards.length <= HAZARD_LIMIT ? hazards : undefined;
}
