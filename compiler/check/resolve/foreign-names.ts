/** Finds out where a name that is unknown here may come from. */

import { dialectOfLibrary } from "../../dialects/editions.ts";
import type { NameSearch } from "../../messages/name-hints.ts";
import type { ModuleDecl } from "../../model/declarations.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Session } from "../session/session.ts";
import { dialectOf } from "../session/session.ts";
import { namesInModule } from "./lookup.ts";

export function searchModule(session: Session, module: ModuleDecl, name: string): NameSearch {
  return {
    home: module.isLibrary ? libraryHome(session, module, name) : undefined,
    known: namesInModule(session, module),
  };
}

export function isProjectPython(session: Session, path: ast.ModulePath): boolean {
  return session.project.readFile(`${path.parts.map((part) => part.text).join("/")}.py`) !== undefined;
}

/** The files of the library that are written in the same Mojo as the module. */
function librarySourcesFor(session: Session, from: ModuleDecl): [path: string, text: string][] {
  const { prelude } = dialectOf(session, from);
  return [...session.librarySources].filter(([path]) => dialectOfLibrary(path).prelude === prelude);
}

export function libraryModuleNames(session: Session, from: ModuleDecl): string[] {
  return librarySourcesFor(session, from).map(([path]) => moduleName(path));
}

function moduleName(path: string): string {
  return path.replace(/(\/__init__)?\.mojo$/, "").replaceAll("/", ".");
}

/** The public library module that declares a name. This is only for a hint, so it skims the text and parses nothing. */
export function libraryHome(session: Session, from: ModuleDecl, name: string): string | undefined {
  if (!/^[A-Za-z]\w*$/.test(name)) return undefined;
  const declares = new RegExp(`^(?:fn|def|struct|trait|alias|comptime) ${name}\\b`, "m");
  const reexports = new RegExp(`\\b${name}\\b|import \\*`);
  const depth = dialectOf(session, from).prelude.split("/").length;
  const homes: string[] = [];
  for (const [path, text] of librarySourcesFor(session, from)) {
    if (!declares.test(text)) continue;
    const folder = path.split("/").slice(0, depth).join("/");
    if (reexports.test(session.librarySources.get(`${folder}/__init__.mojo`) ?? "")) homes.push(moduleName(folder));
    else if (!/(^|\/)_(?!_init)/.test(path)) homes.push(moduleName(path));
  }
  return homes.find((home) => home.endsWith("math")) ?? homes[0];
}
