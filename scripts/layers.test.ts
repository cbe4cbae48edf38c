import { expect, test } from "vitest";
import { breachesIn } from "./layers.js";

test.each([
  ["flow/a.ts", 'import { b } from "../check/types/b.ts";'],
  ["model/a.ts", 'import type * as ast from "../syntax/ast.ts";'],
  ["check/calls/a.ts", 'import { rulesOf } from "../session/context.ts";'],
  ["flow/a.test.ts", 'import { b } from "../driver/b.ts";'],
])("%s may say %s", (path, text) => {
  expect(breachesIn(path, text)).toEqual([]);
});

test.each([
  ["flow/a.ts", 'import {\n  b,\n  c,\n} from "../ownership/b.ts";', "lies above"],
  ["check/types/a.ts", 'import type { B } from "../calls/b.ts";', "lies above"],
  ["ir/a.ts", 'export { b } from "../emit/b.ts";', "lies above"],
  ["ir/a.ts", 'import { b } from "../testing/b.ts";', "lies above"],
  ["flow/a.ts", 'import type { Rules } from "../dialects/dialect.ts";', "reads a dialect"],
  ["elaborate/a.ts", 'import { fail, rulesOf } from "../check/session/context.ts";', "reads a dialect"],
  ["check/new/a.ts", "", "no place"],
])("%s may not say %s", (path, text, why) => {
  expect(breachesIn(path, text)).toEqual([expect.stringContaining(why)]);
});
