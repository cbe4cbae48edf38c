/** What the package exports in Node and in a browser alike. */
export type * from "../compiler/api.ts";
export { createCompiler, decodeSource, EDITIONS, renderDiagnostic } from "../compiler/index.ts";
export type * from "../wasm-runtime/api.ts";
export { renderFailure } from "../wasm-runtime/failure.ts";
export { runTests, type TestOptions, type TestResult } from "../wasm-runtime/testing/run-tests.ts";
export type { ExecuteOptions, Execution, Kindling, Source, Testing, TestingOptions } from "./kindling.ts";
