/**
 * The concrete SSA IR, which the interpreter runs, the optimizer rewrites and the emitter lowers.
 *
 * Invariant: nothing here is generic, and every copy, move and destructor is an ordinary call.
 * Each value's definition dominates its uses, and the control-flow graph is reducible.
 */
import type { Span } from "../source/source-file.ts";
import type { IrType } from "./types.ts";

/** One lane: a `bigint` in its type's range for integers, `bool` (0 or 1) and `ptr`; a rounded `number` for floats. */
export type Scalar = bigint | number;

/**
 * Lane-wise, with operands and result of one type. Integers wrap, `MIN / -1` included.
 * Integer `div`, `rem` (towards zero), `floorDiv` and `floorMod` (integers only) fail the program on a zero divisor.
 * `rem` is for integers only. Shift counts are taken modulo the lane's width. `min` and `max` of floats are
 * `b < a ? b : a` and `a < b ? b : a`. `bool` has `and`, `or`, `xor`, `min` and `max`.
 */
export type BinaryOp =
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "rem"
  | "floorDiv"
  | "floorMod"
  | "and"
  | "or"
  | "xor"
  | "shl"
  | "shr"
  | "min"
  | "max"
  | "copySign";
export type UnaryOp =
  "neg" | "abs" | "not" | "sqrt" | "floor" | "ceil" | "trunc" | "nearest" | "clz" | "ctz" | "popCount";
/** Lane-wise, giving `bool` lanes. Only `ne` is true for a NaN. Pointers compare unsigned. */
export type CompareOp = "eq" | "ne" | "lt" | "le" | "gt" | "ge";
export type AtomicOp = "add" | "sub" | "and" | "or" | "xor" | "exchange";

/** What `imm` holds for each operation. The comments give `args`. */
export interface Immediates extends Record<BinaryOp | UnaryOp | CompareOp, undefined> {
  // These belong to no block, and any instruction of the function may use them.
  /** One entry a lane. */
  const: readonly Scalar[];
  data: DataAddress;
  function: IrFunction;
  slot: Slot;
  /** The line on which the span starts. It is no `const`, so that code stays good when an edit moves its source. */
  line: Span;

  /** An entry of `Block.params`. */
  param: undefined;

  /** `a, b, c`: `a * b + c`, with one rounding or two. */
  fma: undefined;
  /** `condition, whenTrue, whenFalse`. The condition is one `bool`, or one for each lane. */
  select: undefined;
  /** Lane-wise by value. Integers (`ptr` as `u32`) wrap, floats truncate and saturate, anything but zero is true. */
  convert: undefined;
  /** Between types of equal size in memory, never `bool`. */
  bitcast: undefined;
  splat: undefined;
  /** `vector, index`. The index is an `i64`, taken modulo the lane count. */
  extract: undefined;
  /** `vector, index, scalar`. */
  insert: undefined;
  /** `a, b` of one type. Each entry picks a lane of their concatenation; the result has one lane an entry. */
  shuffle: readonly number[];
  /** Reduce `bool` lanes to one. */
  anyTrue: undefined;
  allTrue: undefined;
  /** Gathers up to 64 `bool` lanes into a `u64`, with the first lowest. */
  maskBits: undefined;
  /** `table, indices`: 16 `u8` lanes, and two or more. An index past the table gives zero. */
  lookUp: undefined;

  /** `pointer, index`: adds `index * imm` bytes, modulo 2^32. The index is an integer scalar. */
  offset: number;
  /** `pointer`, plus `imm` bytes. No access needs alignment, except the atomic ones. */
  load: number;
  /** `pointer, value`. */
  store: number;
  /** `destination, source, byteCount` (`i64`). The two may overlap. */
  copyBytes: undefined;
  /** `destination, byte` (`u8`), `byteCount`. */
  fillBytes: undefined;

  /** Sequentially consistent, on integer or `ptr` scalars. Arguments as for `load` and `store`. */
  atomicLoad: undefined;
  atomicStore: undefined;
  /** `pointer, operand`: gives the old value. */
  atomicUpdate: AtomicOp;
  /** `pointer, expected, replacement`: gives the old value. */
  atomicCompareExchange: undefined;
  /** `pointer, expected` (`i32`), `timeoutNanoseconds` (`i64`, negative for none): gives Wasm's `i32` status. */
  atomicWait: undefined;
  /** `pointer, count` (`i32`): gives the number woken. */
  atomicNotify: undefined;

  /** In 64 KiB pages, as `i32`. Growing gives the old size, or -1. */
  memorySize: undefined;
  memoryGrow: undefined;
  /** The first address after static data and the main thread's stack. */
  heapBase: undefined;
  /** One `ptr` that each thread has to itself, at first null. */
  getThreadPointer: undefined;
  setThreadPointer: undefined;

  /** True in the interpreter and false in a module. The compile-time operations are only reached when it is true. */
  isCompileTime: undefined;
  /** `byteCount, alignment` (`i64`). */
  compileTimeAlloc: undefined;
  compileTimeFree: undefined;
  /** `pointer, byteCount`: stops interpretation with that message. */
  compileTimeFail: undefined;
  /** Gives its argument, but no optimizer may look through it or remove it. */
  opaque: undefined;

  /** Calls have type `VOID`; `result` instructions, which directly follow the call, read what it returned. */
  call: IrFunction;
  /** `function, ...arguments`. The immediate lists the result types. */
  callIndirect: readonly IrType[];
  /** Calls the import `kindling.<imm>` with scalars. Its type is that of its one result, or `VOID`. */
  callHost: string;
  /** `call`. */
  result: number;
}

export type Op = keyof Immediates;

/** Every value has the same fields in the same order, so that the engine sees one shape. */
export interface ValueOf<Kind extends Op> {
  op: Kind;
  type: IrType;
  args: Value[];
  imm: Immediates[Kind];
  origin: Origin | undefined;
  /** Scratch space: whoever numbers a function's values owns it until they are done. */
  id: number;
}

export type Value = { [Kind in Op]: ValueOf<Kind> }[Op];

export function makeValue<Kind extends Op>(
  op: Kind,
  type: IrType,
  args: Value[],
  imm: Immediates[Kind],
  origin?: Origin,
): Value {
  return { op, type, args, imm, origin, id: -1 } as Value;
}

/** The user's line that an instruction came from. Library code has none, or that of the call it was inlined at. */
export interface Origin {
  readonly span: Span;
  readonly functionName: string;
  readonly inlinedAt: Origin | undefined;
}

/** Stack memory that lasts until its function returns, and starts undefined. */
export interface Slot {
  readonly size: number;
  readonly align: number;
  /** Set where it holds a closure's captures: only this function reads it, through its first parameter. */
  readonly capturesOf?: IrFunction;
}

/** Static memory, shared by all threads. */
export interface DataBlock {
  readonly bytes: Uint8Array;
  readonly align: number;
  /** Addresses to write over four bytes each. Blocks may refer to each other in cycles. */
  readonly relocations: readonly Relocation[];
  /**
   * `constant` is never written. `global` is a variable, out of the interpreter's reach. `heap` was allocated at
   * compile time: it is static like a constant, but a pointer to it may be written through.
   */
  readonly kind: "constant" | "global" | "heap";
}

export interface DataAddress {
  readonly block: DataBlock;
  readonly offset: number;
}

export interface Relocation {
  readonly offset: number;
  readonly target: DataAddress | IrFunction;
}

export interface Edge {
  target: Block;
  args: Value[];
}

export type Terminator =
  | { kind: "jump"; edge: Edge }
  | { kind: "branch"; condition: Value; whenTrue: Edge; whenFalse: Edge }
  | { kind: "return"; values: Value[] }
  | { kind: "unreachable" };

export interface Block {
  params: Value[];
  instructions: Value[];
  terminator: Terminator;
  /** On a loop's header: the source asked for `@unroll`. */
  unroll: number | "full" | undefined;
  /** Scratch space, like a value's. */
  id: number;
}

export interface IrFunction {
  /** For people: not unique. */
  readonly name: string;
  readonly params: readonly IrType[];
  readonly results: readonly IrType[];
  readonly inline: "always" | "never" | "auto";
  /**
   * Set on the allocator's entry points: `allocate` gives fresh memory, which `free` takes back.
   * In checked mode, which explains what they free, destructors are marked `destroy`.
   */
  readonly role?: "allocate" | "free" | "destroy";
  /** Where the user declared it; undefined for library and generated functions. */
  readonly span: Span | undefined;
  /** The first block is the entry, has no predecessors, and its params are the function's. Empty until elaborated. */
  blocks: Block[];
}

/**
 * A whole program: the exports and whatever they reach. Its functions may be cached, so passes copy before
 * changing.
 */
export interface IrProgram {
  /** `main` takes nothing and gives the exit status as an `i32`. */
  readonly exports: ReadonlyMap<string, IrFunction>;
}

/** A value outside any function: what the interpreter takes and gives. */
export type Literal = readonly Scalar[] | DataAddress | IrFunction;
