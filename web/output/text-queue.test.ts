import { expect, test } from "vitest";
import { MAX_CHARACTERS, MAX_LINES, TextQueue, visibleLine } from "./text-queue.ts";

test("text of one stream is joined, and the streams keep their order", () => {
  const queue = new TextQueue();
  queue.push("stdout", "\na");
  queue.push("stdout", "b\n");
  queue.push("stderr", "c");
  expect(queue.take()).toEqual({
    runs: [
      { stream: "stdout", text: "\nab\n" },
      { stream: "stderr", text: "c" },
    ],
    overflowed: false,
  });
  expect(queue.take().runs).toEqual([]);
});

test("a flood keeps the newest whole lines", () => {
  const queue = new TextQueue();
  const total = 30 * MAX_LINES;
  for (let line = 0; line < total; line++) queue.push("stdout", `line ${line}\n`);
  const { runs, overflowed } = queue.take();
  const lines = runs[0].text.trimEnd().split("\n");
  expect(overflowed).toBe(true);
  expect([lines[0], lines.at(-1)]).toEqual([`line ${total - MAX_LINES}`, `line ${total - 1}`]);
});

test("a line without end, and streams that take turns, are bounded too", () => {
  const queue = new TextQueue();
  for (let count = 0; count < 50; count++) queue.push("stdout", "x".repeat(MAX_CHARACTERS / 10));
  expect(queue.take().runs[0].text).toHaveLength(MAX_CHARACTERS);
  for (let count = 0; count < 5 * MAX_LINES; count++) queue.push(count % 2 ? "stdout" : "stderr", "x");
  expect(queue.take().runs.length).toBeLessThanOrEqual(MAX_LINES + 1);
});

test.each([
  ["10%\r20%\r30%\n", "30%\n"],
  ["10%\r20%\r", "20%\r"],
  ["windows\r\n", "windows\n"],
  ["\x1b[1;31mred\x1b[0m\n", "red\n"],
])("a terminal shows %j as %j", (written, shown) => {
  expect(visibleLine(written)).toBe(shown);
});
