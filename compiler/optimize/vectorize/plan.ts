/**
 * Decides how a counted loop of one block can do several iterations at once with the very same results, and whether
 * that pays.
 *
 * Only integers are accumulated lane by lane. Anything else that an iteration takes from the one before, such as a
 * floating-point sum, stays a chain of scalar instructions in its original order, fed from the vectors.
 */
import { operandsOf } from "../../ir/cfg.ts";
import type { BinaryOp, Value } from "../../ir/ir.ts";
import { isInteger } from "../edit/build.ts";
import { countersOf } from "../loops/induction.ts";
import type { NormalLoop } from "../loops/nest.ts";
import { accessedType } from "../memory/address.ts";
import type { Aliasing } from "../memory/aliasing.ts";
import {
  dataOperands,
  fitsLane,
  hasVectorForm,
  laneBytes,
  scalarCost,
  VECTOR_BYTES,
  vectorCost,
  WAITING_COST,
} from "./costs.ts";
import { type Hazard, hazardsOf, type Stream, streamsOf } from "./streams.ts";

/** How the loop's values are computed. One that follows from the counters alone may be both widened and repeated. */
interface Forms {
  /** By one vector instruction. */
  readonly widened: ReadonlySet<Value>;
  /** By a scalar instruction for each lane. */
  readonly repeated: ReadonlySet<Value>;
  /** Those that must be put into a vector, or taken out of one, lane by lane. */
  readonly moved: ReadonlySet<Value>;
}

export interface VectorPlan extends Forms {
  readonly lanes: number;
  /** By the header's parameter: the operation that accumulates into it. */
  readonly reductions: ReadonlyMap<Value, BinaryOp>;
  /** The header's other parameters but the counters, and all that depends on them. */
  readonly chained: ReadonlySet<Value>;
  readonly streams: ReadonlyMap<Value, Stream>;
  readonly hazards: readonly Hazard[];
}

/** One value may take this many bytes of registers. */
const WIDEST_VALUE_BYTES = 64;
const INSTRUCTION_LIMIT = 200;
/** The vector loop must cost at most this share of the iterations that it replaces. */
const WORTHWHILE_SHARE = 0.8;

export function planVectorization(loop: NormalLoop, aliasing: Aliasing): VectorPlan | undefined {
  const { header } = loop;
  const streams = loop.blocks.length === 1 && header.instructions.length <= INSTRUCTION_LIMIT && streamsOf(loop);
  if (!streams) return undefined;
  const counters = new Set(countersOf(loop).map(({ param }) => param));
  const reductions = new Map<Value, BinaryOp>();
  const chained = new Set<Value>();
  for (const param of header.params.filter((param) => !counters.has(param))) {
    const op = reductionInto(param, loop);
    if (op) reductions.set(param, op);
    else chained.add(param);
  }
  for (const value of header.instructions) if (value.args.some((arg) => chained.has(arg))) chained.add(value);
  if ([...streams.keys()].some((access) => chained.has(access))) return undefined;

  const forms = chooseForms(loop, streams, reductions, chained);
  const sizes = [...(forms?.widened ?? [])]
    .map(accessedType)
    .flatMap((type) => (type.lane === "bool" ? [] : laneBytes(type)));
  if (!forms || forms.widened.size === 0) return undefined;
  const narrowest = sizes.length > 0 ? Math.min(...sizes) : 1;
  const lanes = Math.min(VECTOR_BYTES / narrowest, WIDEST_VALUE_BYTES / Math.max(narrowest, ...sizes));
  const hazards = isWorthwhile(forms, chained, lanes) ? hazardsOf([...streams.values()], lanes, aliasing) : undefined;
  return hazards && { ...forms, lanes, reductions, chained, streams, hazards };
}

/** The operation, if the parameter is an integer accumulator whose running value nothing else sees. */
function reductionInto(param: Value, { header, backEdge }: NormalLoop): BinaryOp | undefined {
  const usersOf = (value: Value): Value[] =>
    header.instructions.flatMap((user) => user.args.filter((arg) => arg === value).map(() => user));
  const last = backEdge.args[header.params.indexOf(param)];
  const op = accumulationOf(last);
  if (!op || !isInteger(param.type) || param.type.lanes > 1 || usersOf(last).length > 0) return undefined;
  if (backEdge.args.indexOf(last) !== backEdge.args.lastIndexOf(last)) return undefined;
  const leaving = operandsOf(header.terminator);
  for (let link = param; link !== last; ) {
    const [user, another] = usersOf(link);
    if (!user || another || leaving.includes(link) || accumulationOf(user) !== op) return undefined;
    if (user.op === "sub" && user.args[1] === link) return undefined;
    link = user;
  }
  return op;
}

function accumulationOf({ op }: Value): BinaryOp | undefined {
  if (op === "sub") return "add";
  return op === "add" || op === "and" || op === "or" || op === "xor" || op === "min" || op === "max" ? op : undefined;
}

/** Works backwards from what the loop stores and passes on. */
function chooseForms(
  loop: NormalLoop,
  streams: ReadonlyMap<Value, Stream>,
  reductions: ReadonlyMap<Value, BinaryOp>,
  chained: ReadonlySet<Value>,
): Forms | undefined {
  const { header, backEdge, exits } = loop;
  const [wantedWhole, wantedByLane] = [new Set<Value>(), new Set<Value>()];
  for (const { instruction } of streams.values()) if (instruction.op === "store") wantedWhole.add(instruction);
  for (const [index, param] of header.params.entries()) {
    if (reductions.has(param)) wantedWhole.add(backEdge.args[index]);
    if (chained.has(param)) wantedByLane.add(backEdge.args[index]);
  }
  for (const arg of exits[0].edge.args) if (!backEdge.args.includes(arg)) wantedByLane.add(arg);

  const canWiden = (value: Value): boolean =>
    !chained.has(value) &&
    fitsLane(accessedType(value)) &&
    streams.get(value)?.pattern !== "scattered" &&
    (value.op === "param" || hasVectorForm(value, loop));
  // Scalar arithmetic on counters is cheaper than taking its result out of a vector.
  const isIndexLike = new Set(header.params);
  for (const value of header.instructions) {
    const isArithmetic = !streams.has(value) && scalarCost(value) <= 1;
    if (isArithmetic && value.args.every((arg) => isIndexLike.has(arg) || loop.isInvariant(arg)))
      isIndexLike.add(value);
  }

  const [widened, repeated, moved] = [new Set<Value>(), new Set<Value>(), new Set<Value>()];
  for (const value of [...header.params, ...header.instructions].reverse()) {
    const [whole, byLane] = [wantedWhole.has(value), wantedByLane.has(value)];
    const widens = canWiden(value) && (whole || (byLane && !isIndexLike.has(value)));
    const repeats = widens ? byLane && isIndexLike.has(value) : whole || byLane;
    if (whole && (chained.has(value) || !fitsLane(accessedType(value)))) return undefined;
    if (widens ? byLane && !repeats : whole) moved.add(value);
    if (widens) for (const arg of dataOperands(value)) wantedWhole.add(arg);
    if (widens) widened.add(value);
    if (repeats) for (const arg of value.args) wantedByLane.add(arg);
    if (repeats) repeated.add(value);
  }
  return { widened, repeated, moved };
}

function isWorthwhile({ widened, repeated, moved }: Forms, chained: ReadonlySet<Value>, lanes: number): boolean {
  const total = (values: Iterable<Value>, cost: (value: Value) => number): number =>
    [...values].reduce((sum, value) => sum + cost(value), 0);
  const floor = chained.size > 0 ? WAITING_COST * lanes : 0;
  const before = lanes * total(new Set([...widened, ...repeated]), scalarCost);
  const after =
    total(widened, (value) => vectorCost(value, lanes)) + lanes * (total(repeated, scalarCost) + moved.size);
  return Math.max(after, floor) <= WORTHWHILE_SHARE * Math.max(before, floor);
}
