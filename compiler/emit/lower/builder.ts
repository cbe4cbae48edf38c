/** Appends nodes to a block. */
import type { Origin } from "../../ir/ir.ts";
import {
  type ImmediateOf,
  makeNode,
  type Node,
  type NodeKind,
  type NodeType,
  type Opcode,
  type ValueType,
  type WasmBlock,
} from "../graph.ts";

const NO_ARGS: readonly Node[] = [];

export function constant(type: Exclude<ValueType, "v128">, value: number | bigint): Node {
  if (type === "i64") return makeNode("const", type, NO_ARGS, BigInt.asIntN(64, BigInt(value)));
  return makeNode("const", type, NO_ARGS, type === "i32" ? Number(BigInt.asIntN(32, BigInt(value))) : Number(value));
}

export function i32(value: number): Node {
  return makeNode("const", "i32", NO_ARGS, value | 0);
}

function isZeroVector(node: Node): boolean {
  return node.kind === "vectorConst" && node.imm.every((byte) => byte === 0);
}

export class Builder {
  /** Given to each new node. */
  origin: Origin | undefined;
  private block: WasmBlock;
  /** Where vector constants go. Engines build one from several instructions, and do not move it out of a loop. */
  private outsideLoops: WasmBlock;
  private readonly hoisted = new Map<WasmBlock, Map<string, Node>>();

  constructor(entry: WasmBlock) {
    this.block = entry;
    this.outsideLoops = entry;
  }

  /** `outsideLoops` dominates `block`, or is it. */
  moveTo(block: WasmBlock, outsideLoops: WasmBlock): void {
    this.block = block;
    this.outsideLoops = outsideLoops;
  }

  add<Kind extends NodeKind>(kind: Kind, type: NodeType, args: readonly Node[], imm: ImmediateOf<Kind>): Node {
    const node = makeNode(kind, type, args, imm, this.origin);
    this.block.nodes.push(node);
    return node;
  }

  /** The result has the operand's type unless another is given. */
  unary(opcode: Opcode, a: Node, type: NodeType = a.type): Node {
    return this.add("unary", type, [a], opcode);
  }

  binary(opcode: Opcode, a: Node, b: Node, type: NodeType = a.type): Node {
    return this.add("binary", type, [a, b], opcode);
  }

  shift(opcode: Opcode, vector: Node, count: Node): Node {
    return this.add("shift", "v128", [vector, count], opcode);
  }

  select(condition: Node, whenTrue: Node, whenFalse: Node): Node {
    return this.add("select", whenTrue.type, [whenTrue, whenFalse, condition], undefined);
  }

  bitselect(mask: Node, whenSet: Node, whenClear: Node): Node {
    if (isZeroVector(whenClear)) return this.binary("AndVec128", whenSet, mask);
    if (isZeroVector(whenSet)) return this.binary("AndNotVec128", whenClear, mask);
    return this.add("ternary", "v128", [whenSet, whenClear, mask], "BitselectVec128");
  }

  vectorConstant(bytes: Uint8Array): Node {
    const known = this.hoisted.get(this.outsideLoops) ?? new Map<string, Node>();
    this.hoisted.set(this.outsideLoops, known);
    const key = String.fromCharCode(...bytes);
    let node = known.get(key);
    if (!node) {
      node = makeNode("vectorConst", "v128", NO_ARGS, bytes);
      known.set(key, node);
      this.outsideLoops.nodes.push(node);
    }
    return node;
  }

  globalGet(name: string, type: NodeType): Node {
    return this.add("globalGet", type, NO_ARGS, name);
  }

  globalSet(name: string, value: Node): void {
    this.add("globalSet", "none", [value], name);
  }

  /** Keeps a constant addend outermost, where a load or store can take it as its offset. */
  addAddress(base: Node, bytes: Node): Node {
    if (bytes.kind !== "const") return this.binary("AddInt32", base, bytes);
    const [start, displacement] = splitAddress(base);
    const total = displacement + Number(bytes.imm);
    if (start.kind === "const") return i32(Number(start.imm) + total);
    return total === 0 ? start : this.binary("AddInt32", start, i32(total));
  }
}

/** Separates an address from the constant that was last added to it. */
export function splitAddress(address: Node): [start: Node, displacement: number] {
  const addend = address.kind === "binary" && address.imm === "AddInt32" ? address.args[1] : undefined;
  return addend?.kind === "const" ? [address.args[0], Number(addend.imm)] : [address, 0];
}
