/** Finds the code whose errors matter only to a program that uses it. */

import type { Span } from "../source/source-file.ts";
import { dialectOf, type Session } from "./session/session.ts";

/** The functions, methods and imports of the project's imported modules, where the dialect reads those on demand. */
export function avoidableCode(session: Session): Span[] {
  return [...session.project.modules.values()].flatMap((module) => {
    if (!module?.syntax || module.isEntry || dialectOf(session, module).rules.importedErrors === "always") return [];
    return module.syntax.cells
      .flatMap(({ body }) => body)
      .flatMap((statement) => (statement.kind === "struct" ? statement.body : statement))
      .filter(({ kind }) => kind === "function" || kind === "import" || kind === "importFrom")
      .map((statement) => ({ ...statement.span, start: ("decorators" in statement && statement.decorators?.[0]?.span.start) || statement.span.start }));
  });
}
