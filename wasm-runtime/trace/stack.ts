/** Reads the Wasm calls in an engine's stack trace. */

/** A call of which the engine gave only the function. `marker` is what that function's marker held, or 0. */
export interface UnplacedCall {
  readonly functionIndex: number;
  readonly marker: number;
}

/** Innermost call first. A number is an offset into the module's bytes. */
export type CodeTrace = readonly (number | UnplacedCall)[];

/** V8 and SpiderMonkey follow the Web API's display conventions. JavaScriptCore leaves the offset out. */
const WASM_FRAME = /wasm-function\[(\d+)\](?::0x([0-9a-f]+)\)?|@\[wasm code\])?$/gm;

/** A module whose one function, exported as `f`, traps. */
// biome-ignore format: one section a line
const TRAP_PROBE = Uint8Array.of(
  0, 97, 115, 109, 1, 0, 0, 0,
  1, 4, 1, 96, 0, 0,
  3, 2, 1, 0,
  7, 5, 1, 1, 102, 0, 0,
  10, 5, 1, 3, 0, 0, 11,
);

/** Not an identifier, so as to differ from the program's own exports. */
export function markerExport(functionIndex: number): string {
  return `marker:${functionIndex}`;
}

/** `exports` are those of the instance that failed. */
export function traceOf(error: Error, exports: object = {}): CodeTrace {
  return Array.from((error.stack ?? "").matchAll(WASM_FRAME), ([, index, offset]) => {
    if (offset !== undefined) return Number.parseInt(offset, 16);
    const functionIndex = Number(index);
    const marker: WebAssembly.Global | undefined = Reflect.get(exports, markerExport(functionIndex));
    return { functionIndex, marker: marker?.value ?? 0 };
  });
}

export function tracesLackOffsets(): boolean {
  try {
    (new WebAssembly.Instance(new WebAssembly.Module(TRAP_PROBE)).exports.f as () => void)();
  } catch (error) {
    return error instanceof Error && typeof traceOf(error)[0] === "object";
  }
  return false;
}
