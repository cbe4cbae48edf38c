/** Cuts an encoded batch into the code of its functions, each of which can then go into any module. */
import { decode } from "@jridgewell/sourcemap-codec";
import { instructionsIn, OPCODES } from "../../binary/instructions.ts";
import { type Extent, itemsOf, Reader, SECTIONS, VALUE_TYPES } from "../../binary/module.ts";
import type { Origin } from "../../ir/ir.ts";
import type { Signature, ValueType } from "../graph.ts";
import { DEBUG_FILES } from "../locations.ts";
import type { Callee, GlobalSymbol, Symbols } from "../symbols.ts";

export interface Batch {
  readonly symbols: Symbols;
  /** A debug location's line is one more than its origin's index here. */
  readonly origins: Origin[];
}

/** An instruction that the linker writes anew. */
export type Reference = Extent &
  (
    | { readonly kind: "call"; readonly callee: Callee }
    | { readonly kind: "callIndirect"; readonly signature: Signature }
    | { readonly kind: "globalGet" | "globalSet"; readonly symbol: GlobalSymbol }
  );

/** From `start` up to the next mark, code comes from `origin`. */
export interface Mark {
  readonly start: number;
  readonly origin: Origin | undefined;
  /** Of a branch: what its condition most likely is. */
  readonly hint: boolean | undefined;
}

/** Offsets count from the start of the body. Both lists are in order. */
export interface ObjectCode {
  readonly body: Uint8Array;
  readonly references: readonly Reference[];
  readonly marks: readonly Mark[];
}

const BRANCHES: readonly number[] = [OPCODES.if, OPCODES.branchIf];

export function objectCodeOf(wasm: Uint8Array, sourceMap: string | null, batch: Batch): ObjectCode[] {
  const tables: Tables = {
    signatures: itemsOf(wasm, SECTIONS.type, (reader) => readSignature(wasm, reader)),
    callees: [...batch.symbols.callees.values()],
    globals: [...batch.symbols.globals.values()],
  };
  const { mappings }: { mappings: string } = sourceMap ? JSON.parse(sourceMap) : { mappings: "" };
  // A Wasm source map has one line, whose columns are byte offsets. Its source lines count from 0.
  const [segments] = decode(mappings);
  let next = 0;
  return itemsOf(wasm, SECTIONS.code, (reader) => reader.sized()).map((extent) => {
    const body = wasm.slice(extent.start, extent.end);
    const marks: Mark[] = [];
    for (; segments[next]?.[0] < extent.end; next++) {
      const [offset, file, line = 0] = segments[next];
      const origin = file === DEBUG_FILES.origin ? batch.origins[line] : undefined;
      // A pass that replaces a branch leaves its location on whatever takes its place.
      const isHinted = !origin && file !== undefined && BRANCHES.includes(wasm[offset]);
      if (isHinted || origin !== marks.at(-1)?.origin)
        marks.push({ start: offset - extent.start, origin, hint: isHinted ? file === DEBUG_FILES.likely : undefined });
    }
    return { body, references: referencesIn(body, tables), marks };
  });
}

/** What the batch's indices stand for. */
interface Tables {
  readonly signatures: readonly Signature[];
  readonly callees: readonly Callee[];
  readonly globals: readonly GlobalSymbol[];
}

const TYPE_NAMES = new Map(Object.entries(VALUE_TYPES).map(([name, code]) => [code as number, name as ValueType]));

function readSignature(wasm: Uint8Array, reader: Reader): Signature {
  reader.at++;
  const [params, results] = [reader.sized(), reader.sized()].map(({ start, end }) =>
    Array.from(wasm.subarray(start, end), (code) => TYPE_NAMES.get(code) as ValueType),
  );
  return { params, results };
}

function referencesIn(body: Uint8Array, { signatures, callees, globals }: Tables): Reference[] {
  const reader = new Reader(body, 0);
  // Each run of locals is a count and a type.
  for (let runs = reader.number(); runs > 0; runs--, reader.at++) reader.number();
  const references: Reference[] = [];
  for (const { opcode, start, end } of instructionsIn(body, { start: reader.at, end: body.length })) {
    reader.at = start + 1;
    if (opcode === OPCODES.call) references.push({ kind: "call", start, end, callee: callees[reader.number()] });
    else if (opcode === OPCODES.callIndirect)
      references.push({ kind: "callIndirect", start, end, signature: signatures[reader.number()] });
    else if (opcode === OPCODES.globalGet || opcode === OPCODES.globalSet) {
      const kind = opcode === OPCODES.globalGet ? "globalGet" : "globalSet";
      references.push({ kind, start, end, symbol: globals[reader.number()] });
    }
  }
  return references;
}
