import { expect, test } from "vitest";
import { librarySources } from "../../stdlib/index.ts";
import { EDITIONS } from "../editions.ts";
import { analyse, Libraries } from "../front-end.ts";
import { ownedFunctions } from "../ownership/functions.ts";
import { toDiagnostic } from "../source/locate.ts";
import { globalVariable } from "./globals.ts";
import { resolveImport } from "./lookup.ts";
import { libraryModule } from "./modules.ts";
import { verifyDeclaration } from "./verify-declarations.ts";

// Programs check only the parts of the library that they reach; this checks the rest.
test.each(EDITIONS)("the whole library checks in edition %s", (edition) => {
  const { session } = analyse(new Libraries(), { entry: "main.mojo", files: { "main.mojo": "" }, edition }, {}).world;
  const functions = [];
  for (const path of librarySources.keys()) {
    const [scope] = libraryModule(session, path.replace(/(\/__init__)?\.mojo$/, "")).scopes;
    for (const entry of [...[...scope.imports.values()].flat(), ...scope.starImports])
      resolveImport(session, scope, entry);
    for (const entity of scope.names.values()) {
      if (entity.kind === "global") globalVariable(session, entity, entity.span);
      verifyDeclaration(session, entity, functions);
    }
  }
  expect(ownedFunctions(session, functions).length).toBeGreaterThan(1000);
  const problems = session.project.problems.map(toDiagnostic);
  expect(
    [...new Set(problems.map(({ location, message }) => `${location.path}:${location.start.line}: ${message}`))].join(
      "\n",
    ),
  ).toBe("");
});
