/** IEEE binary16, which neither Node 20 nor Wasm has. */

const SMALLEST_NORMAL = 2 ** -14;
const SUBNORMAL_STEP = 2 ** -24;
const LARGEST = 65504;

/** Rounds to the nearest half-precision value, ties to even. */
export function roundToFloat16(value: number): number {
  const magnitude = Math.abs(value);
  if (magnitude === 0 || !Number.isFinite(magnitude)) return value;
  if (magnitude > 2 * LARGEST) return value * Infinity;
  // Adding this pushes the unwanted bits off the end of a double.
  const shifter = 2 ** (exponentOf(magnitude) + 42);
  const rounded = magnitude + shifter - shifter;
  return Math.sign(value) * (rounded > LARGEST ? Infinity : rounded);
}

export function float16ToBits(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(roundToFloat16(value));
  if (magnitude === Infinity) return sign | 0x7c00;
  const exponent = exponentOf(magnitude);
  // A normal number's leading one carries into the exponent field.
  return sign | (((exponent + 14) << 10) + magnitude * 2 ** (10 - exponent));
}

export function float16FromBits(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : Number.NaN;
  return sign * SUBNORMAL_STEP * (exponent === 0 ? fraction : (fraction | 0x400) * 2 ** (exponent - 1));
}

/** Subnormal numbers share the exponent of the smallest normal one. */
function exponentOf(magnitude: number): number {
  return magnitude < SMALLEST_NORMAL ? -14 : 17 - Math.clz32(magnitude / SMALLEST_NORMAL);
}
