/** The host's share of `sys/_libc`: formatting and the calendar. C's text is bytes, held here one to a character. */
import type { Extension } from "../program/context.ts";
import { ProgramFailure } from "../program/faults.ts";
import type { GuestMemory } from "../program/guest-memory.ts";
import { type Calendar, formatTime, joinTime, parseTime, splitTime } from "./calendar.ts";
import { formatC } from "./printf.ts";

const FLOAT_PREFIX = /^\s*([+-]?)(inf(?:inity)?|nan|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/i;
/** More digits than this cannot matter to a double. */
const LONGEST_FLOAT = 2048;

/** The `int`s of a `struct tm`, in order. */
const TM_FIELDS = ["second", "minute", "hour", "day", "month", "year", "weekday", "yearDay", "summerTime"] as const;
const TM_UTC_OFFSET = 40;
const TM_BYTES = 48;

export const libc: Extension = {
  prefix: "libc_",
  everyThread({ memory }) {
    const text = (pointer: number, limit?: number): string =>
      Array.from(memory.terminatedBytes(pointer, limit), (byte) => String.fromCharCode(byte)).join("");
    const offer = (bytes: string, into: number, capacity: bigint): bigint =>
      memory.offer(
        Uint8Array.from(bytes, (character) => character.charCodeAt(0)),
        into,
        capacity,
      );

    /** `onText` hears how many bytes were read at the address that a value gave. */
    const formatted = (
      format: number,
      values: number,
      count: bigint,
      onText?: (index: number, bytes: number) => void,
    ): string => {
      let index = 0;
      const nextBits = (): bigint => {
        if (index >= count) throw new ProgramFailure("aborted", "the format asks for more values than were passed");
        return memory.view(values + 8 * index++, 8).getBigUint64(0, true);
      };
      const textAt = (pointer: number, limit = Number.POSITIVE_INFINITY): string => {
        const found = text(pointer, limit);
        onText?.(index - 1, Math.min(found.length + 1, limit));
        return found;
      };
      return formatC(text(format), { nextBits, textAt });
    };

    return {
      libc_format: (format: number, values: number, count: bigint, into: number, capacity: bigint): bigint =>
        offer(formatted(format, values, count), into, capacity),
      libc_format_reads(format: number, values: number, count: bigint, lengths: number): void {
        formatted(format, values, count, (index, bytes) =>
          memory.view(lengths + 4 * index, 4).setUint32(0, bytes, true),
        );
      },
      libc_strtod(start: number, end: number): number {
        const [matched = "", sign = "", digits = "0"] = FLOAT_PREFIX.exec(text(start, LONGEST_FLOAT)) ?? [];
        if (end !== 0) memory.view(end, 4).setUint32(0, start + matched.length, true);
        return Number(sign + (/^inf/i.test(digits) ? "Infinity" : digits));
      },
      libc_split_time(seconds: bigint, isLocal: number, into: number): void {
        storeCalendar(memory, into, splitTime(Number(seconds), isLocal !== 0));
      },
      libc_join_time(calendar: number, isLocal: number): bigint {
        const seconds = joinTime(loadCalendar(memory, calendar), isLocal !== 0);
        if (Number.isNaN(seconds)) return -1n;
        storeCalendar(memory, calendar, splitTime(seconds, isLocal !== 0));
        return BigInt(seconds);
      },
      libc_format_time: (format: number, calendar: number, into: number, capacity: bigint): bigint =>
        offer(formatTime(text(format), loadCalendar(memory, calendar)), into, capacity),
      libc_parse_time(input: number, format: number, pointer: number): bigint {
        const parsed = parseTime(text(input), text(format), loadCalendar(memory, pointer));
        if (parsed) storeCalendar(memory, pointer, parsed.calendar);
        return BigInt(parsed?.length ?? -1);
      },
    };
  },
};

function loadCalendar(memory: GuestMemory, pointer: number): Calendar {
  const view = memory.view(pointer, TM_BYTES);
  const fields = TM_FIELDS.map((name, index) => [name, view.getInt32(4 * index, true)]);
  return { ...Object.fromEntries(fields), utcOffset: Number(view.getBigInt64(TM_UTC_OFFSET, true)) };
}

function storeCalendar(memory: GuestMemory, pointer: number, calendar: Calendar): void {
  const view = memory.view(pointer, TM_BYTES);
  for (const [index, name] of TM_FIELDS.entries()) view.setInt32(4 * index, calendar[name], true);
  view.setBigInt64(TM_UTC_OFFSET, BigInt(calendar.utcOffset || 0), true);
}
