/** C's `printf` conversions. Floats round exactly, ties to even, which `toFixed` does not. */
import { ProgramFailure } from "../program/faults.ts";

export interface FormatArguments {
  /** The next argument: an integer, an address, or the bits of a double. */
  nextBits(): bigint;
  textAt(address: number, limit?: number): string;
}

interface Specification {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly bits: number;
  readonly conversion: string;
}

const SPECIFICATION = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|[lLjzt]|)(.?)/gs;
const INTEGER_BITS: Readonly<Record<string, number>> = { hh: 8, h: 16, "": 32 };
const RADIX: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

export function formatC(format: string, args: FormatArguments): string {
  const amount = (text: string): number => (text === "*" ? Number(BigInt.asIntN(32, args.nextBits())) : Number(text));
  return format.replace(SPECIFICATION, (_, flags, widthText, precisionText, size, conversion) => {
    const width = amount(widthText);
    const precision = precisionText === undefined ? -1 : amount(precisionText);
    const specification = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      bits: INTEGER_BITS[size] ?? 64,
      conversion,
    };
    return convert(specification, args);
  });
}

function convert(spec: Specification, args: FormatArguments): string {
  const { conversion } = spec;
  if (conversion === "%") return "%";
  if (conversion in RADIX) return formatInteger(spec, args.nextBits());
  if (/[efg]/i.test(conversion)) return formatFloat(spec, args.nextBits());
  if (!/[csp]/.test(conversion)) throw new ProgramFailure("aborted", `the format '%${conversion}' is not supported`);
  const value = Number(BigInt.asUintN(32, args.nextBits()));
  if (conversion === "c") return pad(spec, "", String.fromCharCode(value & 0xff), false);
  if (conversion === "p") return pad(spec, "", value === 0 ? "(nil)" : `0x${value.toString(16)}`, false);
  return pad(spec, "", value === 0 ? "(null)" : args.textAt(value, spec.precision), false);
}

function pad({ flags, width }: Specification, prefix: string, body: string, allowZeros: boolean): string {
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (allowZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}

function signOf({ flags }: Specification, isNegative: boolean): string {
  return isNegative ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
}

function formatInteger(spec: Specification, bits: bigint): string {
  const { conversion, precision } = spec;
  const isSigned = conversion === "d" || conversion === "i";
  const value = isSigned ? BigInt.asIntN(spec.bits, bits) : BigInt.asUintN(spec.bits, bits);
  const magnitude = value === 0n ? "" : (value < 0n ? -value : value).toString(RADIX[conversion]);
  const digits = magnitude.padStart(precision ?? 1, "0");
  let prefix = isSigned ? signOf(spec, value < 0n) : "";
  if (spec.flags.includes("#") && conversion === "o" && !digits.startsWith("0")) prefix = "0";
  if (spec.flags.includes("#") && RADIX[conversion] === 16 && value !== 0n) prefix = "0x";
  const text = pad(spec, prefix, digits, precision === undefined);
  return conversion === "X" ? text.toUpperCase() : text;
}

function formatFloat(spec: Specification, bits: bigint): string {
  const biasedExponent = Number((bits >> 52n) & 0x7ffn);
  const fraction = BigInt.asUintN(52, bits);
  const isNumber = biasedExponent !== 0x7ff;
  const body = isNumber ? formatFinite(spec, exactDecimal(fraction, biasedExponent)) : fraction === 0n ? "inf" : "nan";
  const text = pad(spec, signOf(spec, bits >> 63n === 1n), body, isNumber);
  return /[EFG]/.test(spec.conversion) ? text.toUpperCase() : text;
}

/** `digits / 10 ** scale`. */
interface Decimal {
  readonly digits: bigint;
  readonly scale: number;
}

function exactDecimal(fraction: bigint, biasedExponent: number): Decimal {
  const significand = biasedExponent === 0 ? fraction : fraction | (1n << 52n);
  const exponent = Math.max(biasedExponent, 1) - 1075;
  if (exponent >= 0 || significand === 0n) return { digits: significand << BigInt(Math.max(exponent, 0)), scale: 0 };
  return { digits: significand * 5n ** BigInt(-exponent), scale: -exponent };
}

/** The digits of the nearest multiple of `10 ** -places`. */
function roundTo({ digits, scale }: Decimal, places: number): string {
  if (places >= scale) return String(digits * 10n ** BigInt(places - scale));
  const unit = 10n ** BigInt(scale - places);
  const quotient = digits / unit;
  const roundsUp = 2n * (digits % unit) + (quotient & 1n) > unit;
  return String(roundsUp ? quotient + 1n : quotient);
}

function formatFinite({ conversion, precision = 6, flags }: Specification, value: Decimal): string {
  const isAlternate = flags.includes("#");
  const withPoint = (digits: string, places: number): string => {
    const padded = digits.padStart(places + 1, "0");
    const split = padded.length - places;
    return places > 0 || isAlternate ? `${padded.slice(0, split)}.${padded.slice(split)}` : padded;
  };
  const style = conversion.toLowerCase();
  if (style === "f") return withPoint(roundTo(value, precision), precision);

  const places = style === "e" ? precision : Math.max(precision, 1) - 1;
  let exponent = String(value.digits).length - 1 - value.scale;
  if (roundTo(value, places - exponent).length > places + 1) exponent++;
  const digits = roundTo(value, places - exponent);
  const trim = (text: string): string =>
    style === "g" && !isAlternate && text.includes(".") ? text.replace(/\.?0*$/, "") : text;
  if (style === "g" && exponent >= -4 && exponent <= places) return trim(withPoint(digits, places - exponent));
  return `${trim(withPoint(digits, places))}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}
