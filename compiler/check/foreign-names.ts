/** Finds out where a name that is unknown here may come from. */

import type { NameSearch } from "../messages/name-hints.ts";
import type { ModuleDecl } from "../model/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import { namesInModule } from "./lookup.ts";
import type { Session } from "./session.ts";

export function searchModule(session: Session, module: ModuleDecl, name: string): NameSearch {
  return { home: module.isLibrary ? libraryHome(session, name) : undefined, known: namesInModule(session, module) };
}

export function isProjectPython(session: Session, path: ast.ModulePath): boolean {
  return session.project.readFile(`${path.parts.map((part) => part.text).join("/")}.py`) !== undefined;
}

export function libraryModuleNames(session: Session): string[] {
  return [...session.librarySources.keys()].map(moduleName);
}

function moduleName(path: string): string {
  return path.replace(/(\/__init__)?\.mojo$/, "").replaceAll("/", ".");
}

/** The public library module that declares a name. A search of the text spares parsing the whole library. */
export function libraryHome(session: Session, name: string): string | undefined {
  if (!/^[A-Za-z]\w*$/.test(name)) return undefined;
  const declares = new RegExp(`^(?:fn|struct|trait|alias) ${name}\\b`, "m");
  const reexports = new RegExp(`\\b${name}\\b|import \\*`);
  const homes: string[] = [];
  for (const [path, text] of session.librarySources) {
    if (!declares.test(text)) continue;
    const [folder] = path.split("/");
    if (reexports.test(session.librarySources.get(`${folder}/__init__.mojo`) ?? "")) homes.push(folder);
    else if (!/\/_(?!_init)/.test(path)) homes.push(moduleName(path));
  }
  return homes.includes("math") ? "math" : homes[0];
}
