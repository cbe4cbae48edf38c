/** What the lowering of one function's instructions shares. */
import type { Value } from "../../ir/ir.ts";
import { I64 } from "../../ir/types.ts";
import { makeNode, type Node } from "../graph.ts";
import type { GlobalSymbol, Symbols } from "../symbols.ts";
import type { Builder } from "./builder.ts";
import { resizeMask } from "./convert.ts";
import { Frame } from "./frame.ts";
import { constantParts, isMask, type MachineType, machineLanes, machineTypeOf, type Parts } from "./representation.ts";

/** What the engine that runs the module offers. */
export interface Target {
  readonly threads: boolean;
  readonly relaxedSimd: boolean;
}

export class Context {
  readonly b: Builder;
  readonly symbols: Symbols;
  readonly target: Target;
  readonly frame: Frame = new Frame();
  private readonly maskTypes: ReadonlyMap<Value, MachineType>;
  /** By `Value.id`. */
  private readonly definitions: Parts[] = [];
  private readonly linkedLeaves = new Map<Value, Parts>();

  constructor(b: Builder, symbols: Symbols, target: Target, maskTypes: ReadonlyMap<Value, MachineType>) {
    this.b = b;
    this.symbols = symbols;
    this.target = target;
    this.maskTypes = maskTypes;
  }

  typeOf(value: Value): MachineType {
    return (isMask(value.type) && this.maskTypes.get(value)) || machineTypeOf(value.type);
  }

  /** A mask may be given with lanes of another width than was chosen for it. */
  define(value: Value, parts: Parts, type?: MachineType): void {
    const held = type && isMask(value.type) ? resizeMask(this.b, type, this.typeOf(value), parts) : parts;
    value.id = this.definitions.push(held) - 1;
  }

  /** A mask may be asked for with lanes of any width. */
  parts(value: Value, type?: MachineType): Parts {
    switch (value.op) {
      case "const":
        return constantParts(this.b, type ?? this.typeOf(value), machineLanes(value.type, value.imm));
      case "data":
      case "function":
        return this.linked(value, () => ({ kind: "address", target: value.imm, type: "i32" }));
      case "line":
        return this.linked(value, () => ({ kind: "line", span: value.imm, type: value.type === I64 ? "i64" : "i32" }));
      case "slot":
        return [this.frame.addressOf(this.b, value.imm)];
      default: {
        const parts = this.definitions[value.id];
        return type && isMask(value.type) ? resizeMask(this.b, this.typeOf(value), type, parts) : parts;
      }
    }
  }

  /** Like a constant, it belongs to no block. */
  private linked(leaf: Value, symbolOf: () => GlobalSymbol): Parts {
    let known = this.linkedLeaves.get(leaf);
    if (!known) {
      const symbol = symbolOf();
      known = [makeNode("globalGet", symbol.type, [], this.symbols.constant(symbol))];
      this.linkedLeaves.set(leaf, known);
    }
    return known;
  }

  scalar(value: Value): Node {
    return this.parts(value)[0];
  }
}
