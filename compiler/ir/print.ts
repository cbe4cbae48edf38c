/** The IR as text: for the playground's inspector, and for debugging the compiler. */
import type { Listing } from "../api.ts";
import { startOf } from "../source/locate.ts";
import type { Span } from "../source/source-file.ts";
import type { Block, DataBlock, Edge, IrFunction, IrProgram, Scalar, Slot, Terminator, Value } from "./ir.ts";
import { numbered } from "./numbered.ts";
import { reachableFunctions } from "./references.ts";
import { type IrType, isFloat, VOID } from "./types.ts";

export function printProgram(program: IrProgram): Listing {
  return printFunctions(reachableFunctions(program).filter(hasUserCode));
}

/** Whether the function is the user's, or has had some of their code inlined. */
export function hasUserCode(fn: IrFunction): boolean {
  return fn.span !== undefined || fn.blocks.some((block) => block.instructions.some((value) => value.origin));
}

export function dumpProgram(program: IrProgram): string {
  return dumpFunctions(reachableFunctions(program));
}

export function dumpFunctions(functions: readonly IrFunction[]): string {
  return printFunctions(functions)
    .map((line) => line.text)
    .join("\n");
}

export function typeName({ lane, lanes }: IrType): string {
  return lanes === 1 ? lane : `${lane}x${lanes}`;
}

function printFunctions(functions: readonly IrFunction[]): Listing {
  const dataNames = namer<DataBlock>("data");
  return functions.flatMap((fn) => [...new FunctionPrinter(dataNames).print(fn), { text: "" }]).slice(0, -1);
}

function namer<Thing>(prefix: string): (thing: Thing) => string {
  const numbers = new Map<Thing, number>();
  return (thing) => `${prefix}${numbered(numbers, thing)}`;
}

function lineAt(text: string, span: Span | undefined): Listing[number] {
  return span ? { text, source: { path: span.file.path, line: startOf(span).line } } : { text };
}

class FunctionPrinter {
  private readonly dataName: (block: DataBlock) => string;
  private readonly valueName = namer<Value>("%");
  private readonly blockName = namer<Block>("block");
  private readonly slotName = namer<Slot>("slot");

  constructor(dataName: (block: DataBlock) => string) {
    this.dataName = dataName;
  }

  print(fn: IrFunction): Listing {
    for (const block of fn.blocks) this.blockName(block);
    const results = fn.results.length > 0 ? ` -> ${fn.results.map(typeName).join(", ")}` : "";
    const heading = lineAt(`fn ${fn.name}(${fn.params.map(typeName).join(", ")})${results}`, fn.span);
    const lines: Listing[number][] = [{ ...heading, startsFunction: fn.name }];
    for (const block of fn.blocks) {
      const params = block.params.map((param) => `${this.valueName(param)}: ${typeName(param.type)}`);
      lines.push({ text: `${this.blockName(block)}${params.length > 0 ? `(${params.join(", ")})` : ""}:` });
      for (const value of block.instructions) lines.push(lineAt(`  ${this.instruction(value)}`, value.origin?.span));
      lines.push({ text: `  ${this.terminator(block.terminator)}` });
    }
    return lines;
  }

  private instruction(value: Value): string {
    const isCall = value.op === "call" || value.op === "callIndirect";
    const named = isCall ? (value.op === "call" ? value.imm.results : value.imm).length > 0 : value.type !== VOID;
    const type = value.type === VOID ? "" : `: ${typeName(value.type)}`;
    const target = named ? `${this.valueName(value)}${type} = ` : "";
    const args = this.operands(value.args);
    if (value.op === "call") return `${target}call ${value.imm.name}(${args})`;
    if (value.op === "offset") return `${target}offset ${args}${value.imm === 1 ? "" : ` * ${value.imm}`}`;
    if (value.op === "load" || value.op === "store") {
      const [pointer, ...stored] = value.args.map((arg) => this.operand(arg));
      return `${target}${value.op} ${[`[${pointer}${value.imm === 0 ? "" : ` + ${value.imm}`}]`, ...stored].join(", ")}`;
    }
    const immediate = value.imm === undefined || isCall ? "" : `[${value.imm}]`;
    return `${target}${value.op}${immediate} ${args}`.trimEnd();
  }

  private terminator(terminator: Terminator): string {
    const edge = ({ target, args }: Edge): string =>
      `${this.blockName(target)}${args.length > 0 ? `(${this.operands(args)})` : ""}`;
    switch (terminator.kind) {
      case "jump":
        return `jump ${edge(terminator.edge)}`;
      case "branch":
        return `branch ${this.operand(terminator.condition)}, ${edge(terminator.whenTrue)}, ${edge(terminator.whenFalse)}`;
      case "return":
        return `return ${this.operands(terminator.values)}`.trimEnd();
      case "unreachable":
        return "unreachable";
    }
  }

  private operands(values: readonly Value[]): string {
    return values.map((value) => this.operand(value)).join(", ");
  }

  private operand(value: Value): string {
    switch (value.op) {
      case "const": {
        const lanes = value.imm.map((lane) => scalarText(lane, value.type));
        return lanes.length === 1 ? lanes[0] : `[${lanes.join(", ")}]`;
      }
      case "slot":
        return this.slotName(value.imm);
      case "data":
        return `${this.dataName(value.imm.block)}${value.imm.offset === 0 ? "" : `+${value.imm.offset}`}`;
      case "function":
        return `&${value.imm.name}`;
      case "line":
        return String(startOf(value.imm).line);
      default:
        return this.valueName(value);
    }
  }
}

function scalarText(scalar: Scalar, { lane }: IrType): string {
  if (lane === "bool") return String(scalar === 1n);
  if (Object.is(scalar, -0)) return "-0.0";
  return isFloat(lane) && Number.isSafeInteger(scalar) ? `${scalar}.0` : String(scalar);
}
