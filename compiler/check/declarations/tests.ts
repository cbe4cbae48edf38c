/** Finds the tests of a file. */

import type { FunctionDecl, ModuleDecl } from "../../model/declarations.ts";
import type * as ast from "../../syntax/ast.ts";
import { isDeclaration, isDocstring } from "../resolve/modules.ts";

const TEST_PREFIX = "test_";

export interface TestPlan {
  /** What runs before each test. */
  readonly startup: readonly FunctionDecl[];
  readonly tests: readonly FunctionDecl[];
}

/** `start` is `main`, or the top-level statements. It is itself the test, unless there is no `main` to call others. */
export function planTests(
  entry: ModuleDecl,
  initializers: readonly FunctionDecl[],
  start: FunctionDecl,
  besideMain: boolean,
): TestPlan {
  const hasMain = entry.scopes.some(({ names }) => names.has("main"));
  const tests = hasMain && !besideMain ? [] : testFunctionsOf(entry);
  if (tests.length > 0) return { startup: hasMain ? initializers : [...initializers, start], tests };
  const statements = entry.syntax?.cells.flatMap(({ body }) => body) ?? [];
  const acts = hasMain || statements.some((statement) => !isDeclaration(statement) && !isDocstring(statement));
  return { startup: initializers, tests: acts ? [start] : [] };
}

/** A function that takes anything is a helper, whatever its name. */
export function isTest({ name, signature }: ast.StatementOf<"function">): boolean {
  return name.text.startsWith(TEST_PREFIX) && signature.args.length + signature.parameters.length === 0;
}

/** In source order. */
function testFunctionsOf({ scopes }: ModuleDecl): FunctionDecl[] {
  return scopes
    .flatMap(({ names }) => [...names.values()])
    .flatMap((entity) => (entity.kind === "overloads" ? entity.functions : []))
    .filter(({ syntax }) => syntax && isTest(syntax));
}
