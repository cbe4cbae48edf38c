/** The raw types and attributes that `__mlir_type` and `__mlir_attr` can spell. */
import { normalizeScalar } from "../ir/evaluate.ts";
import type { Lane } from "../ir/types.ts";
import { dtypeCode } from "../model/dtypes.ts";
import { attribute, I1, INDEX, operation, rawType, scalarConstant, type Term } from "../model/term.ts";

/** The size and element type of a vector are values of the library's `Int` and `DType`. */
export interface LibraryTypes {
  int(value: bigint): Term;
  dtype(code: bigint): Term;
  stringLiteral(): Term;
}

/** The raw types that are one number, apart from the integers `iN`, `siN` and `uiN`. */
export const RAW_SCALARS: ReadonlyMap<string, Lane> = new Map([
  ["index", "i64"],
  ["i1", "bool"],
  ["f16", "f16"],
  ["f32", "f32"],
  ["f64", "f64"],
  ["dtype", "u8"],
  ["int_literal", "bigint"],
]);

export interface RawScalar {
  readonly lane: Lane;
  /** Set for an integer such as `ui24`, which is held in the next wider lane and can only be converted. */
  readonly oddWidth?: number;
}

export function rawScalar(name: string): RawScalar | undefined {
  const named = RAW_SCALARS.get(name);
  const [, sign, digits] = /^(i|si|ui)([1-9]\d?)$/.exec(name) ?? [];
  const bits = [8, 16, 32, 64].find((width) => width >= Number(digits));
  if (named || !bits) return named && { lane: named };
  return {
    lane: `${sign === "ui" ? "u" : "i"}${bits}` as Lane,
    oddWidth: bits === Number(digits) ? undefined : Number(digits),
  };
}

type Part = "size" | "dtype" | "type";

/** The raw types with parameters, and what each takes. */
export const RAW_SHAPES: ReadonlyMap<string, readonly Part[]> = new Map([
  ["scalar", ["dtype"]],
  ["simd", ["size", "dtype"]],
  ["pointer", ["type"]],
  ["array", ["size", "type"]],
  ["pack", ["type"]],
  ["references", ["type"]],
  ["union", ["type"]],
  // Room for a value of the type, whose life its holder manages.
  ["inert", ["type"]],
]);

type Token = string | Term;

function tokenize(pieces: readonly Token[]): Token[] {
  return pieces.flatMap<Token>((piece) =>
    typeof piece === "string" ? (piece.match(/-?[\w.!#]+|\S/g) ?? []) : [piece],
  );
}

/** Text, with parameters spliced between the pieces. Undefined for a type outside the table. */
export function parseRawType(pieces: readonly Token[], library: LibraryTypes): Term | undefined {
  const tokens = tokenize(pieces).reverse();
  const parsePart = (part: Part): Term | undefined => {
    const token = tokens.pop();
    // `size.value` means `size`.
    if (typeof token !== "string") return token?.kind === "field" && part !== "type" ? token.args[0] : token;
    if (part === "size") return /^\d+$/.test(token) ? library.int(BigInt(token)) : undefined;
    if (part === "dtype") return dtypeCode(token) === undefined ? undefined : library.dtype(dtypeCode(token) ?? 0n);
    const name = token.replace(/^!(pop|kgen)\./, "");
    if (name === "string") return library.stringLiteral();
    if (name === "int") return library.int(0n).args[0];
    const shape = RAW_SHAPES.get(name);
    if (!shape) return rawScalar(name) || ["none", "never", "type"].includes(name) ? rawType(name) : undefined;
    const args = shape.map((inner, i) => (tokens.pop() === (i === 0 ? "<" : ",") ? parsePart(inner) : undefined));
    if (tokens.pop() !== ">" || !args.every((arg) => arg !== undefined)) return undefined;
    return name === "scalar" ? rawType("simd", [library.int(1n), args[0]]) : rawType(name, args);
  };
  const type = tokens.length < 200 ? parsePart("type") : undefined;
  return tokens.length === 0 ? type : undefined;
}

export function parseRawAttribute(pieces: readonly Token[], library: LibraryTypes): Term | undefined {
  const spliced = pieces.filter((piece) => typeof piece !== "string");
  const frame = pieces.map((piece) => (typeof piece === "string" ? piece.replaceAll(" ", "") : "_")).join("");
  if (frame === "#kgen.struct_field_index_by_name<_,_>:index")
    return operation({ name: "kindling.field_index", attributeNames: ["type", "name"] }, [INDEX, ...spliced]);
  if (pieces.some((piece) => typeof piece !== "string")) return pieces.length === 1 ? (pieces[0] as Term) : undefined;
  const text = pieces.join("").trim();
  if (text === "true" || text === "false") return scalarConstant(I1, BigInt(text === "true"));
  const predicate =
    /^#(?:index<\s*cmp_predicate\s|index\.cmp_predicate<|pop<\s*cmp_pred\s|pop\.cmp_pred<)\s*(\w+)\s*>$/.exec(text);
  if (predicate) return attribute(predicate[1]);
  const code = dtypeCode(/^#kgen\.dtype\.constant<(\w+)>/.exec(text)?.[1] ?? "");
  if (code !== undefined) return scalarConstant(rawType("dtype"), code);
  const [, digits, typeText = "index"] = /^(-?\d+(?:\.\d*)?)\s*(?::\s*(.+))?$/.exec(text) ?? [];
  const type = digits === undefined ? undefined : parseRawType([typeText], library);
  const lane = type?.kind === "raw" ? rawScalar(type.head)?.lane : undefined;
  const value = lane?.startsWith("f") ? Number(digits) : digits?.includes(".") ? undefined : lane && BigInt(digits);
  return type && lane && value !== undefined ? scalarConstant(type, normalizeScalar(lane, value)) : undefined;
}
