import { expect, test } from "vitest";
import { chartToSvg } from "./chart-svg.ts";

test("a chart's text stays text, and a missing value leaves a gap", () => {
  const svg = chartToSvg({ title: "<script>", series: [{ name: "a&b", x: [0, 1, 2, 3], y: [0, 1, null, 2] }] });
  expect(svg).toContain(">&#60;script&#62;<");
  expect(svg).toContain(">a&#38;b<");
  expect(svg).toContain('d="M70.0 384.0L280.0 220.0M700.0 56.0"');
});
