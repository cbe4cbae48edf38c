/** C's broken-down time, in the "C" locale. */
import { ProgramFailure } from "../program/faults.ts";

/** As in `struct tm`: `month` and `yearDay` count from 0, `year` from 1900, and `utcOffset` is in seconds. */
export type Calendar = Record<Field | "summerTime" | "utcOffset", number>;
type Field = "second" | "minute" | "hour" | "day" | "month" | "year" | "weekday" | "yearDay";

const DAY_MILLISECONDS = 86_400_000;
/** Years of two digits below this are of the 21st century. */
const FIRST_SHORT_YEAR = 69;
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

const SHORTHANDS: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  T: "%H:%M:%S",
  t: "\t",
  X: "%H:%M:%S",
  x: "%m/%d/%y",
};

/** A field that is written as a number: its digits, what is added to it, and its largest written value. */
const NUMBERS: Readonly<Record<string, readonly [field: Field, digits: number, bias: number, largest: number]>> = {
  d: ["day", 2, 0, 31],
  e: ["day", 2, 0, 31],
  H: ["hour", 2, 0, 23],
  j: ["yearDay", 3, 1, 366],
  M: ["minute", 2, 0, 59],
  m: ["month", 2, 1, 12],
  S: ["second", 2, 0, 61],
  w: ["weekday", 1, 0, 6],
  Y: ["year", 4, 1900, 9999],
};

const NAMES: Readonly<Record<string, readonly [field: Field, names: readonly string[]]>> = {
  a: ["weekday", WEEKDAYS],
  b: ["month", MONTHS],
};

export function splitTime(seconds: number, isLocal: boolean): Calendar {
  const instant = new Date(seconds * 1000);
  const utcOffset = isLocal ? Math.round(-60 * instant.getTimezoneOffset()) : 0;
  const date = new Date((seconds + utcOffset) * 1000);
  const year = date.getUTCFullYear();
  const standardOffset = -60 * Math.max(...[0, 6].map((month) => new Date(year, month).getTimezoneOffset()));
  return {
    second: date.getUTCSeconds(),
    minute: date.getUTCMinutes(),
    hour: date.getUTCHours(),
    day: date.getUTCDate(),
    month: date.getUTCMonth(),
    year: year - 1900,
    weekday: date.getUTCDay(),
    yearDay: Math.floor((date.getTime() - new Date(0).setUTCFullYear(year)) / DAY_MILLISECONDS),
    summerTime: Number(isLocal && utcOffset > standardOffset),
    utcOffset,
  };
}

/** Seconds since 1970, or NaN when out of range. Fields may overflow into their neighbours. */
export function joinTime({ year, month, day, hour, minute, second }: Calendar, isLocal: boolean): number {
  const date = new Date(0);
  date[isLocal ? "setFullYear" : "setUTCFullYear"](year + 1900, month, day);
  return date[isLocal ? "setHours" : "setUTCHours"](hour, minute, second) / 1000;
}

function expandShorthands(format: string): string {
  return format.replace(/%(.)/gs, (whole, code) => SHORTHANDS[code] ?? whole);
}

function unsupported(code: string): never {
  throw new ProgramFailure("aborted", `the time format '%${code}' is not supported`);
}

export function formatTime(format: string, calendar: Calendar): string {
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");
  const minutesEast = Math.abs(calendar.utcOffset / 60);
  const offset = `${calendar.utcOffset < 0 ? "-" : "+"}${twoDigits(minutesEast / 60)}${twoDigits(minutesEast % 60)}`;
  const derived: Record<string, string> = {
    "%": "%",
    I: twoDigits(calendar.hour % 12 || 12),
    p: calendar.hour < 12 ? "AM" : "PM",
    u: String(calendar.weekday || 7),
    y: twoDigits(calendar.year % 100),
    Z: calendar.utcOffset === 0 ? "UTC" : offset,
    z: offset,
  };
  return expandShorthands(format).replace(/%(.)/gs, (_, code: string) => {
    if (code in NUMBERS) {
      const [field, digits, bias] = NUMBERS[code];
      return String(calendar[field] + bias).padStart(digits, code === "e" ? " " : "0");
    }
    if (!(code.toLowerCase() in NAMES)) return derived[code] ?? unsupported(code);
    const [field, names] = NAMES[code.toLowerCase()];
    return (names[calendar[field]] ?? "?").slice(0, code in NAMES ? 3 : undefined);
  });
}

/** Gives `initial` with the fields that the format names, and how much of `text` was read. */
export function parseTime(
  text: string,
  format: string,
  initial: Calendar,
): { calendar: Calendar; length: number } | undefined {
  const calendar = { ...initial };
  let length = 0;
  let clockHour: number | undefined;
  let half: string | undefined;
  const take = (pattern: string): string | undefined => {
    const matched = new RegExp(`^(?:${pattern})`, "i").exec(text.slice(length))?.[0];
    length += matched?.length ?? 0;
    return matched;
  };
  for (const [piece, code] of expandShorthands(format).matchAll(/%([^%])|%%|./gs)) {
    if (code === undefined) {
      if (/\s/.test(piece)) take("\\s*");
      else if (text[length++] !== piece[0]) return undefined;
    } else if (code in NUMBERS) {
      const [field, digits, bias, largest] = NUMBERS[code];
      const value = Number(take(`\\s*\\d{1,${digits}}`));
      if (!(value <= largest)) return undefined;
      calendar[field] = value - bias;
    } else if (code === "z") {
      const zone = take("\\s*(?:Z|[+-]\\d\\d(?::?[0-5]\\d)?)")?.trim();
      if (zone === undefined) return undefined;
      const minutes = 60 * Number(zone.slice(1, 3)) + Number(zone.slice(3).replace(":", ""));
      calendar.utcOffset = (zone[0] === "-" ? -60 : 60) * minutes;
    } else if (code === "Z") {
      take("\\s*[A-Z]*");
    } else if (code === "y") {
      const year = Number(take("\\s*\\d{1,2}"));
      if (Number.isNaN(year)) return undefined;
      calendar.year = year < FIRST_SHORT_YEAR ? year + 100 : year;
    } else if (code === "I") {
      clockHour = Number(take("\\s*\\d{1,2}"));
      if (!(clockHour >= 1 && clockHour <= 12)) return undefined;
    } else if (code === "p") {
      half = take("[AP]M")?.toUpperCase();
      if (half === undefined) return undefined;
    } else {
      const [field, names] = NAMES[code.toLowerCase()] ?? unsupported(code);
      calendar[field] = names.findIndex((name) => take(`${name}|${name.slice(0, 3)}`));
      if (calendar[field] < 0) return undefined;
    }
  }
  if (clockHour !== undefined) calendar.hour = (clockHour % 12) + (half === "PM" ? 12 : 0);
  const { weekday, yearDay } = splitTime(joinTime(calendar, false), false);
  return { calendar: calendar.day > 0 ? { ...calendar, weekday, yearDay } : calendar, length };
}
