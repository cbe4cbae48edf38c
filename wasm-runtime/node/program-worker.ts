import { setFlagsFromString } from "node:v8";
import { parentPort, type TransferListItem } from "node:worker_threads";
import { serve } from "../program/worker.ts";
import type { ToWorker } from "../protocol.ts";
import { realFiles } from "./real-files.ts";

/**
 * V8 starts a function in its baseline compiler and never switches in mid-call, which slows a `main` several times.
 * The flags are the whole process's, and Binaryen and Python start far sooner with them on, so they go straight back.
 */
function compileOptimized(wasm: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  const flags = ["liftoff", "wasm-lazy-compilation", "wasm-dynamic-tiering"];
  for (const flag of flags) setFlagsFromString(`--no-${flag}`);
  try {
    return new WebAssembly.Module(wasm);
  } finally {
    for (const flag of flags) setFlagsFromString(`--${flag}`);
  }
}

// Listening for good keeps the worker alive until it is terminated, so that any exit is a death.
parentPort?.on("message", (request: ToWorker) =>
  serve(request, {
    post: (message, transfer) => parentPort?.postMessage(message, transfer as unknown as TransferListItem[]),
    compile: compileOptimized,
    realFiles: realFiles(),
  }),
);
