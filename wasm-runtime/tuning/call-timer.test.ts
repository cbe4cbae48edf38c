import { expect, test } from "vitest";
import { CallTimer } from "./call-timer.ts";

test("gives the steady time of a call, leaving out warm-up and mixed intervals", () => {
  const timer = new CallTimer(3);
  const readings = [
    [0, [0, 0, 0]],
    [9e6, [1000, 0, 0]],
    [11e6, [2000, 0, 0]],
    [50e6, [2001, 1, 0]],
    [50.5e6, [2001, 101, 0]],
  ];
  for (const [now, counts] of readings) timer.record(now, Uint32Array.from(counts));
  expect(timer.estimates()).toEqual([2000, 5000, undefined]);
});
