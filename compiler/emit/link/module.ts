/** Writes the module around the linked code: its types, imports, table, globals, exports, branch hints and data. */
import type { CodeRange } from "../../api.ts";
import { OPCODES } from "../../binary/instructions.ts";
import { SECTIONS, unsigned, VALUE_TYPES } from "../../binary/module.ts";
import { Writer } from "../../binary/writer.ts";
import { DATA_START, GLOBALS, GUARD_BYTES, MAXIMUM_PAGES, PAGE_BYTES } from "../../ir/module-layout.ts";
import type { Signature, ValueType } from "../graph.ts";
import type { Definition, LinkedCode, Linker } from "./linker.ts";
import type { Segment } from "./static-data.ts";

export interface LinkedModule {
  readonly wasm: Uint8Array<ArrayBuffer>;
  readonly initialPages: number;
  readonly codeRanges: readonly CodeRange[];
}

export interface ModulePlan {
  readonly linker: Linker;
  readonly exports: ReadonlyMap<string, Definition>;
  readonly signatureOf: (definition: Definition) => Signature;
  readonly isShared: boolean;
}

const HEADER: readonly number[] = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const HOST_MODULE = "kindling";
const TAGS = { function: 0, memory: 2, functionType: 0x60, functionReference: 0x70, passive: 1 } as const;
const LIMIT_FLAGS = { unbounded: 0, bounded: 1, shared: 3 } as const;
const MEMORY_INIT: readonly number[] = [0xfc, 8];
/** The instruction that gives each type's zero. */
const ZEROS: Readonly<Record<Exclude<ValueType, "i32">, readonly number[]>> = {
  i64: [OPCODES.i64Const, 0],
  f32: [0x43, ...new Array<number>(4).fill(0)],
  f64: [0x44, ...new Array<number>(8).fill(0)],
  v128: [0xfd, 12, ...new Array<number>(16).fill(0)],
};

export function writeModule({ linker, exports, signatureOf, isShared }: ModulePlan): LinkedModule {
  const { data, imports, definitions } = linker;
  const segments = data.segments();
  const code = [...definitions.items.map((definition) => linker.link(definition)), initializer(segments)];
  const ownTypes = [...definitions.items.map(signatureOf), { params: [], results: [] }].map((signature) =>
    linker.typeIndex(signature),
  );
  const importedTypes = imports.items.map(({ signature }) => linker.typeIndex(signature));
  const exported = [...exports].map(([name, definition]) => [name, linker.functionIndex(definition)] as const);
  exported.push(["initialize", imports.items.length + definitions.items.length]);
  const initialPages = Math.ceil(data.heapBase / PAGE_BYTES);

  const module = new Writer().bytes(HEADER);
  const section = (id: number, write: (out: Writer) => Writer): Writer =>
    module.byte(id).sized(write(new Writer()).view());
  section(SECTIONS.type, (out) => out.vector(linker.types.items, (signature) => writeType(out, signature)));
  section(SECTIONS.import, (out) => {
    out
      .unsigned(imports.items.length + 1)
      .name(HOST_MODULE)
      .name("memory")
      .byte(TAGS.memory);
    if (isShared) out.byte(LIMIT_FLAGS.shared).unsigned(initialPages).unsigned(MAXIMUM_PAGES);
    else out.byte(LIMIT_FLAGS.unbounded).unsigned(initialPages);
    for (const [i, { field }] of imports.items.entries())
      out.name(HOST_MODULE).name(field).byte(TAGS.function).unsigned(importedTypes[i]);
    return out;
  });
  section(SECTIONS.function, (out) => out.vector(ownTypes, (type) => out.unsigned(type)));
  const tableSize = data.table.size + 1;
  section(SECTIONS.table, (out) =>
    out.bytes([1, TAGS.functionReference, LIMIT_FLAGS.bounded]).unsigned(tableSize).unsigned(tableSize),
  );
  section(SECTIONS.global, (out) =>
    out.vector(linker.globals.items, ({ name, type }) => writeGlobal(out, name, type, data.heapBase)),
  );
  section(SECTIONS.export, (out) =>
    out.vector(exported, ([name, index]) => out.name(name).byte(TAGS.function).unsigned(index)),
  );
  // One active segment, which starts at index 1.
  section(SECTIONS.element, (out) =>
    out
      .bytes([1, 0, OPCODES.i32Const, 1, OPCODES.end])
      .vector([...data.table.keys()], (fn) => out.unsigned(linker.functionIndex(fn))),
  );
  section(SECTIONS.dataCount, (out) => out.unsigned(segments.length));
  if (code.some(({ hints }) => hints.length > 0))
    section(SECTIONS.custom, (out) => writeBranchHints(out, code, imports.items.length));
  const codeRanges = writeCode(module, code);
  // Passive, or each new thread's instance would write them again.
  section(SECTIONS.data, (out) => out.vector(segments, ({ bytes }) => out.byte(TAGS.passive).sized(bytes)));
  return { wasm: module.view().slice(), initialPages, codeRanges };
}

/** The code of `initialize`. */
function initializer(segments: readonly Segment[]): LinkedCode {
  const out = new Writer().unsigned(0);
  for (const [index, { address, bytes }] of segments.entries()) {
    for (const operand of [address, 0, bytes.length]) out.byte(OPCODES.i32Const).signed(operand | 0);
    out.bytes(MEMORY_INIT).unsigned(index).unsigned(0);
  }
  return { body: out.byte(OPCODES.end).view(), ranges: [], hints: [] };
}

function writeType(out: Writer, { params, results }: Signature): void {
  out.byte(TAGS.functionType);
  for (const types of [params, results]) out.sized(types.map((type) => VALUE_TYPES[type]));
}

function writeGlobal(out: Writer, name: string, type: ValueType, heapBase: number): void {
  const firstValues: Readonly<Record<string, number>> = {
    [GLOBALS.stackPointer]: DATA_START,
    [GLOBALS.stackLimit]: GUARD_BYTES,
    [GLOBALS.heapBase]: heapBase,
  };
  out.byte(VALUE_TYPES[type]).byte(Number(name !== GLOBALS.heapBase));
  if (type === "i32") out.byte(OPCODES.i32Const).signed((firstValues[name] ?? 0) | 0);
  else out.bytes(ZEROS[type]);
  out.byte(OPCODES.end);
}

/** Engines that lack this section ignore it. */
function writeBranchHints(out: Writer, code: readonly LinkedCode[], firstIndex: number): Writer {
  const hinted = code.flatMap(({ hints }, i) => (hints.length > 0 ? { index: firstIndex + i, hints } : []));
  return out
    .name("metadata.code.branch_hint")
    .vector(hinted, ({ index, hints }) =>
      out.unsigned(index).vector(hints, ({ offset, isLikely }) => out.unsigned(offset).byte(1).byte(Number(isLikely))),
    );
}

function writeCode(module: Writer, code: readonly LinkedCode[]): CodeRange[] {
  const size = code.reduce((sum, { body }) => sum + unsigned(body.length).length + body.length, 0);
  const codeRanges: CodeRange[] = [];
  module.byte(SECTIONS.code).unsigned(unsigned(code.length).length + size);
  module.vector(code, ({ body, ranges }) => {
    const start = module.sized(body).length - body.length;
    for (const { offset, frames } of ranges) codeRanges.push({ offset: start + offset, frames });
  });
  return codeRanges;
}
