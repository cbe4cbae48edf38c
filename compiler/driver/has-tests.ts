import type { Edition } from "../api.ts";
import { isTest } from "../check/declarations/tests.ts";
import { dialectOfEdition } from "../dialects/editions.ts";
import { parseModule } from "../syntax/parse.ts";

/** Whether the file has `test_` functions. It is only parsed. */
export function hasTests(path: string, text: string, edition: Edition = "1.2"): boolean {
  const { cells } = parseModule({ path, text, isLibrary: false }, dialectOfEdition(edition).grammar).module;
  return cells.some(({ body }) => body.some((statement) => statement.kind === "function" && isTest(statement)));
}
