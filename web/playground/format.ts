/** Quantities as the page words them. */

type Scale = readonly (readonly [unit: string, size: number])[];

const DURATIONS: Scale = [
  ["ns", 1e-6],
  ["µs", 1e-3],
  ["ms", 1],
  ["s", 1000],
];
const SIZES: Scale = [
  ["B", 1],
  ["kB", 1e3],
  ["MB", 1e6],
];

function inLargestUnit(value: number, scale: Scale): string {
  const rounded = Number(value.toPrecision(3));
  const [unit, size] = scale.findLast(([, size]) => rounded >= size) ?? scale[0];
  return `${Number((rounded / size).toPrecision(3))} ${unit}`;
}

/** For a time that was measured over many repetitions. */
export function formatNanoseconds(nanoseconds: number): string {
  return inLargestUnit(nanoseconds / 1e6, DURATIONS);
}

/** For a time that was read once from the browser's coarse clock. */
export function formatMilliseconds(milliseconds: number): string {
  return milliseconds < 1 ? "<1 ms" : inLargestUnit(Math.round(milliseconds), DURATIONS);
}

export function formatBytes(bytes: number): string {
  return inLargestUnit(bytes, SIZES);
}

export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatMoment(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export const MODIFIER_KEY: string = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
