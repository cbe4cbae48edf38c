/** The host's side of checked mode: the program finds the faults, and these imports report them. */
import type { Extension } from "../program/context.ts";
import type { GuestMemory } from "../program/guest-memory.ts";
import { ACTIONS, type CallSite, FAULTS, faultFailure, type Leak, leakFailure } from "./reports.ts";

const SITE_BITS = 16n;

export const checkedMode: Extension = {
  prefix: "checked_",
  everyThread({ memory }) {
    const leaks = new Map<bigint, { blocks: number; bytes: number }>();
    return {
      checked_fault(sites: number, ...facts: bigint[]): never {
        const [fault, action, size, offset, extent] = facts.map(Number);
        const [allocation, release] = facts.slice(5).map(historyReader(memory, sites));
        throw faultFailure({ kind: FAULTS[fault], action: ACTIONS[action], size, offset, extent, allocation, release });
      },
      checked_leak(size: bigint, history: bigint): void {
        const { blocks, bytes } = leaks.get(history) ?? { blocks: 0, bytes: 0 };
        leaks.set(history, { blocks: blocks + 1, bytes: bytes + Number(size) });
      },
      checked_end(sites: number): void {
        if (leaks.size === 0) return;
        const callsOf = historyReader(memory, sites);
        throw leakFailure([...leaks].map(([history, totals]): Leak => ({ ...totals, allocation: callsOf(history) })));
      },
    };
  },
};

/** A history is up to four site numbers, the innermost lowest. They count from 1 through the JSON at `sites`. */
function historyReader(memory: GuestMemory, sites: number): (history: bigint) => CallSite[] {
  const table: CallSite[] = JSON.parse(memory.text(sites, memory.terminatedBytes(sites).length));
  return (history) => {
    const calls: CallSite[] = [];
    for (let rest = BigInt.asUintN(64, history); rest !== 0n; rest >>= SITE_BITS) {
      calls.push(table[Number(BigInt.asUintN(Number(SITE_BITS), rest)) - 1]);
    }
    return calls;
  };
}
