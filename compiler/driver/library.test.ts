import { expect, test } from "vitest";
import { librarySources } from "../../stdlib/index.ts";
import { verifyDeclaration } from "../check/declarations/verify-declarations.ts";
import { resolveImport } from "../check/resolve/lookup.ts";
import { libraryModule } from "../check/resolve/modules.ts";
import { globalVariable } from "../check/session/queries.ts";
import { dialectOfEdition, dialectOfLibrary, isOfOldNames } from "../dialects/editions.ts";
import { toDiagnostic } from "../source/locate.ts";
import { analyse, Libraries } from "./front-end.ts";

// Programs check only the parts of the library that they reach; this checks the rest.
test.each(["0.5", "0.7", "24.6", "25.7", "1.2"])("the whole library checks in edition %s", (edition) => {
  const { session, shared } = analyse(
    new Libraries(),
    { entry: "main.mojo", files: { "main.mojo": "" }, edition },
    {},
  ).world;
  const functions = [];
  for (const path of librarySources.keys()) {
    const { prelude, oldNames } = dialectOfEdition(edition);
    if (oldNames ? !isOfOldNames(path) : dialectOfLibrary(path).prelude !== prelude) continue;
    const [scope] = libraryModule(session, path.replace(/(\/__init__)?\.mojo$/, "")).scopes;
    for (const entry of [...[...scope.imports.values()].flat(), ...scope.starImports])
      resolveImport(session, scope, entry);
    for (const entity of scope.names.values()) {
      if (entity.kind === "global") globalVariable(session, entity, entity.span);
      functions.push(...verifyDeclaration(session, entity));
    }
  }
  expect(shared.functions.allOwned(functions).length).toBeGreaterThan(100);
  const problems = session.project.problems.map(toDiagnostic);
  expect(
    [...new Set(problems.map(({ location, message }) => `${location.path}:${location.start.line}: ${message}`))].join(
      "\n",
    ),
  ).toBe("");
});
