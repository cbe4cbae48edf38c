/** How a loop of one block moves through memory, and whether its iterations may overlap in time. */
import type { Value } from "../../ir/ir.ts";
import { byteSize } from "../../ir/types.ts";
import { isSpeculatable } from "../effects.ts";
import { strideOf } from "../loops/linear-address.ts";
import type { NormalLoop } from "../loops/nest.ts";
import { accessedType, accessOf, type MemoryAccess } from "../memory/address.ts";
import type { Aliasing } from "../memory/aliasing.ts";

/** One load or store. A store is always `adjacent`: each iteration takes the next element. */
export interface Stream {
  readonly instruction: Value;
  readonly access: MemoryAccess;
  readonly pattern: "adjacent" | "fixed" | "scattered";
}

/** Two streams, in program order, that only a test at run time can show to be far enough apart. */
export type Hazard = readonly [earlier: Stream, later: Stream];

const HAZARD_LIMIT = 10;

/** Undefined if the loop has any other effect. */
export function streamsOf(loop: NormalLoop): Map<Value, Stream> | undefined {
  const streams = new Map<Value, Stream>();
  for (const instruction of loop.header.instructions) {
    if (isSpeculatable(instruction)) continue;
    const access = instruction.op === "load" || instruction.op === "store" ? accessOf(instruction) : undefined;
    if (!access) return undefined;
    const stride = strideOf(loop, access.base);
    const bytes = stride?.scaled.length === 0 ? stride.bytes : undefined;
    const pattern = bytes === byteSize(accessedType(instruction)) ? "adjacent" : bytes === 0 ? "fixed" : "scattered";
    if (instruction.op === "store" && pattern !== "adjacent") return undefined;
    streams.set(instruction, { instruction, access, pattern });
  }
  return streams;
}

/**
 * A vector step does one access for all lanes before the next, so a later one must not feed an earlier one.
 * Undefined if it does, or if that cannot be tested.
 */
export function hazardsOf(streams: readonly Stream[], lanes: number, aliasing: Aliasing): Hazard[] | undefined {
  const hazards: Hazard[] = [];
  for (const [position, later] of streams.entries()) {
    for (const earlier of streams.slice(0, position)) {
      if (earlier.instruction.op === "load" && later.instruction.op === "load") continue;
      if (!aliasing.mayShareObject(earlier.access.base, later.access.base)) continue;
      if (earlier.pattern === "scattered" || later.pattern === "scattered") return undefined;
      const distance = later.access.offset - earlier.access.offset;
      if (earlier.access.base !== later.access.base) hazards.push([earlier, later]);
      else if (distance > 0 && distance < lanes * later.access.size) return undefined;
    }
  }
  return hazards.length <= HAZARD_LIMIT ? hazards : undefined;
}
