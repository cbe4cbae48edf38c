/** What the package exports in Node and in a browser alike. */
export type * from "../compiler/api.ts";
export { createCompiler, decodeSource, renderDiagnostic } from "../compiler/index.ts";
export type * from "../wasm-runtime/api.ts";
export { renderFailure } from "../wasm-runtime/failure.ts";
export type { ExecuteOptions, Execution, Kindling, Source } from "./kindling.ts";
