import type { Chart } from "../../wasm-runtime/api.ts";
import { html, svg } from "./dom.ts";

export interface Bar {
  readonly name: string;
  readonly value: number;
  readonly caption: string;
  readonly muted?: boolean;
}

type Point = readonly [x: number, y: number];

const PLOT = { width: 480, height: 240, left: 60, right: 456, top: 10, bottom: 216 };
const COLOUR_COUNT = 6;

/** Series of one point each are compared as bars. Anything else is drawn as lines. */
export function chartElement({ title, series }: Chart): HTMLElement {
  const caption = html("figcaption", "", title);
  if (series.every(({ y }) => y.length === 1)) {
    const bars = series.map(({ name, y: [value] }) => ({ name, value: value ?? 0, caption: formatNumber(value) }));
    return html("figure", "output-chart", caption, barsElement(bars));
  }
  const legend = series.flatMap(({ name }, index) => (name ? [html("span", seriesClass(index), name)] : []));
  const plot = linesElement(title, series.map(pointsOf));
  return html("figure", "output-chart", caption, plot, html("div", "chart-legend", ...legend));
}

export function barsElement(bars: readonly Bar[]): HTMLElement {
  const [, largest] = extent(bars.map(({ value }) => Math.abs(value)));
  const rows = bars.map(({ name, value, caption, muted }) => {
    const bar = html("span", muted ? "chart-bar muted" : "chart-bar");
    bar.style.width = `${(100 * Math.abs(value)) / (largest || 1)}%`;
    return html("li", "", html("span", "", name), html("span", "", bar), html("span", "chart-value", caption));
  });
  return html("ul", "chart-bars", ...rows);
}

function linesElement(title: string, lines: readonly (readonly Point[])[]): SVGElement {
  const xTicks = ticks(...extent(lines.flat().map(([x]) => x)));
  const yTicks = ticks(...extent(lines.flat().map(([, y]) => y)));
  const toX = scale(xTicks, PLOT.left, PLOT.right);
  const toY = scale(yTicks, PLOT.bottom, PLOT.top);
  return svg(
    "svg",
    { viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: "img", "aria-label": title || "Chart" },
    ...yTicks.flatMap((y) => [
      svg("line", { x1: PLOT.left, x2: PLOT.right, y1: toY(y), y2: toY(y) }),
      svg("text", { x: PLOT.left - 8, y: toY(y) + 4, "text-anchor": "end" }, formatNumber(y)),
    ]),
    ...xTicks.map((x) => svg("text", { x: toX(x), y: PLOT.bottom + 18, "text-anchor": "middle" }, formatNumber(x))),
    ...lines.map((points, index) =>
      svg("polyline", { class: seriesClass(index), points: points.map(([x, y]) => `${toX(x)},${toY(y)}`).join(" ") }),
    ),
  );
}

function pointsOf({ x, y }: Chart["series"][number]): Point[] {
  return x.flatMap((across, index): Point[] => {
    const up = y[index];
    return typeof across === "number" && typeof up === "number" ? [[across, up]] : [];
  });
}

function seriesClass(index: number): string {
  return `series-${index % COLOUR_COUNT}`;
}

function extent(values: readonly number[]): [low: number, high: number] {
  if (values.length === 0) return [0, 1];
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** About five round numbers, evenly spaced, that enclose the range. */
export function ticks(low: number, high: number): number[] {
  const roughStep = high / 5 - low / 5 || Math.abs(low) || 1;
  const power = 10 ** Math.floor(Math.log10(roughStep));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= roughStep) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(2, Math.ceil(high / step) - first + 1);
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

function scale(marks: readonly number[], from: number, to: number): (value: number) => number {
  const [low, high] = extent(marks);
  return (value) => from + ((value - low) / (high - low)) * (to - from);
}

function formatNumber(value: number | null): string {
  if (value === null) return "not finite";
  const size = Math.abs(value);
  if (size >= 1e6 || (size < 1e-3 && size > 0)) return value.toExponential(1);
  return value.toLocaleString("en", { maximumSignificantDigits: size < 1000 ? 3 : 6 });
}
