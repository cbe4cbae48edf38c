import { expect, test } from "vitest";
import { writeOutput } from "./records.ts";

test("a huge write is carried in records that can each become a string", () => {
  const lengths = [];
  writeOutput(
    { write: (_, payload) => lengths.push(payload.length), flush() {} },
    "stdout",
    new Uint8Array((32 << 20) + 5),
  );
  expect(lengths).toEqual([16 << 20, 16 << 20, 5]);
});
