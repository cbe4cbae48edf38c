/** Makes Binaryen's expressions from nodes. */
import type { Origin } from "../../ir/ir.ts";
import { hasEffect, type MemoryArgument, type Node, type NodeType, type Opcode } from "../graph.ts";
import type { Api, Binaryen, Expression } from "./binaryen.ts";

export const TABLE_NAME = "functions";
/** As the name of a memory, null means the only one. */
const NULL = 0;

/** The load that fills each lane, for each splat and the width of its lanes. */
const SPLAT_LOADS: Partial<Record<Opcode, readonly [bytes: number, load: Opcode]>> = {
  SplatVecI8x16: [1, "Load8SplatVec128"],
  SplatVecI16x8: [2, "Load16SplatVec128"],
  SplatVecI32x4: [4, "Load32SplatVec128"],
  SplatVecF32x4: [4, "Load32SplatVec128"],
  SplatVecI64x2: [8, "Load64SplatVec128"],
  SplatVecF64x2: [8, "Load64SplatVec128"],
};
const PARTIAL_LOADS: Readonly<Record<number, Opcode>> = {
  2: "Load16SplatVec128",
  4: "Load32ZeroVec128",
  8: "Load64ZeroVec128",
};
const PARTIAL_STORES: Readonly<Record<number, Opcode>> = {
  2: "Store16LaneVec128",
  4: "Store32LaneVec128",
  8: "Store64LaneVec128",
};

export class Expressions {
  /** The expressions whose place in the module's bytes will be wanted. */
  readonly located: [Expression, Origin][] = [];
  /** The branches whose condition is likely to be true, or to be false. */
  readonly hinted: [Expression, boolean][] = [];
  private readonly binaryen: Binaryen;
  private readonly api: Api;
  private readonly module: number;
  private readonly locatesAll: boolean;

  /** Unless `locatesAll`, only what can trap or call is located. */
  constructor(binaryen: Binaryen, module: number, locatesAll: boolean) {
    this.binaryen = binaryen;
    this.api = binaryen.api;
    this.module = module;
    this.locatesAll = locatesAll;
  }

  statement(node: Node): Expression {
    const computed = this.compute(node);
    if (node.type === "none") return computed;
    const statement =
      node.local < 0 ? this.api._BinaryenDrop(this.module, computed) : this.setLocal(node.local, computed);
    return this.locatesAll ? this.locate(node, statement) : statement;
  }

  operand(node: Node): Expression {
    return node.local < 0 ? this.compute(node) : this.getLocal(node.local, node.type);
  }

  getLocal(local: number, type: NodeType): Expression {
    return this.api._BinaryenLocalGet(this.module, local, this.binaryen.type(type));
  }

  setLocal(local: number, value: Expression): Expression {
    return this.api._BinaryenLocalSet(this.module, local, value);
  }

  not(condition: Expression): Expression {
    return this.api._BinaryenUnary(this.module, this.api.EqZInt32, condition);
  }

  block(label: string | undefined, statements: readonly Expression[]): Expression {
    if (label === undefined && statements.length === 1) return statements[0];
    const { api, binaryen } = this;
    const name = label === undefined ? NULL : binaryen.string(label);
    return api._BinaryenBlock(this.module, name, binaryen.words(statements), statements.length, api.none);
  }

  loop(label: string, statements: readonly Expression[]): Expression {
    return this.api._BinaryenLoop(this.module, this.binaryen.string(label), this.block(undefined, statements));
  }

  if(condition: Expression, statements: readonly Expression[]): Expression {
    return this.api._BinaryenIf(this.module, condition, this.block(undefined, statements), NULL);
  }

  branch(label: string, condition: Expression = NULL): Expression {
    return this.api._BinaryenBreak(this.module, this.binaryen.string(label), condition, NULL);
  }

  return(values: readonly Node[]): Expression {
    const { api, module } = this;
    const operands = values.map((value) => this.operand(value));
    if (operands.length <= 1) return api._BinaryenReturn(module, operands[0] ?? NULL);
    return api._BinaryenReturn(module, api._BinaryenTupleMake(module, this.binaryen.words(operands), operands.length));
  }

  unreachable(): Expression {
    return this.api._BinaryenUnreachable(this.module);
  }

  private compute(node: Node): Expression {
    const splatted = node.kind === "unary" ? this.splatLoad(node.imm, node.args[0]) : undefined;
    return splatted ?? this.locate(node, this.instruction(node));
  }

  private locate(node: Node, expression: Expression): Expression {
    if (node.origin && (this.locatesAll || node.kind === "load" || hasEffect(node))) {
      this.located.push([expression, node.origin]);
    }
    return expression;
  }

  private instruction(node: Node): Expression {
    const { api, binaryen, module } = this;
    const operands = node.args.map((arg) => this.operand(arg));
    const [a, b, c] = operands;
    const order = api.MemoryOrder.seqcst;
    switch (node.kind) {
      case "const":
      case "vectorConst":
        return this.constant(node.type, node.imm);
      case "param":
        throw new Error("a parameter has no local");
      case "unary":
        return api._BinaryenUnary(module, api[node.imm], a);
      case "binary":
      case "divide":
        return api._BinaryenBinary(module, api[node.imm], a, b);
      case "shift":
        return api._BinaryenSIMDShift(module, api[node.imm], a, b);
      case "ternary":
        return api._BinaryenSIMDTernary(module, api[node.imm], a, b, c);
      case "select":
        return api._BinaryenSelect(module, c, a, b);
      case "extractLane":
        return api._BinaryenSIMDExtract(module, api[node.imm.opcode], a, node.imm.lane);
      case "replaceLane":
        return api._BinaryenSIMDReplace(module, api[node.imm.opcode], a, node.imm.lane, b);
      case "shuffle":
        return api._BinaryenSIMDShuffle(module, a, b, binaryen.bytes(node.imm));
      case "load":
        return this.load(node.type, node.imm, a);
      case "store":
        return this.store(node.args[1].type, node.imm, a, b);
      case "atomicLoad":
        return api._BinaryenAtomicLoad(module, node.imm.bytes, 0, binaryen.type(node.type), a, NULL, order);
      case "atomicStore":
        return api._BinaryenAtomicStore(module, node.imm.bytes, 0, a, b, binaryen.type(node.args[1].type), NULL, order);
      case "atomicUpdate": {
        const { opcode, bytes } = node.imm;
        return api._BinaryenAtomicRMW(module, api[opcode], bytes, 0, a, b, binaryen.type(node.type), NULL, order);
      }
      case "atomicCompareExchange":
        return api._BinaryenAtomicCmpxchg(module, node.imm.bytes, 0, a, b, c, binaryen.type(node.type), NULL, order);
      case "atomicWait":
        return api._BinaryenAtomicWait(module, a, b, c, api.i32, NULL);
      case "atomicNotify":
        return api._BinaryenAtomicNotify(module, a, b, NULL);
      case "memoryCopy":
        return api._BinaryenMemoryCopy(module, a, b, c, NULL, NULL);
      case "memoryFill":
        return api._BinaryenMemoryFill(module, a, b, c, NULL);
      case "memorySize":
        return api._BinaryenMemorySize(module, NULL, 0);
      case "memoryGrow":
        return api._BinaryenMemoryGrow(module, a, NULL, 0);
      case "globalGet":
        return api._BinaryenGlobalGet(module, binaryen.string(node.imm), binaryen.type(node.type));
      case "globalSet":
        return api._BinaryenGlobalSet(module, binaryen.string(node.imm), a);
      case "call":
        return this.call(node.imm, operands, node.type);
      case "callIndirect": {
        const count = operands.length - 1;
        const [table, params, results] = [
          binaryen.string(TABLE_NAME),
          binaryen.type(node.imm.params),
          binaryen.type(node.type),
        ];
        return api._BinaryenCallIndirect(
          module,
          table,
          operands[count],
          binaryen.words(operands),
          count,
          params,
          results,
        );
      }
      case "result":
        return api._BinaryenTupleExtract(module, a, node.imm);
      case "failIf":
        return this.if(a, [this.locate(node, this.call(node.imm, [], "none")), this.unreachable()]);
    }
  }

  constant(type: NodeType, value: number | bigint | Uint8Array): Expression {
    const { api, binaryen } = this;
    if (typeof value === "object") api._BinaryenLiteralVec128(binaryen.literal, binaryen.bytes(value));
    else if (typeof value === "bigint") api._BinaryenLiteralInt64(binaryen.literal, value);
    else if (type === "i32") api._BinaryenLiteralInt32(binaryen.literal, value);
    else if (type === "f32") api._BinaryenLiteralFloat32(binaryen.literal, value);
    else api._BinaryenLiteralFloat64(binaryen.literal, value);
    return api._BinaryenConst(this.module, binaryen.literal);
  }

  private call(name: string, operands: readonly Expression[], type: NodeType): Expression {
    const { api, binaryen } = this;
    return api._BinaryenCall(
      this.module,
      binaryen.string(name),
      binaryen.words(operands),
      operands.length,
      binaryen.type(type),
    );
  }

  // An alignment is only a hint, so each access claims its natural one.
  private load(type: NodeType, { bytes, isSigned, offset }: MemoryArgument, address: Expression): Expression {
    const { api, module } = this;
    if (type === "v128" && bytes < 16) {
      return api._BinaryenSIMDLoad(module, api[PARTIAL_LOADS[bytes]], offset, bytes, address, NULL);
    }
    return api._BinaryenLoad(module, bytes, Number(isSigned), offset, bytes, this.binaryen.type(type), address, NULL);
  }

  private store(type: NodeType, { bytes, offset }: MemoryArgument, address: Expression, value: Expression): Expression {
    const { api, module } = this;
    if (type === "v128" && bytes < 16) {
      return api._BinaryenSIMDLoadStoreLane(module, api[PARTIAL_STORES[bytes]], offset, bytes, 0, address, value, NULL);
    }
    return api._BinaryenStore(module, bytes, offset, bytes, address, value, this.binaryen.type(type), NULL);
  }

  /** One instruction for a splat of a load that nothing else uses. */
  private splatLoad(opcode: Opcode, load: Node): Expression | undefined {
    const fused = load.kind === "load" && load.local < 0 ? SPLAT_LOADS[opcode] : undefined;
    if (load.kind !== "load" || fused?.[0] !== load.imm.bytes) return undefined;
    const { api, module } = this;
    const { bytes, offset } = load.imm;
    return this.locate(
      load,
      api._BinaryenSIMDLoad(module, api[fused[1]], offset, bytes, this.operand(load.args[0]), NULL),
    );
  }
}
