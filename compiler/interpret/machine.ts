/** The state that one evaluation's steps share. */
import type { Scalar } from "../ir/ir.ts";
import { type Allocation, Memory } from "./memory.ts";

/** A scalar is held bare, and a vector as its lanes. */
export type Register = Scalar | readonly Scalar[];

export type HostCaller = (name: string, args: readonly Scalar[], memory: DataView) => Scalar | undefined;

export class Machine {
  steps: number = 0;
  threadPointer: Register = 0n;
  /** The slots of every active call, innermost last. */
  readonly stack: Allocation[] = [];
  readonly callHost: HostCaller | undefined;
  private lazyMemory: Memory | undefined;

  constructor(callHost: HostCaller | undefined) {
    this.callHost = callHost;
  }

  /** Most evaluations are one addition, and never pay for a memory. */
  get memory(): Memory {
    this.lazyMemory ??= new Memory(this.callHost !== undefined);
    return this.lazyMemory;
  }
}

export function lanesOf(register: Register): readonly Scalar[] {
  return typeof register === "object" ? register : [register];
}

export function registerOf(lanes: readonly Scalar[]): Register {
  return lanes.length === 1 ? lanes[0] : lanes;
}
