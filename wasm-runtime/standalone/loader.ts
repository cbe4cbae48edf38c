/** The loader that `kindling build` writes beside a module. It runs the module on the calling thread. */
import type { Program } from "../../compiler/api.ts";
import type { RunOptions } from "../api.ts";
import { libc } from "../libc/extension.ts";
import type { Console } from "../program/context.ts";
import { allocateMemory, GuestMemory } from "../program/guest-memory.ts";
import { baseImports, instantiate, NO_POOL } from "../program/instance.ts";
import { createProcess, processImports } from "../program/process.ts";
import type { StreamName } from "../stream/records.ts";
import { type ExportedFunction, withConversions } from "./conversions.ts";

export interface LoadOptions extends Pick<RunOptions, "args" | "stdin" | "environment" | "files"> {
  /** The module's bytes. Default: read from beside the loader. */
  readonly wasm?: Uint8Array<ArrayBuffer>;
  /** Takes what the program prints. Default: each finished line goes to the console. */
  readonly onOutput?: (text: string, stream: StreamName) => void;
}

/** Gives the module's `@export` functions, its `main`, and its `memory`. */
export async function loadModule(
  address: URL,
  { memory: layout, signatures }: Pick<Program, "memory" | "signatures">,
  options: LoadOptions = {},
): Promise<object> {
  const { args = [], stdin = "", environment = {}, files, onOutput = logLines() } = options;
  const wasm = options.wasm ?? (await readBytes(address));
  const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  const console: Console = {
    write: (stream, bytes) => onOutput(decoders[stream].decode(bytes, { stream: true }), stream),
    report() {},
    flush() {},
  };
  const memory = new GuestMemory(allocateMemory(layout));
  const process = createProcess(
    { memory, console, threadCount: 1, timeOrigin: performance.timeOrigin },
    { wasm, memory: layout, args, stdin, environment, files },
    { fetchInput: () => new Uint8Array(), atEnd() {} },
  );
  const imports = { ...baseImports(process), ...processImports(process), ...libc.everyThread?.(process), ...NO_POOL };
  const exports = await instantiate(await WebAssembly.compile(wasm), memory.wasm, imports);
  exports.initialize();
  if (exports.initializeGlobals?.())
    throw new Error("an error was raised while the module's global variables were set up");
  const functions = signatures
    .filter(({ name }) => name !== "initializeGlobals")
    .map((signature) => {
      const call: ExportedFunction = Reflect.get(exports, signature.name);
      return [signature.name, withConversions(call, signature)];
    });
  return { ...Object.fromEntries(functions), memory: memory.wasm };
}

async function readBytes(address: URL): Promise<Uint8Array<ArrayBuffer>> {
  // Asking for the module this way keeps it out of a bundler's sight.
  if (address.protocol === "file:") return process.getBuiltinModule("node:fs").readFileSync(address);
  const response = await fetch(address);
  if (!response.ok) throw new Error(`cannot fetch ${address}: status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function logLines(): (text: string, stream: StreamName) => void {
  const unfinished = { stdout: "", stderr: "" };
  return (text, stream) => {
    const lines = (unfinished[stream] + text).split("\n");
    unfinished[stream] = lines.pop() ?? "";
    for (const line of lines) console[stream === "stdout" ? "log" : "error"]("%s", line);
  };
}
