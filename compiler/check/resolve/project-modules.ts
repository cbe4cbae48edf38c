/** The modules that a project could import, whether or not it does. They serve hints and completion. */

import type * as ast from "../../syntax/ast.ts";
import { parseModule } from "../../syntax/parse.ts";
import type { ProjectState, Session } from "../session/session.ts";

export type DeclarationKind = "function" | "struct" | "trait" | "alias";

export interface ProjectModule {
  readonly path: string;
  /** As an import spells it. */
  readonly name: string;
  /** What it declares for others. */
  readonly declared: ReadonlyMap<string, DeclarationKind>;
}

const known = new WeakMap<ProjectState, readonly ProjectModule[]>();

export function projectModules({ project, dialect }: Session): readonly ProjectModule[] {
  const modules =
    known.get(project) ??
    project.knownPaths.flatMap((path): ProjectModule[] => {
      const name = importNameOf(path, project.roots[0]);
      if (name === undefined || [...project.modules.values()].some((m) => m?.isEntry && m.syntax?.file.path === path))
        return [];
      const { module } = parseModule({ path, text: project.readFile(path) ?? "", isLibrary: false }, dialect.grammar);
      return [{ path, name, declared: new Map(module.cells.flatMap(({ body }) => body.flatMap(publicDeclaration))) }];
    });
  known.set(project, modules);
  return modules;
}

/** Undefined for a file that no import can name. One outside `root` is found from the top of the project. */
export function importNameOf(path: string, root: string): string | undefined {
  const location = /^(.*?)(?:\/__init__)?\.(?:mojo|🔥)$/u.exec(path)?.[1];
  const parts = (location?.startsWith(`${root}/`) ? location.slice(root.length + 1) : location)?.split("/");
  return parts?.every((part) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(part)) ? parts.join(".") : undefined;
}

function publicDeclaration(statement: ast.Statement): [string, DeclarationKind][] {
  const { kind } = statement;
  if (kind !== "function" && kind !== "struct" && kind !== "trait" && kind !== "alias") return [];
  return statement.name.text.startsWith("_") ? [] : [[statement.name.text, kind]];
}
