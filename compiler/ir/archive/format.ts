/** Functions and their data as plain text, each on its own, so that a reader decodes only what it needs. */
import type { DataBlock, IrFunction, Op } from "../ir.ts";
import type { Lane } from "../types.ts";

/** Each entry is JSON. */
export interface Archive {
  readonly functions: readonly string[];
  readonly data: readonly string[];
}

/** A scalar's type is its lane alone. */
export type StoredType = Lane | readonly [Lane, number];

/** Values are numbered through the function: first its leaves, then each block's parameters and instructions. */
export type StoredValue = readonly [op: Op, type: StoredType, imm: unknown, ...args: number[]];
export type StoredEdge = readonly [block: number, ...args: number[]];

export type StoredTerminator =
  | readonly ["jump", StoredEdge]
  | readonly ["branch", number, StoredEdge, StoredEdge]
  | readonly ["return", ...number[]]
  | readonly ["unreachable"];

export type StoredBlock = readonly [
  params: readonly StoredType[],
  instructions: readonly StoredValue[],
  terminator: StoredTerminator,
  unroll: number | "full" | null,
];

export interface StoredFunction extends Pick<IrFunction, "name" | "inline" | "role"> {
  readonly params: readonly StoredType[];
  readonly results: readonly StoredType[];
  readonly slots: readonly (readonly [size: number, align: number, capturesOf: number | null])[];
  readonly leaves: readonly StoredValue[];
  readonly blocks: readonly StoredBlock[];
}

/** A function, or a block of data and an offset in it. */
export type StoredAddress = number | readonly [block: number, offset: number];

export interface StoredData extends Pick<DataBlock, "align" | "kind"> {
  /** In Base64, without the zeros at its end. */
  readonly bytes: string;
  readonly length: number;
  readonly relocations: readonly (readonly [offset: number, target: StoredAddress])[];
}
