import { expect, test } from "vitest";
import { ticks } from "./chart.ts";

test.each([
  [0, 97, [0, 20, 40, 60, 80, 100]],
  [-3, 4, [-4, -2, 0, 2, 4]],
  [5, 5, [5, 10]],
  [0, 0, [0, 1]],
])("an axis from %d to %d is marked %j", (low, high, expected) => {
  expect(ticks(low, high)).toEqual(expected);
});
