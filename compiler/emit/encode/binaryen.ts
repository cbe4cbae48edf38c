/** Loads Binaryen, and reaches the C functions under its JavaScript API, whose wrappers are too slow for each node. */
import type binaryen from "binaryen";
import type { NodeType, Opcode } from "../graph.ts";

export type Expression = binaryen.ExpressionRef;
export type Module = binaryen.Module;

type RawFunction =
  | "Block"
  | "If"
  | "Loop"
  | "Break"
  | "Return"
  | "Unreachable"
  | "Drop"
  | "Call"
  | "CallIndirect"
  | "LocalGet"
  | "LocalSet"
  | "GlobalGet"
  | "GlobalSet"
  | "Const"
  | "Unary"
  | "Binary"
  | "Select"
  | "Load"
  | "Store"
  | "MemoryCopy"
  | "MemoryFill"
  | "MemorySize"
  | "MemoryGrow"
  | `Atomic${"Load" | "Store" | "RMW" | "Cmpxchg" | "Wait" | "Notify"}`
  | `SIMD${"Extract" | "Replace" | "Shuffle" | "Ternary" | "Shift" | "Load" | "LoadStoreLane"}`
  | `Tuple${"Make" | "Extract"}`
  | `Literal${"Int32" | "Float32" | "Float64" | "Vec128"}`
  | `Add${"Function" | "Global"}Import`
  | "SizeofLiteral"
  | "FunctionSetDebugLocation";

/** What the package exports but does not declare. In C every argument is a number: a pointer, a code or a flag. */
type RawExports = Record<`_Binaryen${RawFunction}`, (...args: number[]) => number> & {
  _BinaryenLiteralInt64(literal: number, value: bigint): void;
  _malloc(size: number): number;
  _free(pointer: number): void;
  __i32_store(pointer: number, value: number): void;
  __i32_store8(pointer: number, value: number): void;
  stringToAscii(text: string, pointer: number): void;
  readonly MemoryOrder: { readonly seqcst: number };
} & Readonly<Record<Opcode, number>>;

export type Api = typeof binaryen & RawExports;

/** The library, with the C memory in which arguments are passed to it. */
export class Binaryen {
  readonly api: Api;
  /** Room for one literal. */
  readonly literal: number;
  private readonly strings = new Map<string, number>();
  private scratch: number = 0;
  private scratchBytes: number = 0;

  constructor(api: Api) {
    this.api = api;
    this.literal = api._malloc(api._BinaryenSizeofLiteral());
  }

  type(type: NodeType): binaryen.Type {
    return typeof type === "string" ? this.api[type] : this.api.createType(type.map((element) => this.api[element]));
  }

  /** Names are ASCII, and few enough to keep. */
  string(text: string): number {
    let pointer = this.strings.get(text);
    if (pointer === undefined) {
      pointer = this.api._malloc(text.length + 1);
      this.api.stringToAscii(text, pointer);
      this.strings.set(text, pointer);
    }
    return pointer;
  }

  /** Valid until the next array is made. */
  words(values: readonly number[]): number {
    const pointer = this.reserve(4 * values.length);
    for (let index = 0; index < values.length; index++) this.api.__i32_store(pointer + 4 * index, values[index]);
    return pointer;
  }

  /** Valid until the next array is made. */
  bytes(values: ArrayLike<number>): number {
    const pointer = this.reserve(values.length);
    for (let index = 0; index < values.length; index++) this.api.__i32_store8(pointer + index, values[index]);
    return pointer;
  }

  private reserve(bytes: number): number {
    if (bytes > this.scratchBytes) {
      this.api._free(this.scratch);
      this.scratchBytes = 2 * bytes;
      this.scratch = this.api._malloc(this.scratchBytes);
    }
    return this.scratch;
  }
}

let loading: Promise<Binaryen> | undefined;

/** A failed load is forgotten, so that the next call tries again. */
export function importBinaryen(): Promise<Binaryen> {
  loading ??= import("binaryen").then(
    (library) => new Binaryen(library.default as Api),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}
