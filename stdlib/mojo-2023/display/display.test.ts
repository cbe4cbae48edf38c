import { afterAll, expect, test } from "vitest";
import { createKindling } from "../../../package/node.ts";

const PROGRAM = String.raw`
from display import Chart, Colormap, plot, show_image
from math import nan
from tensor import Tensor, TensorShape

fn main():
    show_image(Tensor[DType.float32](TensorShape(1, 3), 2, 4, 8), Colormap.heat)
    show_image(Tensor[DType.float32](TensorShape(2, 1, 3), 0, 0.5, 2, -1, 1, 0), replace=True)
    let gray = Buffer[2, DType.uint8].stack_allocation()
    gray.fill(100)
    show_image(gray, 2, 1)

    plot(List[Int](1, 4), title='"quoted"\\\n🔥')
    var chart = Chart()
    chart.add("gaps", List[Float64](1, nan[DType.float64](), 1e-300))
    chart.add("points", List[Int](5), Tensor[DType.int8](1))
    chart.show(replace=True)

    show_image(Tensor[DType.float32](2, 2, 5))
`;

const kindling = createKindling();
afterAll(() => kindling.dispose());

test("numbers become images and charts", { timeout: 60_000 }, async () => {
  const events = [];
  const { outcome } = await kindling.run(PROGRAM, { optimize: false, onEvent: (event) => events.push(event) });

  const images = events.filter(({ kind }) => kind === "image");
  expect(images.map(({ width, height, replace, bytes }) => [width, height, replace, [...bytes]])).toEqual([
    [3, 1, false, [0, 0, 0, 255, 200, 30, 0, 255, 255, 255, 255, 255]],
    [1, 2, true, [0, 128, 255, 255, 0, 255, 0, 255]],
    [2, 1, false, [100, 100, 100, 255, 100, 100, 100, 255]],
  ]);
  expect(events.filter(({ kind }) => kind === "chart")).toMatchObject([
    { replace: false, chart: { title: '"quoted"\\\n🔥', series: [{ x: [0, 1], y: [1, 4] }] } },
    {
      replace: true,
      chart: {
        series: [
          { name: "gaps", x: [0, 2], y: [1, 1e-300] },
          { name: "points", x: [5], y: [0] },
        ],
      },
    },
  ]);
  expect(JSON.stringify(outcome)).toContain("1, 3 or 4 channels, not 5");
});

test("today's Mojo shows the same pictures", { timeout: 60_000 }, async () => {
  const source = `
from display import Chart, Colormap, plot, show_image

var levels: List[Float32] = [2, 4, 8]
show_image(levels, 3, 1, Colormap.heat)
show_image([UInt8(1), 2, 3], 1, 1, replace=True)
plot([1, 4], title="Squares")
var chart = Chart()
chart.add("part", levels[1:], [0.5, 1.5])
chart.show()
show_image(levels, 2, 1)
`;
  const events = [];
  const project = { entry: "main.mojo", files: { "main.mojo": source }, edition: "1.2" };
  const { diagnostics, outcome } = await kindling.run(project, {
    optimize: false,
    onEvent: (event) => events.push(event),
  });
  expect(diagnostics).toEqual([]);
  expect(events).toMatchObject([
    { bytes: Uint8Array.of(0, 0, 0, 255, 200, 30, 0, 255, 255, 255, 255, 255) },
    { bytes: Uint8Array.of(1, 2, 3, 255), replace: true },
    { chart: { title: "Squares", series: [{ x: [0, 1], y: [1, 4] }] } },
    { chart: { series: [{ name: "part", x: [4, 8], y: [0.5, 1.5] }] } },
  ]);
  expect(outcome.failure.message).toContain("not a multiple");
});
