/** Half precision, computed in wider lanes. A scalar borrows a vector's first lane, so each sequence is written once. */
import type { Node } from "../graph.ts";
import { type Builder, i32 } from "./builder.ts";
import { convert } from "./convert.ts";
import { extractLane, splatPart } from "./lanes.ts";
import { type MachineLane, machineType, type Parts, SHAPES, uniform } from "./representation.ts";

/** The difference between the exponent biases of `f32` and `f16`, as a factor. */
const REBIAS = 2 ** 112;
const DROPPED_BITS = 13;

/** Rounds each lane to the nearest half-precision value, ties to even. */
export function roundToHalf(b: Builder, lane: "f32" | "f64", x: Parts): Parts {
  const shape = SHAPES[lane];
  const all = (value: number): Node => uniform(b, lane, value);
  const [fractionBits, exponentEnd] = lane === "f32" ? [23, 128] : [52, 1024];
  return eachPart(b, lane, lane, x, (part) => {
    const magnitude = b.unary(`Abs${shape}`, part);
    const power = b.binary("AndVec128", magnitude, all(Infinity));
    const clamped = b.binary(`PMin${shape}`, b.binary(`PMax${shape}`, power, all(2 ** -14)), all(2 ** 16));
    // Adding this pushes the unwanted bits off the end of the fraction.
    const shifter = b.binary(`Mul${shape}`, clamped, all(2 ** (fractionBits - 10)));
    const rounded = b.binary(`Sub${shape}`, b.binary(`Add${shape}`, magnitude, shifter), shifter);
    // Scaling up and back turns 65536 and more into infinity.
    const scaled = b.binary(`Mul${shape}`, rounded, all(2 ** (exponentEnd - 16)));
    return b.bitselect(all(-0), part, b.binary(`Mul${shape}`, scaled, all(2 ** (16 - exponentEnd))));
  });
}

/** Gives `u16` lanes. */
export function halfToBits(b: Builder, lanes: number, x: Parts): Parts {
  const words = eachPart(b, "f32", "u32", x, (part) => {
    const rebiased = b.binary("MulVecF32x4", part, uniform(b, "f32", 1 / REBIAS));
    const magnitude = b.shift("ShrUVecI32x4", rebiased, i32(DROPPED_BITS));
    return b.bitselect(uniform(b, "u32", 0x7fffn), magnitude, b.shift("ShrUVecI32x4", part, i32(16)));
  });
  return convert(b, machineType("u32", lanes), "u16", words);
}

/** Takes `u16` lanes. */
export function halfFromBits(b: Builder, lanes: number, x: Parts): Parts {
  return eachPart(b, "u32", "f32", convert(b, machineType("u16", lanes), "u32", x), (part) => {
    const bits = b.binary("AndVec128", part, uniform(b, "u32", 0x7fffn));
    const finite = b.binary("MulVecF32x4", b.shift("ShlVecI32x4", bits, i32(DROPPED_BITS)), uniform(b, "f32", REBIAS));
    const isSpecial = b.binary("GtSVecI32x4", bits, uniform(b, "u32", 0x7bffn));
    const magnitude = b.binary("OrVec128", finite, b.binary("AndVec128", isSpecial, uniform(b, "f32", Infinity)));
    return b.bitselect(uniform(b, "f32", -0), b.shift("ShlVecI32x4", part, i32(16)), magnitude);
  });
}

function eachPart(b: Builder, from: MachineLane, to: MachineLane, x: Parts, compute: (part: Node) => Node): Parts {
  if (x[0].type === "v128") return x.map(compute);
  return [extractLane(b, to, [compute(splatPart(b, from, x[0]))], 0)];
}
