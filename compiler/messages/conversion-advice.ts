/** What to write when a value does not convert to a type. */

import { eraOf, findDecorator } from "../model/declarations.ts";
import { DTYPES } from "../model/dtypes.ts";
import { isItem } from "../model/language-items.ts";
import { integerOf, type Term } from "../model/term.ts";
import { spanText } from "../source/source-file.ts";
import type { Given } from "./phrases.ts";
import { spell } from "./spelling.ts";

type GivenValue = Given & { readonly kind: "value" };

const LONGEST_QUOTE = 30;

/** For a place that converts implicitly, such as an assignment or an argument. */
export function conversionHint(given: Given, to: Term): string | undefined {
  if (given.kind !== "value") return undefined;
  const from = given.exactType;
  if (to.kind === "struct" && eraOf(to.head) === "later") return laterHint(given, to);
  const isNumber = isItem(from, "simd") || isItem(from, "floatLiteral");
  if (isNumber && isItem(to, "int") && lanesOf(from) === 1n)
    return "numbers never narrow by themselves; call '.to_int()'";
  if (isItem(from, "simd") && isItem(to, "simd") && from.args[0].key !== to.args[0].key) {
    return `element types never mix by themselves; call '.cast[${spell(to.args[0])}]()'`;
  }
  if (isItem(to, "stringLiteral") && isItem(from, "string")) {
    return "a variable set from a literal is a 'StringLiteral'; declare it as a 'String'";
  }
  if (isItem(to, "floatLiteral") && isItem(from, "simd")) {
    return `a variable set from a literal is a 'FloatLiteral'; declare it as '${spell(from)}'`;
  }
  if (isItem(to, "optional"))
    return `one conversion never leads to another; convert it to '${spell(to.args[0])}' first`;
  return conversionAdvice(given, to);
}

function laterHint({ type, span }: GivenValue, to: Term): string | undefined {
  const isNumeric = isItem(to, "simd") && (isItem(type, "simd") || isItem(type, "bool"));
  if (isNumeric && lanesOf(type) === 1n)
    return `numbers never convert by themselves; write '${spell(to)}(${spanText(span)})'`;
  if (isNumeric && type.args[0].key !== to.args[0].key)
    return `element types never mix by themselves; call '.cast[${spell(to.args[0])}]()'`;
  if (isItem(to, "string")) return `write 'String(${spanText(span)})'`;
  return isItem(type, "array") && isItem(to, "list")
    ? "a list literal makes an 'Array' unless its variable is declared a 'List'"
    : undefined;
}

/** For a conversion that no initializer of `to` makes. */
export function conversionAdvice(given: Given, to: Term): string | undefined {
  if (given.kind !== "value" || (to.kind === "struct" && eraOf(to.head) === "later")) return undefined;
  const [from, wanted] = [lanesOf(given.type), lanesOf(to)];
  const isToNumber = isItem(to, "int") || isItem(to, "simd");
  if (isToNumber && from !== undefined && wanted !== undefined && from > 1n && from !== wanted) {
    if (wanted === 1n) return `take one of its ${from} lanes with '[0]', or combine them, as with '.reduce_add()'`;
    return from > wanted
      ? `take ${wanted} of its ${from} lanes with '.slice[${wanted}]()'`
      : "widen it with '.join(…)'";
  }
  if (isItem(to, "dtype")) return "name one of its constants, such as 'DType.int8'";
  const written = explicitConversion(given, to);
  return written ? `write '${written}'` : missingMethodAdvice(given, to);
}

/** The expression that makes a `to` of the value, if the library has one. */
export function explicitConversion(given: GivenValue, to: Term): string | undefined {
  if (lanesOf(given.type) !== 1n) return undefined;
  const text = spanText(given.span);
  const value = text.length > LONGEST_QUOTE || text.includes("\n") ? "…" : text;
  if (isItem(to, "int")) return given.hasMethod("__int__") ? `int(${value})` : undefined;
  const lane = isItem(to, "simd") ? DTYPES[Number(integerOf(to.args[0]))]?.lane : undefined;
  if (!lane || lane === "bool" || isItem(given.type, "simd")) return undefined;
  if (lane.startsWith("f")) {
    const isText =
      given.type.kind === "struct" && findDecorator(given.type.head.syntax, "__c_string") && given.hasMethod("find");
    const float = isText ? `atof(${value})` : given.hasMethod("to_float64") ? `(${value}).to_float64()` : undefined;
    const tidy = float?.replace(/^\((\w+)\)/, "$1");
    if (tidy) return lane === "f64" && lanesOf(to) === 1n ? tidy : `${spell(to)}(${tidy})`;
  }
  return given.hasMethod("__int__") ? `${spell(to)}(int(${value}))` : undefined;
}

const CONVERTING_METHODS = [
  { target: "int", trait: "Intable", method: "fn __int__(self) -> Int", call: "int(…)" },
  { target: "string", trait: "Stringable", method: "fn __str__(self) -> String", call: "str(…)" },
  { target: "bool", trait: "Boolable", method: "fn __bool__(self) -> Bool", call: "Bool(…)" },
] as const;

function missingMethodAdvice({ type }: GivenValue, to: Term): string | undefined {
  const way = CONVERTING_METHODS.find(({ target }) => isItem(to, target));
  if (way && type.kind === "reference") return `bound '${spell(type)}' by '${way.trait}', and write '${way.call}'`;
  if (!way || type.kind !== "struct" || type.head.span.file.isLibrary) return undefined;
  return `make '${type.head.name}' conform to '${way.trait}' with '${way.method}', and write '${way.call}'`;
}

/** Undefined for a vector whose width is not known yet. */
function lanesOf(type: Term): bigint | undefined {
  return isItem(type, "simd") ? integerOf(type.args[1]) : 1n;
}
