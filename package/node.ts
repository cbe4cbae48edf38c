import { createNodeRunner, type NodeRunnerOptions } from "../wasm-runtime/node/index.ts";
import { type Kindling, kindlingOver } from "./kindling.ts";

export * from "./common.ts";
export { createNodeRunner as createRunner, type NodeRunnerOptions };

export function createKindling(options?: NodeRunnerOptions): Kindling {
  return kindlingOver(createNodeRunner(options));
}
