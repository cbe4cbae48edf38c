/** Writing IR by hand and running it, for tests of what lies behind the elaborator. */
import type { Program } from "../api.ts";
import { createEmitter, type EmitOptions } from "../emit/emit.ts";
import type { Block, DataBlock, IrFunction, Origin, Value } from "../ir/ir.ts";
import { makeValue } from "../ir/ir.ts";
import { type IrType, PTR } from "../ir/types.ts";
import { Builder, makeBlock, makeParam } from "../optimize/edit/build.ts";

export function declareFunction(params: readonly IrType[], results: readonly IrType[]): IrFunction {
  return { name: "sample", params, results, inline: "auto", span: undefined, blocks: [] };
}

export function addBlock(fn: IrFunction, params: readonly IrType[] = []): [Block, Builder] {
  const block = makeBlock(params.map(makeParam));
  fn.blocks.push(block);
  return [block, Builder.appendingTo(block.instructions)];
}

/** A function of one block, which returns what `body` gives. */
export function straightFunction(
  params: readonly IrType[],
  body: (b: Builder, ...params: Value[]) => Value[] | undefined,
): IrFunction {
  const fn = declareFunction(params, []);
  const [block, b] = addBlock(fn, params);
  const values = body(b, ...block.params) ?? [];
  block.terminator = { kind: "return", values };
  return { ...fn, results: values.map((value) => value.type) };
}

export function dataBlock(bytes: ArrayLike<number>, kind: DataBlock["kind"] = "constant"): DataBlock {
  return { bytes: Uint8Array.from(bytes), align: 4, relocations: [], kind };
}

export function addressOf(block: DataBlock): Value {
  return makeValue("data", PTR, [], { block, offset: 0 });
}

export function originAtLine(line: number, inlinedAt?: Origin): Origin {
  const file = { path: "main.mojo", text: "\n".repeat(line), isLibrary: false };
  return { span: { file, start: line - 1, end: line - 1 }, functionName: `at${line}`, inlinedAt };
}

export interface Instantiated {
  readonly program: Program;
  readonly exports: WebAssembly.Exports;
  readonly view: DataView;
}

/** Emits the functions as exports, and gives an initialized instance. */
export async function instantiate(
  functions: Readonly<Record<string, IrFunction>>,
  options: Partial<EmitOptions> = {},
  imports: WebAssembly.ModuleImports = {},
): Promise<Instantiated> {
  const settings = { threads: false, relaxedSimd: false, optimize: true, inspect: false, ...options };
  const { program } = (await createEmitter()).emit({ exports: new Map(Object.entries(functions)) }, settings);
  const { initialPages, shared } = program.memory;
  const memory = new WebAssembly.Memory({ initial: initialPages + 1, maximum: initialPages + 1, shared });
  const stack_overflow = (): never => {
    throw new Error("stack overflow");
  };
  const { instance } = await WebAssembly.instantiate(program.wasm, {
    kindling: { memory, stack_overflow, ...imports },
  });
  (instance.exports.initialize as () => void)();
  return { program, exports: instance.exports, view: new DataView(memory.buffer) };
}
