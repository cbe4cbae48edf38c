/** Every pure operation, on every lane and many widths: the emitted Wasm against `evaluatePure`. */
import { expect, test } from "vitest";
import { evaluatePure, normalizeScalar } from "../ir/evaluate.ts";
import { makeValue } from "../ir/ir.ts";
import { readLanes, writeLanes } from "../ir/memory-codec.ts";
import { BOOL, byteSize, I64, irType, isFloat, isWide, LANE_BYTES, PTR } from "../ir/types.ts";
import { instantiate, straightFunction } from "../testing/ir.ts";
import { pick, seededRandom } from "../testing/random.ts";

const INTEGERS = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "i128", "u128", "i256", "u256"];
const LANES = ["bool", ...INTEGERS, "f16", "f32", "f64", "ptr"];
const WIDTHS = [1, 2, 4, 8, 16, 32];
const TRIALS = 6;

const DIVISIONS = ["div", "rem", "floorDiv", "floorMod"];
const COMPARISONS = ["eq", "ne", "lt", "le", "gt", "ge"];
const BINARY = {
  bool: ["and", "or", "xor", "min", "max"],
  integer: ["add", "sub", "mul", ...DIVISIONS, "and", "or", "xor", "shl", "shr", "min", "max"],
  float: ["add", "sub", "mul", "div", "min", "max", "copySign"],
  ptr: [],
};
const UNARY = {
  bool: ["not"],
  integer: ["neg", "abs", "not", "clz", "ctz", "popCount"],
  float: ["neg", "abs", "sqrt", "floor", "ceil", "trunc", "nearest"],
  ptr: [],
};

const EDGE_FLOATS = [0, 0.5, 1.5, 2.5, 127.5, 255.5, 2049, 65504, 65519.999, 65520, 2 ** -24, 2 ** -25, 1 + 2 ** -11];
const FAR_FLOATS = [
  1 + 2 ** -11 + 2 ** -40,
  2 ** 31,
  2 ** 32,
  2 ** 63,
  2 ** 64,
  1e30,
  2 ** 127,
  1e70,
  1e-42,
  1e300,
  Infinity,
  Number.NaN,
];

function randomScalar(random, lane) {
  if (lane === "bool") return BigInt(random(2));
  const sign = random(2) ? 1 : -1;
  if (isFloat(lane)) {
    const ordinary = (1 + random(2 ** 30) / 2 ** 30) * 2 ** (random(44) - 26);
    return normalizeScalar(lane, sign * (random(2) ? ordinary : pick(random, [...EDGE_FLOATS, ...FAR_FLOATS])));
  }
  const bits = 8 * LANE_BYTES[lane];
  const power = 1n << BigInt(random(2) ? bits - 1 : random(bits));
  let noise = 0n;
  for (let word = bits > 64 ? random(bits / 32) : 1; word >= 0; word--)
    noise = (noise << 32n) | BigInt(random(2 ** 32));
  const tieForFloat32 = power + (power >> 24n) + 1n;
  return normalizeScalar(
    lane,
    BigInt(sign) * pick(random, [BigInt(random(3)), power, power - 1n, noise, tieForFloat32]),
  );
}

function randomLanes(random, { lane, lanes }) {
  if (random(4) === 0) return new Array(lanes).fill(randomScalar(random, lane));
  return Array.from({ length: lanes }, () => randomScalar(random, lane));
}

/** Wide lanes are computed one by one, so long vectors of them show nothing more. */
function fits({ lane, lanes }) {
  return !isWide(lane) || lanes <= 4;
}

function* casesFor(random, type) {
  const { lane, lanes } = type;
  const family = isFloat(lane) ? "float" : INTEGERS.includes(lane) ? "integer" : lane;
  const [scalar, mask] = [irType(lane), irType("bool", lanes)];
  for (const op of BINARY[family]) yield { op, type, argTypes: [type, type] };
  for (const op of UNARY[family]) yield { op, type, argTypes: [type] };
  for (const op of COMPARISONS) yield { op, type: mask, argTypes: [type, type] };
  for (const condition of [BOOL, mask]) yield { op: "select", type, argTypes: [condition, type, type] };
  for (const to of LANES)
    if (fits(irType(to, lanes))) yield { op: "convert", type: irType(to, lanes), argTypes: [type] };
  yield { op: "splat", type, argTypes: [scalar] };
  yield { op: "extract", type: scalar, argTypes: [type, I64] };
  yield { op: "insert", type, argTypes: [type, I64, scalar] };
  for (const width of WIDTHS.filter((width) => fits(irType(lane, width)))) {
    const start = random(2 * lanes);
    const step = pick(random, [1, 1, 2, 7]);
    const imm = Array.from({ length: width }, (_, at) => (start + step * at) % (2 * lanes));
    yield { op: "shuffle", type: irType(lane, width), argTypes: [type, type], imm };
  }
  if (lane === "bool") {
    for (const op of ["anyTrue", "allTrue"]) yield { op, type: BOOL, argTypes: [type] };
    yield { op: "maskBits", type: irType("u64"), argTypes: [type] };
    return;
  }
  if (lane === "u8" && lanes > 1) yield { op: "lookUp", type, argTypes: [irType("u8", 16), type] };
  if (lane !== "ptr") yield { op: "fma", type, argTypes: [type, type, type] };
  if (lanes === 1 && family === "integer" && !isWide(lane))
    yield { op: "offset", type: PTR, argTypes: [PTR, type], imm: pick(random, [1, 8, 12]) };
  for (const to of LANES.slice(1)) {
    if (byteSize(type) >= LANE_BYTES[to])
      yield { op: "bitcast", type: irType(to, byteSize(type) / LANE_BYTES[to]), argTypes: [type] };
  }
}

const STRIDE = 1024;
const OUTPUT = 3 * STRIDE;
const FILLER = 0xa5;

/** Masks are made by comparing, so that they arrive with lanes of every width. */
function loadArgument(random, b, type, pointer, offset) {
  const loaded = b.load(type, pointer, offset);
  return type.lane === "bool"
    ? b.compare(
        "ne",
        b.convert(
          loaded,
          irType(
            pick(
              random,
              LANES.slice(1).filter((lane) => fits(irType(lane, type.lanes))),
            ),
            type.lanes,
          ),
        ),
        0n,
      )
    : loaded;
}

/** Reads its arguments from memory, but for the second, which may be a constant. */
function functionFor(random, { op, type, argTypes, imm, constant }) {
  return straightFunction([PTR], (b, pointer) => {
    const args = argTypes.map((argType, at) =>
      at === 1 && constant
        ? makeValue("const", argType, [], constant)
        : loadArgument(random, b, argType, pointer, at * STRIDE),
    );
    const result = b.emit(op, type, args, imm);
    b.store(pointer, result, OUTPUT);
    // Storing would hide a narrow scalar that was left unextended.
    return type.lanes === 1 && !isFloat(type.lane) ? [b.convert(result, I64)] : [];
  });
}

function argumentsFor(random, { op, argTypes, constant }) {
  const args = argTypes.map((type) => randomLanes(random, type));
  if (DIVISIONS.includes(op)) args[1] = args[1].map((divisor) => (divisor === 0n ? 3n : divisor));
  if (constant) args[1] = constant;
  return args;
}

test.each(LANES)("operations on %s", async (lane) => {
  const random = seededRandom(LANES.indexOf(lane));
  const types = WIDTHS.map((width) => irType(lane, width)).filter(fits);
  const plain = types.flatMap((type) => [...casesFor(random, type)]);
  const withConstants = plain
    .filter(({ argTypes }) => argTypes.length > 1)
    .map((sample) => {
      const second = argumentsFor(random, sample)[1];
      return { ...sample, constant: random(3) ? second.fill(second[0]) : second };
    });
  const cases = [...plain, ...withConstants];
  const { exports, view } = await instantiate(
    Object.fromEntries(cases.map((sample, at) => [at, functionFor(random, sample)])),
  );
  const base = view.byteLength - 4 * STRIDE + 1;

  const mismatches = [];
  for (const [at, sample] of cases.entries()) {
    const { op, type, argTypes, imm } = sample;
    for (let trial = 0; trial < TRIALS; trial++) {
      const args = argumentsFor(random, sample);
      const expected = evaluatePure(op, type, imm, argTypes, args);
      if (!expected && op === "bitcast") continue;
      new Uint8Array(view.buffer, base).fill(FILLER);
      for (const [index, arg] of args.entries()) writeLanes(view, base + index * STRIDE, argTypes[index], arg);
      const returned = exports[at](base);
      const actual = readLanes(view, base + OUTPUT, type);
      const isRight =
        actual.every((value, index) => Object.is(value, expected[index])) &&
        (returned === undefined || returned === normalizeScalar("i64", expected[0])) &&
        view.getUint8(base + OUTPUT + byteSize(type)) === FILLER;
      if (!isRight) mismatches.push({ ...sample, args, expected, actual, returned });
    }
  }
  expect(mismatches.slice(0, 2)).toEqual([]);
});
