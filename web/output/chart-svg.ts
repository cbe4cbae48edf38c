import type { Chart } from "../../wasm-runtime/api.ts";

const WIDTH = 720;
const HEIGHT = 420;
const PLOT = { left: 70, right: 700, top: 56, bottom: 384 };
const TICK_INTERVALS = 4;
const LEGEND_SPACING = 126;
const COLORS = ["#d9480f", "#1971c2", "#2f9e44", "#9c36b5", "#e67700", "#0c8599"];

interface Axis {
  readonly ticks: readonly number[];
  place(value: number): string;
}

export function chartToSvg({ title, series }: Chart): string {
  const x = axisOver(
    series.flatMap((line) => line.x),
    PLOT.left,
    PLOT.right,
  );
  const y = axisOver(
    series.flatMap((line) => line.y),
    PLOT.bottom,
    PLOT.top,
  );
  const label = (value: number): number => Number(value.toPrecision(4));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="sans-serif" font-size="12">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    `<text x="${PLOT.left}" y="24" font-size="16">${escapeText(title)}</text>`,
    ...x.ticks.map(
      (tick) => `<text x="${x.place(tick)}" y="${PLOT.bottom + 20}" text-anchor="middle">${label(tick)}</text>`,
    ),
    ...y.ticks.flatMap((tick) => [
      `<path d="M${PLOT.left} ${y.place(tick)}H${PLOT.right}" stroke="#ddd"/>`,
      `<text x="${PLOT.left - 8}" y="${y.place(tick)}" dy="4" text-anchor="end">${label(tick)}</text>`,
    ]),
    ...series.flatMap((line, index) => {
      const color = COLORS[index % COLORS.length];
      return [
        `<path d="${pathThrough(line, x, y)}" fill="none" stroke="${color}" stroke-width="2"/>`,
        `<text x="${PLOT.left + index * LEGEND_SPACING}" y="44" fill="${color}">${escapeText(line.name)}</text>`,
      ];
    }),
    "</svg>\n",
  ].join("\n");
}

function axisOver(values: readonly (number | null)[], from: number, to: number): Axis {
  const finite = values.filter((value) => value !== null);
  const low = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const span = finite.reduce((a, b) => Math.max(a, b), low) - low || 1;
  return {
    ticks: Array.from({ length: TICK_INTERVALS + 1 }, (_, index) => low + (span * index) / TICK_INTERVALS),
    place: (value) => (from + ((value - low) / span) * (to - from)).toFixed(1),
  };
}

/** A missing value leaves a gap. */
function pathThrough(line: Chart["series"][number], xAxis: Axis, yAxis: Axis): string {
  const points = line.y.map((y, index) => {
    const x = line.x[index];
    return x === null || y === null ? undefined : `${xAxis.place(x)} ${yAxis.place(y)}`;
  });
  return points.map((point, index) => (point ? `${points[index - 1] ? "L" : "M"}${point}` : "")).join("");
}

function escapeText(text: string): string {
  return text.replace(/[<&>]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\p{Cc}/gu, " ");
}
