/** Words what checked mode found. */
import type { SourceFrame } from "../../compiler/api.ts";
import { ProgramFailure } from "../program/faults.ts";

/** In the order in which the library's `runtime._checked` numbers them. */
export const FAULTS = ["null", "wild", "outOfBounds", "outOfVariable", "freed", "interior"] as const;
export const ACTIONS = ["reading", "writing", "freeing"] as const;

/** One of the user's calls. */
export interface CallSite {
  readonly frames: readonly SourceFrame[];
  /** Whether the compiler put it there, to destroy a value. */
  readonly destroys: boolean;
}

export interface Fault {
  readonly kind: (typeof FAULTS)[number];
  readonly action: (typeof ACTIONS)[number];
  /** The bytes accessed, or 0 if unknown. */
  readonly size: number;
  /** From the start of the block or variable. Where there is neither, the address. */
  readonly offset: number;
  /** The size of that block or variable. */
  readonly extent: number;
  /** The calls that led to each, innermost first. */
  readonly allocation: readonly CallSite[];
  readonly release: readonly CallSite[];
}

export interface Leak {
  readonly blocks: number;
  readonly bytes: number;
  readonly allocation: readonly CallSite[];
}

const LEAKS_SHOWN = 5;

const LAST_USE_EXPLANATION =
  "The value that owned this memory has been destroyed. Mojo destroys a value right after its last use, and a " +
  "pointer into it does not count as a use. To keep it alive, write `_ = owner` after the last use of the pointer.";

export function faultFailure(fault: Fault): ProgramFailure {
  const wasDestroyed = fault.release.some((call) => call.destroys);
  const explanation =
    wasDestroyed && fault.kind === "freed" && fault.action !== "freeing" ? [LAST_USE_EXPLANATION] : [];
  return new ProgramFailure("invalid-address", [describe(fault), ...explanation].join("\n"), [
    ...place("The memory was allocated", fault.allocation),
    ...place(wasDestroyed ? "It was freed when its owner was destroyed" : "It was freed", fault.release),
  ]);
}

function describe({ kind, action, size, offset, extent }: Fault): string {
  const access = size === 0 ? action : `${action} ${count(size, "byte")}`;
  const within = (what: string): string => `${access} at offset ${offset} of ${what} of ${count(extent, "byte")}`;
  const address = `0x${offset.toString(16)}`;
  switch (kind) {
    case "null":
      return `null pointer: ${access}${offset === 0 ? "" : ` at offset ${offset} from null`}`;
    case "wild":
      if (action === "freeing") return `invalid free: the address ${address} is not allocated`;
      return `invalid memory access: ${access} at the address ${address}, which is not allocated`;
    case "outOfBounds":
      return `out of bounds: ${within("a block")}`;
    case "outOfVariable":
      return `out of bounds: ${within("a variable")}`;
    case "freed":
      if (action === "freeing") return `double free: this block of ${count(extent, "byte")} is already freed`;
      return `use after free: ${within("a freed block")}`;
    case "interior":
      return `invalid free: ${within("a block")}, and not at its start`;
  }
}

export function leakFailure(leaks: readonly Leak[]): ProgramFailure {
  const amount = ({ blocks, bytes }: Omit<Leak, "allocation">): string =>
    `${count(bytes, "byte")} in ${count(blocks, "block")}`;
  const sum = (key: "blocks" | "bytes"): number => leaks.reduce((total, leak) => total + leak[key], 0);
  const total = { blocks: sum("blocks"), bytes: sum("bytes") };
  const largest = leaks.toSorted((first, second) => second.bytes - first.bytes).slice(0, LEAKS_SHOWN);
  const places = largest.flatMap((leak) => place(`${amount(leak)} allocated`, leak.allocation));
  return new ProgramFailure("aborted", `memory leak: the program ended without freeing ${amount(total)}`, places);
}

function place(label: string, calls: readonly CallSite[]): { label: string; frames: SourceFrame[] }[] {
  return calls.length === 0 ? [] : [{ label, frames: calls.flatMap((call) => call.frames) }];
}

function count(amount: number, unit: string): string {
  return `${amount.toLocaleString("en")} ${unit}${amount === 1 ? "" : "s"}`;
}
