import { createBrowserRunner } from "../wasm-runtime/browser/index.ts";
import { type Kindling, kindlingOver } from "./kindling.ts";

export { SANDBOX_SCRIPT_HASH } from "../wasm-runtime/browser/sandbox-document.ts";
export * from "./common.ts";
export { createBrowserRunner as createRunner };

/** Compiles on the calling thread. To keep a page responsive, use `createCompiler` in a worker instead. */
export function createKindling(): Kindling {
  return kindlingOver(createBrowserRunner());
}
