/** Wasm's values have no sign and at least 32 bits, so calls from JavaScript convert to and from Mojo's scalars. */
import type { ExportedType, ExportSignature } from "../../compiler/api.ts";

type Scalar = number | bigint;
export type ExportedFunction = (...args: Scalar[]) => Scalar | Scalar[] | undefined;
type Conversions = Partial<Record<ExportedType, (value: Scalar) => Scalar>>;

/** Compiled code takes for granted that a value is in its type's range. The engine wraps the wider types. */
const ARGUMENTS: Conversions = {
  bool: (value) => (value ? 1 : 0),
  i8: (value) => ((value as number) << 24) >> 24,
  u8: (value) => (value as number) & 0xff,
  i16: (value) => ((value as number) << 16) >> 16,
  u16: (value) => (value as number) & 0xffff,
  f16: (value) => nearestHalf(value as number),
};

const RESULTS: Conversions = {
  u32: (value) => (value as number) >>> 0,
  ptr: (value) => (value as number) >>> 0,
  u64: (value) => BigInt.asUintN(64, value as bigint),
};

export function withConversions(call: ExportedFunction, { name, params, results }: ExportSignature): ExportedFunction {
  if ([...params, ...results].includes("vector")) {
    return () => {
      throw new TypeError(`'${name}' takes or gives a SIMD vector, which JavaScript cannot hold; pass a pointer`);
    };
  }
  if (!params.some((type) => type in ARGUMENTS) && !results.some((type) => type in RESULTS)) return call;
  const converted = (values: Scalar[], types: readonly ExportedType[], conversions: Conversions): Scalar[] =>
    types.map((type, at) => conversions[type]?.(values[at]) ?? values[at]);
  return (...args) => {
    const given = call(...converted(args, params, ARGUMENTS));
    if (given === undefined) return undefined;
    return Array.isArray(given) ? converted(given, results, RESULTS) : converted([given], results, RESULTS)[0];
  };
}

/** `Math.f16round`, which older engines lack. */
function nearestHalf(value: number): number {
  const magnitude = Math.abs(value);
  if (magnitude >= 65520) return value * Infinity;
  // Adding this pushes all but ten bits of the fraction off a double's end, ties to even.
  const shifter = 2 ** (Math.max(Math.floor(Math.log2(magnitude)), -14) + 42);
  return Math.sign(value) * (magnitude + shifter - shifter);
}
