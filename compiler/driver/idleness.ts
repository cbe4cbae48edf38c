import { isDeclaration, isDocstring, isScript } from "../check/resolve/modules.ts";
import { nothingToRun } from "../messages/files.ts";
import type { Problem } from "../source/problem.ts";
import type * as ast from "../syntax/ast.ts";
import { walk } from "../syntax/walk.ts";
import type { Analysis } from "./front-end.ts";

/** Why running the program would do nothing, if it would not. */
export function idlenessOf({ state, project }: Analysis): Problem | undefined {
  const entry = [...state.modules.values()].find((module) => module?.isEntry);
  // Whatever else starts up is the initializer of an imported global.
  if (!entry?.syntax || !isScript(entry.syntax) || project.startup.length > 1) return undefined;
  const { cells, file } = entry.syntax;
  const statements = cells.flatMap(({ body }) => body);
  if (cells.some(({ python }) => python) || statements.some(acts)) return undefined;
  const functions = statements.flatMap((statement) => (statement.kind === "function" ? statement.name : []));
  return nothingToRun({ file, start: 0, end: 0 }, functions, entry);
}

function acts(statement: ast.Statement): boolean {
  if (statement.kind !== "variable") return !isDeclaration(statement) && !isDocstring(statement);
  let calls = false;
  walk([statement], ({ kind }) => {
    calls ||= kind === "call";
  });
  return calls;
}
