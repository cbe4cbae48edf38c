/**
 * Wasm instructions in SSA form: what lowering gives and encoding takes.
 *
 * Invariant: each node is one Wasm instruction over Wasm's own types, and a block's nodes are in execution order.
 */
import type binaryen from "binaryen";
import type { Cfg } from "../ir/cfg.ts";
import type { Origin } from "../ir/ir.ts";
import type { LoopForest } from "../ir/loops.ts";

export type ValueType = "i32" | "i64" | "f32" | "f64" | "v128";
/** A list is the tuple that a call with several results gives. */
export type NodeType = ValueType | "none" | readonly ValueType[];
/** Binaryen's name for an instruction, such as `AddVecF32x4`. */
export type Opcode = keyof typeof binaryen.Operations;

export interface Signature {
  readonly params: readonly ValueType[];
  readonly results: readonly ValueType[];
}

/** Accessing fewer bytes than a `v128` has concerns its low lanes. */
export interface MemoryArgument {
  readonly bytes: number;
  readonly isSigned: boolean;
  readonly offset: number;
}

/** What `imm` holds for each kind of node. `args` are the instruction's operands, in Wasm's order. */
interface Immediates {
  /** Belongs to no block: it is repeated at each use. */
  const: number | bigint;
  vectorConst: Uint8Array;
  param: undefined;
  unary: Opcode;
  binary: Opcode;
  /** A `binary` that may trap. */
  divide: Opcode;
  shift: Opcode;
  ternary: Opcode;
  select: undefined;
  extractLane: { readonly opcode: Opcode; readonly lane: number };
  replaceLane: { readonly opcode: Opcode; readonly lane: number };
  shuffle: readonly number[];
  load: MemoryArgument;
  store: MemoryArgument;
  atomicLoad: MemoryArgument;
  atomicStore: MemoryArgument;
  atomicUpdate: { readonly opcode: Opcode; readonly bytes: number };
  atomicCompareExchange: MemoryArgument;
  atomicWait: undefined;
  atomicNotify: undefined;
  memoryCopy: undefined;
  memoryFill: undefined;
  memorySize: undefined;
  memoryGrow: undefined;
  globalGet: string;
  globalSet: string;
  call: string;
  callIndirect: Signature;
  /** One element of a call's tuple. */
  result: number;
  /** When its operand is true, calls that function, which does not return. */
  failIf: string;
}

export type NodeKind = keyof Immediates;
export type ImmediateOf<Kind extends NodeKind> = Immediates[Kind];

interface NodeOf<Kind extends NodeKind> {
  kind: Kind;
  type: NodeType;
  args: readonly Node[];
  imm: Immediates[Kind];
  origin: Origin | undefined;
  // The rest is filled in by `assignLocals`.
  uses: number;
  /** The position of the last statement that reads it. */
  lastUse: number;
  /** The local that holds it, or -1 when it is computed where it is used. */
  local: number;
}

export type Node = { [Kind in NodeKind]: NodeOf<Kind> }[NodeKind];

export function makeNode<Kind extends NodeKind>(
  kind: Kind,
  type: NodeType,
  args: readonly Node[],
  imm: Immediates[Kind],
  origin?: Origin,
): Node {
  return { kind, type, args, imm, origin, uses: 0, lastUse: -1, local: -1 } as Node;
}

/** Whether a node must run, and in its place, even if nothing uses its value. */
export function hasEffect({ kind, type }: Node): boolean {
  return type === "none" || EFFECTS_WITH_VALUES.has(kind);
}

const EFFECTS_WITH_VALUES: ReadonlySet<NodeKind> = new Set([
  "divide",
  "atomicLoad",
  "atomicUpdate",
  "atomicCompareExchange",
  "atomicWait",
  "atomicNotify",
  "memoryGrow",
  "call",
  "callIndirect",
]);

export function typeOfResults(results: readonly ValueType[]): NodeType {
  return results.length > 1 ? results : (results[0] ?? "none");
}

export interface Jump {
  /** An index into `WasmFunction.blocks`. */
  readonly target: number;
  readonly args: readonly Node[];
}

export type Exit =
  | { readonly kind: "jump"; readonly jump: Jump }
  | { readonly kind: "branch"; readonly condition: Node; readonly whenTrue: Jump; readonly whenFalse: Jump }
  | { readonly kind: "return"; readonly values: readonly Node[] }
  | { readonly kind: "unreachable" };

export interface WasmBlock {
  params: readonly Node[];
  nodes: Node[];
  exit: Exit;
}

export interface WasmFunction {
  readonly signature: Signature;
  /** One for each block of `cfg`, in its order. */
  readonly blocks: readonly WasmBlock[];
  readonly cfg: Cfg;
  readonly loops: LoopForest;
  /** By block: what the condition of its branch most likely is, where that can be guessed. */
  readonly likelyOutcomes: readonly (boolean | undefined)[];
}
