/** Finds the tests of a file. */

import type { FunctionDecl, ModuleDecl } from "../model/declarations.ts";
import { isDeclaration, isDocstring } from "./resolve/modules.ts";

const TEST_PREFIX = "test_";

export interface TestPlan {
  /** What runs before each test. */
  readonly startup: readonly FunctionDecl[];
  readonly tests: readonly FunctionDecl[];
}

/** `start` is `main`, or the top-level statements. It is itself the test, unless there is no `main` to call others. */
export function planTests(entry: ModuleDecl, initializers: readonly FunctionDecl[], start: FunctionDecl): TestPlan {
  const hasMain = entry.scopes.some(({ names }) => names.has("main"));
  const tests = hasMain ? [] : testFunctionsOf(entry);
  if (tests.length > 0) return { startup: [...initializers, start], tests };
  const statements = entry.syntax?.cells.flatMap(({ body }) => body) ?? [];
  const acts = hasMain || statements.some((statement) => !isDeclaration(statement) && !isDocstring(statement));
  return { startup: initializers, tests: acts ? [start] : [] };
}

/** In source order. A function that takes anything is a helper, whatever its name. */
function testFunctionsOf({ scopes }: ModuleDecl): FunctionDecl[] {
  return scopes
    .flatMap(({ names }) => [...names.values()])
    .flatMap((entity) => (entity.kind === "overloads" ? entity.functions : []))
    .filter(({ name, syntax }) => {
      const takesNothing = syntax?.signature.args.length === 0 && syntax.signature.parameters.length === 0;
      return name.startsWith(TEST_PREFIX) && takesNothing;
    });
}
