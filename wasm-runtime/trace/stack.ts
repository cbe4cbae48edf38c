/** Reads the Wasm calls in an engine's stack trace. */
import { POLL_TABLE } from "../polls/connect.ts";

/** A call of which the engine gave only the function. `marker` is what that function's marker held, or 0. */
export interface UnplacedCall {
  readonly functionIndex: number;
  readonly marker: number;
}

/** Innermost call first. A number is an offset into the module's bytes. */
export type CodeTrace = readonly (number | UnplacedCall)[];

/** V8 and SpiderMonkey follow the Web API's display conventions. JavaScriptCore leaves the offset out. */
const WASM_FRAME = /wasm-function\[(\d+)\](?::0x([0-9a-f]+)\)?|@\[wasm code\])?$/gm;

/** Not an identifier, so as to differ from the program's own exports. */
export function markerExport(functionIndex: number): string {
  return `marker:${functionIndex}`;
}

/** `exports` are those of the instance that failed. */
export function traceOf(error: Error, exports: object = {}): CodeTrace {
  // Should an engine give offsets into an adapted module, they are not those of the program.
  const isAdapted = POLL_TABLE in exports;
  return Array.from((error.stack ?? "").matchAll(WASM_FRAME), ([, index, offset]) => {
    if (offset !== undefined && !isAdapted) return Number.parseInt(offset, 16);
    const functionIndex = Number(index);
    const marker: WebAssembly.Global | undefined = Reflect.get(exports, markerExport(functionIndex));
    return { functionIndex, marker: marker?.value ?? 0 };
  });
}
