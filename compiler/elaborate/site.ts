import { type IrFunction, makeValue, type Value } from "../ir/ir.ts";
import type { IrType } from "../ir/types.ts";
import { captureOutOfReach } from "../messages/instantiation.ts";
import { startOf } from "../source/locate.ts";
import type { Span } from "../source/source-file.ts";
import { Builder } from "./builder.ts";
import type { Callers } from "./callers.ts";
import type { Capture } from "./captures.ts";
import { ElaborationError } from "./failure.ts";
import type { Storage } from "./storage.ts";
import type { World } from "./world.ts";

/** Where code is being written. */
export interface Site {
  readonly world: World;
  readonly builder: Builder;
  /** Where a variable that a closure captured is, seen from here. */
  readonly captured: (capture: Capture) => Storage;
  /** Absent in code that has no source. */
  readonly callers?: Callers;
}

export function withoutCaptures({ variable }: Capture): never {
  throw new ElaborationError(captureOutOfReach(variable));
}

/** Writes a function that has no source. */
export function writeFunction(
  world: World,
  name: string,
  params: readonly IrType[],
  results: readonly IrType[],
  write: (site: Site) => void,
): IrFunction {
  const fn: IrFunction = { name, params, results, inline: "never", span: undefined, blocks: [] };
  const builder = new Builder(params);
  write({ world, builder, captured: withoutCaptures });
  fn.blocks = builder.blocks;
  return fn;
}

export function lineOf({ world, builder }: Site, span: Span, type: IrType): Value {
  if (span.file.isLibrary) return builder.integer(type, BigInt(startOf(span).line));
  world.dependencies.useLineOf(span);
  return makeValue("line", type, [], span);
}
