import { ARITHMETIC } from "./arithmetic.ts";
import { MEMORY } from "./memory.ts";
import type { Primitive } from "./primitive.ts";
import { SYSTEM } from "./system.ts";
import { VECTORS } from "./vectors.ts";

/** Everything that `__mlir_op` can name. The whole library rests on these. */
export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  Object.entries({ ...ARITHMETIC, ...VECTORS, ...MEMORY, ...SYSTEM }),
);
