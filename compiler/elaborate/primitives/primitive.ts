/**
 * What an entry of the table of primitives is. Its lowering is also its compile-time meaning, as the
 * interpreter runs the IR that it lowers to, so the two cannot drift apart.
 */

import type { Value } from "../../ir/ir.ts";
import type { IrType } from "../../ir/types.ts";
import { describe } from "../../model/describe.ts";
import { dtypeCode } from "../../model/dtypes.ts";
import type { Term } from "../../model/term.ts";
import { integerOf, isRaw } from "../../model/term.ts";
import { rawScalar } from "../../primitives/raw-types.ts";
import type { PrimitiveTyping, Typing } from "../../primitives/typing.ts";
import type { Site } from "../site.ts";
import type { Located, Storage } from "../storage.ts";

export interface Primitive extends PrimitiveTyping {
  /** How it is written after its name, such as `[_type](pointer)`. */
  readonly usage: string;
  readonly summary: string;
  /** Gives the result's scalars, or nothing if it has filled `target` itself or has no result. */
  lower(use: Lowering): Value | Value[] | undefined;
}

export interface Lowering {
  readonly site: Site;
  readonly operands: readonly Located[];
  readonly resultType: Term;
  readonly target: Storage;
  /** The operand, which is one scalar or vector. */
  value(index: number): Value;
  /** The type of the result, which is one scalar or vector. */
  result(): IrType;
  attribute(name: string): Term;
  integer(name: string): bigint;
  text(name: string): string;
  refuse(reason: string): never;
}

export type InputKind = "number" | "index" | "vector" | "pointer" | "any";

/** Later releases give an index as a `!kgen.scalar<index>`, which is also what their `Int` holds. */
function isIndexScalar(type: Term): boolean {
  const dtype = isRaw(type, "simd") && integerOf(type.args[0]) === 1n ? integerOf(type.args[1]) : undefined;
  return dtype !== undefined && (dtype === dtypeCode("index") || dtype === dtypeCode("int"));
}

const FITS: Readonly<Record<InputKind, (type: Term) => boolean>> = {
  number: (type) => type.kind === "raw" && (type.head === "simd" || rawScalar(type.head) !== undefined),
  index: (type) => isRaw(type, "index") || isIndexScalar(type),
  vector: (type) => isRaw(type, "simd"),
  pointer: (type) => isRaw(type, "pointer"),
  any: () => true,
};

export interface Entry {
  readonly summary: string;
  /** Names and kinds. Undefined for any number of any kind. */
  readonly operands: Readonly<Record<string, InputKind>> | undefined;
  readonly attributes?: readonly string[];
  /** Undefined means the `_type` attribute. */
  readonly result?: Term | ((use: Typing) => Term | string);
  readonly lower: Primitive["lower"];
}

export function primitive({ summary, operands, attributes = [], result, lower }: Entry): Primitive {
  const required = result ? attributes : [...attributes, "_type"];
  const wanted = Object.entries(operands ?? {});
  const typeOf = (use: Typing): Term | string => {
    const missing = required.find((name) => !use.attributes.has(name));
    if (missing) return `it needs the attribute '${missing}'`;
    if (operands && use.operands.length !== wanted.length)
      return `it takes ${wanted.length} operand(s), not ${use.operands.length}`;
    for (const [i, [name, kind]] of wanted.entries()) {
      if (!FITS[kind](use.operands[i]))
        return `operand '${name}' must be a raw ${kind}, such as 'x.value', not '${describe(use.operands[i])}'`;
    }
    return typeof result === "function" ? result(use) : (result ?? (use.attributes.get("_type") as Term));
  };
  const usage = `${required.length > 0 ? `[${required.join(", ")}]` : ""}(${operands ? wanted.map(([name]) => name).join(", ") : "…"})`;
  return { usage, summary, typeOf, lower };
}

export function firstOperand({ operands }: Typing): Term {
  return operands[0];
}

export function pointee({ operands }: Typing): Term {
  return operands.find((type) => isRaw(type, "pointer"))?.args[0] ?? operands[0];
}
