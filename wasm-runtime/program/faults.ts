/** The exceptions that end a program, the engine's and ours. */
import type { FailureCause } from "../api.ts";
import type { RawFailure } from "../protocol.ts";
import { traceOf } from "../trace/stack.ts";

/** Thrown by an import to stop the program. Its stack gives the Mojo lines. */
export class ProgramFailure extends Error {
  constructor(
    override readonly cause: FailureCause,
    message: string,
    readonly related: RawFailure["related"] = [],
  ) {
    super(message);
  }
}

export class ProgramExit extends Error {
  constructor(readonly status: number) {
    super(`the program exited with status ${status}`);
  }
}

export const STACK_OVERFLOW = "stack overflow: the calls nest too deeply, or their variables are too large";
export const INVALID_ADDRESS = "invalid memory access: a pointer or an index is out of range";

/** How V8, SpiderMonkey and JavaScriptCore word their traps. */
const TRAPS: readonly (readonly [RegExp, FailureCause, string])[] = [
  [/(divide|division|remainder) by zero/i, "division-by-zero", "integer division by zero"],
  [/call stack|too much recursion/i, "stack-overflow", STACK_OVERFLOW],
  [/unaligned/i, "invalid-address", "invalid memory access: an atomic value is not aligned"],
  [
    /table index|null function|signature|indirect call|call_indirect/i,
    "invalid-address",
    "invalid call: the value called is not a function of that type",
  ],
  [/out of bounds/i, "invalid-address", INVALID_ADDRESS],
  [/out of memory|could not allocate|allocation failed/i, "out-of-memory", "out of memory"],
  [/unreachable/i, "aborted", "the program reached a trap"],
];

/** `exports` are those of the instance that failed, if it was made. */
export function describeFailure(error: unknown, exports?: object): RawFailure {
  if (!(error instanceof Error)) return { cause: "host", message: String(error), trace: [], related: [] };
  const trace = traceOf(error, exports);
  if (error instanceof ProgramFailure)
    return { cause: error.cause, message: error.message, trace, related: error.related };
  const isBadModule = error instanceof WebAssembly.CompileError || error instanceof WebAssembly.LinkError;
  const trap = isBadModule ? undefined : TRAPS.find(([pattern]) => pattern.test(error.message));
  return { cause: trap?.[1] ?? "host", message: trap?.[2] ?? error.message, trace, related: [] };
}
