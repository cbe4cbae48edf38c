import { expect, test } from "vitest";
import { Mirrors } from "./mirrors.ts";

test.each([0, 1])("neighbouring writes of both sides survive, at a Python address of %i", (start) => {
  const [program, python] = [new Uint8Array(16), new Uint8Array(16).fill(9)];
  const viewOf = (memory) => (address, length) => memory.subarray(address, address + length);
  const mirrors = new Mirrors(viewOf(program), viewOf(python));
  mirrors.add(8, start, 6);
  program[8] = 1;
  python[start + 1] = 2;
  program[13] = 3;
  mirrors.remove(8);
  python[start + 2] = 4;
  mirrors.reconcile();
  expect([...program.subarray(7, 15)]).toEqual([0, 1, 2, 9, 9, 9, 3, 0]);
  expect([...python.subarray(start, start + 7)]).toEqual([1, 2, 4, 9, 9, 3, 9]);
});
